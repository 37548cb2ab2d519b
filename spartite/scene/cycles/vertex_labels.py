"""Labels beside single vertices: τ(j), and in the drawing by cycle the name of the class."""

from collections.abc import Mapping

import numpy as np

from spartite.scene.cycles.drawing import CyclesDrawing
from spartite.scene.geometry import Point
from spartite.scene.labels import Placer, extent_of
from spartite.scene.metrics import MEDIUM, SMALL
from spartite.scene.segments import Segments
from spartite.scene.shapes import Dot, Label, Role
from spartite.scene.text import Text
from spartite.scene.vertices import Vertex, vertex_id

_CLEAR = 2.8  # Between a vertex and its labels.
_MOST_IN_MEDIUM = 12
_CLOSE, _NEAR, _FAR = 10.0, 17.0, 60.0
_RING = 4.5
_FOR_COVERING_AN_EDGE, _MOST_UNCLEAR = 1.0, 1


def visit_sizes(count: int) -> tuple[float, ...]:
    return (MEDIUM, SMALL) if count <= _MOST_IN_MEDIUM else (SMALL,)


def room_for_visits(widest: Text, count: int) -> Point:
    """From the middle of a vertex to the far side of its label, as width + i·height."""
    return extent_of([widest], visit_sizes(count)[0]) + 13 + 13j


def _is_unclear(label: Label, dot: Point, edges: Segments) -> bool:
    """Whether an edge runs through the label, or between it and its dot."""
    half = label.patch.grown(-1.5).size / 2
    own = edges.owners[(edges.starts == dot) | (edges.ends == dot)].tolist()
    between = np.linspace(dot, label.centre, 12, dtype=complex)
    return bool(edges.meet(between[-1:], half)[0] or edges.meet(between, 1.5 + 1.5j, own).any())


class VertexLabels:
    def __init__(self, drawing: CyclesDrawing) -> None:
        self._drawing = drawing
        self._anchors = {v: drawing.anchor(v).grown(_CLEAR) for v in drawing.vertices}
        self._numbers: dict[Vertex, int] = {}
        self._outward: dict[Vertex, Point] = {}
        for number, cycle in enumerate(drawing.cycles):
            places = [drawing.place(vertex) for vertex in cycle]
            for k, vertex in enumerate(cycle):
                ways = [places[k] - places[(k + step) % len(cycle)] for step in (-1, 1)]
                self._outward[vertex] = sum(way / abs(way) for way in ways if way)
                self._numbers[vertex] = number

    def all_visits(self, placer: Placer, texts: Mapping[Vertex, Text]) -> dict[str, Label]:
        """A label at every vertex, by the vertex's id; or nothing if they would hide the cycles."""
        curves = [curve for cycle in self._drawing.layout.edges for curve in cycle]
        placer, edges = placer.copy(), Segments(curves)
        placer.avoid(curves, _FOR_COVERING_AN_EDGE)
        for size in visit_sizes(len(texts)):
            trial, labels = placer.copy(), {}
            for vertex, text in texts.items():
                if (label := self._beside(trial, vertex, "visit", text, size, _NEAR)) is None:
                    break
                labels[vertex_id(vertex)] = label
            else:
                placed = zip(labels.values(), map(self._drawing.place, texts), strict=True)
                if sum(_is_unclear(*pair, edges) for pair in placed) <= _MOST_UNCLEAR:
                    return labels
        return {}

    def one_visit(self, placer: Placer, vertex: Vertex, text: Text) -> Label | None:
        return self._beside(placer.copy(), vertex, "visit", text, MEDIUM, _FAR)

    def names(self, placer: Placer, names: list[Text]) -> list[Label]:
        labels = (
            self._beside(placer, v, "name", names[v[0]], MEDIUM, _CLOSE) for v in self._numbers
        )
        return [label for label in labels if label]

    def head(self, vertex: Vertex) -> Dot:
        """The ring that marks how far the cycle has come."""
        return Dot(
            id="head",
            role="marker",
            centre=self._drawing.place(vertex),
            radius=self._drawing.layout.radius + _RING,
            fill="ring",
            follows=vertex_id(vertex),
        )

    def _beside(
        self, placer: Placer, vertex: Vertex, role: Role, text: Text, size: float, reach: float
    ) -> Label | None:
        """By preference away from the vertex's two edges. On a ring, τ(j) goes inside."""
        drawing, number, extent = self._drawing, self._numbers[vertex], extent_of([text], size)
        outward = self._outward[vertex] * (-1 if role == "visit" and drawing.is_by_cycle else 1)
        rivals = list(self._anchors.values())
        centre = placer.beside(self._anchors[vertex], extent, outward, reach, rivals)
        if centre is None:
            return None
        is_coloured = len(drawing.cycles) > 1 and not drawing.is_by_cycle
        return Label(
            id=f"{vertex_id(vertex)}:{role}",
            role=role,
            centre=centre,
            text=text,
            size=size,
            ink=drawing.ink_of(number) if is_coloured else "ink",
            follows=vertex_id(vertex),
            cycle=number,
        )
