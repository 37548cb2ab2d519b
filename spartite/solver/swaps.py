"""The quick repair: trade edges along an alternating cycle, so that a short component joins others.

This keeps y. If it mends every short component, the bound is reached and nothing is left to solve.
"""

from collections.abc import Iterator, Sequence

from spartite.solver.deadline import Deadline
from spartite.solver.run import Counts
from spartite.solver.support import SHORTEST_CYCLE, Support

# Edges that fruitless searches may look at before the rest is left to the integer program.
_PATIENCE = 2_000_000


def join_short_components(
    neighbours: Sequence[Sequence[int]], counts: Counts, deadline: Deadline
) -> Counts:
    """A c with the same y, and no more short components than `counts` has."""
    support = _Support(len(neighbours), counts)
    wasted = 0
    for start in range(len(neighbours)):
        if wasted > _PATIENCE or deadline.has_passed:
            break
        if support.is_short(start):
            reached = {start: (start, start)}
            if not any(map(support.try_trade, _alternating_cycles(neighbours, support, reached))):
                wasted += sum(len(neighbours[i]) for i in reached)
    return support.counts()


class _Support(Support):
    def is_short(self, i: int) -> bool:
        """A short component is one loop or one edge, taken at most twice."""
        if len(self.rows[i]) != 1:
            return False
        ((j, count),) = self.rows[i].items()
        return count < SHORTEST_CYCLE and len(self.rows[j]) == 1

    def try_trade(self, cycle: Sequence[int]) -> bool:
        """Apply +1, −1, … round `cycle`, unless that leaves one of its classes badly off."""
        self._alternate(cycle, 1)
        if any(min(self.rows[i].values()) < 0 or self.is_short(i) for i in cycle):
            self._alternate(cycle, -1)
            return False
        return True

    def _alternate(self, cycle: Sequence[int], sign: int) -> None:
        for number, i in enumerate(cycle):
            self.add(i, cycle[(number + 1) % len(cycle)], -sign if number % 2 else sign)


def _alternating_cycles(
    neighbours: Sequence[Sequence[int]], support: _Support, reached: dict[int, tuple[int, int]]
) -> Iterator[list[int]]:
    """Cycles that gain a new edge and lose one in turn, and last lose the short component's own.

    A breadth-first search from the one class in `reached`, which maps each class that lacks an
    edge to the two classes before it.
    """
    (start,) = queue = list(reached)
    (end,) = support.rows[start]
    beside_end = set(neighbours[end])
    passed = {start, end}
    for lacking in queue:
        for via in neighbours[lacking]:
            if via in passed or via in support.rows[lacking]:
                continue
            passed.add(via)
            for freed in sorted(support.rows[via]):
                if freed in beside_end:
                    backwards = [end, freed, via, lacking]
                    while backwards[-1] != start:
                        backwards += reached[backwards[-1]]
                    yield backwards[::-1]
                if freed not in reached:
                    reached[freed] = via, lacking
                    queue.append(freed)
