"""Which edges are hard to follow, by the definition in aims.py, and bends that free them."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from spartite.scene.cycles import aims
from spartite.scene.geometry import Cubic, Points, Rect, arc, bernstein, is_straight

_SAMPLES = 36
_PIECES = 10  # Of a bent edge, each taken for straight.
_BULGES = np.array([s * b for b in (0.05, 0.1, 0.16, 0.23, 0.31, 0.4) for s in (1, -1)])
_MOST_BENT = 12


def _to_segments(points: Points, starts: Points, ends: Points) -> np.ndarray:
    """Distances, for arrays that broadcast together."""
    spans, offsets = ends - starts, points - starts
    along = (offsets * spans.conj()).real / np.maximum((spans * spans.conj()).real, 1e-12)
    return np.abs(offsets - along.clip(0, 1) * spans)


def _pieces(edges: Sequence[Cubic]) -> tuple[Points, Points, NDArray[np.int_]]:
    """Straight segments that follow the edges: their starts, their ends and the edge of each."""
    starts, ends, owners = [], [], []
    for number, edge in enumerate(edges):
        stops = edge[::3] if is_straight(edge) else np.array(edge) @ bernstein(_PIECES + 1)
        starts += list(stops[:-1])
        ends += list(stops[1:])
        owners += [number] * (len(stops) - 1)
    return np.array(starts), np.array(ends), np.array(owners)


class Muddle:
    """Judges curves against the `edges` and `dots` of one picture."""

    def __init__(
        self,
        edges: Sequence[Cubic],
        dots: Points,
        radius: float,
        stroke: float,
        safety: float = 1.0,
        samples: int = _SAMPLES,
    ) -> None:
        if len(edges) <= aims.SMALL_PICTURE:
            radius, stroke = max(radius, aims.LEAST_RADIUS), max(stroke, aims.LEAST_STROKE)
        self.edges, self._dots, self._samples = list(edges), dots, samples
        self._touching = safety * (radius + stroke / 2)
        self._beside = safety * aims.BESIDE * stroke
        self._open_air = aims.OPEN_AIR * radius / safety**2
        self._segments = _pieces(edges)

    def muddled(self) -> list[int]:
        if not self.edges:
            return []
        clearance, share = self._judged(self.edges, np.arange(len(self.edges)))
        return np.flatnonzero((clearance < 1) | (share > aims.MOST_SHARE_BESIDE)).tolist()

    def bend_free(self, frame: Rect) -> list[int]:
        """Bend the muddled edges, longest first, where that helps. Returns those still muddled."""
        muddled = self.muddled()
        lengths = {k: round(abs(self.edges[k][3] - self.edges[k][0]), 3) for k in muddled}
        for number in sorted(muddled, key=lambda k: -lengths[k])[:_MOST_BENT]:
            self._bend(number, frame)
        return self.muddled() if muddled else []

    def _bend(self, number: int, frame: Rect) -> None:
        start, *_, end = self.edges[number]
        bulges = np.array([0, *_BULGES])
        curves = [arc(start, end, bulge * abs(end - start)) for bulge in bulges.tolist()]
        clearance, share = self._judged(curves, np.full(len(curves), number))
        is_free = (clearance >= 1) & (share <= aims.MOST_SHARE_BESIDE)
        if is_free[0] or not (is_free.any() or clearance[0] < 1):
            return
        costs = aims.OVER_A_DOT * ((clearance < 1) + (1 - clearance).clip(0))
        costs += aims.NEAR_A_DOT * (2 - clearance).clip(0) + aims.BENDING * np.abs(bulges)
        costs += aims.RUNNING_BESIDE * (share + ~is_free)
        points = np.array(curves) @ bernstein(_PIECES + 1) - frame.centre
        outside = (abs(points.real) > frame.width / 2 - 3) | (
            abs(points.imag) > frame.height / 2 - 3
        )
        costs[1:][outside[1:].any(axis=1)] = np.inf
        self.edges[number] = curves[int(costs.round(6).argmin())]
        self._segments = _pieces(self.edges)

    def _judged(
        self, curves: Sequence[Cubic], numbers: NDArray[np.int_]
    ) -> tuple[np.ndarray, np.ndarray]:
        """For each curve in the place of the edge of that number: its distance from the nearest
        foreign dot, where 1 is touching, and the share of it that runs beside other edges."""
        points = np.array(curves) @ bernstein(self._samples)
        starts, ends, owners = _pieces(curves)
        piece, dot = _close_pairs(
            np.stack([starts, ends], 1), self._dots[:, None], 2 * self._touching
        )
        curve, places = owners[piece], self._dots[dot]
        gaps = _to_segments(places, starts[piece], ends[piece])
        gaps[np.minimum(abs(places - points[curve, 0]), abs(places - points[curve, -1])) < 0.01] = (
            np.inf
        )
        clearance = np.full(len(curves), np.inf)
        np.minimum.at(clearance, curve, gaps / self._touching)

        starts, ends, owners = self._segments
        curve, piece = _close_pairs(points, np.stack([starts, ends], 1), self._beside)
        is_other = owners[piece] != numbers[curve]
        curve, piece = curve[is_other], piece[is_other]
        is_near = _to_segments(points[curve], starts[piece, None], ends[piece, None]) < self._beside
        beside = np.zeros(points.shape, bool)
        pair, sample = np.nonzero(is_near)
        beside[curve[pair], sample] = True
        from_ends = np.minimum(abs(points - points[:, :1]), abs(points - points[:, -1:]))
        return clearance, (beside & (from_ends > self._open_air)).mean(axis=1)


def _close_pairs(some: Points, others: Points, reach: float) -> tuple[np.ndarray, ...]:
    """The pairs of rows whose bounding rectangles come within `reach`."""
    is_close = np.ones((len(some), len(others)), bool)
    for ours, theirs in ((some.real, others.real), (some.imag, others.imag)):
        is_close &= ours.min(axis=1)[:, None] - reach < theirs.max(axis=1)
        is_close &= ours.max(axis=1)[:, None] + reach > theirs.min(axis=1)
    return np.nonzero(is_close)
