"""The answer against the size of one class."""

from collections.abc import Iterator

from spartite.instance import Instance
from spartite.plurals import counted
from spartite.render.charts.model import Annotation, Chart, Mark, Series, Side, count_axis, marks
from spartite.scene.text import Text, brief_equation, name_text, plain, say
from spartite.scene.theme import class_ink
from spartite.story.wording import listed
from spartite.theory.what_if import Piece, WhatIf

_NARROWEST_NAMED = 0.14  # The share of the plot's width that a piece needs for its label.


def what_if_chart(instance: Instance, curve: WhatIf) -> Chart:
    name, now = name_text(instance.names[curve.varied]), instance.sizes[curve.varied]
    lowest = min([curve.bound(0), *curve.answers.values()])
    highest = max(curve.bound(curve.reach), lowest + 2)
    across = count_axis(say("size $t$ of {}", name), 0, curve.reach, margin=0.025)
    up = count_axis(say("vertices covered"), lowest, highest + 0.14 * (highest - lowest))
    pieces = [piece for piece in curve.pieces if piece.start < curve.reach]
    corners = [*(piece.start for piece in pieces), curve.reach]
    series = [
        *(Series(marks((t, up.low), (t, up.high)), "faint", (), "dotted") for t in corners[1:-1]),
        Series(
            marks(*((t, curve.bound(t)) for t in corners)),
            class_ink(curve.varied),
            say("the bound $n^*$"),
            "solid",
            3.5,
        ),
        *_answers(curve),
    ]
    if now in curve.answers:
        ring = marks((now, curve.answers[now]))
        series.append(Series(ring, "ink", say("now"), marker="circle", size=19, hollow=True))
    # Two breakpoints may lie close together, so their labels face away from each other.
    sides: tuple[Side, ...] = ("left", "right") if len(corners) == 4 else ("right",)
    foot = up.low + 0.04 * (up.high - up.low)
    notes = [
        Annotation((t, foot), brief_equation("t", t), side, "muted")
        for t, side in zip(corners[1:-1], sides, strict=False)
    ]
    for piece, end in zip(pieces, corners[1:], strict=True):
        if end - piece.start >= _NARROWEST_NAMED * curve.reach:
            label = _label(instance, piece)
            notes.append(Annotation(((piece.start + end) / 2, up.high), label, "below"))
    breaks = ", ".join(f"{t:,}" for t in corners[1:-1]) or "none"
    description = f"The answer against the size of {plain(name)}. Breakpoints: {breaks}."
    return Chart(description, (across, up), tuple(series), tuple(notes))


def _answers(curve: WhatIf) -> Iterator[Series]:
    """Where the answer meets the bound it is a dot on the line; elsewhere it hangs below."""
    short = curve.short_sizes

    def mark(size: int) -> Mark:
        hover = say("$t = {}$: {} covered", size, curve.answers[size])
        if size in short:
            hover += say(", and the bound is {}", curve.bound(size))
        return Mark((size, curve.answers[size]), hover, pick=(size,))

    if level := [size for size in curve.answers if size not in short]:
        yield Series(tuple(map(mark, level)), "ink", say("the answer"), marker="circle", size=7)
    if short:
        name = say("the answer, below the bound")
        yield Series(tuple(map(mark, short)), "against", name, marker="wedge", size=11)
        for size in short:
            gap = marks((size, curve.bound(size)), (size, curve.answers[size]))
            yield Series(gap, "against", name, "solid", 1.0)


def _label(instance: Instance, piece: Piece) -> Text:
    if not piece.bottleneck:
        return say("no bottleneck")
    names = listed([name_text(instance.names[i]) for i in piece.bottleneck], most=4)
    is_long = len(plain(names)) > 18
    return say("$I$: {}", counted(len(piece.bottleneck), "class") if is_long else names)
