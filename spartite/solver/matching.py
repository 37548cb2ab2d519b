"""Stage 4: a maximum b-matching d of B, as a maximum flow in O(q³) steps whatever the sizes."""

from collections.abc import Sequence

from spartite.solver.blocking import blocking_flow
from spartite.solver.cover import Cover
from spartite.solver.exchange import make_halves
from spartite.solver.residual import Residual
from spartite.solver.run import Matching, Phase
from spartite.solver.seeded_random import SeededRandom


def maximum_b_matching(cover: Cover, seed: int | None = None) -> Matching:
    """Ties go by class order, or by an order that `seed` shuffles.

    An odd seed then makes exchanges, so that φ(d) has halves whenever that of any maximum
    b-matching has.
    """
    order: Sequence[int] = range(len(cover.sizes))
    rng = SeededRandom(seed or 0)
    if seed is not None:
        order = rng.shuffled(order)
        cover = Cover(cover.sizes, [rng.shuffled(row) for row in cover.neighbours])
    residual = Residual(cover)
    phases = augment(residual, order)
    exchanges = make_halves(residual, rng) if seed is not None and seed % 2 else ()
    return Matching(phases, exchanges, residual.flow())


def augment(residual: Residual, order: Sequence[int]) -> tuple[Phase, ...]:
    """Make `residual` maximum. Each phase lengthens the shortest path, so there are at most q."""
    phases = []
    while phase := blocking_flow(residual, order):
        for (i, j), amount in phase.raised.items():
            residual.add(i, j, amount)
        for (i, j), amount in phase.lowered.items():
            residual.add(i, j, -amount)
        phases.append(phase)
    return tuple(phases)
