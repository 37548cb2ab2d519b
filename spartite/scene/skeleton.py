"""The drawing of S."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from spartite.instance import Edge, Instance
from spartite.scene.geometry import Cubic, Rect, petal
from spartite.scene.labels import Placer
from spartite.scene.placement import Placement
from spartite.scene.routing import open_sector, room_for_loops, routed
from spartite.scene.shapes import Curve, Dot
from spartite.scene.tags import Tag, place_tags
from spartite.scene.text import Text
from spartite.scene.theme import class_ink

MOST_EDGES = 1200
LOOP_LENGTH = 50.0


def node_id(i: int) -> str:
    return f"u{i}"


def edge_id(edge: Edge) -> str:
    return f"u{edge[0]}-{edge[1]}"


@dataclass(frozen=True)
class SkeletonDrawing:
    """`curves` has the edges that are drawn, each from its lower class to its higher."""

    instance: Instance
    placement: Placement
    curves: Mapping[Edge, Cubic]

    @property
    def stroke(self) -> float:
        """The width of an ordinary edge; thinner where there are many."""
        return min(2.4, max(0.5, 15 / math.sqrt(len(self.curves) or 1)))

    @property
    def anchors(self) -> list[Rect]:
        side = 2 * self.placement.node_radius + 8
        return [Rect.around(place, side, side) for place in self.placement.places]

    def nodes(self, is_coloured: bool = True) -> list[Dot]:
        """Where colour tells cycles apart, it cannot tell the classes too."""
        instance = self.instance
        return [
            Dot(
                id=node_id(i),
                role="node",
                centre=place,
                radius=self.placement.node_radius,
                ink=class_ink(i) if is_coloured else "ink",
                tooltip=f"{instance.names[i]}: size {instance.sizes[i]:,}",
            )
            for i, place in enumerate(self.placement.places)
        ]

    def edge(self, edge: Edge, ink: str = "muted", weight: float = 1.0) -> Curve:
        return Curve(
            id=edge_id(edge),
            role="host" if ink == "faint" else "edge",
            points=self.curves[edge],
            ink=ink,
            width=self.stroke * weight,
            opacity=0.45 if len(self.curves) > 200 and weight <= 1 else 1.0,
            ends=(node_id(edge[0]), node_id(edge[1])),
        )

    def placer(self, curves: Iterable[Cubic] | None = None) -> Placer:
        """One that keeps off the nodes, and off the edges or the `curves` drawn instead."""
        placer = Placer(self.placement.frame, self.anchors)
        placer.avoid(list(self.curves.values() if curves is None else curves), 2.0)
        return placer

    def tags(self, placer: Placer, values: Sequence[Sequence[Text]] | None = None) -> list[Tag]:
        names = self.instance.names
        return place_tags(placer, names, self.anchors, values or [()] * len(names))


def draw_skeleton(
    instance: Instance, placement: Placement, needed: Iterable[Edge]
) -> SkeletonDrawing:
    """All edges, or past `MOST_EDGES` the `needed` ones and an even sample of the rest."""
    edges: Sequence[Edge] = instance.edges
    if len(edges) > MOST_EDGES:
        edges = sorted({*needed, *edges[:: -(-len(edges) // (MOST_EDGES // 2))]})
    places, radius = placement.places, placement.node_radius
    links = [(i, j) for i, j in edges if i != j]
    pairs = [(places[i], places[j]) for i, j in links]
    curves = dict(zip(links, routed(pairs, places, 2.6 * radius, placement.frame), strict=True))
    middle = sum(places) / (len(places) or 1)
    for i in (i for i, j in edges if i == j):
        towards = [curves[link][1 + link.index(i)] for link in links if i in link]
        direction, width = open_sector(places[i], towards, places[i] - middle)
        length = loop_length(placement, i, (direction, 0.6), LOOP_LENGTH)
        curves[i, i] = petal(places[i], direction, length, min(0.62, max(0.3, width / 2 - 0.15)))
    return SkeletonDrawing(instance, placement, {edge: curves[edge] for edge in edges})


def loop_length(placement: Placement, i: int, sector: tuple[float, float], most: float) -> float:
    """The longest loop at class i, up to `most`, that stays in the frame and off other nodes."""
    node, frame = placement.places[i], placement.frame
    to_frame = min(
        node.real - frame.left,
        frame.right - node.real,
        node.imag - frame.top,
        frame.bottom - node.imag,
    )
    wanted = most * placement.node_radius / 8.5
    return max(6.0, min(wanted, to_frame - 4, room_for_loops(node, placement.places, sector)))
