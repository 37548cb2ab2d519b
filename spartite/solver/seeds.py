"""Seeds worth offering: one for another maximum b-matching, and one that needs rounding."""

from collections.abc import Iterator
from itertools import count, islice

from spartite.instance import MAX_SEED
from spartite.solver.cover import double_cover
from spartite.solver.exchange import possible_exchanges
from spartite.solver.fold import fold
from spartite.solver.matching import maximum_b_matching
from spartite.solver.residual import Residual
from spartite.solver.run import Run


def rounding_seed(run: Run) -> int | None:
    """A new seed whose run needs rounding; None exactly when no maximum b-matching has halves."""
    if not run.rounding_paths and not _can_exchange(run):
        return None
    return next(seed for seed in _seeds_after(run) if seed % 2)


def another_seed(run: Run) -> int | None:
    """A seed that gives a different maximum b-matching."""
    cover = double_cover(run.instance)
    for seed in islice(_seeds_after(run), 50):
        if fold(maximum_b_matching(cover, seed).flow) != run.folded:
            return seed
    return None


def _can_exchange(run: Run) -> bool:
    residual = Residual(double_cover(run.instance), run.matching.flow)
    return any(possible_exchanges(residual, range(run.instance.class_count)))


def _seeds_after(run: Run) -> Iterator[int]:
    """Asking again and again then moves on, where starting from 0 would go to and fro."""
    first = 0 if run.instance.seed is None else max(run.instance.seed + 1, 0)
    return (seed % (MAX_SEED + 1) for seed in count(first))
