"""A b-matching of B under construction, and the ways in which it can still change."""

import copy
from collections.abc import Iterable, Iterator, Mapping

from spartite.solver.cover import Cover
from spartite.solver.run import Arc


class Residual:
    """d, held as `senders[j][i]` where positive, and the room it leaves in each u′ᵢ and u″ⱼ."""

    def __init__(self, cover: Cover, flow: Mapping[Arc, int] | None = None) -> None:
        self.neighbours = cover.neighbours
        self.left_room = list(cover.sizes)
        self.right_room = list(cover.sizes)
        self.senders: list[dict[int, int]] = [{} for _ in cover.sizes]
        for (i, j), amount in (flow or {}).items():
            self.add(i, j, amount)

    def add(self, i: int, j: int, amount: int) -> None:
        """Change d(u′ᵢ, u″ⱼ) by `amount`, which may be negative."""
        self.left_room[i] -= amount
        self.right_room[j] -= amount
        total = self.senders[j].get(i, 0) + amount
        if total:
            self.senders[j][i] = total
        else:
            del self.senders[j][i]

    def grown(self, i: int) -> "Residual":
        """A copy in which class i has one more vertex."""
        twin = copy.copy(self)
        twin.left_room, twin.right_room = list(self.left_room), list(self.right_room)
        twin.senders = list(map(dict, self.senders))
        twin.left_room[i] += 1
        twin.right_room[i] += 1
        return twin

    def flow(self) -> dict[Arc, int]:
        arcs = [((i, j), d) for j, row in enumerate(self.senders) for i, d in row.items()]
        return dict(sorted(arcs))

    def levels(self, order: Iterable[int]) -> Iterator[tuple[list[int], list[int]]]:
        """Breadth-first search from the source: each level's nodes u′ᵢ, then their new u″ⱼ.

        An edge of B can always be used forwards, and backwards where d is positive.
        """
        lefts = [i for i in order if self.left_room[i]]
        seen_left = set(lefts)
        seen_right: set[int] = set()
        while lefts:
            rights = set().union(*(self.neighbours[i] for i in lefts)) - seen_right
            seen_right |= rights
            yield lefts, sorted(rights)
            lefts = sorted(set().union(*(self.senders[j] for j in rights)) - seen_left)
            seen_left.update(lefts)
