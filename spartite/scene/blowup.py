"""The drawing of K_x before any cycle is known: a box of vertices where S has each class."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from spartite.instance import Edge, Instance, host_edge_count
from spartite.scene.clusters import vertex_radius
from spartite.scene.geometry import Cubic, Point, Rect, arc, petal
from spartite.scene.labels import Placer
from spartite.scene.placement import LOOP_BEYOND_BOX, Placement
from spartite.scene.routing import open_sector
from spartite.scene.shapes import Box, Curve, Shape
from spartite.scene.skeleton import node_id
from spartite.scene.theme import class_ink
from spartite.scene.vertices import (
    MOST_HOST_EDGES,
    Places,
    band,
    box_id,
    host_edge,
    host_pairs,
    vertex_dot,
    with_host_edges,
)

_CORNER_SHARE, _WIDEST_CORNER = 0.3, 51.0
_BAND_SHARE = 0.62  # Of the smaller box that it joins.
_LOOP_BAND = 8.0
_MOST_BOLD_EDGES = 120
_MOST_JOINS_AVOIDED = 100


@dataclass(frozen=True)
class BlowUpDrawing:
    instance: Instance
    frame: Rect
    places: Places
    radius: float
    anchors: Sequence[Rect]  # The boxes.

    def classes(self) -> list[Shape]:
        boxes = [
            Box(
                id=box_id(i),
                role="box",
                bounds=bounds,
                corner=min(_CORNER_SHARE * min(bounds.width, bounds.height), _WIDEST_CORNER),
                ink=class_ink(i),
                origin=node_id(i),
                dashed=not self.places[i],
            )
            for i, bounds in enumerate(self.anchors)
        ]
        dots = [
            vertex_dot(self.instance, (i, k), place, self.radius, class_ink(i), is_spare=False)
            for i, own in enumerate(self.places)
            for k, place in enumerate(own)
        ]
        return [*boxes, *dots]

    def hosts(self, edges: Iterable[Edge], sizes: Sequence[int]) -> list[Curve]:
        """The fainter the more there are, and past `MOST_HOST_EDGES` as bands."""
        total = host_edge_count(self.instance.edges, sizes)
        if total > MOST_HOST_EDGES:
            return [self._band(i, j) for i, j in with_host_edges(edges, sizes)]
        width = 1.0 if total <= _MOST_BOLD_EDGES else 0.7
        opacity = max(0.3, min(0.8, 8 / math.sqrt(total or 1)))
        return [host_edge(self.places, a, b, width, opacity) for a, b in host_pairs(edges, sizes)]

    def loop(self, i: int) -> Cubic:
        """The loop of S, long enough to show from behind the class's box."""
        box, edges = self.anchors[i], self.instance.edges
        towards = [self.anchors[a + b - i].centre for a, b in edges if a != b and i in (a, b)]
        direction, _ = open_sector(box.centre, towards, box.centre - self.frame.centre)
        across, down = abs(math.cos(direction)) / box.width, abs(math.sin(direction)) / box.height
        to_outline = (across**4 + down**4) ** -0.25 / 2
        return petal(box.centre, direction, to_outline + LOOP_BEYOND_BOX - 6, 0.62)

    def placer(self) -> Placer:
        """One that keeps off the boxes, and off the joins between them."""
        placer = Placer(self.frame, self.anchors)
        if len(self.instance.edges) < _MOST_JOINS_AVOIDED:
            spreads = [_spread(box.grown(-self.radius - 6)) for box in self.anchors]
            joins = [(spreads[i], spreads[j]) for i, j in self.instance.edges if i != j]
            placer.avoid([arc(*ends) for join in joins for ends in zip(*join, strict=True)], 0.3)
        return placer

    def _band(self, i: int, j: int) -> Curve:
        if i == j:
            return band((i, j), self.loop(i), _LOOP_BAND)
        first, second = self.anchors[i], self.anchors[j]
        narrowest = min(first.width, first.height, second.width, second.height)
        return band((i, j), arc(first.centre, second.centre), _BAND_SHARE * narrowest)


def draw_blow_up(instance: Instance, placement: Placement) -> BlowUpDrawing:
    classes = list(zip(placement.places, placement.clusters or (), strict=True))
    places = [[place + slot for slot in cluster.slots] for place, cluster in classes]
    boxes = [Rect.around(place, 2 * c.extent.real, 2 * c.extent.imag) for place, c in classes]
    return BlowUpDrawing(instance, placement.frame, places, vertex_radius(placement.spacing), boxes)


def _spread(box: Rect) -> list[Point]:
    """Points on a box's diagonals. Lines from these to another box's stand in for host edges."""
    diagonals = complex(box.width, box.height), complex(box.width, -box.height)
    return [box.centre + k / 6 * diagonal for diagonal in diagonals for k in range(-3, 4)]
