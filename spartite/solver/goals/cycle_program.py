"""The integer program that counts cycles. No number in its rows grows with the sizes.

Its c lies within a reach of a known one. Whatever that leaves on an edge beyond doubt is set aside,
and the variables hold the rest. Each cycle has a root, its first class in rank, and a cut says:

    a set of classes that holds a used class, but no root up to that one, is left by 2 edges.
"""

from collections.abc import Collection, Iterator, Sequence
from itertools import chain

from spartite.solver.cover import Cover
from spartite.solver.deadline import Deadline
from spartite.solver.fold import used_vertices
from spartite.solver.highs import Program
from spartite.solver.program import most_edges, side_condition
from spartite.solver.run import Counts
from spartite.solver.support import support_components


class CycleProgram:
    """y is within `reach` of that of `centre`, and c within twice as much, where they are used.

    The classes of one of `groups` are all used or all unused, and those in `certain` are used. An
    edge with something set aside must lie within a group, or between certain classes.
    """

    def __init__(
        self,
        cover: Cover,
        centre: Counts,
        reach: int,
        groups: Sequence[Sequence[int]],
        certain: Collection[int],
    ) -> None:
        self.program = Program()
        self._neighbours = cover.neighbours
        # An even amount keeps y whole, and the 2 left over keep the edge in the support.
        evens = {edge: (count - 2 * reach - 2) // 2 * 2 for edge, count in centre.items()}
        self._aside = {edge: count for edge, count in evens.items() if count > 0}
        self._is_used: dict[int, int] = {}
        for group in groups:
            is_used = self.program.add_variable(int(group[0] in certain), 1)
            self._is_used |= dict.fromkeys(group, is_used)
        ranked = sorted(self._is_used, key=lambda i: (i not in certain, -len(cover.neighbours[i])))
        self._rank = {i: rank for rank, i in enumerate(ranked)}
        self._is_root = {i: self.program.add_variable(0, 1) for i in ranked}
        self._c: dict[tuple[int, int], int] = {}
        self._add_counts(cover.sizes, centre, reach)
        self._cuts: set[tuple[int, ...]] = set()
        for i in ranked:
            self.program.add_row(None, 0, {self._is_root[i]: 1, self._is_used[i]: -1})
            if i in cover.neighbours[i]:
                self._add_cuts((i,))
        self._add_cuts(tuple(sorted(ranked)))

    def seek_fewest(self, order: int) -> None:
        """The objective is minus the number of cycles."""
        rest = order - sum(self._aside.values())
        self.program.add_row(rest, rest, dict.fromkeys(self._c.values(), 1))
        for is_root in self._is_root.values():
            self.program.gains[is_root] = -1

    def seek_longest(self) -> None:
        """The objective is the length. What is set aside in a group is the prize for using it."""
        self.program.add_row(None, 1, dict.fromkeys(self._is_root.values(), 1))
        for c in self._c.values():
            self.program.gains[c] = 1
        for (i, _), count in self._aside.items():
            self.program.gains[self._is_used[i]] += count

    def counts(self, values: Sequence[int]) -> Counts:
        return {
            edge: values[c] + self._aside.get(edge, 0) for edge, c in self._c.items() if values[c]
        }

    def cut_off(self, values: Sequence[int], deadline: Deadline) -> None:
        """Forbid a solution that has a component with no root, and its near misses."""
        components = support_components(self.counts(values))
        if self._cuts.issuperset(components):
            raise RuntimeError("Internal error in the solver: the search has no cut left to add.")
        used = {i for component in components for i in component}
        roots = {i for i, is_root in self._is_root.items() if values[is_root]}
        sides = (side for component in components for side in self._sides(component, used))
        for classes in chain(components, sides):
            if deadline.has_passed:
                return
            if classes not in self._cuts and (classes in components or roots.isdisjoint(classes)):
                self._add_cuts(classes)

    def _sides(self, component: Sequence[int], used: set[int]) -> Iterator[tuple[int, ...]]:
        """Each used piece that S falls into without `component`, and all but that piece.

        Cuts on components alone are dodged by taking in one more class, round after round.
        """
        rest = self._rank.keys() - component
        edges = [(i, j) for i in rest for j in (i, *self._neighbours[i]) if j in rest]
        for piece in support_components(edges):
            if not used.isdisjoint(piece):
                yield piece
                yield tuple(sorted(self._rank.keys() - piece))

    def _add_counts(self, sizes: Sequence[int], centre: Counts, reach: int) -> None:
        program = self.program
        near, aside = (used_vertices(len(sizes), counts) for counts in (centre, self._aside))
        y, balance = {}, {}
        for i, is_used in self._is_used.items():
            most = min(sizes[i], near[i] + reach) - aside[i]
            y[i] = program.add_variable(0, most)
            balance[i] = program.add_row(0, 0, {y[i]: -2})
            program.add_row(None, 0, {is_used: 1, y[i]: -1})
            program.add_row(None, 0, {y[i]: 1, is_used: -most})
        edges = [(i, j) for i in sorted(y) for j in self._neighbours[i] if i <= j]
        for i, j in edges:
            most = min(most_edges(sizes, (i, j)), centre.get((i, j), 0) + 2 * reach)
            c = self._c[i, j] = program.add_variable(0, most - self._aside.get((i, j), 0))
            for end in {i, j}:
                program.add_term(balance[end], c, 2 if i == j else 1)
            if (i, j) in self._aside:
                program.add_row(None, 0, {self._is_used[i]: 2, c: -1})
            if condition := side_condition(sizes, (i, j)):
                weight, k = condition
                if not aside[k]:
                    program.add_row(None, 0, {c: weight, y[k]: -1})

    def _add_cuts(self, classes: tuple[int, ...]) -> None:
        self._cuts.add(classes)
        inside = set(classes)
        leaving = {
            self._c[min(i, j), max(i, j)]: -1
            for i in classes
            for j in self._neighbours[i]
            if j not in inside
        }
        roots: dict[int, int] = {}
        covered = set()
        for i in sorted(classes, key=self._rank.__getitem__):
            roots[self._is_root[i]] = -2
            if (is_used := self._is_used[i]) not in covered:
                covered.add(is_used)
                self.program.add_row(None, 0, {is_used: 2, **roots, **leaving})
            if self.program.lows[is_used]:
                break  # The cuts of the later classes follow from this one.
