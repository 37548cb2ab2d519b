"""The circuit written out below the picture, as it grows."""

from collections.abc import Sequence

from spartite.scene.metrics import LARGE, text_width
from spartite.scene.shapes import Label
from spartite.scene.text import Text, inked, joined, say
from spartite.solver import Stretch, Walk
from spartite.story.context import Context
from spartite.story.legs import MOST_SINGLE_EDGES
from spartite.story.wording import is_symbol, walk_parts

_MOST_PARTS = 60
_SHORTEST_TAIL = 12  # In spans; a shorter one tells nothing.


def written(context: Context, walk: Walk, end: int, ink: str, detour: range = range(0)) -> Text:
    """The walk so far, up to the class `end`. One too long for the line loses its beginning.

    Where it is spelled out, the visits of a `detour` stand in brackets.
    """
    is_short = context.run.order <= MOST_SINGLE_EDGES
    parts = [*walk_parts(walk, context.names, is_short), context.names[end]]
    parts = [
        inked(part, "ink" if is_short and k in detour else ink) for k, part in enumerate(parts)
    ]
    if is_short and detour:
        parts[detour[0]] = say("$[${}", parts[detour[0]])
        parts[detour[-1]] = say("{}$]$", parts[detour[-1]])
    separator = () if all(map(is_symbol, context.names)) else inked(say(" – "), ink)
    return joined(parts[-_MOST_PARTS:], separator)


def circuit_line(context: Context, lines: Sequence[Text]) -> Label:
    text = joined(lines, say("  ·  ")) or say("$M$")
    room = context.frame.width - 100  # A figure puts its panel's letter before this line.
    if text_width(text, LARGE) > room:
        while len(text) > 1 and text_width(text, LARGE) > room:
            text = text[1 + len(text) // 40 :]
        brackets = [
            (k, s.text) for k, s in enumerate(text) if s.kind == "symbol" and s.text in "()"
        ]
        if brackets and brackets[0][1] == ")":
            text = text[brackets[0][0] + 1 :]
        text = say("$…${}", text) if len(text) >= _SHORTEST_TAIL else say("$M$")
    return context.title("left", text)


def compacted(stretches: Sequence[Stretch]) -> Walk:
    """Join a lap that was walked edge by edge with its repeats."""
    walk: list[Stretch] = []
    for stretch in stretches:
        size = len(stretch.classes)
        if stretch.length > 1 and walk[-size:] == [Stretch((i,), 1) for i in stretch.classes]:
            walk[-size:] = [Stretch(stretch.classes, stretch.repeats + 1)]
        else:
            walk.append(stretch)
    return tuple(walk)
