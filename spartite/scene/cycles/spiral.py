"""A ring of classes as rows that point at its middle. Each lap runs inside the one before."""

import cmath
import math
from collections import Counter

import numpy as np

from spartite.scene.cycles.aims import LEAST_SHARE_IN_LAPS, Scale
from spartite.scene.cycles.heap import BEYOND, at_end
from spartite.scene.cycles.parts import Part, Row, Vertex, best_turn, tag_beyond
from spartite.scene.geometry import Point
from spartite.scene.slab import Slab

_MOST_STARTS_TRIED = 80


def suits_spiral(part: Part) -> bool:
    """One cycle on a ring of classes, mostly in whole laps."""
    if len(part.cycles) != 1 or any(len(others) != 2 for others in part.partners.values()):
        return False
    counts = Counter((a[0], b[0]) for a, b in part.moves)
    laps = min(counts[i, j] + counts[j, i] for i, others in part.partners.items() for j in others)
    return laps * len(part.classes) >= LEAST_SHARE_IN_LAPS * len(part.moves)


class Spiral:
    likeness = 1.0

    def __init__(self, part: Part) -> None:
        self.part, ring = part, part.chain_from(part.classes[0])
        self.shape: Point = (9 + len(ring) / 3) * (1 + 1j)
        spokes = np.exp(2j * np.pi * np.arange(len(ring)) / len(ring))
        is_mirrored, turn = best_turn(spokes, np.array([part.drawn_at[i] for i in ring]))
        # One row stands upright or level, which makes the whole symmetric.
        notch = math.tau / math.lcm(4, len(ring))
        spokes = (spokes.conj() if is_mirrored else spokes) * cmath.rect(
            1, notch * round(turn / notch + 1e-6)
        )
        self._spokes: dict[int, Point] = dict(zip(ring, spokes.tolist(), strict=True))
        self._orders = _slot_orders(part)

    def rows(self, scale: Scale, room: Point) -> dict[int, Row]:
        part, step = self.part, scale.spare_spacing
        between = max(scale.spacing, scale.least_gap)
        inner = between / 2 / math.sin(math.pi / len(self._spokes))
        length = scale.spacing * (max(map(len, self._orders.values())) - 1)
        rows = {}
        for i, spoke in self._spokes.items():
            order, spares = self._orders[i], part.spares[i]
            used = inner + length * (1 - _shares(len(order)))
            places = spoke * np.concatenate(
                [used, used[0] + BEYOND * step + at_end(len(spares), step)]
            )
            slab = Slab(0j, 0, 0, turn=cmath.phase(spoke)).holding(places)
            # Beside the tip, where it does not make the picture taller.
            aside = -1 + 0j if spoke.real < -0.01 else 1 + 0j
            tip = slab.centre + spoke * slab.length / 2 + aside * slab.thickness / 2
            rows[i] = Row(
                [*order, *spares], places, slab, tag_beyond(tip, aside, part.tags[i], scale)
            )
        return rows


def _shares(count: int) -> np.ndarray:
    return np.linspace(0, 1, count) if count > 1 else np.array([0.5])


def _slot_orders(part: Part) -> dict[int, list[Vertex]]:
    """Each row from the outside in, in the order visited from the start that slants edges least."""
    cycle = list(part.cycles[0])
    classes = np.array([i for i, _ in cycle])

    def slant(start: int) -> float:
        turned, depths = np.roll(classes, -start), np.zeros(len(cycle))
        for i in part.classes:
            depths[turned == i] = _shares(int((turned == i).sum()))
        # The edge that leads out again must not run along its own row.
        return round(float((np.diff(depths) ** 2).sum()), 6) + (turned[0] == turned[-1])

    start = min(range(min(len(cycle), _MOST_STARTS_TRIED)), key=slant)
    return {i: [v for v in cycle[start:] + cycle[:start] if v[0] == i] for i in part.classes}
