"""Cut closed walks into legs, one for each step, in a number that does not grow with the sizes."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, pairwise

from spartite.instance import Edge, edge_between
from spartite.solver import Stretch, Walk, visits

MOST_SINGLE_EDGES = 30
MOST_WALKS = 24
_MOST_LEGS = 44


@dataclass(frozen=True)
class Leg:
    """The part of a walk from visit number `start`, through `stretches`, on to the class `end`."""

    start: int
    stretches: Walk
    end: int
    goes_on: bool = False  # It repeats the lap that the legs before it have shown.

    @property
    def length(self) -> int:
        return sum(stretch.length for stretch in self.stretches)

    def moves(self) -> Iterator[tuple[int, int]]:
        return pairwise(chain(visits(self.stretches), [self.end]))

    def edge_counts(self) -> Counter[Edge]:
        counts = Counter[Edge]()
        nexts = [*(stretch.classes[0] for stretch in self.stretches[1:]), self.end]
        for stretch, after in zip(self.stretches, nexts, strict=True):
            for pair in pairwise(stretch.classes):
                counts[edge_between(*pair)] += stretch.repeats
            counts[edge_between(stretch.classes[-1], stretch.classes[0])] += stretch.repeats - 1
            counts[edge_between(stretch.classes[-1], after)] += 1
        return +counts

    def visit_counts(self) -> Counter[int]:
        counts = Counter[int]()
        for stretch in self.stretches:
            for i in stretch.classes:
                counts[i] += stretch.repeats
        return counts


def cut_into_legs(walks: Sequence[Walk]) -> list[list[Leg]]:
    """The finest cut that stays short: by edge, by first lap and the rest, by stretch, by walk."""
    stretches = [stretch for walk in walks for stretch in walk]
    if sum(stretch.length for stretch in stretches) <= MOST_SINGLE_EDGES:
        return [_legs([(Stretch((i,), 1),) for i in visits(walk)]) for walk in walks]
    if sum(len(s.classes) + (s.repeats > 1) for s in stretches) <= _MOST_LEGS:
        return [
            _legs([part for s in walk for part in _lap_then_rest(s)], goes_on=True)
            for walk in walks
        ]
    if len(stretches) <= _MOST_LEGS:
        return [_legs([(stretch,) for stretch in walk]) for walk in walks]
    return [_legs([walk]) for walk in walks]


def _lap_then_rest(stretch: Stretch) -> list[Walk]:
    rest: list[Walk] = [(Stretch(stretch.classes, stretch.repeats - 1),)]
    return [*((Stretch((i,), 1),) for i in stretch.classes), *rest[: stretch.repeats - 1]]


def _legs(parts: Sequence[Walk], goes_on: bool = False) -> list[Leg]:
    legs, start = [], 0
    for part, following in zip(parts, [*parts[1:], parts[0]], strict=True):
        legs.append(Leg(start, part, following[0].classes[0], goes_on))
        start += legs[-1].length
    return legs
