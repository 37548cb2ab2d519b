"""How far to trust a hit rate, and how high it can be."""

import math
from collections import Counter
from dataclasses import dataclass

from spartite.solver import Run

_Z = 1.959963984540054  # The normal quantile that leaves 2.5% in each tail.


@dataclass(frozen=True)
class Ceiling:
    """An upper bound on P(n(G) = n*), and the number of the class that lowers it most, if any."""

    value: float
    limiting_class: int | None


def wilson_interval(hits: int, samples: int) -> tuple[float, float]:
    """Wilson's 95% interval for a share, from one sample or more."""
    centre = hits + _Z**2 / 2
    spread = _Z * math.sqrt(hits * (samples - hits) / samples + _Z**2 / 4)
    low, high = ((centre + sign * spread) / (samples + _Z**2) for sign in (-1, 1))
    return 0.0 if hits == 0 else low, 1.0 if hits == samples else high


def ceiling(run: Run, p: float) -> Ceiling | None:
    """The chance that each vertex of N(I) has two neighbours in the bottleneck I.

    Reaching n* needs that, and different vertices rely on different edges, so the chances
    multiply. None when small classes keep K_x itself below n*: the argument then fails.
    """
    if run.order < run.lp_value:
        return None
    sizes, bottleneck = run.instance.sizes, set(run.bottleneck)
    reach: Counter[int] = Counter()
    for i, j in run.instance.edges:
        for inside, neighbour in ((i, j), (j, i)):
            if inside in bottleneck and sizes[neighbour]:
                reach[neighbour] += sizes[inside]
    logs = {j: sizes[j] * _log_chance_of_two(reach[j], p) for j in sorted(reach)}
    worst = min(logs, key=lambda j: (logs[j], reach[j]), default=None)
    return Ceiling(math.exp(math.fsum(logs.values())), worst if p < 1 else None)


def _log_chance_of_two(trials: int, p: float) -> float:
    """log P(Binomial(trials, p) ≥ 2)."""
    if p == 1:
        return 0.0
    fewer = math.exp((trials - 1) * math.log1p(-p)) * (1 + (trials - 1) * p)
    return math.log1p(-fewer) if fewer < 1 else -math.inf
