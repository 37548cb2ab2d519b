"""The drawing of K_x: a box of vertices for each class, host edges, and cycles through them."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise, product

from spartite.instance import Edge, Instance
from spartite.scene.clusters import Vertex, untangled, vertex_radius
from spartite.scene.geometry import Cubic, Point, Rect, arc, petal
from spartite.scene.labels import Placer
from spartite.scene.placement import LOOP_BEYOND_BOX, Placement
from spartite.scene.routing import open_sector, routed
from spartite.scene.shapes import Box, Curve, Dot
from spartite.scene.skeleton import edge_id, node_id
from spartite.scene.theme import class_ink, cycle_ink

Cycle = Sequence[Vertex]

MOST_HOST_EDGES = 900


def vertex_id(vertex: Vertex) -> str:
    return f"v{vertex[0]}.{vertex[1]}"


def box_id(i: int) -> str:
    return f"box{i}"


def host_edge_count(edges: Iterable[Edge], sizes: Sequence[int]) -> int:
    return sum(math.comb(sizes[i], 2) if i == j else sizes[i] * sizes[j] for i, j in edges)


def with_host_edges(edges: Iterable[Edge], sizes: Sequence[int]) -> list[Edge]:
    return [(i, j) for i, j in edges if min(sizes[i], sizes[j]) > (i == j)]


@dataclass(frozen=True)
class BlowUpDrawing:
    """`places[i][k]` is where vertex k of class i stands. Drawn by cycle, it has no `boxes`."""

    instance: Instance
    frame: Rect
    places: Sequence[Sequence[Point]]
    radius: float
    boxes: Mapping[int, Rect]

    @property
    def stroke(self) -> float:
        """The width of a cycle's edge."""
        return min(2.8, max(0.9, 15 / math.sqrt(self.instance.vertex_count or 1)))

    @property
    def vertices(self) -> list[Vertex]:
        return [(i, k) for i, own in enumerate(self.places) for k in range(len(own))]

    def place(self, vertex: Vertex) -> Point:
        return self.places[vertex[0]][vertex[1]]

    def dot(self, vertex: Vertex, is_spare: bool = False) -> Dot:
        i, k = vertex
        return Dot(
            id=vertex_id(vertex),
            role="spare" if is_spare else "vertex",
            centre=self.place(vertex),
            radius=self.radius,
            fill="hollow" if is_spare else "solid",
            ink=class_ink(i),
            origin=node_id(i),
            tooltip=f"{self.instance.names[i]}, vertex {k + 1}" + ": left out" * is_spare,
        )

    def class_boxes(self) -> list[Box]:
        return [
            Box(
                id=box_id(i),
                role="box",
                bounds=bounds,
                corner=min(bounds.width, bounds.height, 170) * 0.3,
                ink=class_ink(i),
                origin=node_id(i),
                dashed=not self.places[i],
            )
            for i, bounds in self.boxes.items()
        ]

    def hosts(self, edges: Iterable[Edge], sizes: Sequence[int], most: int) -> list[Curve]:
        """The edges among the first `sizes[i]` vertices of each class; past `most`, bands."""
        total = host_edge_count(self.instance.edges, sizes)
        if total > most:
            return [self._band(edge) for edge in with_host_edges(edges, sizes) if self.boxes]
        curves = []
        for i, j in edges:
            ours, theirs = ([(c, k) for k in range(sizes[c])] for c in (i, j))
            pairs = combinations(ours, 2) if i == j else product(ours, theirs)
            curves += [self.host_edge(a, b, total) for a, b in pairs]
        return curves

    def loop(self, i: int) -> Cubic:
        """The loop of S, long enough to show from behind the class's box."""
        box, edges = self.boxes[i], self.instance.edges
        towards = [self.boxes[a + b - i].centre for a, b in edges if a != b and i in (a, b)]
        direction, _ = open_sector(box.centre, towards, box.centre - self.frame.centre)
        across, down = abs(math.cos(direction)) / box.width, abs(math.sin(direction)) / box.height
        to_outline = (across**4 + down**4) ** -0.25 / 2
        return petal(box.centre, direction, to_outline + LOOP_BEYOND_BOX - 6, 0.62)

    def _band(self, edge: Edge) -> Curve:
        boxes = [self.boxes[i] for i in edge]
        if edge[0] != edge[1]:
            return band(edge, boxes)
        return replace(band(edge, boxes, self.loop(edge[0])), width=8)

    def host_edge(self, a: Vertex, b: Vertex, total: int) -> Curve:
        """The fainter, the larger the `total` of such edges."""
        return Curve(
            id=f"{vertex_id(a)}-{vertex_id(b)}",
            role="host",
            points=arc(self.place(a), self.place(b)),
            ink="faint",
            width=1.0 if total <= 120 else 0.7,
            opacity=max(0.3, min(0.8, 8 / total**0.5)),
            ends=(vertex_id(a), vertex_id(b)),
            origin=edge_id((a[0], b[0])),
        )

    def cycle_edges(self, cycles: Sequence[Cycle]) -> list[list[Curve]]:
        """For each cycle, the edge from each vertex to the next."""
        moves = [list(pairwise([*cycle, cycle[0]])) for cycle in cycles]
        pairs = [(self.place(a), self.place(b)) for own in moves for a, b in own]
        nodes = [place for own in self.places for place in own]
        clearance = 1.45 * (self.radius + self.stroke / 2) + 1
        curves = iter(routed(pairs, nodes, clearance, self.frame, list(self.boxes.values())))
        return [
            [
                Curve(
                    id=f"h{number}:{j}",
                    role="cycle",
                    points=next(curves),
                    ink=cycle_ink(number),
                    width=self.stroke,
                    opacity=1.0 if len(own) <= 100 or not self.boxes else 0.7,
                    ends=(vertex_id(a), vertex_id(b)),
                    grows=True,
                )
                for j, (a, b) in enumerate(own)
            ]
            for number, own in enumerate(moves)
        ]

    def anchor(self, vertex: Vertex) -> Rect:
        return Rect.around(self.place(vertex), 2 * self.radius + 2, 2 * self.radius + 2)

    def placer(self) -> Placer:
        """One that keeps off the vertices, and off the joins between boxes."""
        placer = Placer(self.frame, map(self.anchor, self.vertices))
        if self.boxes and len(self.instance.edges) < 100:
            spreads = {i: _spread(box.grown(-self.radius - 6)) for i, box in self.boxes.items()}
            joins = [(spreads[i], spreads[j]) for i, j in self.instance.edges if i != j]
            placer.avoid([arc(*ends) for join in joins for ends in zip(*join, strict=True)], 0.3)
        return placer

    def dragged_to(self, shares: Sequence[tuple[float, float]]) -> "BlowUpDrawing":
        """With each vertex at the given share of the frame, and the boxes fitted round them."""
        if not shares or len(shares) != self.instance.vertex_count:
            return self
        moved = iter(within_frame(shares, self.frame))
        places = [[next(moved) for _ in own] for own in self.places]
        boxes = {
            i: Rect.holding(places[i]).grown(self.radius + 8) if places[i] else box
            for i, box in self.boxes.items()
        }
        return replace(self, places=places, boxes=boxes)


