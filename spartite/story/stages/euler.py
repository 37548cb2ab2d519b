"""Stage 7: an Euler circuit of each component of M, by Hierholzer's walks and splices."""

from collections import Counter
from collections.abc import Iterator, Sequence

from spartite.instance import Edge, edge_between
from spartite.plurals import counted
from spartite.scene.text import Text, say
from spartite.scene.theme import cycle_ink
from spartite.solver import Circuit, Stretch, Walk, spliced
from spartite.story.context import Context
from spartite.story.legs import MOST_WALKS, Leg, cut_into_legs
from spartite.story.pictures.circuit_line import circuit_line, compacted, written
from spartite.story.pictures.walker import MOST_FOLLOWED, ArcKey, Walker
from spartite.story.stage import Stage
from spartite.story.steps import Invariant, Step, notes
from spartite.story.wording import edge_name, leg_phrase

PSEUDOCODE = (
    say("for each component of $M$:"),
    say("  walk unused edges until stuck"),
    say("  while edges are left:"),
    say("    walk on from a visited class"),
    say("    splice that walk in"),
    say("  number the edges $e_1 … e_L$"),
)

# What happens in a step: its sentence, its line, the marker's class and the written walks.
Moment = tuple[Text, int, int | None, list[Text]]


def steps(context: Context) -> Iterator[Step]:
    run, walker = context.run, Walker(context.multigraph, context.run)
    walks = [walk for circuit in run.circuits for walk in _walks(circuit)]
    legs = iter(cut_into_legs(walks))
    is_condensed = len(walks) > MOST_WALKS
    note = notes(
        walker.note,
        "Only the first circuit is followed." if is_condensed else None,
        context.crowding_note,
    )

    def step(sentence: Text, line: int, at: int | None, lines: list[Text]) -> Step:
        fits = all(walker.used[edge] <= count for edge, count in run.counts.items())
        facts = (
            Invariant(say("{} of {} edges walked", walker.used.total(), run.order), None),
            Invariant(say("no edge is used twice"), fits),
        )
        return Step(
            context.scene([*walker.shapes(at), circuit_line(context, lines)]),
            sentence,
            line,
            facts,
            note,
        )

    for number, circuit in enumerate(run.circuits):
        own_legs = [next(legs) for _ in _walks(circuit)]
        for count, moment in enumerate(_moments(context, walker, number, own_legs)):
            if not is_condensed or (number == 0 and count < MOST_WALKS):
                yield step(*moment)
    walker.rest()
    lines = [
        written(context, c.walk, c.walk[0].classes[0], cycle_ink(k))
        for k, c in enumerate(run.circuits)
    ]
    yield step(_closing(context), 5, None, lines)


def _walks(circuit: Circuit) -> list[Walk]:
    return [circuit.first, *(splice.walk for splice in circuit.splices)]


def _moments(
    context: Context, walker: Walker, number: int, legs: Sequence[Sequence[Leg]]
) -> Iterator[Moment]:
    circuit, ink = context.run.circuits[number], cycle_ink(number)
    arcs, home = _arcs_in_final_order(circuit), circuit.first[0].classes[0]
    walker.rest()
    opening = (
        "Start at {}, and keep taking an unused edge."
        if number == 0
        else "The next component starts at {}."
    )
    yield say(opening, context.names[home]), 0, home, [written(context, (), home, ink)]
    keys: list[ArcKey] = []
    for leg, so_far in _with_history(legs[0]):
        keys += walker.walk(leg, ink, arcs=arcs)
        sentence = _walking(context, leg, number)
        if leg is legs[0][-1]:
            sentence = say("{} {}", sentence, _stuck(circuit, leg.start + leg.length))
        yield sentence, 1, leg.end, [written(context, so_far, leg.end, ink)]
    whole = circuit.first
    for splice, own_legs in zip(circuit.splices, legs[1:], strict=True):
        start, main = splice.walk[0].classes[0], written(context, whole, home, ink)
        walker.rest()
        sentence = say(
            "{} is on the circuit and still has unused edges. Start another walk there.",
            context.names[start],
        )
        yield sentence, 3, start, [main, written(context, (), start, "ink")]
        loose: list[ArcKey] = []
        for leg, so_far in _with_history(own_legs):
            loose += walker.walk(leg, "ink", is_loose=True, arcs=arcs)
            sentence = say(
                "{}{}",
                _walking(context, leg, None),
                " This walk is closed too." if leg is own_legs[-1] else "",
            )
            yield sentence, 3, leg.end, [main, written(context, so_far, leg.end, "ink")]
        whole = spliced(whole, splice)
        keys[splice.position : splice.position] = loose
        walker.positions |= {key: position for position, key in enumerate(keys)}
        walker.settle(loose, ink)
        length = sum(stretch.length for stretch in splice.walk)
        sentence = say(
            "Splice it in: on reaching {}, take the detour of {}, then go on "
            "as before. The later edges are renumbered.",
            context.names[start],
            counted(length, "edge"),
        )
        yield (
            sentence,
            4,
            start,
            [written(context, whole, home, ink, range(splice.position, splice.position + length))],
        )


