"""Seeded choices. Published figures depend on them, so the generator is ours and never changes."""

from collections.abc import Iterable
from typing import TypeVar

Item = TypeVar("Item")

_MASK = 2**64 - 1


class SeededRandom:
    """The SplitMix64 generator of Steele, Lea and Flood."""

    def __init__(self, seed: int) -> None:
        self._state = seed & _MASK

    def below(self, limit: int) -> int:
        """One of 0, …, limit − 1."""
        self._state = bits = (self._state + 0x9E3779B97F4A7C15) & _MASK
        bits = ((bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9) & _MASK
        bits = ((bits ^ (bits >> 27)) * 0x94D049BB133111EB) & _MASK
        return ((bits ^ (bits >> 31)) * limit) >> 64

    def shuffled(self, items: Iterable[Item]) -> list[Item]:
        result = list(items)
        for last in range(len(result) - 1, 0, -1):
            other = self.below(last + 1)
            result[last], result[other] = result[other], result[last]
        return result