def draw_blow_up(
    instance: Instance, placement: Placement, cycles: Sequence[Cycle]
) -> BlowUpDrawing:
    classes = list(zip(placement.places, placement.clusters or (), strict=True))
    slots = [[place + slot for slot in cluster.slots] for place, cluster in classes]
    boxes = {
        i: Rect.around(place, 2 * cluster.extent.real, 2 * cluster.extent.imag)
        for i, (place, cluster) in enumerate(classes)
    }
    radius = vertex_radius(placement.spacing)
    return BlowUpDrawing(instance, placement.frame, untangled(slots, cycles), radius, boxes)


def band(edge: Edge, boxes: Sequence[Rect], curve: Cubic | None = None) -> Curve:
    """One stroke that stands for every edge between two classes."""
    return Curve(
        id=f"{edge_id(edge)}:band",
        role="band",
        points=curve or arc(boxes[0].centre, boxes[1].centre),
        ink="faint",
        width=0.62 * min(min(box.width, box.height) for box in boxes),
        opacity=0.24,
        origin=edge_id(edge),
    )


def _spread(box: Rect) -> list[Point]:
    """Points on a box's diagonals. Lines from these to another box's stand in for host edges."""
    diagonals = complex(box.width, box.height), complex(box.width, -box.height)
    return [box.centre + k / 6 * diagonal for diagonal in diagonals for k in range(-3, 4)]


def within_frame(shares: Sequence[tuple[float, float]], frame: Rect) -> list[Point]:
    """Shares of the frame as points; all are drawn in together if some lie outside it."""
    points = [frame.corners[0] + complex(x * frame.width, y * frame.height) for x, y in shares]
    room = frame.grown(-16)
    held = Rect.holding([*points, *room.corners])
    scale = min(room.width / held.width, room.height / held.height)
    return [room.centre + (point - held.centre) * scale for point in points]
