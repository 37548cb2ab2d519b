"""Stage 7: an Euler circuit of each component of the multigraph M, by Hierholzer's method."""

from collections import defaultdict
from itertools import pairwise

from spartite.instance import edge_between
from spartite.solver.run import Arc, Circuit, Counts, Splice, Stretch, Walk
from spartite.solver.walks import cut


def euler_circuits(counts: Counts) -> tuple[Circuit, ...]:
    """One circuit a component, from its first class. Every degree must be even.

    Time and space are O(q) for each edge of S_c, whatever the counts.
    """
    unused = _UnusedEdges(counts)
    return tuple(_circuit(unused, i) for i in sorted(unused.exits) if unused.exit(i) is not None)


def unfold(counts: Counts) -> dict[Arc, int]:
    """A whole d with φ(d) = c: each edge of M, directed as its circuit travels it."""
    flow: dict[Arc, int] = defaultdict(int)
    for circuit in euler_circuits(counts):
        previous = circuit.walk[-1].classes[-1]
        for stretch in circuit.walk:
            classes = stretch.classes
            flow[previous, classes[0]] += 1
            flow[classes[-1], classes[0]] += stretch.repeats - 1
            for arc in pairwise(classes):
                flow[arc] += stretch.repeats
            previous = classes[-1]
    return {arc: amount for arc, amount in sorted(flow.items()) if amount}


class _UnusedEdges:
    """What is left of M, which has c(i, j) edges between classes i and j."""

    def __init__(self, counts: Counts) -> None:
        self.left = dict(counts)
        self.exits: dict[int, list[int]] = defaultdict(list)
        for i, j in counts:
            self.exits[i].append(j)
            if i != j:
                self.exits[j].append(i)
        for i, exits in self.exits.items():
            exits.sort(reverse=True)
            exits[:] = [j for j in exits if j <= i] + [j for j in exits if j > i]  # Next is last.

    def exit(self, i: int) -> int | None:
        """The first class after i, in cyclic order, that an unused edge leads to."""
        exits = self.exits[i]
        while exits and not self.left[edge_between(i, exits[-1])]:
            exits.pop()
        return exits[-1] if exits else None

    def take_laps(self, classes: tuple[int, ...]) -> int:
        """Go round a simple closed walk as often as its edges last, and say how often."""
        edges = list(map(edge_between, classes, classes[1:] + classes[:1]))
        uses = 2 if len(classes) == 2 else 1  # There and back takes two edges of one bundle.
        laps = min(self.left[edge] for edge in edges) // uses
        for edge in edges:
            self.left[edge] -= laps
        return laps


def _circuit(unused: _UnusedEdges, start: int) -> Circuit:
    """Follow the first closed walk, and splice in another wherever edges are left."""
    first = _closed_walk(unused, start)
    ahead = list(reversed(first))
    passed: list[Stretch] = []
    splices = []
    position = 0
    while ahead:
        stretch = ahead.pop()
        before: Walk = (stretch,)
        for offset, visited in enumerate(stretch.classes):
            if unused.exit(visited) is not None:
                splices.append(Splice(position + offset, _closed_walk(unused, visited)))
                before, after = cut(stretch, offset)
                ahead += reversed(splices[-1].walk + after)
                break
        passed += before
        position += sum(part.length for part in before)
    return Circuit(first, tuple(splices), tuple(passed))


def _closed_walk(unused: _UnusedEdges, start: int) -> Walk:
    """Walk until stuck, which even degrees allow only at `start`.

    The choice of exit changes only when a bundle of edges runs out. So a walk that meets itself
    goes round the same way until then, and all those laps are taken at once.
    """
    stretches = []
    trail = {start: 0}
    here = start
    while (onward := unused.exit(here)) is not None:
        unused.left[edge_between(here, onward)] -= 1
        here = onward
        if here in trail:
            classes = tuple(trail)
            lead_in, lap = classes[: trail[here]], classes[trail[here] :]
            if lead_in:
                stretches.append(Stretch(lead_in, 1))
            stretches.append(Stretch(lap, 1 + unused.take_laps(lap)))
            trail = {}
        trail[here] = len(trail)
    if way_home := tuple(trail)[:-1]:
        stretches.append(Stretch(way_home, 1))
    return tuple(stretches)
