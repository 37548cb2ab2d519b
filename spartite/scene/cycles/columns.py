"""Classes in a line, each a straight row that faces the next: a lace between each two.

The cycle runs down one side of the middle row and up the other, so it does not cross itself. With
only two rows it goes down and comes back between them, like a shoelace.
"""

import cmath
from collections import defaultdict

import numpy as np

from spartite.scene.cycles import aims
from spartite.scene.cycles.aims import Scale
from spartite.scene.cycles.heap import BEYOND, at_end, behind
from spartite.scene.cycles.parts import TAG_GAP, Part, Row, Vertex, tag_beyond
from spartite.scene.geometry import Point, Points
from spartite.scene.slab import Slab

_MOST_STRETCH = 2.0  # Of a short row, towards the length of its neighbours.
_CENTRING = 0.15  # How strongly rows stay level, against sliding to face their partners.
_SWEEPS = 6
_LEAST_GAP_SHARE = 0.12  # Of the longest row, so that a long lace is not a thin line.


def suits_columns(part: Part) -> bool:
    """One cycle on a path of classes, with no loop where the cycle turns round."""
    degrees = sorted(len(partners) for partners in part.partners.values())
    if len(part.cycles) != 1 or degrees[:2] != [1, 1] or degrees[-1] > 2:
        return False
    return _middle(part, _path(part)) is not None


class FacingRows:
    """The rows follow each other along the `axis`: 1 for left to right, 1j for downwards."""

    def __init__(self, part: Part, axis: Point) -> None:
        self.part, path = part, _path(part)
        places = np.array([part.drawn_at[i] for i in path])
        trend = complex((np.arange(len(path)) - (len(path) - 1) / 2) @ places) / axis
        self._path, self._axis = path[::-1] if trend.real < -1e-9 else path, axis
        self.likeness = abs(trend.real / abs(trend)) if abs(trend) > 1e-9 else 1.0
        across, along = aims.LEAST_GAP_BETWEEN_COLUMNS * (len(path) - 1) + 1.4, 6 + len(path) / 2
        self.shape = complex(across, along) if axis == 1 else complex(along, across)
        self._orders = _slot_orders(part, path)
        self._heights = _heights(part, self._orders)

    def rows(self, scale: Scale, room: Point) -> dict[int, Row]:
        part, path, axis = self.part, self._path, self._axis
        along = 1j if axis == 1 else 1 + 0j
        # Each row in its own coordinates: along it + i·towards the next row.
        own = {i: self._with_spares(i, scale.spacing, scale) for i in path}
        widths = [abs((part.tags[i] / axis).real) for i in path]
        overhang = max(widths[0] / 2, scale.padding) + max(widths[-1] / 2, scale.padding)
        free = abs((room / axis).real) - overhang - sum(np.ptp(r.imag) for r in own.values()) - 1
        widest = scale.widest_gap
        least = aims.LEAST_GAP_BETWEEN_COLUMNS * scale.spacing
        least = max(min(least, aims.WIDEST_GAP / 2), scale.least_gap)
        least = max(least, _LEAST_GAP_SHARE * max(np.ptp(row.real) for row in own.values()))
        gap = max(least, min(widest, free / (len(path) - 1)))
        alternates = max(widths) + 6 > gap
        # Room that is left along the rows makes them longer.
        ends = (1 + alternates) * (max(abs((t / along).real) for t in part.tags.values()) + TAG_GAP)
        length = np.ptp(np.concatenate(list(own.values())).real)
        spare = (abs((room / along).real) - ends - 2 * scale.padding - 1) / max(length, 1)
        spacing = min(spare * scale.spacing, gap / aims.LEAST_GAP_IF_ROWS_GROW, aims.WIDEST_SPACING)
        if spacing > scale.spacing:
            own = {i: self._with_spares(i, spacing, scale) for i in path}
        rows, position = {}, 0.0
        for number, i in enumerate(path):
            position -= own[i].imag.min()
            places = along * own[i].real + axis * (own[i].imag + position)
            slab = Slab(0j, 0, 0, turn=cmath.phase(along)).holding(places)
            side = along if alternates and number % 2 else -along
            tag = tag_beyond(slab.centre + side * slab.length / 2, side, part.tags[i], scale)
            rows[i] = Row([*self._orders[i], *part.spares[i]], places, slab, tag)
            position += own[i].imag.max() + gap
        return rows

    def _with_spares(self, i: int, spacing: float, scale: Scale) -> Points:
        """Left-over vertices stand behind an outer row, and go on from the end of an inner one."""
        used, count = spacing * self._heights[i] + 0j, len(self.part.spares[i])
        step, first, last = scale.spare_spacing, used[0].real, used[-1].real
        if not count:
            return used
        if i not in (self._path[0], self._path[-1]):
            return np.concatenate([used, last + BEYOND * step + at_end(count, step)])
        heap = behind(count, last - first, step)
        heap = heap.conj() if i == self._path[0] else heap
        return np.concatenate([used, heap + (first + last) / 2])


