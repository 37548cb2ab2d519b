"""Many curves as straight segments, to ask quickly what they pass."""

from collections.abc import Sequence

import numpy as np

from spartite.scene.geometry import Cubic, Point, Points, bernstein, is_straight

PIECES = 10  # Of a bent curve, each taken for straight.


class Segments:
    """`owners` has the number of each segment's curve."""

    def __init__(self, curves: Sequence[Cubic]) -> None:
        starts, ends, owners = [], [], []
        for number, curve in enumerate(curves):
            stops = curve[::3] if is_straight(curve) else np.array(curve) @ bernstein(PIECES + 1)
            starts += list(stops[:-1])
            ends += list(stops[1:])
            owners += [number] * (len(stops) - 1)
        self.starts, self.ends = np.array(starts, complex), np.array(ends, complex)
        self.owners = np.array(owners, int)

    @property
    def stops(self) -> Points:
        """Both ends of each, in a row."""
        return np.stack([self.starts, self.ends], 1)

    def meet(self, centres: Points, half: Point, but: Sequence[int] = ()) -> np.ndarray:
        """For each rectangle, whether a curve runs through it, `but` for those of these numbers."""
        _, near = close_pairs(centres[None], self.stops, abs(half))
        near = near[~np.isin(self.owners[near], but)]
        spans = (self.ends[near] - self.starts[near]) / 2
        offsets = centres[:, None] - self.starts[near] - spans
        across, down = np.abs(spans.real), np.abs(spans.imag)
        # They meet unless a side of the rectangle, or the segment's own line, separates them.
        meets = (abs(offsets.real) < half.real + across) & (abs(offsets.imag) < half.imag + down)
        meets &= abs((offsets * spans.conj()).imag) < half.real * down + half.imag * across
        return meets.any(axis=1)


def to_segments(points: Points, starts: Points, ends: Points) -> np.ndarray:
    """Distances, for arrays that broadcast together."""
    spans, offsets = ends - starts, points - starts
    along = (offsets * spans.conj()).real / np.maximum((spans * spans.conj()).real, 1e-12)
    return np.abs(offsets - along.clip(0, 1) * spans)


def close_pairs(some: Points, others: Points, reach: float) -> tuple[np.ndarray, ...]:
    """The pairs of rows whose bounding rectangles come within `reach`."""
    is_close = np.ones((len(some), len(others)), bool)
    for ours, theirs in ((some.real, others.real), (some.imag, others.imag)):
        is_close &= ours.min(axis=1)[:, None] - reach < theirs.max(axis=1)
        is_close &= ours.max(axis=1)[:, None] + reach > theirs.min(axis=1)
    return np.nonzero(is_close)
