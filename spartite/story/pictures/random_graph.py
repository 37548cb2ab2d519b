"""The picture of one random S-partite graph, with the cycles found in it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from spartite.instance import Instance
from spartite.scene.cycles import Cycle, moves_of
from spartite.scene.cycles.drawing import draw_cycles
from spartite.scene.geometry import Rect
from spartite.scene.layout import positions_of
from spartite.scene.placement import MOST_CLASSES, MOST_NAMED_CLASSES
from spartite.scene.shapes import Dot, Scene, Shape, in_layers
from spartite.scene.vertices import Vertex, vertex_id, vertex_tooltip
from spartite.story.wording import share_used

MOST_SAMPLE_EDGES = 3000
# More and closer than in the player, since nothing here is animated and the viewer can zoom.
_MOST_VERTICES = 1500
_LEAST_SPACING = 1.0


class _Piece(NamedTuple):
    """Some vertices of the class `of`, in one box."""

    of: int
    cycle: int
    vertices: list[Vertex]


def sample_scene(
    instance: Instance,
    edges: Sequence[tuple[Vertex, Vertex]],
    cycles: Sequence[Cycle],
    width: float = 940,
    height: float = 450,
) -> Scene | None:
    """`instance` has the sample's sizes. None if its vertices are too many to draw.

    Past `MOST_SAMPLE_EDGES`, only the edges on cycles are drawn.
    """
    if instance.vertex_count > _MOST_VERTICES or not 0 < instance.class_count <= MOST_CLASSES:
        return None
    pieces = _pieces(instance, cycles)
    moved = {v: (n, k) for n, piece in enumerate(pieces) for k, v in enumerate(piece.vertices)}
    frame, routes = Rect(0, 0, width, height), [[moved[v] for v in cycle] for cycle in cycles]
    used = Counter(n for route in routes for n, _ in route)
    values = [share_used(used[n], instance.sizes[piece.of]) for n, piece in enumerate(pieces)]
    shown = _as_classes(instance, pieces)
    drawing = draw_cycles(shown, routes, frame, values, least_spacing=_LEAST_SPACING)
    if drawing is None:
        return None
    real = {vertex_id(new): old for old, new in moved.items()}
    shapes: list[Shape] = [
        replace(s, tooltip=vertex_tooltip(instance, real[s.id], s.role == "spare"))
        if isinstance(s, Dot)
        else s
        for s in drawing.classes()
    ]
    shapes += [*drawing.cover(), *drawing.tags(drawing.placer(), values)]
    if len(edges) <= MOST_SAMPLE_EDGES:
        on_cycles = {frozenset(move) for cycle in cycles for move in moves_of(cycle)}
        others = ((moved[a], moved[b]) for a, b in edges if frozenset((a, b)) not in on_cycles)
        shapes += [replace(edge, origin=None) for edge in drawing.quiet_edges(others)]
    return Scene(width, height, in_layers(shapes), frame)


def _pieces(instance: Instance, cycles: Sequence[Cycle]) -> list[_Piece]:
    """Unlike the construction's, these cycles may share classes. Each gets its own piece of a
    class, and so a drawing of its own, as long as every piece can still be named."""
    numbers = {vertex: number for number, cycle in enumerate(cycles) for vertex in cycle}
    pieces, wholes = [], []
    for i, size in enumerate(instance.sizes):
        own = [(i, k) for k in range(size)]
        visitors = sorted({numbers[v] for v in own if v in numbers}) or [0]
        wholes.append(_Piece(i, 0, own))
        for number in visitors:
            pieces.append(
                _Piece(i, number, [v for v in own if numbers.get(v, visitors[0]) == number])
            )
    return pieces if len(wholes) < len(pieces) <= MOST_NAMED_CLASSES else wholes


def _as_classes(instance: Instance, pieces: Sequence[_Piece]) -> Instance:
    """Each cycle has a copy of the drawing of S, and the copies stand side by side."""
    places = positions_of(instance)
    stride = 2 * max(abs(x) for x, _ in places) + 1
    return Instance(
        tuple(instance.names[piece.of] for piece in pieces),
        tuple(len(piece.vertices) for piece in pieces),
        (),
        tuple((places[p.of][0] + stride * p.cycle, places[p.of][1]) for p in pieces),
        None,
    )
