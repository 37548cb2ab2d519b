"""Pictures of the host graph with cycles on it, vertex by vertex or as one disc a class."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import product

import numpy as np

from spartite.instance import Edge
from spartite.scene.blowup import (
    MOST_HOST_EDGES,
    BlowUpDrawing,
    box_id,
    draw_blow_up,
    host_edge_count,
    with_host_edges,
    within_frame,
)
from spartite.scene.discs import DiscDrawing, draw_discs
from spartite.scene.geometry import Cubic, Rect
from spartite.scene.labels import Placer
from spartite.scene.metrics import MEDIUM
from spartite.scene.multigraph import times
from spartite.scene.placement import Placement
from spartite.scene.routing import touches
from spartite.scene.shapes import Curve, Label, Shape
from spartite.scene.skeleton import edge_id
from spartite.scene.tags import place_tags
from spartite.scene.text import Text
from spartite.scene.theme import cycle_ink
from spartite.story.context import Context
from spartite.story.steps import Note
from spartite.story.wording import share_used

_MOST_TURNED = 70


class VertexHost:
    """Every vertex is a dot."""

    def __init__(self, context: Context, drawing: BlowUpDrawing) -> None:
        self.context, self.drawing = context, drawing
        self.anchors = list(drawing.boxes.values())

    def note(self, sizes: Sequence[int], most: int = MOST_HOST_EDGES) -> Note | None:
        count = host_edge_count(self.context.instance.edges, sizes)
        if count <= most:
            return None
        if not self.drawing.boxes:
            return Note(f"The {count:,} host edges are left out.", "host")
        return Note(
            f"Each band stands for all edges between two classes; there are {count:,} in all.",
            "host",
        )

    def host_edges(
        self, edges: Iterable[Edge], sizes: Sequence[int], most: int = MOST_HOST_EDGES
    ) -> list[Curve]:
        return self.drawing.hosts(edges, sizes, most)

    def loop(self, i: int) -> Cubic:
        return self.drawing.loop(i)

    def classes(self, used: Sequence[int]) -> list[Shape]:
        dots = [self.drawing.dot((i, k), is_spare=k >= used[i]) for i, k in self.drawing.vertices]
        return [*self.drawing.class_boxes(), *dots]

    def placer(self) -> Placer:
        return self.drawing.placer()

    @cached_property
    def cycle_edges(self) -> list[list[Curve]]:
        return self.drawing.cycle_edges(self.context.cycles)

    @property
    def is_clear(self) -> bool:
        """Whether every edge of the cycles has found a way past the other vertices."""
        drawing = self.drawing
        places, reach = np.array(list(map(drawing.place, drawing.vertices))), drawing.radius + 0.1
        edges = (edge for cycle in self.cycle_edges for edge in cycle)
        return not any(touches(edge.points, places, reach + edge.width / 2) for edge in edges)

    def cover(self, placer: Placer) -> list[Shape]:
        """All the cycles; `placer` learns to keep off them."""
        edges = [edge for cycle in self.cycle_edges for edge in cycle]
        placer.avoid([edge.points for edge in edges], 1.5)
        return list(edges)


class DiscHost:
    """Every class is a disc, and the cycle edges between two classes are one stroke."""

    def __init__(self, context: Context, drawing: DiscDrawing) -> None:
        self.context, self.drawing = context, drawing
        self.anchors = drawing.anchors

    def note(self, sizes: Sequence[int], most: int = 0) -> Note:
        return Note(
            "Too many vertices to draw: a disc is a class, and a band all edges between two."
        )

    def host_edges(self, edges: Iterable[Edge], sizes: Sequence[int], most: int = 0) -> list[Curve]:
        return self.drawing.bands(with_host_edges(edges, sizes))

    def loop(self, i: int) -> Cubic:
        return self.drawing.curve((i, i))

    def classes(self, used: Sequence[int]) -> list[Shape]:
        return [disc for i, count in enumerate(used) for disc in self.drawing.discs(i, count)]

    def placer(self) -> Placer:
        return self.drawing.placer()

    def cover(self, placer: Placer) -> list[Shape]:
        return [shape for shapes in self.strokes(placer).values() for shape in shapes]

    def strokes(self, placer: Placer) -> Mapping[Edge, list[Shape]]:
        """For each used edge of S, its stroke and how many cycle edges that stands for."""
        run = self.context.run
        inks = class_cycle_inks(self.context)
        strokes: dict[Edge, list[Shape]] = {}
        for edge, count in run.counts.items():
            key, curve, ink = f"h:{edge_id(edge)}", self.drawing.curve(edge), inks[edge[0]]
            width, ends = 1.6 * self.drawing.skeleton.stroke, (box_id(edge[0]), box_id(edge[1]))
            strokes[edge] = [
                Curve(
                    id=key, role="cycle", points=curve, ink=ink, width=width, ends=ends, grows=True
                )
            ]
            if len(run.counts) <= 40 and (spot := placer.for_edge(curve, [times(count)], MEDIUM)):
                strokes[edge].append(spot.label(f"{key}:count", "number", times(count), ink))
        return strokes


Host = VertexHost | DiscHost


def host_in(
    context: Context, placement: Placement, dragged: Sequence[tuple[float, float]] = ()
) -> Host:
    """`dragged` is ignored unless it has one entry for each dot."""
    if placement.clusters is not None:
        drawing = draw_blow_up(context.instance, placement, context.cycles)
        return VertexHost(context, drawing.dragged_to(dragged))
    if len(dragged) == len(placement.places) > 0:
        placement = replace(placement, places=tuple(within_frame(dragged, placement.frame)))
    return DiscHost(context, draw_discs(context.skeleton_in(placement)))


def clearest_host(context: Context, placement: Placement) -> Host:
    """As `host_in`, with clusters turned or dots smaller if that frees a blocked edge."""
    clusters = placement.clusters
    if clusters is not None and context.instance.vertex_count <= _MOST_TURNED:
        for shrink, share in product((1, 0.8), (0, 0.5, 0.25, 0.75)):
            turned = replace(placement, clusters=tuple(c.turned(share) for c in clusters))
            drawing = draw_blow_up(context.instance, turned, context.cycles)
            host = VertexHost(context, replace(drawing, radius=shrink * drawing.radius))
            if host.is_clear:
                return host
    return host_in(context, placement)


def class_tags(
    context: Context, placer: Placer, anchors: Sequence[Rect], values: Sequence[Text]
) -> list[Label]:
    """Names and values beside the classes' boxes or discs."""
    if not anchors:
        return []
    for anchor in anchors:
        placer.block(anchor)
    tags = place_tags(placer, context.instance.names, anchors, [[v] if v else [] for v in values])
    return [label for i, tag in enumerate(tags) for label in tag.labels(box_id(i), values[i])]


def used_of_size(context: Context) -> list[Text]:
    return list(map(share_used, context.run.used, context.instance.sizes))


def class_cycle_inks(context: Context) -> dict[int, str]:
    """For each class in use, the ink of the cycle that runs through it."""
    return {
        i: cycle_ink(number)
        for number, circuit in enumerate(context.run.circuits)
        for stretch in circuit.walk
        for i in stretch.classes
    }
