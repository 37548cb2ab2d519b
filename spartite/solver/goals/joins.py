"""The two exchanges that join two cycles into one of the same total length.

2-opt:         edges a–b and c–d of two cycles become a–c and b–d.
Substitution:  a–v–b becomes a–k–b, where k is a spare vertex of a class on another cycle.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from spartite.instance import Edge, edge_between
from spartite.solver.cover import Cover
from spartite.solver.deadline import Deadline
from spartite.solver.run import Counts, Move, MoveKind
from spartite.solver.support import Support, support_components


def joining_exchanges(cover: Cover, counts: Counts, deadline: Deadline) -> list[Move]:
    """Exchanges that each lower the number of components by one, until none is left to make."""
    components = support_components(counts)
    if len(components) < 2:
        return []
    cycles = _Cycles(cover, counts, components)
    moves: list[Move] = []
    while cycles.count > 1:
        found = list(cycles.two_opts()) or list(cycles.substitutions())
        moves += found
        if not found or deadline.has_passed:
            break
    return moves


class _Cycles:
    """c, and the component of each class in use. Each exchange is made as it is yielded."""

    def __init__(self, cover: Cover, counts: Counts, components: Sequence[Sequence[int]]) -> None:
        self.sizes, self.neighbours = cover.sizes, cover.neighbours
        self.adjacent = list(map(set, cover.neighbours))
        self.support = Support(len(cover.sizes), counts)
        self.home = {i: component[0] for component in components for i in component}
        self.count = len(components)

    def two_opts(self) -> Iterator[Move]:
        rows = self.support.rows
        for a, c in self._links(list(self.home)):
            pairs = ((b, d) for b in rows[a] for d in rows[c] if d in self.adjacent[b])
            if a < c and (pair := next(pairs, None)):
                b, d = pair
                move = _exchange("2-opt", (a, b, c, d), [(a, b), (c, d)], [(a, c), (b, d)])
                self._apply(move, 1)
                self._merge(a, c)
                yield move

    def substitutions(self) -> Iterator[Move]:
        for k, a in self._links(filter(self._has_spare, list(self.home))):
            if self._has_spare(k) and (move := self._substitute(k, a)):
                yield move

    def _links(self, starts: Iterable[int]) -> Iterator[tuple[int, int]]:
        """Edges of S between two components."""
        home = self.home
        for i in starts:
            for j in self.neighbours[i]:
                if i in home and j in home and home[i] != home[j]:
                    yield i, j
            if self.count == 1:
                return

    def _substitute(self, k: int, a: int) -> Move | None:
        rows = self.support.rows
        paths = [(v, b) for v in rows[a] for b in rows[v] if b in self.adjacent[k]]
        for v, b in paths:
            move = _exchange("substitution", (a, v, b, k), [(a, v), (v, b)], [(a, k), (k, b)])
            if any(rows[i].get(j, 0) + change < 0 for (i, j), change in move.change.items()):
                continue
            self._apply(move, 1)
            # If no circuit passes a–v–b in a row, this cuts v off with a cycle of its own.
            if not rows[v] or self._is_linked(v, (a, b)):
                self._merge(a, k)
                if not rows[v]:
                    del self.home[v]
                return move
            self._apply(move, -1)
        return None

    def _has_spare(self, i: int) -> bool:
        row = self.support.rows[i]
        return sum(row.values()) + row.get(i, 0) < 2 * self.sizes[i]

    def _is_linked(self, start: int, goals: tuple[int, int]) -> bool:
        queue, seen = [start], {start}
        for i in queue:
            if i in goals:
                return True
            onward = self.support.rows[i].keys() - seen
            seen |= onward
            queue += onward
        return False

    def _apply(self, move: Move, sign: int) -> None:
        for (i, j), change in move.change.items():
            self.support.add(i, j, sign * change)

    def _merge(self, i: int, j: int) -> None:
        kept, lost = self.home[i], self.home[j]
        self.home.update({k: kept for k, home in self.home.items() if home == lost})
        self.count -= 1


def _exchange(
    kind: MoveKind, classes: tuple[int, ...], dropped: list[Edge], added: list[Edge]
) -> Move:
    change = Counter(edge_between(*ends) for ends in added)
    change.subtract(edge_between(*ends) for ends in dropped)
    return Move(kind, dict(change), classes)
