"""K_y laid out from its cycles, so that a finger can follow each.

The support falls into parts, and the shape of each part's support picks its construction:
`columns` for a path, `spiral` for a ring, `crown` for anything. `packing` shares out the panel,
`fitting` sizes the parts, and `muddle` bends the few edges that need it. Nothing is random, and
`aims` has the numbers.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spartite.instance import Instance
from spartite.scene.cycles import aims
from spartite.scene.cycles.columns import FacingRows, suits_columns
from spartite.scene.cycles.crown import Crown
from spartite.scene.cycles.fitting import fitted_rows
from spartite.scene.cycles.heap import Heap
from spartite.scene.cycles.muddle import Muddle
from spartite.scene.cycles.parts import Construction, Cycle, Part, Vertex, moves_of
from spartite.scene.cycles.spiral import Spiral, suits_spiral
from spartite.scene.geometry import Cubic, Point, Rect, arc
from spartite.scene.layout import positions_of
from spartite.scene.slab import Slab
from spartite.solver.support import support_components

__all__ = ["Arrangement", "Cycle", "Vertex", "arranged", "moves_of", "with_edges"]


@dataclass(frozen=True)
class Arrangement:
    """Where everything stands. `places[i][k]` is vertex k of class i; `edges` go by cycle."""

    frame: Rect
    places: Sequence[Sequence[Point]]
    radius: float
    stroke: float
    boxes: Sequence[Slab]  # None at all, when drawn by cycle.
    tags: Sequence[Point]  # The best spot for each name, if one is known.
    edges: Sequence[Sequence[Cubic]]
    muddled: Sequence[tuple[Vertex, Vertex]]


def arranged(
    instance: Instance,
    cycles: Sequence[Cycle],
    frame: Rect,
    tags: Sequence[Point],
    border: Point = 0j,
    least_spacing: float = aims.LEAST_SPACING,
) -> Arrangement | None:
    """None if the vertices have no room. `tags` is the room for each class's name, and `border`
    that for a label beside any vertex, both as width + i·height."""
    parts = _parts(instance, cycles, tags)
    is_drawn = any(position is not None for position in instance.positions)
    weight = aims.ARRANGEMENT_AS_DRAWN if is_drawn else aims.ARRANGEMENT_IF_AUTOMATIC

    def attempt(choices: Sequence[Sequence[Construction]]) -> Arrangement | None:
        rows, scale = fitted_rows(choices, frame, border, weight)
        if scale.spacing < least_spacing:
            return None
        places = [[0j] * size for size in instance.sizes]
        for row in rows:
            for (i, k), place in zip(row.vertices, row.places.tolist(), strict=True):
                places[i][k] = place
        boxes = [row.slab.grown(scale.padding) for row in rows]
        return with_edges(frame, places, scale.radius, boxes, [row.tag for row in rows], cycles)

    choices = [_constructions(part) for part in parts]
    first = attempt(choices)
    # Columns and spirals run out of room sooner than a crown does.
    crowned = [
        [Crown(part)] if isinstance(own[0], FacingRows | Spiral) and _fails(part, first) else own
        for part, own in zip(parts, choices, strict=True)
    ]
    second = attempt(crowned) if crowned != choices else None
    return min(filter(None, (first, second)), key=lambda one: len(one.muddled), default=None)


def with_edges(
    frame: Rect,
    places: Sequence[Sequence[Point]],
    radius: float,
    boxes: Sequence[Slab],
    tags: Sequence[Point],
    cycles: Sequence[Cycle],
) -> Arrangement:
    """The edges are straight, but for those that a bend frees."""
    dots = np.array([place for own in places for place in own], complex)
    moves = [move for cycle in cycles for move in moves_of(cycle)]
    straight = [arc(places[i][k], places[j][m]) for (i, k), (j, m) in moves]
    stroke = aims.stroke_width(len(dots), radius)
    muddle = Muddle(straight, dots, radius, stroke, aims.SAFETY)
    muddled = [moves[number] for number in muddle.bend_free(frame)]
    curves = iter(muddle.edges)
    edges = [[next(curves) for _ in cycle] for cycle in cycles]
    return Arrangement(frame, places, radius, stroke, boxes, tags, edges, muddled)


def _fails(part: Part, layout: Arrangement | None) -> bool:
    muddled = [a for a, _ in layout.muddled if a[0] in part.spares] if layout else part.moves
    return len(muddled) > aims.MOST_MUDDLED_SHARE * len(part.moves)


def _parts(instance: Instance, cycles: Sequence[Cycle], tags: Sequence[Point]) -> list[Part]:
    support = {(a[0], b[0]) for cycle in cycles for a, b in moves_of(cycle)}
    support |= {(i, i) for i in range(instance.class_count)}  # An unused class is a part too.
    covered = {vertex for cycle in cycles for vertex in cycle}
    positions = positions_of(instance)
    return [
        Part(
            [cycle for cycle in cycles if cycle[0][0] in classes],
            {
                i: [(i, k) for k in range(instance.sizes[i]) if (i, k) not in covered]
                for i in classes
            },
            {i: complex(*positions[i]).conjugate() for i in classes},
            {i: tags[i] for i in classes},
        )
        for classes in support_components(support)
    ]


def _constructions(part: Part) -> list[Construction]:
    if not part.cycles:
        return [Heap(part)]
    if suits_columns(part):
        return [FacingRows(part, 1), FacingRows(part, 1j)]
    return [Spiral(part) if suits_spiral(part) else Crown(part)]
