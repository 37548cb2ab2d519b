"""Where batches run: on this machine's threads, or on a Dask cluster."""

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Future
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from spartite.errors import InputError
from spartite.experiments.batches import Batch, solve_batch, warm_up
from spartite.experiments.model import Model
from spartite.instance import quoted

CONNECT_SECONDS = 5

Value = TypeVar("Value")


@dataclass(frozen=True)
class Workers:
    """`submit(model, first, size)` starts a batch, and `slots` of them should be under way.

    `warming` ends when all can start at once. `halt` asks the batches under way to end early.
    """

    submit: Callable[[Model, int, int], Future[Batch]]
    slots: int
    batch_seconds: float
    warming: list[Future[None]]
    halt: Callable[[], None]


@contextmanager
def threads(method: str, count: int) -> Iterator[Workers]:
    stop = np.zeros(1, np.int8)

    def submit(model: Model, first: int, size: int) -> Future[Batch]:
        return _in_background(solve_batch, model, method, first, size, stop)

    try:
        yield Workers(submit, count, 0.05, [_in_background(warm_up, method)], lambda: stop.fill(1))
    finally:
        stop.fill(1)


@contextmanager
def cluster(method: str, address: str, limit: int | None) -> Iterator[Workers]:
    """All the cluster's threads, or `limit` of them. Its workers need this version of spartite."""
    with _connect(address) as client:
        sizes = client.nthreads()
        if not sizes:
            raise InputError(f"The Dask scheduler at {quoted(address)} has no workers.")
        executor = client.get_executor(pure=False)
        warming = [
            client.get_executor(pure=False, workers=[name], allow_other_workers=True).submit(
                warm_up, method
            )
            for name in sizes
        ]

        def submit(model: Model, first: int, size: int) -> Future[Batch]:
            return executor.submit(solve_batch, model, method, first, size)

        try:
            # A second batch for each thread hides the round trip.
            yield Workers(submit, limit or 2 * sum(sizes.values()), 0.25, warming, lambda: None)
        except Exception as error:
            cause = "the connection was lost" if isinstance(error, CancelledError) else repr(error)
            raise InputError(f"The Dask cluster at {quoted(address)} failed: {cause}.") from error


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise InputError('A cluster needs Dask: pip install "spartite[cluster]".') from None
    try:
        return Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"No Dask scheduler answers at {quoted(address)}: {error}") from None


def _in_background(job: Callable[..., Value], *arguments: object) -> Future[Value]:
    """Unlike a pool's threads, this never holds up exit with a compile or an integer program."""
    future: Future[Value] = Future()

    def work() -> None:
        try:
            future.set_result(job(*arguments))
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=work, name="spartite-study", daemon=True).start()
    return future
