"""An arrangement as shapes. Colour tells the cycles apart, or, drawn by cycle, the classes."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from spartite.instance import Instance, edge_between, host_edge_count
from spartite.scene.cycles import Arrangement, Cycle, arranged, moves_of
from spartite.scene.cycles.aims import LEAST_SPACING
from spartite.scene.cycles.names import place_names
from spartite.scene.geometry import Cubic, Point, Rect, arc
from spartite.scene.labels import Placer
from spartite.scene.segments import to_segments
from spartite.scene.shading import shaded
from spartite.scene.shapes import Box, Curve, Label, Shape
from spartite.scene.skeleton import node_id
from spartite.scene.tags import TagForm, tag_forms
from spartite.scene.text import Text
from spartite.scene.theme import class_ink, cycle_ink
from spartite.scene.vertices import (
    MOST_HOST_EDGES,
    Vertex,
    band,
    box_id,
    host_edge,
    host_pairs,
    vertex_dot,
    vertex_id,
    with_host_edges,
)

_BOX_TINT = 0.07
_HOST_WIDTH = 0.7
_HOST_INK = 3.2  # Their opacity is this over the root of their number, so the grey stays even.
_MOST_HOSTS_BENT, _IN_LINE, _BOW = 160, 0.01, 0.11
_BAND_WIDTH, _BAND_OPACITY = 7.0, 0.2
_MOST_BANDS = 60
_CENTRAL = 0.3
_AREA_FOR_LARGE_TYPE = 4500.0  # For each vertex.


@dataclass(frozen=True)
class CyclesDrawing:
    instance: Instance
    cycles: Sequence[Cycle]
    layout: Arrangement
    forms: Sequence[list[TagForm]] = ()  # Of each class's tag, from best to worst.

    @property
    def is_by_cycle(self) -> bool:
        return not self.layout.boxes

    @cached_property
    def vertices(self) -> list[Vertex]:
        return [(i, k) for i, own in enumerate(self.layout.places) for k in range(len(own))]

    def place(self, vertex: Vertex) -> Point:
        return self.layout.places[vertex[0]][vertex[1]]

    def anchor(self, vertex: Vertex) -> Rect:
        side = 2 * self.layout.radius + 2
        return Rect.around(self.place(vertex), side, side)

    def ink_of(self, number: int) -> str:
        """Of the cycle with that number."""
        return "muted" if self.is_by_cycle else cycle_ink(number)

    def classes(self, inside: Sequence[int] = (), outside: Sequence[int] = ()) -> list[Shape]:
        """Boxes and dots, with the bottleneck (`inside`) and its neighbours (`outside`) shaded."""
        shapes: list[Shape] = []
        for i, slab in enumerate(self.layout.boxes):
            box = Box(
                id=box_id(i),
                role="box",
                bounds=slab.bounds,
                slab=slab,
                corner=slab.corner,
                ink="muted",
                tint=_BOX_TINT,
                width=0.9,
                origin=node_id(i),
                dashed=not self.layout.places[i],
            )
            shapes.append(shaded(box, i in inside) if i in inside or i in outside else box)
        numbers = {vertex: number for number, cycle in enumerate(self.cycles) for vertex in cycle}
        for vertex in self.vertices:
            ink = class_ink(vertex[0]) if self.is_by_cycle else "ink"
            place, number = self.place(vertex), numbers.get(vertex)
            dot = vertex_dot(self.instance, vertex, place, self.layout.radius, ink, number is None)
            shapes.append(replace(dot, cycle=number))
        return shapes

    @cached_property
    def edges(self) -> list[list[Curve]]:
        """For each cycle, the edge from each vertex to the next."""
        return [
            [
                Curve(
                    id=f"h{number}:{j}",
                    role="cycle",
                    points=points,
                    ink=self.ink_of(number),
                    width=self.layout.stroke,
                    ends=(vertex_id(a), vertex_id(b)),
                    grows=True,
                    cycle=number,
                )
                for j, ((a, b), points) in enumerate(zip(moves_of(cycle), curves, strict=True))
            ]
            for number, (cycle, curves) in enumerate(
                zip(self.cycles, self.layout.edges, strict=True)
            )
        ]

    def cover(self) -> list[Shape]:
        return [edge for cycle in self.edges for edge in cycle]

    def hosts(self, sizes: Sequence[int], most: int = MOST_HOST_EDGES) -> list[Curve]:
        """The edges among the first `sizes[i]` vertices of each class. Past `most`, a band for
        each edge of S that no cycle shows already, where there is a clear way for it."""
        edges = self.instance.edges
        if host_edge_count(edges, sizes) <= most:
            return self.quiet_edges(host_pairs(edges, sizes))
        used = {edge_between(a[0], b[0]) for cycle in self.cycles for a, b in moves_of(cycle)}
        unused = [edge for edge in with_host_edges(edges, sizes) if edge not in used]
        if self.is_by_cycle or len(unused) > _MOST_BANDS:
            return []
        width = min(_BAND_WIDTH, 2 * self.layout.radius + 1)
        joins = {(i, j): self._join(i, j) for i, j in unused if i != j}
        return [band(edge, join, width, _BAND_OPACITY) for edge, join in joins.items() if join]

    def quiet_edges(self, pairs: Iterable[tuple[Vertex, Vertex]]) -> list[Curve]:
        pairs = list(pairs)
        opacity = max(0.11, min(0.6, _HOST_INK / math.sqrt(len(pairs) or 1)))
        edges = [host_edge(self.layout.places, a, b, _HOST_WIDTH, opacity) for a, b in pairs]
        if not 0 < len(edges) <= _MOST_HOSTS_BENT:
            return edges
        # Edges that run along a row would merge into one line, so they bow out to either side.
        starts, ends = np.array([edge.points[::3] for edge in edges]).T[:, :, None]
        dots = np.array([self.place(vertex) for vertex in self.vertices])
        is_in_line = (to_segments(dots, starts, ends) < _IN_LINE).sum(axis=1) > 2
        for k in np.flatnonzero(is_in_line).tolist():
            (a, b), (start, *_, end) = pairs[k], edges[k].points
            bend = _BOW * abs(end - start) * (-1) ** (a[1] + b[1])
            edges[k] = replace(edges[k], points=arc(start, end, bend))
        return edges

    def placer(self) -> Placer:
        """One that keeps off the vertices and the cycles."""
        placer = Placer(self.layout.frame, map(self.anchor, self.vertices))
        placer.avoid([curve for cycle in self.layout.edges for curve in cycle], 1.5)
        return placer

    def tags(self, placer: Placer, values: Sequence[Text]) -> list[Label]:
        """Each class's name, and below it its value where there is room."""
        if self.is_by_cycle:
            return []
        tags = place_names(placer, self.layout.boxes, self.layout.tags, self.forms)
        return [label for i, tag in enumerate(tags) for label in tag.labels(box_id(i), values[i])]

    def _join(self, i: int, j: int) -> Cubic | None:
        """The shortest way between two boxes, and of those the most central; None if it is
        blocked, since it would seem to end at the box in its way."""
        boxes = self.layout.boxes
        ours, theirs = (boxes[k].grown(-_BAND_WIDTH / 2).rim() for k in (i, j))
        aside = np.abs(ours - boxes[i].centre)[:, None] + np.abs(theirs - boxes[j].centre)
        lengths = (np.abs(ours[:, None] - theirs) + _CENTRAL * aside).round(6)
        a, b = np.unravel_index(lengths.argmin(), lengths.shape)
        way = ours[a] + np.linspace(0, 1, 24) * (theirs[b] - ours[a])
        others = (box for k, box in enumerate(boxes) if k not in (i, j))
        is_blocked = any(box.distances(way).min() < _BAND_WIDTH for box in others)
        return None if is_blocked else arc(complex(ours[a]), complex(theirs[b]))


def draw_cycles(
    instance: Instance,
    cycles: Sequence[Cycle],
    frame: Rect,
    values: Sequence[Text] | None,
    border: Point = 0j,
    least_spacing: float = LEAST_SPACING,
) -> CyclesDrawing | None:
    """With room for tags that have these `values`, or for none. None if the vertices do not fit."""
    forms = [[] for _ in instance.names] if values is None else forms_for(instance, values, frame)
    room = [own[0].extent if own else 0j for own in forms]
    layout = arranged(instance, cycles, frame, room, border, least_spacing)
    return CyclesDrawing(instance, cycles, layout, forms) if layout else None


def forms_for(instance: Instance, values: Sequence[Text], frame: Rect) -> list[list[TagForm]]:
    is_roomy = frame.width * frame.height > _AREA_FOR_LARGE_TYPE * instance.vertex_count
    return tag_forms(instance.names, [[value] for value in values], frame, is_roomy)
