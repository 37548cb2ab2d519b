"""Left-over vertices in small grids: beside a row, or alone if no cycle visits their class."""

import math

import numpy as np

from spartite.scene.cycles.aims import Scale
from spartite.scene.cycles.parts import Part, Row, tag_beyond
from spartite.scene.geometry import Point, Points
from spartite.scene.slab import Slab

# From a row to its left-over vertices, in their spacing.
_BEHIND, BEYOND = 1.15, 1.3


class Heap:
    shape = 2 + 2.6j
    likeness = 1.0

    def __init__(self, part: Part) -> None:
        self.part = part

    def rows(self, scale: Scale, room: Point) -> dict[int, Row]:
        ((i, spares),) = self.part.spares.items()
        places = grid(len(spares), round(math.sqrt(len(spares))), scale.spare_spacing)
        slab = Slab(0j, 0, 0).holding(places if spares else np.zeros(1, complex))
        top = slab.centre - 0.5j * slab.thickness
        return {i: Row(spares, places, slab, tag_beyond(top, -1j, self.part.tags[i], scale))}


def grid(count: int, lanes: int, spacing: float) -> Points:
    """Lanes along the real axis, each centred on 0, that follow each other up the imaginary."""
    if not count:
        return np.zeros(0, complex)
    longest = math.ceil(count / lanes)
    lane, slot = np.divmod(np.arange(count), longest)
    in_lane = np.minimum(longest, count - lane * longest)
    return spacing * (slot - (in_lane - 1) / 2 + 1j * lane)


def behind(count: int, length: float, spacing: float) -> Points:
    """Behind a row of this length, with more lanes only once one is as long as the row."""
    lanes = math.ceil(count / max(int(length / spacing) + 1, math.sqrt(2 * count), 1))
    return grid(count, lanes, spacing) + 1j * _BEHIND * spacing


def onwards(count: int, spacing: float) -> Points:
    """From 0 along the real axis, to go on from the end of a row."""
    places = grid(count, max(1, round(math.sqrt(count / 3))), spacing)
    return places - places.real.min(initial=0)


def at_end(count: int, spacing: float) -> Points:
    """As `onwards`, and evenly to both sides of the axis."""
    places = onwards(count, spacing)
    return places - 1j * places.imag.max(initial=0) / 2
