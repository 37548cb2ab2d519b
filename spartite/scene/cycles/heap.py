"""A class that no cycle visits: its vertices in a small grid."""

import math
from dataclasses import dataclass

import numpy as np

from spartite.scene.cycles.aims import Scale
from spartite.scene.cycles.parts import Part, Row, grid, tag_beyond
from spartite.scene.geometry import Point
from spartite.scene.slab import Slab


@dataclass(frozen=True)
class Heap:
    part: Part
    shape: Point = 2 + 2.6j
    likeness: float = 1.0

    def rows(self, scale: Scale, room: Point) -> dict[int, Row]:
        ((i, spares),) = self.part.spares.items()
        places = grid(len(spares), round(math.sqrt(len(spares))), scale.spare_spacing)
        slab = Slab(0j, 0, 0).holding(places if spares else np.zeros(1, complex))
        top = slab.centre - 0.5j * slab.thickness
        return {i: Row(spares, places, slab, tag_beyond(top, -1j, self.part.tags[i], scale))}