def _with_history(legs: Sequence[Leg]) -> Iterator[tuple[Leg, Walk]]:
    stretches: list[Stretch] = []
    for leg in legs:
        stretches += leg.stretches
        yield leg, compacted(stretches)


def _arcs_in_final_order(circuit: Circuit) -> Iterator[int] | None:
    """Which parallel arc each move takes, chosen so that the final numbers rise across each fan."""
    if circuit.length > MOST_FOLLOWED:
        return None
    edges: list[Edge] = []
    order: list[int] = []
    for position, walk in zip(
        [0, *(s.position for s in circuit.splices)], _walks(circuit), strict=True
    ):
        moves = [edge_between(*move) for move in Leg(0, walk, walk[0].classes[0]).moves()]
        order[position:position] = range(len(edges), len(edges) + len(moves))
        edges += moves
    arcs, taken = [0] * len(edges), Counter[Edge]()
    for move in order:
        arcs[move] = taken[edges[move]]
        taken[edges[move]] += 1
    return iter(arcs)


def _walking(context: Context, leg: Leg, circuit: int | None) -> Text:
    """A loose walk belongs to no `circuit` yet, so its edges have no numbers."""
    if leg.length > 1:
        return say(
            "Walk {}: {}.",
            leg_phrase(leg.stretches, context.names, leg.goes_on),
            counted(leg.length, "edge"),
        )
    start = leg.stretches[0].classes[0]
    if start == leg.end:
        move = say("round a loop at {}", context.names[start])
    else:
        move = say("from {} to {}", context.names[start], context.names[leg.end])
    return (
        say("Edge {} goes {}.", edge_name(leg.start + 1, circuit), move)
        if circuit is not None
        else say("Go {}.", move)
    )


def _stuck(circuit: Circuit, walked: int) -> Text:
    if walked == circuit.length:
        return say("The walk is back at its start, and has used every edge of this component.")
    left = circuit.length - walked
    return say(
        "The walk is stuck, with {} still unused. That can happen only at its start.",
        counted(left, "edge"),
    )


def _closing(context: Context) -> Text:
    circuits = context.run.circuits
    if not circuits:
        return say("$M$ has no edges, so there is nothing to walk.")
    i = circuits[0].walk[0].classes[0]
    return say(
        "{} every edge once, and so {} each class $y_i$ times: {} to {}.",
        *(
            ("The Euler circuit uses", "visits")
            if len(circuits) == 1
            else ("Together the Euler circuits use", "visit")
        ),
        counted(context.run.used[i], "visit"),
        context.names[i],
    )


STAGE = Stage(
    number=7,
    id="euler",
    title="Euler circuit",
    pseudocode=PSEUDOCODE,
    steps=steps,
    subject=say("An Euler circuit in each component of $M$"),
    under_way=say("Finding the Euler circuits of $M$"),
)