def _path(part: Part) -> list[int]:
    return part.chain_from(next(i for i in part.classes if len(part.partners[i]) == 1))


def _middle(part: Part, path: list[int]) -> int | None:
    """The number of the row at which the cycle changes sides."""
    if len(path) == 2:
        return None if part.looped else 0
    plain = [k for k in range(1, len(path) - 1) if path[k] not in part.looped]
    return min(plain, key=lambda k: abs(2 * k + 1 - len(path)), default=None)


def _slot_orders(part: Part, path: list[int]) -> dict[int, list[Vertex]]:
    """Each row from top to bottom."""
    cycle, middle = part.cycles[0], _middle(part, path) or 0
    count = len(cycle)
    if len(path) == 2:
        top, down = -0.5, count / 2
    else:
        sides = np.sign([path.index(i) - middle for i, _ in cycle])
        turns, totals = np.flatnonzero(sides == 0), np.cumsum(sides)
        # Between these two visits to the middle row lies as much of the first side as can.
        top, bottom = turns[totals[turns].argmax()], turns[totals[turns].argmin()]
        down = (bottom - top) % count or count / 2
    since = (np.arange(count) - top) % count
    heights = np.where(since <= down, since / down, (count - since) / (count - down))
    orders: dict[int, list[Vertex]] = {i: [] for i in path}
    for visit in np.argsort(heights.round(9), kind="stable").tolist():
        orders[cycle[visit][0]].append(cycle[visit])
    return orders


def _heights(part: Part, orders: dict[int, list[Vertex]]) -> dict[int, np.ndarray]:
    """In spacings. Each row is evenly spaced, and slides and stretches to face its partners."""
    ranks = {i: np.arange(len(order)) - (len(order) - 1) / 2 for i, order in orders.items()}
    heights, longest = dict(ranks), max(map(len, orders.values())) - 1
    slot = {vertex: k for order in orders.values() for k, vertex in enumerate(order)}
    facing = defaultdict[int, list[tuple[Vertex, Vertex]]](list)
    for a, b in part.moves:
        if a[0] != b[0]:
            facing[a[0]].append((a, b))
            facing[b[0]].append((b, a))
    for _ in range(_SWEEPS if len(orders) > 2 else 0):
        for i, pairs in facing.items():
            ours = np.array([ranks[i][slot[a]] for a, _ in pairs])
            theirs = np.array([heights[b[0]][slot[b]] for _, b in pairs])
            spread = ours - ours.mean()
            most = min(_MOST_STRETCH, longest / max(1, len(orders[i]) - 1))
            stretch = min(max(1.0, spread @ theirs / (spread @ spread + 1e-9)), max(1.0, most))
            heights[i] = stretch * ranks[i] + (1 - _CENTRING) * (theirs - stretch * ours).mean()
    return heights
