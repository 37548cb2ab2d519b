"""What a study will do, checked against its limits before any sample is drawn."""

import numbers
from collections.abc import Sequence
from dataclasses import dataclass, replace

from spartite.errors import InputError, SolveTimeout
from spartite.experiments.probability import Probability, parse_probability
from spartite.experiments.statistics import Ceiling, ceiling
from spartite.instance import Instance, checked_seed, host_edge_count, quoted
from spartite.solver import construct

METHODS = ("matching", "ilp")
MAX_VERTICES = 100_000
MAX_EDGES = 2_000_000  # Expected in one sample.
MAX_ILP_EDGES = 250_000
MAX_SAMPLES = 10**9  # In one run.
MAX_RUNS = 200

_SOLVE_SECONDS = 10.0


@dataclass(frozen=True)
class Setting:
    """One run of a study: `samples` graphs, with the sizes times `scale` and edge probability `p`.

    `order`, `lp_value` and the bottleneck are those of K_x at this scale.
    """

    scale: int
    expression: str
    p: float
    sizes: tuple[int, ...]
    samples: int
    expected_edges: float
    order: int
    lp_value: int
    bottleneck: tuple[int, ...]
    bottleneck_neighbours: tuple[int, ...]
    ceiling: Ceiling | None

    @property
    def n(self) -> int:
        return sum(self.sizes)


@dataclass(frozen=True)
class Study:
    """`settings` holds every probability at the first scale, then at the second, and so on."""

    instance: Instance
    settings: tuple[Setting, ...]
    seed: int
    method: str

    @property
    def total_samples(self) -> int:
        return sum(setting.samples for setting in self.settings)


def plan_study(
    instance: Instance,
    probabilities: Sequence[str],
    samples: int,
    scales: Sequence[int] = (1,),
    seed: int = 0,
    method: str = "matching",
) -> Study:
    """A run for each scale and probability. All bad input raises InputError, before any solving."""
    if method not in METHODS:
        raise InputError(f"The method must be {' or '.join(METHODS)}, not {quoted(method)}.")
    if not probabilities or not scales:
        raise InputError(f"Give at least one {'scale' if probabilities else 'probability'}.")
    if (runs := len(probabilities) * len(scales)) > MAX_RUNS:
        raise InputError(f"That makes {runs:,} runs, and the limit is {MAX_RUNS}.")
    samples = checked_count(samples, "The number of samples", MAX_SAMPLES)
    scales = [checked_count(scale, "A scale", MAX_VERTICES) for scale in scales]
    seed = checked_seed(seed) or 0
    parsed = [parse_probability(text) for text in probabilities]
    scaled = [replace(instance, sizes=tuple(k * x for x in instance.sizes)) for k in scales]
    for scale, each in zip(scales, scaled, strict=True):
        _check_limits(each, scale, parsed, method)
    settings = [
        setting
        for scale, each in zip(scales, scaled, strict=True)
        for setting in _settings(each, scale, parsed, samples)
    ]
    return Study(instance, tuple(settings), seed, method)


def checked_count(value: object, what: str, limit: int) -> int:
    if isinstance(value, numbers.Integral) and 1 <= int(value) <= limit:
        return int(value)
    raise InputError(f"{what} must be a whole number from 1 to {limit:,}, not {quoted(value)}.")


def _check_limits(instance: Instance, scale: int, parsed: list[Probability], method: str) -> None:
    n, pairs = instance.vertex_count, host_edge_count(instance.edges, instance.sizes)
    if n > MAX_VERTICES:
        graphs = "The graphs" if scale == 1 else f"At scale {scale:,} the graphs"
        raise InputError(f"{graphs} have {n:,} vertices, and a study's limit is {MAX_VERTICES:,}.")
    limit, owner = (MAX_ILP_EDGES, "the ilp method") if method == "ilp" else (MAX_EDGES, "a study")
    for probability in parsed:
        if (expected := probability.at(n) * pairs) > limit:
            raise InputError(
                f"With n = {n:,} and p = {probability.text}, a graph has about {expected:,.0f} "
                f"edges, and {owner}'s limit is {limit:,}."
            )


def _settings(
    instance: Instance, scale: int, parsed: list[Probability], samples: int
) -> list[Setting]:
    run = construct(replace(instance, seed=None), _SOLVE_SECONDS)
    if not run.is_exact:
        raise SolveTimeout(run.order, run.upper_bound)
    pairs = host_edge_count(instance.edges, instance.sizes)
    return [
        Setting(
            scale=scale,
            expression=probability.text,
            p=(p := probability.at(instance.vertex_count)),
            sizes=instance.sizes,
            samples=samples,
            expected_edges=p * pairs,
            order=run.order,
            lp_value=run.lp_value,
            bottleneck=run.bottleneck,
            bottleneck_neighbours=run.bottleneck_neighbours,
            ceiling=ceiling(run, p),
        )
        for probability in parsed
    ]
