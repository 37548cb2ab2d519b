"""Stage 2: each class opens into its vertices, and each edge of S into a complete join."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from spartite.instance import Edge, host_edge_count
from spartite.plurals import counted
from spartite.scene.blowup import BlowUpDrawing, draw_blow_up
from spartite.scene.discs import DiscDrawing, draw_discs
from spartite.scene.shapes import Box, Curve, Shape
from spartite.scene.tags import class_tags
from spartite.scene.text import Text, brief_equation, say
from spartite.scene.vertices import MOST_HOST_EDGES, box_id
from spartite.story.context import Context
from spartite.story.pictures.host import DISCS_NOTE
from spartite.story.stage import Stage
from spartite.story.steps import Invariant, Note, Step, notes

PSEUDOCODE = (
    say("give each class $x_i$ vertices"),
    say("edge of $S$: join two classes fully"),
    say("loop: join a class within itself"),
    say("call the result $K_x$"),
)


def steps(context: Context) -> Iterator[Step]:
    instance, skeleton, sizes = context.instance, context.skeleton, context.instance.sizes
    host, condensing = _host(context)
    values = [brief_equation("x", size) for size in sizes]
    placer = host.placer()
    curves = {(i, j): host.loop(i) if i == j else c for (i, j), c in skeleton.curves.items()}
    placer.avoid(list(curves.values()), 1.0)
    fixed = [*host.classes(), *class_tags(placer, instance.names, host.anchors, values)]
    note = notes(condensing, context.crowding_note)

    def step(sentence: Text, line: int, joined: Sequence[Edge], fresh: Sequence[Edge]) -> Step:
        waiting = skeleton.curves.keys() - {*joined, *fresh}
        shapes: list[Shape] = [
            *(_stressed(shape, fresh) for shape in fixed),
            # Behind the boxes, since these edges join whole classes.
            *(
                replace(skeleton.edge(edge), role="band", points=curves[edge])
                for edge in sorted(waiting)
            ),
            *map(_firm, host.hosts(joined, sizes)),
            *map(_lit, host.hosts(fresh, sizes)),
            context.title("left", say("$K_x$")),
        ]
        count = host_edge_count([*joined, *fresh], sizes)
        fact = say("{}, {}", counted(instance.vertex_count, "vertex"), counted(count, "edge"))
        return Step(context.scene(shapes), sentence, line, (Invariant(fact, None),), note)

    opening = "Each class opens into its vertices: {} gets {}, and there are {} in all."
    yield step(say(opening, context.names[0], sizes[0], instance.vertex_count), 0, [], [])
    joins = [(i, j) for i, j in instance.edges if i != j]
    loops = [(i, j) for i, j in instance.edges if i == j]
    if joins:
        i, j = joins[0]
        sentence = say(
            "The edge {} joins every vertex of one class to every vertex of the other: "
            "${} × {} = {}$ edges.",
            context.chain((i, j)),
            sizes[i],
            sizes[j],
            sizes[i] * sizes[j],
        )
        yield step(sentence, 1, [], joins[:1])
    if len(joins) > 1:
        sentence = say(
            "Every other edge of $S$ does the same, which adds {}.",
            counted(host_edge_count(joins[1:], sizes), "edge"),
        )
        yield step(sentence, 1, joins[:1], joins[1:])
    if loops:
        i = loops[0][0]
        sentence = say(
            "The loop at {} joins every two vertices of that class: {}.{}",
            context.names[i],
            counted(host_edge_count(loops[:1], sizes), "edge"),
            " Every other loop does the same." if len(loops) > 1 else "",
        )
        yield step(sentence, 2, joins, loops)
    sentence = say(
        "This is $K_x$, with {} and {}. We want disjoint cycles in it, but will work on $S$ alone.",
        counted(instance.vertex_count, "vertex"),
        counted(host_edge_count(instance.edges, sizes), "edge"),
    )
    yield step(sentence, 3, instance.edges, [])


def _host(context: Context) -> tuple[BlowUpDrawing | DiscDrawing, Note | None]:
    instance = context.instance
    if context.placement.clusters is None:
        return draw_discs(context.skeleton), DISCS_NOTE
    count = host_edge_count(instance.edges, instance.sizes)
    bands = f"Each band stands for all edges between two classes; there are {count:,} in all."
    note = Note(bands, "host") if count > MOST_HOST_EDGES else None
    return draw_blow_up(instance, context.placement), note


def _firm(curve: Curve) -> Curve:
    """Here the host edges are the subject, and elsewhere only the background."""
    return replace(curve, ink="muted", opacity=0.7 * curve.opacity)


def _lit(curve: Curve) -> Curve:
    return replace(curve, ink="accent", opacity=min(1.0, 1.15 * curve.opacity))


def _stressed(shape: Shape, fresh: Sequence[Edge]) -> Shape:
    """A box stands out while its loop opens, since the edges of a large clique are not drawn."""
    if isinstance(shape, Box) and any(i == j and box_id(i) == shape.id for i, j in fresh):
        return replace(shape, width=3.0)
    return shape


STAGE = Stage(
    number=2,
    id="blowup",
    title="Blow-up",
    pseudocode=PSEUDOCODE,
    steps=steps,
    subject=say("The complete $S$-partite graph $K_x$"),
    under_way=say("Building $K_x$ from $S$"),
)
