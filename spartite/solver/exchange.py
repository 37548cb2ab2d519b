"""Moves between maximum b-matchings that make halves, which a flow hardly ever has by itself."""

from collections.abc import Iterable, Iterator

from spartite.solver.residual import Residual
from spartite.solver.run import Exchange
from spartite.solver.seeded_random import SeededRandom

_MOST_CHAINS = 3


def make_halves(residual: Residual, rng: SeededRandom) -> tuple[Exchange, ...]:
    """Make a few chains of exchanges. Each turns two whole classes, at its ends, into halves.

    If y is whole and no exchange is possible, every maximum b-matching has this same y.
    """
    rooms = enumerate(zip(residual.left_room, residual.right_room, strict=True))
    whole = rng.shuffled(i for i, (left, right) in rooms if (left + right) % 2 == 0)
    untouched = set(whole)
    made: list[Exchange] = []
    for _ in range(1 + rng.below(_MOST_CHAINS)):
        takers = [i for i in whole if i in untouched]
        while exchange := _first_within(untouched, possible_exchanges(residual, takers)):
            residual.add(exchange.taker, exchange.via, 1)
            residual.add(exchange.giver, exchange.via, -1)
            untouched -= {exchange.taker, exchange.giver}
            made.append(exchange)
            # The giver now has room. If it takes in turn, the rounding path grows by two edges.
            takers = [exchange.giver] if rng.below(2) else []
    return tuple(made)


def possible_exchanges(residual: Residual, takers: Iterable[int]) -> Iterator[Exchange]:
    for taker in takers:
        if residual.left_room[taker]:
            for via in residual.neighbours[taker]:
                for giver in sorted(residual.senders[via]):
                    if giver != taker:
                        yield Exchange(giver, taker, via)


def _first_within(givers: set[int], exchanges: Iterable[Exchange]) -> Exchange | None:
    return next((exchange for exchange in exchanges if exchange.giver in givers), None)
