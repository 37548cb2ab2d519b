"""Share the panel among the parts: cut it again and again, keeping the parts' order in S."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

from spartite.scene.cycles import aims
from spartite.scene.cycles.parts import Construction
from spartite.scene.geometry import Point, Rect

_MOST_SEARCHED = 5
_MOST_KEPT = 12
_ACROSS, _DOWN = 1 + 0j, 1j


@dataclass(frozen=True)
class Cut:
    """`second` follows `first` along the axis, which is 1 or 1j."""

    axis: Point
    first: "Plan"
    second: "Plan"


Plan = Cut | Construction
# The room that a construction takes, as width + i·height.
Measure = Callable[[Construction], Point]


@dataclass(frozen=True)
class _Option:
    plan: Plan
    size: Point
    unlikeness: float


def best_plan(choices: Sequence[Sequence[Construction]], room: Point, arrangement: float) -> Plan:
    """With one of the `choices` for each part. `arrangement` weighs likeness to S against size."""
    places = [sum(c[0].part.drawn_at.values()) / len(c[0].part.drawn_at) for c in choices]

    def cost(option: _Option, room: Point) -> float:
        fill = max(option.size.real / room.real, option.size.imag / room.imag)
        # Of two that fit alike, the one that leaves less of the panel empty.
        slack = min(option.size.real / room.real, option.size.imag / room.imag) / fill
        fill = max(fill, 1 / aims.AMPLE_SPACING)
        return round(
            math.log(fill) - aims.FILLING_THE_PANEL * slack + arrangement * option.unlikeness, 6
        )

    @cache
    def options(parts: frozenset[int], room: Point) -> list[_Option]:
        if len(parts) == 1:
            return [_Option(c, c.shape, (1 - c.likeness) / 2) for c in choices[min(parts)]]
        found = [
            _Option(
                Cut(axis, a.plan, b.plan),
                _joined(axis, a.size, b.size),
                a.unlikeness + b.unlikeness + _crosswise(axis, places, first, parts - first),
            )
            for axis, first, half in cuts(parts, room)
            for a, b in product(options(first, half), options(parts - first, half))
        ]
        return _varied(found, lambda option: cost(option, room))

    def cuts(parts: frozenset[int], room: Point) -> Iterator[tuple[Point, frozenset[int], Point]]:
        """Every cut of a few parts; of many, only the one that halves the longer side."""
        is_few = len(parts) <= _MOST_SEARCHED and (
            len(choices) <= 3 * _MOST_SEARCHED or len(parts) < 3
        )
        for axis in (_ACROSS, _DOWN) if is_few else (_ACROSS if room.real >= room.imag else _DOWN,):
            order = sorted(parts, key=lambda k: (round((places[k] / axis).real, 6), k))
            half = room if is_few else room - axis * (room / axis).real / 2
            for count in range(1, len(parts)) if is_few else (len(parts) // 2,):
                yield axis, frozenset(order[:count]), half

    return min(options(frozenset(range(len(choices))), room), key=lambda o: cost(o, room)).plan


def size_of(plan: Plan, measure: Measure) -> Point:
    if not isinstance(plan, Cut):
        return measure(plan)
    both = _joined(plan.axis, size_of(plan.first, measure), size_of(plan.second, measure))
    return both + plan.axis * aims.BETWEEN_PARTS


def cells(plan: Plan, frame: Rect, measure: Measure) -> Iterator[tuple[Construction, Rect]]:
    """Each side of a cut gets its share of whatever room is to spare."""
    if not isinstance(plan, Cut):
        yield plan, frame
        return
    axis, (start, end) = plan.axis, frame.corners
    first, second = ((size_of(side, measure) / axis).real for side in (plan.first, plan.second))
    length = ((end - start) / axis).real - aims.BETWEEN_PARTS
    taken = length * first / (first + second)
    before = Rect.holding([start, end - axis * (length - taken + aims.BETWEEN_PARTS)])
    after = Rect.holding([start + axis * (taken + aims.BETWEEN_PARTS), end])
    yield from cells(plan.first, before, measure)
    yield from cells(plan.second, after, measure)


def _joined(axis: Point, first: Point, second: Point) -> Point:
    if axis == _ACROSS:
        return complex(first.real + second.real, max(first.imag, second.imag))
    return complex(max(first.real, second.real), first.imag + second.imag)


def _crosswise(
    axis: Point, places: Sequence[Point], first: frozenset[int], second: frozenset[int]
) -> float:
    """From 0, if the second parts lie straight along the axis from the first, to ½."""
    ways = [(places[b] - places[a]) / axis for a, b in product(sorted(first), sorted(second))]
    return sum(1 - way.real / abs(way) for way in ways if abs(way) > 1e-9) / len(ways) / 2


def _varied(options: list[_Option], cost: Callable[[_Option], float]) -> list[_Option]:
    """The best of each proportion, since the neighbours decide which proportion is wanted."""
    best: dict[int, _Option] = {}
    for option in sorted(options, key=cost):
        best.setdefault(round(3 * math.log(option.size.real / option.size.imag)), option)
    return list(best.values())[:_MOST_KEPT]
