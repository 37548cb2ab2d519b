"""How the vertices of one class stand in its box: in a row, a ring or a disc."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

from spartite.scene.geometry import Point
from spartite.scene.layout import sunflower

_MOST_IN_ROW = 6
_MOST_IN_RING = 12


@dataclass(frozen=True)
class Cluster:
    """`slots` are relative to the class's place, and `extent` is half its box's size."""

    slots: tuple[Point, ...]
    extent: Point


def vertex_radius(spacing: float) -> float:
    return min(6.5, max(2.0, 0.24 * spacing))


def box_padding(spacing: float) -> float:
    return vertex_radius(spacing) + min(9.0, 0.4 * spacing + 2)


def cluster(size: int, spacing: float, row_axis: Point | None = None) -> Cluster:
    if row_axis is not None or size <= 1:
        slots = [(k - (size - 1) / 2) * spacing * (row_axis or 1j) for k in range(size)]
    elif size <= _MOST_IN_RING:
        radius = spacing / 2 / math.sin(math.pi / size)
        # The odd half step keeps a neighbour straight across from lining up with two vertices.
        turn = -math.pi / 2 + (0 if size % 2 else math.pi / size - 0.25)
        slots = [cmath.rect(radius, turn + math.tau * k / size) for k in range(size)]
    else:
        slots = (sunflower(size) * spacing * 0.85).tolist()
    xs, ys = [p.real for p in slots] or [0], [p.imag for p in slots] or [0]
    middle = complex(max(xs) + min(xs), max(ys) + min(ys)) / 2
    extent = complex(max(xs), max(ys)) - middle + box_padding(spacing) * (1 + 1j)
    return Cluster(tuple(slot - middle for slot in slots), extent)


def row_axis(size: int, to_neighbours: Sequence[Point]) -> Point | None:
    """A direction across all the class's edges, if it is small enough for a row and has one."""
    directions = [d / abs(d) for d in to_neighbours if d]
    is_clique = size > 2 and len(directions) < len(to_neighbours)
    if size > _MOST_IN_ROW or not directions or is_clique:
        return None

    def least_sine(axis: Point) -> float:
        return min(abs((d / axis).imag) for d in directions)

    best = max((1j, 1 + 0j), key=least_sine)
    return best if least_sine(best) > 0.48 else None
