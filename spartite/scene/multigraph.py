"""The drawing of M: a fan of arcs for each edge of the support, and petals for each loop."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from spartite.instance import Edge
from spartite.scene.geometry import Cubic, arc, petal, point_on
from spartite.scene.labels import Placer, Spot, extent_of
from spartite.scene.metrics import MEDIUM, SMALL
from spartite.scene.routing import clearances, open_sector, stays_within
from spartite.scene.shapes import Curve, Label
from spartite.scene.skeleton import SkeletonDrawing, edge_id, loop_length, node_id
from spartite.scene.text import Text, brief_number, indexed, of_cycle, say

_MOST_BUNDLES = 60  # Past this, each is one arc without a count.
_MOST_ARCS = 16
_MOST_PETALS = 10
_MOST_NUMBERED = 130
_WIDEST_GAP = 34.0
_WIDEST_CROSSING_GAP = 11.0
_NARROWEST_GAP = 6.5
_NARROWEST_NUMBERED_GAP = 9.5
_MOST_CROSSING_ARCS = 4
_LENGTH_PER_ARC = 15.0
_WIDEST_ANGLE = math.radians(52)
_NARROWEST_PETAL = math.radians(17)
# For numbers: the least gap between arcs, whether they go without their e, and their size.
_STYLES = (24, (False, MEDIUM)), (15, (False, SMALL)), (0, (True, SMALL))
_OFFSETS = np.arange(0.0, 112, 2)


@dataclass(frozen=True)
class Bundle:
    """The `count` parallel edges of M along one edge of S: a curve each, or one for all."""

    count: int
    curves: tuple[Cubic, ...]

    @property
    def is_condensed(self) -> bool:
        return len(self.curves) < self.count


@dataclass(frozen=True)
class MultigraphDrawing:
    skeleton: SkeletonDrawing
    bundles: Mapping[Edge, Bundle]

    def arc(self, edge: Edge, k: int, ink: str, weight: float = 1.0) -> Curve:
        bundle = self.bundles[edge]
        width = self.skeleton.stroke * weight
        width *= 2 if bundle.is_condensed else 0.7 if bundle.count > 8 else 0.9
        return Curve(
            id=arc_id(edge, k),
            role="edge",
            points=bundle.curves[k],
            ink=ink,
            width=width,
            ends=(node_id(edge[0]), node_id(edge[1])),
            origin=edge_id(edge),
        )

    def placer(self) -> Placer:
        return self.skeleton.placer(c for bundle in self.bundles.values() for c in bundle.curves)


@dataclass(frozen=True)
class Numbering:
    """A spot on every arc of the bundles that have room, and one for "×k" on each other."""

    arcs: Mapping[Edge, tuple[Spot, ...]]
    totals: Mapping[Edge, Spot]
    is_bare: bool  # "7" for e₇, where that would not fit.

    def text(self, number: int, cycle: int = 0) -> Text:
        return _number_text(number, cycle, self.is_bare)

    def number(self, edge: Edge, k: int, key: str, text: Text, ink: str = "ink") -> Label:
        owner = arc_id(edge, k)
        return self.arcs[edge][k].label(f"{owner}:{key}", "number", text, ink, owner)

    def total(self, edge: Edge, count: int, ink: str) -> list[Label]:
        """The "×k" of a bundle, if it has one."""
        spot, owner = self.totals.get(edge), arc_id(edge, 0)
        label = spot and spot.label(f"{owner}:total", "number", times(count), ink, owner)
        return [replace(label, kind="total")] if label else []


def arc_id(edge: Edge, k: int) -> str:
    return f"{edge_id(edge)}:{k}"


def times(count: int) -> Text:
    """A second × would only confuse a number that is written with a power of ten."""
    return say("$×{}$", count) if count < 10**6 else brief_number(count)


def draw_multigraph(skeleton: SkeletonDrawing, counts: Mapping[Edge, int]) -> MultigraphDrawing:
    is_crowded = len(counts) > _MOST_BUNDLES
    bundles = {
        edge: Bundle(
            count, (skeleton.curves[edge],) if is_crowded else _fan(skeleton, counts, edge)
        )
        for edge, count in counts.items()
        if edge[0] != edge[1] or is_crowded
    }
    for edge in counts.keys() - bundles.keys():
        bundles[edge] = Bundle(counts[edge], _petals(skeleton, bundles, edge[0], counts[edge]))
    return MultigraphDrawing(skeleton, dict(sorted(bundles.items())))


def place_numbers(
    drawing: MultigraphDrawing, placer: Placer, highest: int, cycles: Mapping[int, int]
) -> Numbering:
    """Spots for numbers up to `highest`, in the largest style that fits. `cycles` is by class."""
    placer = placer.copy()
    placer.keep_clear([curve for bundle in drawing.bundles.values() for curve in bundle.curves])
    separate = {
        edge: bundle
        for edge, bundle in drawing.bundles.items()
        if not bundle.is_condensed and _gap_within(bundle) >= _NARROWEST_NUMBERED_GAP - 0.01
    }
    narrowest = min(map(_gap_within, separate.values()), default=math.inf)
    for is_bare, size in (style for least, style in _STYLES if narrowest >= least):
        trial = placer.copy()
        arcs = {}
        for edge in sorted(separate, key=lambda e: -separate[e].count):
            attempt = trial.copy()
            extent = extent_of([_number_text(highest, cycles.get(edge[0], 0), is_bare)], size)
            if highest <= _MOST_NUMBERED and (
                spots := _spots(attempt, separate[edge], extent, size)
            ):
                arcs[edge], trial = spots, attempt
        if len(arcs) == len(separate):
            break
    totals = {}
    for edge, bundle in drawing.bundles.items() if len(drawing.bundles) <= _MOST_BUNDLES else ():
        if edge not in arcs and (spot := _total_spot(trial, bundle)):
            totals[edge] = spot
    return Numbering(arcs, totals, is_bare)


def _total_spot(placer: Placer, bundle: Bundle) -> Spot | None:
    """Beside a fan, since a patch of paper would cut through many of its arcs."""
    curves, text = bundle.curves, times(bundle.count)
    for size in (MEDIUM, SMALL):
        if len(curves) == 1:
            spot = placer.for_edge(curves[0], [text], size)
        else:
            spot = placer.alongside(curves, extent_of([text], size), size)
        if spot:
            return spot
    return None


def _number_text(number: int, cycle: int, is_bare: bool) -> Text:
    return of_cycle(say("${}$", number) if is_bare else indexed("e", number), cycle)


def _gap_within(bundle: Bundle) -> float:
    if len(bundle.curves) < 2:
        return math.inf
    return abs(point_on(bundle.curves[0], 0.5) - point_on(bundle.curves[1], 0.5))


def _spots(placer: Placer, bundle: Bundle, extent: complex, size: float) -> tuple[Spot, ...]:
    """Numbers run across the fan: abreast if the arcs are far apart, else on a slant or two."""
    first = bundle.curves[0]
    span = first[3] - first[0] or 1
    lengthwise = min(extent.real / (abs(span.real) + 1e-9), extent.imag / (abs(span.imag) + 1e-9))
    across = min(extent.real / (abs(span.imag) + 1e-9), extent.imag / (abs(span.real) + 1e-9))
    columns = min(bundle.count, math.ceil((across * abs(span) + 3) / _gap_within(bundle)) or 1)
    # Towards their ends the arcs are too close for a number to tell them apart.
    if first[0] != first[3] and (columns - 1) * lengthwise > 0.5:
        return ()
    spots = []
    for k, curve in enumerate(bundle.curves):
        at = 0.5 + (k % columns - (columns - 1) / 2) * lengthwise * 1.3
        if (spot := placer.along(curve, extent, size, at)) is None:
            return ()
        spots.append(spot)
    return tuple(spots)


def _fan(skeleton: SkeletonDrawing, counts: Mapping[Edge, int], edge: Edge) -> tuple[Cubic, ...]:
    """Arcs as far apart as the nodes and the neighbouring fans allow, or else one for all."""
    curve, count = skeleton.curves[edge], counts[edge]
    start, end = curve[0], curve[3]
    length = abs(end - start)
    is_short = length < (_LENGTH_PER_ARC * count if count > _MOST_CROSSING_ARCS else 1)
    if not 1 < count <= _MOST_ARCS or is_short:
        return (curve,)
    base = ((point_on(curve, 0.5) - start) / (end - start)).imag * length
    free = [_free_offset(skeleton, curve, base, side) for side in (-1, 1)]
    shares = [_share_of_angle(skeleton, counts, edge, side) for side in (-1, 1)]
    # A few arcs may cross into a neighbouring fan; many would make a mesh.
    for angles in (shares, [_WIDEST_ANGLE] * 2) if count <= _MOST_CROSSING_ARCS else (shares,):
        left, right = (min(f, length / 4 * math.tan(a)) for f, a in zip(free, angles, strict=True))
        gap = min(
            (left + right) / (count - 1), _WIDEST_GAP if angles is shares else _WIDEST_CROSSING_GAP
        )
        if gap >= (_NARROWEST_NUMBERED_GAP if count <= _MOST_CROSSING_ARCS else _NARROWEST_GAP):
            spread = gap * (count - 1)
            lowest = base + min(max(-spread / 2, -left), right - spread)
            return tuple(arc(start, end, lowest + k * gap) for k in range(count))
    return (curve,)


def _free_offset(skeleton: SkeletonDrawing, curve: Cubic, base: float, side: int) -> float:
    """How much further the edge can bend to one side before it meets a node or the frame."""
    placement = skeleton.placement
    starts, ends, bends = np.array([curve[0]]), np.array([curve[3]]), base + side * _OFFSETS
    nearest = clearances(starts, ends, bends, np.array(placement.places))[0].min(axis=1)
    is_free = nearest > 2.2 * placement.node_radius
    is_free &= stays_within(starts, ends, bends, placement.frame.grown(-8))[0]
    return float(_OFFSETS[-1] if is_free.all() else _OFFSETS[max(0, int(is_free.argmin()) - 1)])


def _share_of_angle(
    skeleton: SkeletonDrawing, counts: Mapping[Edge, int], edge: Edge, side: int
) -> float:
    """The angle on one side that is this fan's, where it shares a node with other fans."""
    share = _WIDEST_ANGLE
    for end, node in enumerate(edge):
        place = skeleton.placement.places[node]
        own = cmath.phase(skeleton.curves[edge][1 + end] - place)
        for other in (e for e in counts if node in e and e != edge and e[0] != e[1]):
            theirs = cmath.phase(skeleton.curves[other][1 + other.index(node)] - place)
            between = (theirs - own) * side * (1 - 2 * end) % math.tau
            own_arcs, their_arcs = counts[edge], min(counts[other], _MOST_ARCS)
            share = min(share, 0.8 * between * own_arcs / (own_arcs + their_arcs))
    return share


def _petals(
    skeleton: SkeletonDrawing, bundles: Mapping[Edge, Bundle], i: int, count: int
) -> tuple[Cubic, ...]:
    places = skeleton.placement.places
    towards = [
        curve[1 + edge.index(i)]
        for edge, bundle in bundles.items()
        if i in edge
        for curve in bundle.curves
    ]
    direction, width = open_sector(places[i], towards, places[i] - sum(places) / len(places))
    # Petals all round a node leave one gap, for its name.
    all_round = min(width / (count + (count > 3)), math.tau / 3)
    each = min(0.8 * width / count, 1.2) if towards else all_round
    if count > 1 and (count > _MOST_PETALS or each < _NARROWEST_PETAL):
        count, each = 1, min(width, 1.2)
    length = loop_length(skeleton.placement, i, (direction, each * count), 48 + 2 * count)
    first = direction - each * (count - 1) / 2 if towards else direction
    opening = min(0.62, 0.6 * each)
    return tuple(petal(places[i], first + k * each, length, opening) for k in range(count))
