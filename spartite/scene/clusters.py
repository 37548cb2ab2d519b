"""How the vertices of one class stand in its box: in a row, a ring or a disc."""

import cmath
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from spartite.scene.geometry import Point
from spartite.scene.layout import sunflower

# A vertex of K_x, as (class, index).
Vertex = tuple[int, int]

_MOST_IN_ROW = 6
_MOST_IN_RING = 12


@dataclass(frozen=True)
class Cluster:
    """`slots` are relative to the class's place, and `extent` is half its box's size."""

    slots: tuple[Point, ...]
    extent: Point

    def turned(self, share: float) -> "Cluster":
        """Turned by this share of the angle between two slots, if it is round enough for that."""
        count = len(self.slots)
        if count < 5 or not 0.8 < self.extent.real / self.extent.imag < 1.25:
            return self
        turn = cmath.rect(1, share * math.tau / count)
        return Cluster(tuple(slot * turn for slot in self.slots), self.extent)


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


def untangled(
    slots: Sequence[Sequence[Point]], cycles: Sequence[Sequence[Vertex]]
) -> list[list[Point]]:
    """Deal each class's slots to its vertices so that the cycles are short, and so cross little."""
    places = [list(class_slots) for class_slots in slots]
    neighbours = {
        vertex: (cycle[k - 1], cycle[(k + 1) % len(cycle)])
        for cycle in cycles
        for k, vertex in enumerate(cycle)
    }
    passes = 4 if sum(len(own) ** 2 for own in places) < 2000 else 1
    for _ in range(passes):
        if not sum(_swap_for_shorter(i, places, neighbours) for i in range(len(places))):
            break
    return places


def _swap_for_shorter(
    i: int, places: list[list[Point]], neighbours: Mapping[Vertex, tuple[Vertex, Vertex]]
) -> int:
    """Returns the number of swaps made within class i."""
    own, swaps = places[i], 0
    pairs = [neighbours.get((i, k)) for k in range(len(own))]
    for k, pair in enumerate(pairs):
        if pair is None:
            continue
        for other in range(k + 1, len(own)):
            here, there, saving = own[k], own[other], 0.0
            for j, m in pair:
                if (j, m) != (i, other):
                    saving += abs(here - places[j][m]) - abs(there - places[j][m])
            for j, m in pairs[other] or ():
                if (j, m) != (i, k):
                    saving += abs(there - places[j][m]) - abs(here - places[j][m])
            if saving > 1e-6:
                own[k], own[other], swaps = there, here, swaps + 1
    return swaps
