"""Stage 8: each Euler circuit lifts to a Hamilton cycle of its part of K_y."""

from collections import Counter
from collections.abc import Iterator

from spartite.plurals import counted
from spartite.scene.geometry import Rect
from spartite.scene.multigraph import draw_multigraph
from spartite.scene.placement import place_nodes
from spartite.scene.text import Text, say
from spartite.story.context import Context
from spartite.story.legs import MOST_WALKS, Leg, cut_into_legs
from spartite.story.pictures.lifting import lift_in
from spartite.story.pictures.walker import Walker, walked_id
from spartite.story.result import closing_sentence
from spartite.story.stage import Stage
from spartite.story.steps import Invariant, Step, notes
from spartite.story.wording import edge_name, leg_phrase, tau

PSEUDOCODE = (
    say("keep $y_i$ vertices a class: $K_y$"),
    say("for each Euler circuit:"),
    say("  visit $j$ takes a fresh vertex $τ(j)$"),
    say("  close the cycle at $τ(0)$"),
    say("return the cycles"),
)

_MOST_BESIDE_M = 16
_SHARE_FOR_M = 0.38
_WITH_M = say("The Euler circuits of $M$ and the cycles that they lift to in $K_y$")


def steps(context: Context) -> Iterator[Step]:
    run, view = context.run, context.view
    left, right = context.panels(_SHARE_FOR_M)
    is_crowded = run.instance.class_count > _MOST_BESIDE_M
    with_m = view.companion and not is_crowded
    if not with_m:
        right = context.frame
    lift = lift_in(context, right)
    walker = _walker(context, left) if with_m else None
    is_condensed = len(run.circuits) > MOST_WALKS
    note = notes(
        lift.note,
        walker.note if walker else "",
        "M is left out." if view.companion and is_crowded else None,
        context.crowding_note,
    )
    visited = Counter[int]()

    def step(sentence: Text, line: int, at: int | None = None) -> Step:
        is_final = line == len(PSEUDOCODE) - 1
        name = say("$K_y$ within $K_x$" if run.order < run.instance.vertex_count else "$K_y$")
        shapes = [*lift.shapes(is_final), context.title("right", name, right)]
        if walker:
            shapes += [*walker.shapes(at), context.title("left", say("$M$"), left)]
        facts = (
            Invariant(say("{} of {} edges lifted", visited.total(), run.order), None),
            Invariant(
                say("no class runs out of vertices"),
                all(visited[i] <= y for i, y in enumerate(run.used)),
            ),
        )
        return Step(
            context.scene(shapes, right),
            sentence,
            line,
            facts,
            note,
            subject=_WITH_M if walker and run.circuits else (),
        )

    if run.circuits:
        opening = (
            "Keep $y_i$ vertices of each class, {} in all: this is $K_y$. Now follow the "
            "circuit in $M$, and take a fresh vertex at each visit."
        )
        yield step(say(opening, run.order), 0)
    for number, legs in enumerate(cut_into_legs([circuit.walk for circuit in run.circuits])):
        is_shown, home = number == 0 or not is_condensed, legs[-1].end
        if walker:
            walker.rest()
        lift.start(number)
        if is_shown:
            sentence = say(
                "The {} circuit starts at {}: call one of its vertices {}.",
                "next" if number else "first" if run.circuits[1:] else "Euler",
                context.names[home],
                tau(0, number),
            )
            yield step(sentence, 1, home)
        for leg in legs:
            walked = walker.walk(leg, lift.ink_of(number)) if walker else []
            lift.advance(
                number,
                leg,
                [walked_id(*key) for key in walked] if len(walked) == leg.length else [],
            )
            visited.update(leg.visit_counts())
            if is_shown:
                closes = leg is legs[-1]
                yield step(_lifting(context, number, leg, closes), 3 if closes else 2, leg.end)
    if walker:
        walker.rest()
    yield step(closing_sentence(run), 4)


def _walker(context: Context, frame: Rect) -> Walker:
    skeleton = context.skeleton_in(place_nodes(context.instance, frame))
    drawing = draw_multigraph(skeleton, context.run.counts)
    return Walker(drawing, context.run, colours_classes=context.view.by_cycle)


def _lifting(context: Context, number: int, leg: Leg, closes: bool) -> Text:
    reached = leg.start + leg.length
    closed = say("closes a cycle of {} vertices at {}", reached, tau(0, number))
    if leg.length > 1:
        walked = leg_phrase(leg.stretches, context.names, leg.goes_on)
        fresh = counted(leg.length - closes, "fresh vertex")
        outcome = closed if closes else say("reaches {}", tau(reached, number))
        return say(
            "Follow the circuit {}. That takes {}, and {}.",
            walked if leg.stretches[1:] else say("along {}", walked),
            fresh,
            outcome,
        )
    edge, name = edge_name(reached, number), context.names[leg.end]
    if closes:
        return say("Edge {} leads back to {}, and {}.", edge, name, closed)
    return say(
        "Edge {} leads to {}: take a fresh vertex {} there, and join it to {}.",
        edge,
        name,
        tau(reached, number),
        tau(leg.start, number),
    )


STAGE = Stage(
    number=8,
    id="cycles",
    title="Cycles",
    pseudocode=PSEUDOCODE,
    steps=steps,
    subject=say("The cycles in $K_y$"),
    under_way=say("Lifting the Euler circuits to $K_y$"),
    switch="by_cycle",
)
