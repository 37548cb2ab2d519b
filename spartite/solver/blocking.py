"""One phase of the flow: fill every shortest augmenting path, by Karzanov's method in waves."""

from collections import defaultdict
from collections.abc import Iterable

from spartite.solver.residual import Residual
from spartite.solver.run import Arc, Phase

_UNLIMITED = 2**62  # Edges of B have no capacity; this is more than all classes hold together.


def blocking_flow(residual: Residual, order: Iterable[int]) -> Phase | None:
    """The next phase, or None when no augmenting path is left. Takes O(q²) steps."""
    layers = _shortest_path_layers(residual, order)
    if not layers:
        return None
    waves = _Waves(residual, layers)
    while waves.advance():
        waves.retreat()
    return waves.phase()


def _shortest_path_layers(residual: Residual, order: Iterable[int]) -> list[list[int]]:
    """Layers of nodes u′ and u″ in turn, cut down to those on a shortest augmenting path."""
    layers: list[list[int]] = []
    for lefts, rights in residual.levels(order):
        ends = [j for j in rights if residual.right_room[j]]
        layers += [lefts, ends or rights]
        if ends:
            break
    else:
        return []
    for depth in range(len(layers) - 2, -1, -1):
        onward = residual.senders if depth % 2 else residual.neighbours
        ahead = set(layers[depth + 1])
        layers[depth] = [node for node in layers[depth] if not ahead.isdisjoint(onward[node])]
    return layers


class _Waves:
    """Flow runs forwards as far as it can; a node that is stuck with some closes and returns it.

    Each wave but the last closes a node, so there are O(q) waves. In a wave a node makes one push
    that leaves its arc usable, and every other push uses up an arc for good: O(q²) in all.
    """

    def __init__(self, residual: Residual, layers: list[list[int]]) -> None:
        self.residual = residual
        self.last = len(layers) - 1
        self.open = [set(layer) for layer in layers]
        # Each of these has one entry a layer. Arcs are tried from the end of their list.
        self.arcs: list[dict[int, list[tuple[int, int]]]] = [{} for _ in layers]
        self.excess: list[dict[int, int]] = [{} for _ in layers]
        self.received: list[dict[int, list[tuple[int, int]]]] = [defaultdict(list) for _ in layers]
        self.excess[0] = {i: residual.left_room[i] for i in layers[0]}
        self.sink_room = {j: residual.right_room[j] for j in layers[-1]}

    def advance(self) -> bool:
        """Push the open nodes' excess towards the sink, and say whether any was left behind."""
        for depth in range(self.last):
            waiting, self.excess[depth] = self.excess[depth], {}
            for node, amount in waiting.items():
                # The source needs no refund: only what reaches the sink is booked.
                if (stuck := self._push(depth, node, amount)) and depth:
                    self.open[depth].remove(node)
                    self.excess[depth][node] = stuck
        return any(self.excess)

    def retreat(self) -> None:
        """Return the closed nodes' excess to its senders, the latest first."""
        for depth in range(self.last - 1, 0, -1):
            excess, behind = self.excess[depth], self.excess[depth - 1]
            for node in [node for node in excess if node not in self.open[depth]]:
                owed, received = excess.pop(node), self.received[depth][node]
                while owed:
                    sender, amount = received.pop()
                    if amount > owed:
                        received.append((sender, amount - owed))
                        amount = owed
                    behind[sender] = behind.get(sender, 0) + amount
                    owed -= amount

    def phase(self) -> Phase:
        raised: dict[Arc, int] = defaultdict(int)
        lowered: dict[Arc, int] = defaultdict(int)
        for depth, layer in enumerate(self.received):
            for node, received in layer.items():
                for sender, amount in received:
                    if depth % 2:
                        raised[sender, node] += amount
                    else:
                        lowered[node, sender] += amount
        return Phase(dict(sorted(raised.items())), dict(sorted(lowered.items())))

    def _push(self, depth: int, node: int, amount: int) -> int:
        """Send on as much of `amount` as the next layer will take, and return the rest."""
        ahead = self.open[depth + 1]
        arcs = self.arcs[depth].get(node)
        if arcs is None:
            arcs = self.arcs[depth][node] = self._arcs_from(depth, node)
        while amount and arcs:
            target, capacity = arcs[-1]
            if target not in ahead:
                arcs.pop()
                continue
            sent = min(amount, capacity)
            if depth + 1 == self.last:
                sent = min(sent, self.sink_room[target])
                self.sink_room[target] -= sent
                if not self.sink_room[target]:
                    ahead.remove(target)
            else:
                self.excess[depth + 1][target] = self.excess[depth + 1].get(target, 0) + sent
            self.received[depth + 1][target].append((node, sent))
            amount -= sent
            if sent == capacity:
                arcs.pop()
            else:
                arcs[-1] = target, capacity - sent
        return amount

    def _arcs_from(self, depth: int, node: int) -> list[tuple[int, int]]:
        """(target, capacity), the preferred target last."""
        ahead = self.open[depth + 1]
        if depth % 2:
            senders = self.residual.senders[node].items()
            return sorted((arc for arc in senders if arc[0] in ahead), reverse=True)
        return [(j, _UNLIMITED) for j in reversed(self.residual.neighbours[node]) if j in ahead]
