"""Split a phase's blocking flow into the shortest augmenting paths that it is made of."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import pairwise

from spartite.solver import Arc, Phase

# A node of B: its side, 0 for u′ and 1 for u″, and its class.
Copy = tuple[int, int]


@dataclass(frozen=True)
class AugmentingPath:
    """`classes` alternate between the left and the right copies, from left to right."""

    classes: tuple[int, ...]
    amount: int

    @property
    def raised(self) -> list[Arc]:
        return list(zip(self.classes[::2], self.classes[1::2], strict=True))

    @property
    def lowered(self) -> list[Arc]:
        return list(zip(self.classes[2::2], self.classes[1::2], strict=False))


def augmenting_paths(phase: Phase) -> list[AugmentingPath]:
    """The flow lies in a level graph, so following any edges from a start reaches an end."""
    onward: defaultdict[Copy, dict[Copy, int]] = defaultdict(dict)
    surplus: Counter[Copy] = Counter()
    moves = [((0, i), (1, j), amount) for (i, j), amount in phase.raised.items()]
    moves += [((1, j), (0, i), amount) for (i, j), amount in phase.lowered.items()]
    for tail, head, amount in sorted(moves):
        onward[tail][head] = amount
        surplus[tail] += amount
        surplus[head] -= amount
    paths = []
    for start in sorted(node for node, amount in surplus.items() if amount > 0):
        while onward[start]:
            nodes = [start]
            while onward[nodes[-1]]:
                nodes.append(next(iter(onward[nodes[-1]])))
            amount = min(onward[tail][head] for tail, head in pairwise(nodes))
            for tail, head in pairwise(nodes):
                onward[tail][head] -= amount
                if not onward[tail][head]:
                    del onward[tail][head]
            paths.append(AugmentingPath(tuple(i for _, i in nodes), amount))
    return paths
