"""The unit of work: consecutive samples of one setting, solved on a thread or on a cluster."""

import threading
import time
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from spartite.experiments.model import Model, make_model
from spartite.experiments.plan import plan_study
from spartite.instance import make_instance

_compiled = threading.Event()


@dataclass(frozen=True)
class Batch:
    """The outcomes of samples `first` to `first + size − 1`, and the first sample with each."""

    first: int
    size: int
    counts: dict[int, int]
    examples: dict[int, int]
    seconds: float


def solve_batch(
    model: Model, method: str, first: int, size: int, stop: NDArray[np.int8] | None = None
) -> Batch:
    """Setting `stop[0]` from another thread cuts the batch short."""
    from spartite.experiments.kernel.solve import solve_samples

    stop = np.zeros(1, np.int8) if stop is None else stop
    started = time.perf_counter()
    orders = np.zeros(size, np.int32)
    if method == "ilp":
        done = _solve_programs(model, first, orders, stop)
    else:
        # Arrays that came over a network may be read-only, which numba would compile for anew.
        tables = model.blocks.copy(), model.survival.copy(), model.guide.copy()
        done = solve_samples(*tables, model.hint.copy(), model.seed, first, orders, stop)
    outcomes, places, counts = np.unique(orders[:done], return_index=True, return_counts=True)
    return Batch(
        first=first,
        size=done,
        counts=dict(zip(outcomes.tolist(), counts.tolist(), strict=True)),
        examples=dict(zip(outcomes.tolist(), (first + places).tolist(), strict=True)),
        seconds=time.perf_counter() - started,
    )


def warm_up(method: str = "matching") -> None:
    """Load the kernel, which takes a moment, or compile it, which the first time takes longer."""
    study = plan_study(make_instance(["a"], [3], [(0, 0)]), ["1"], 1)
    solve_batch(make_model(study, study.settings[0]), method, 0, 1)
    if method == "matching":
        _compiled.set()


def is_compiled() -> bool:
    """Whether `warm_up` has finished in this process."""
    return _compiled.is_set()


def _solve_programs(
    model: Model, first: int, orders: NDArray[np.int32], stop: NDArray[np.int8]
) -> int:
    from spartite.experiments.integer_program import largest_order

    for done in range(len(orders)):
        if stop[0]:
            return done
        orders[done] = largest_order(len(model.hint), *model.edges(first + done))
    return len(orders)
