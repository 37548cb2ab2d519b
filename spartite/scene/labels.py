"""Find each label a spot where it covers no node or label, and as few edges as can be."""

import copy
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from spartite.scene.geometry import Cubic, Point, Points, Rect, bernstein, point_on, tangent_on
from spartite.scene.metrics import LINE_HEIGHT, text_width
from spartite.scene.segments import Segments
from spartite.scene.shapes import BACKING, Label, Role
from spartite.scene.text import Text

_DIRECTIONS = np.exp(2j * np.pi * np.arange(24) / 24)
_DISTANCES = np.array([3.0, 9, 17, 28, 42, 58])
_ALONG = np.linspace(0.08, 0.92, 57)
# From a number's patch to the middle of any other edge, if it stands on its own or beside it.
_CLEAR_IF_ON, _CLEAR_IF_BESIDE = 3.5, 7.0
_MOST_CURVES_AVOIDED = 300
_FIRST_TRIED = 12


@dataclass(frozen=True)
class Spot:
    """Where a label goes, at what size, and whether it stands on its edge."""

    centre: Point
    size: float
    backed: bool = False

    def label(
        self, key: str, role: Role, text: Text, ink: str = "ink", owner: str | None = None
    ) -> Label:
        return Label(
            id=key,
            role=role,
            centre=self.centre,
            text=text,
            size=self.size,
            ink=ink,
            backed=self.backed,
            owner=owner,
        )


def extent_of(texts: Iterable[Text], size: float) -> Point:
    """The room that holds any one of the texts, as width + i·height."""
    return complex(max(text_width(text, size) for text in texts), size * LINE_HEIGHT)


def _gaps(centres: Points, extent: Point, rects: Sequence[Rect]) -> np.ndarray:
    """The distance from each rectangle to a label at each centre."""
    offsets = centres - np.array([[rect.centre] for rect in rects])
    halves = (np.array([[rect.size] for rect in rects]) + extent) / 2
    across, down = abs(offsets.real) - halves.real, abs(offsets.imag) - halves.imag
    return np.hypot(across.clip(0), down.clip(0))


