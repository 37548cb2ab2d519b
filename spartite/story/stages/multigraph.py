"""Stage 6: M, with c parallel edges for each edge of the support."""

from collections.abc import Iterator, Sequence

from spartite.instance import Edge
from spartite.plurals import counted
from spartite.scene.shapes import Shape
from spartite.scene.skeleton import node_id
from spartite.scene.text import Text, brief_number, say
from spartite.scene.theme import cycle_ink
from spartite.solver import doubled_degrees
from spartite.story.context import Context
from spartite.story.pictures.host import cycle_numbers
from spartite.story.pictures.walker import Walker
from spartite.story.stage import Stage
from spartite.story.steps import Invariant, Step, notes

PSEUDOCODE = (
    say("for each edge with $c > 0$:"),
    say("  draw $c$ parallel edges"),
    say("  or, for a loop, $c$ loops"),
    say("each degree is $2y_i$: even"),
)

_MOST_STEPS = 12


def steps(context: Context) -> Iterator[Step]:
    run, drawing, cycles = context.run, context.multigraph, cycle_numbers(context.run)
    edges = list(drawing.bundles)
    groups = [[edge] for edge in edges] if len(edges) <= _MOST_STEPS else [edges[:1], edges[1:]]
    widest = [[_degree_text(2 * used if used < 10**5 else 11_111_111_111)] for used in run.used]
    walker = Walker(drawing, run, widest)
    note = notes(walker.note, context.crowding_note)

    def step(sentence: Text, line: int, done: Sequence[Edge], fresh: Sequence[Edge]) -> Step:
        counts = {edge: run.counts[edge] for edge in (*done, *fresh)}
        degrees = doubled_degrees(context.instance.class_count, counts)
        shapes: list[Shape] = [
            *drawing.skeleton.nodes(is_coloured=False),
            context.title("left", say("$M$")),
        ]
        for i, tag in enumerate(walker.tags):
            shapes += tag.labels(node_id(i), _degree_text(degrees[i]))
        for edge in edges:
            if edge in counts:
                ink = cycle_ink(cycles[edge[0]])
                shapes += _bundle(walker, edge, ink, 1.35 if edge in fresh else 1.0)
            else:
                shapes.append(drawing.skeleton.edge(edge, "faint"))
        facts = [Invariant(say("{} of {} edges drawn", sum(counts.values()), run.order), None)]
        if len(counts) == len(edges):
            facts.append(
                Invariant(say("every degree is $2y_i$"), degrees == [2 * y for y in run.used])
            )
        return Step(context.scene(shapes), sentence, line, tuple(facts), note)

    done: list[Edge] = []
    for group in groups:
        is_loop = len(group) == 1 and group[0][0] == group[0][1]
        yield step(_drawing(context, group), 2 if is_loop else 1, done, group)
        done += group
    sentence = say(
        "This is $M$, with {}. Every degree is even, so one closed walk "
        "can use all edges of a component.",
        counted(run.order, "edge"),
    )
    yield step(sentence if edges else say("No edge is in use, so $M$ has none."), 3, done, [])


def _degree_text(degree: int) -> Text:
    return say("deg {}", brief_number(degree))


def _bundle(walker: Walker, edge: Edge, ink: str, weight: float) -> list[Shape]:
    """The arcs of one edge, counted from 1."""
    bundle, numbering = walker.drawing.bundles[edge], walker.numbering
    shapes: list[Shape] = [
        walker.drawing.arc(edge, k, ink, weight) for k in range(len(bundle.curves))
    ]
    for k in range(len(numbering.arcs.get(edge, ()))):
        shapes.append(numbering.number(edge, k, "count", say("${}$", k + 1), "muted"))
    return [*shapes, *numbering.total(edge, bundle.count, ink)]


def _drawing(context: Context, group: Sequence[Edge]) -> Text:
    (i, j), count = group[0], sum(context.run.counts[edge] for edge in group)
    if len(group) > 1:
        return say(
            "The other {} used edges of $S$ become {} in the same way.",
            len(group),
            counted(count, "edge"),
        )
    if i == j:
        sentence = "The loop at {} has $c = {}$, so $M$ gets {} there. A loop adds 2 to the degree."
        return say(sentence, context.names[i], count, counted(count, "loop"))
    sentence = "The edge {} has $c = {}$, so $M$ gets {} there."
    return say(
        sentence,
        context.chain((i, j)),
        count,
        counted(count, "parallel edge" if count > 1 else "edge"),
    )


STAGE = Stage(
    number=6,
    id="multigraph",
    title="Multigraph",
    pseudocode=PSEUDOCODE,
    steps=steps,
    subject=say("The multigraph $M$"),
    under_way=say("Building the multigraph $M$"),
)
