"""Seeds worth offering: one for another maximum b-matching, and one that needs rounding."""

from collections.abc import Iterator, Mapping
from graphlib import CycleError, TopologicalSorter
from itertools import count, islice

from spartite.instance import MAX_SEED
from spartite.solver.cover import Cover, double_cover
from spartite.solver.exchange import possible_exchanges
from spartite.solver.fold import fold
from spartite.solver.matching import maximum_b_matching
from spartite.solver.residual import Residual
from spartite.solver.run import Arc, Run
from spartite.solver.support import support_components

_TRIES_FOR_OTHER_COUNTS = 12
_MOST_TRIES = 500


def rounding_seed(run: Run) -> int | None:
    """A new seed whose run needs rounding; None exactly when no maximum b-matching has halves."""
    if not run.rounding_paths and not _can_exchange(double_cover(run.instance), run.matching.flow):
        return None
    return next(seed for seed in _seeds_after(run) if seed % 2)


def another_seed(run: Run) -> int | None:
    """A seed that gives a different maximum b-matching, and if one is near, a different c too.

    None when `is_only_matching`. The seeds are searched, so it is also None should hundreds of them
    all give this same matching.
    """
    if is_only_matching(run):
        return None
    cover = double_cover(run.instance)
    found = None
    for tried, seed in enumerate(islice(_seeds_after(run), _MOST_TRIES), start=1):
        flow = maximum_b_matching(cover, seed).flow
        if fold(flow) != run.folded:
            return seed
        if found is None and flow != run.matching.flow:
            found = seed
        if found is not None and tried >= _TRIES_FOR_OTHER_COUNTS:
            break
    return found


def is_only_matching(run: Run) -> bool:
    """Whether B has no other maximum b-matching, that is, the residual network has no cycle.

    A cycle through the source begins with an exchange, and one through the sink with its mirror.
    """
    cover, flow = double_cover(run.instance), run.matching.flow
    mirrored = {(j, i): amount for (i, j), amount in flow.items()}
    return not (
        _can_exchange(cover, flow)
        or _can_exchange(cover, mirrored)
        or _has_alternating_cycle(cover, flow)
    )


def _can_exchange(cover: Cover, flow: Mapping[Arc, int]) -> bool:
    return any(possible_exchanges(Residual(cover, flow), range(len(cover.sizes))))


def _has_alternating_cycle(cover: Cover, flow: Mapping[Arc, int]) -> bool:
    """Used edges of B can be travelled both ways, so each tree of them acts as a single node."""
    shift = len(cover.sizes)  # u″ⱼ is node shift + j.
    trees = support_components((i, shift + j) for i, j in flow)
    if len(flow) > sum(len(tree) - 1 for tree in trees):
        return True
    root = {node: tree[0] for tree in trees for node in tree}
    unused: TopologicalSorter[int] = TopologicalSorter()
    for i, row in enumerate(cover.neighbours):
        ends = (shift + j for j in row if (i, j) not in flow)
        unused.add(root.get(i, i), *{root.get(end, end) for end in ends})
    try:
        unused.prepare()
    except CycleError:
        return True
    return False


def _seeds_after(run: Run) -> Iterator[int]:
    """Asking again and again then moves on, where starting from 0 would go to and fro."""
    first = 0 if run.instance.seed is None else max(run.instance.seed + 1, 0)
    return (seed % (MAX_SEED + 1) for seed in count(first))