class Placer:
    """Hands out spots in a frame. A spot once given is blocked for the labels after it."""

    def __init__(self, frame: Rect, blocked: Iterable[Rect] = ()) -> None:
        self.frame = frame
        self._blocked = [(r.left, r.top, r.right, r.bottom) for r in blocked]
        self._samples: Points = np.zeros(0, complex)
        self._weights = np.zeros(0)
        self._edges: tuple[dict[Cubic, int], Segments] | None = None

    def copy(self) -> "Placer":
        other = copy.copy(self)
        other._blocked = list(self._blocked)
        return other

    def block(self, rect: Rect) -> None:
        self._blocked.append((rect.left, rect.top, rect.right, rect.bottom))

    def avoid(self, curves: Sequence[Cubic], weight: float) -> None:
        """Covering these costs `weight` for each unit of their length."""
        if curves:
            stride = -(-len(curves) // _MOST_CURVES_AVOIDED)
            samples = np.array(curves[::stride]) @ bernstein(48)
            lengths = np.abs(np.gradient(samples, axis=1))
            self._samples = np.concatenate([self._samples, samples.ravel()])
            self._weights = np.concatenate([self._weights, weight * stride * lengths.ravel()])

    def keep_clear(self, curves: Sequence[Cubic]) -> None:
        """From now on, a label for one of these edges touches none of the others."""
        self._edges = {curve: number for number, curve in enumerate(curves)}, Segments(curves)

    def is_crossed(self, rect: Rect, least: float | None = None) -> bool:
        """Whether enough of the avoided curves runs through to spoil a label there."""
        reach = rect.size / 2
        return bool(self._crossings(np.array([rect.centre]), reach)[0] > (least or rect.height))

    def beside(
        self,
        anchor: Rect,
        extent: Point,
        outward: Point,
        reach: float = 60,
        rivals: Sequence[Rect] = (),
        is_strict: bool = False,
    ) -> Point | None:
        """A centre next to `anchor`, by preference towards `outward` and away from the `rivals`
        that a reader might take the label to belong to. If `is_strict`, never nearer to one."""
        half = complex(anchor.width + extent.real, anchor.height + extent.imag) / 2
        # A rounded rectangle's outline, so that corners are not held further off than sides.
        to_edge = ((_DIRECTIONS.real / half.real) ** 6 + (_DIRECTIONS.imag / half.imag) ** 6) ** (
            -1 / 6
        )
        distances = _DISTANCES[reach >= _DISTANCES][:, None]
        centres = anchor.centre + _DIRECTIONS * (to_edge + distances)
        turn = np.abs(np.angle(_DIRECTIONS / (outward or -1j)))
        costs, centres = (distances + 0.04 * distances**2 + 3 * turn).ravel(), centres.ravel()
        around = anchor.grown(2 * reach + extent.real + 16)
        if others := [rival for rival in rivals if rival.overlaps(around) and rival != anchor]:
            lead = _gaps(centres, extent, others).min(axis=0) - _gaps(centres, extent, [anchor])[0]
            costs = costs + 5 * (7 - lead).clip(0) + 200 * (lead < 0)
            if is_strict:
                centres, costs = centres[lead >= 0], costs[lead >= 0]
        return self.take(centres, costs, extent)

    def along(self, curve: Cubic, extent: Point, size: float, at: float = 0.5) -> Spot | None:
        """A spot on an edge near the parameter `at`, or beyond the tip of a loop."""
        if curve[0] == curve[3] != curve[1]:
            tip = point_on(curve, 0.5)
            outward = (tip - curve[0]) / abs(tip - curve[0])
            directions = outward * np.exp(1j * np.array([0, 0.4, -0.4, 0.8, -0.8]))
            reach = abs(directions.real) * extent.real / 2 + abs(directions.imag) * extent.imag / 2
            centres, costs = tip + directions * (reach + 3), 4 * np.arange(5.0)
            centre = self._take_for([curve], centres, costs, extent, _CLEAR_IF_BESIDE)
            if centre is not None:
                return Spot(centre, size)
        centres = np.array([point_on(curve, t) for t in _ALONG.tolist()])
        centre = self._take_for([curve], centres, 70 * np.abs(_ALONG - at), extent, _CLEAR_IF_ON)
        return None if centre is None else Spot(centre, size, backed=True)

    def for_edge(self, curve: Cubic, texts: Sequence[Text], size: float) -> Spot | None:
        """A spot for any of `texts` on the edge, or beside one too short or crowded for that."""
        extent = extent_of(texts, size)
        is_short = 0 < abs(curve[3] - curve[0]) < extent.real + 40
        on_edge = None if is_short else self.along(curve, extent, size)
        return on_edge or self.alongside([curve], extent, size)

    def alongside(self, curves: Sequence[Cubic], extent: Point, size: float) -> Spot | None:
        """A spot to one side of any of the curves, near its middle."""
        centres = []
        for t, curve in product((0.5, 0.4, 0.6, 0.3, 0.7), curves):
            normal = 1j * tangent_on(curve, t)
            reach = (abs(normal.real) * extent.real + abs(normal.imag) * extent.imag) / 2 + 4
            centres += [point_on(curve, t) + side * reach * normal for side in (-1, 1)]
        costs = np.linspace(0, 9, len(centres))
        centre = self._take_for(curves, np.array(centres), costs, extent, _CLEAR_IF_BESIDE)
        return None if centre is None else Spot(centre, size, backed=True)

    def take(
        self, centres: Points, costs: np.ndarray, extent: Point, most: float = np.inf
    ) -> Point | None:
        """The cheapest free one of the `centres`, counting the curves covered, up to `most`."""
        half_width, half_height = extent.real / 2 + 1, extent.imag / 2 + 0.5
        xs, ys = centres.real[:, None], centres.imag[:, None]
        left, top, right, bottom = np.array(self._blocked).reshape(-1, 4).T
        covers = (xs + half_width > left) & (xs - half_width < right)
        covers &= (ys + half_height > top) & (ys - half_height < bottom)
        inside = abs(centres.real - self.frame.centre.real) + half_width <= self.frame.width / 2
        inside &= abs(centres.imag - self.frame.centre.imag) + half_height <= self.frame.height / 2
        free = inside & ~covers.any(axis=1)
        if not free.any():
            return None
        centres, costs = centres[free], costs[free]
        reach = complex(half_width + 2, half_height + 2)
        # Crossings only add, so spots that cost more than a good one in all need no counting.
        first = np.argsort(costs, kind="stable")[:_FIRST_TRIED]
        rest = costs <= (costs[first] + self._crossings(centres[first], reach)).min()
        centres, costs = centres[rest], costs[rest]
        totals = np.round(costs + self._crossings(centres, reach), 6)
        if totals.min() > most:
            return None
        best = complex(centres[totals.argmin()])
        self.block(Rect.around(best, extent.real, extent.imag))
        return best

    def _take_for(
        self, own: Sequence[Cubic], centres: Points, costs: np.ndarray, extent: Point, clear: float
    ) -> Point | None:
        if self._edges:
            numbers, segments = self._edges
            patch = extent.real + BACKING * extent.imag / LINE_HEIGHT
            half = patch / 2 + clear * (1 + 1j)
            is_clear = ~segments.meet(centres, half, but=[numbers[curve] for curve in own])
            centres, costs = centres[is_clear], costs[is_clear]
        return self.take(centres, costs, extent)

    def _crossings(self, centres: Points, reach: Point) -> np.ndarray:
        """The weighted length of curves within `reach` of each centre."""
        xs, ys, left, top = self._samples.real, self._samples.imag, centres.real, centres.imag
        near = (xs > left.min() - reach.real) & (xs < left.max() + reach.real)
        near &= (ys > top.min() - reach.imag) & (ys < top.max() + reach.imag)
        crossed = abs(xs[near] - left[:, None]) < reach.real
        crossed &= abs(ys[near] - top[:, None]) < reach.imag
        return np.einsum("ij,j->i", crossed, self._weights[near])
