"""Which edges are hard to follow, by the definition in aims.py, and bends that free them."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from spartite.scene.cycles import aims
from spartite.scene.geometry import Cubic, Points, Rect, arc, bernstein
from spartite.scene.segments import PIECES, Segments, close_pairs, to_segments

_SAMPLES = 36
_BULGES = np.array([s * b for b in (0.05, 0.1, 0.16, 0.23, 0.31, 0.4) for s in (1, -1)])
_MOST_BENT = 12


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
        self._segments = Segments(edges)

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
        points = np.array(curves) @ bernstein(PIECES + 1) - frame.centre
        outside = (abs(points.real) > frame.width / 2 - 3) | (
            abs(points.imag) > frame.height / 2 - 3
        )
        costs[1:][outside[1:].any(axis=1)] = np.inf
        self.edges[number] = curves[int(costs.round(6).argmin())]
        self._segments = Segments(self.edges)

    def _judged(
        self, curves: Sequence[Cubic], numbers: NDArray[np.int_]
    ) -> tuple[np.ndarray, np.ndarray]:
        """For each curve in the place of the edge of that number: its distance from the nearest
        foreign dot, where 1 is touching, and the share of it that runs beside other edges."""
        points = np.array(curves) @ bernstein(self._samples)
        own = Segments(curves)
        starts, ends, owners = own.starts, own.ends, own.owners
        piece, dot = close_pairs(own.stops, self._dots[:, None], 2 * self._touching)
        curve, places = owners[piece], self._dots[dot]
        gaps = to_segments(places, starts[piece], ends[piece])
        gaps[np.minimum(abs(places - points[curve, 0]), abs(places - points[curve, -1])) < 0.01] = (
            np.inf
        )
        clearance = np.full(len(curves), np.inf)
        np.minimum.at(clearance, curve, gaps / self._touching)

        starts, ends, owners = self._segments.starts, self._segments.ends, self._segments.owners
        curve, piece = close_pairs(points, self._segments.stops, self._beside)
        is_other = owners[piece] != numbers[curve]
        curve, piece = curve[is_other], piece[is_other]
        is_near = to_segments(points[curve], starts[piece, None], ends[piece, None]) < self._beside
        beside = np.zeros(points.shape, bool)
        pair, sample = np.nonzero(is_near)
        beside[curve[pair], sample] = True
        from_ends = np.minimum(abs(points - points[:, :1]), abs(points - points[:, -1:]))
        return clearance, (beside & (from_ends > self._open_air)).mean(axis=1)
