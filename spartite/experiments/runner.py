"""Runs a study: hands out batches, and adds up their outcomes in the order of the samples.

Each sample has its own random stream, so neither the workers nor the batches change a result.
"""

import threading
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, wait

from spartite.experiments.batches import Batch
from spartite.experiments.estimate import seconds_per_sample, worker_count
from spartite.experiments.model import Model, make_model
from spartite.experiments.plan import Setting, Study
from spartite.experiments.results import RunResult, StudyResult
from spartite.experiments.workers import Workers, cluster, threads

_POLL_SECONDS = 0.05
_REPORT_SECONDS = 0.1
_GRACE_SECONDS = 0.3  # How long a stop waits for the batches under way.


def run_study(
    study: Study,
    workers: int | None = None,
    stop: threading.Event | None = None,
    on_progress: Callable[[StudyResult], None] | None = None,
    scheduler: str | None = None,
) -> StudyResult:
    """Run until all is done or `stop` is set, on `workers` threads or all cores, or on a cluster.

    `on_progress` is called in the caller's thread: when start-up is over, and then about ten times
    a second. No batch is handed out while it runs, so a caller can pause the study by blocking
    there. All runs advance together.
    """
    count = worker_count(workers)
    stop = stop or threading.Event()
    tallies = [_Tally(study, setting) for setting in study.settings]
    place = (
        threads(study.method, count)
        if scheduler is None
        else cluster(study.method, scheduler, workers)
    )
    with place as pool:
        while wait(pool.warming, _POLL_SECONDS).not_done:
            if stop.is_set():
                return _result(study, tallies, 0.0)
        for future in pool.warming:
            future.result()
        return _run(study, tallies, pool, stop, on_progress)


def _run(
    study: Study,
    tallies: list["_Tally"],
    pool: Workers,
    stop: threading.Event,
    on_progress: Callable[[StudyResult], None] | None,
) -> StudyResult:
    for tally in tallies:
        tally.model = make_model(study, tally.setting)
    running: dict[Future[Batch], _Tally] = {}
    started = report_at = time.perf_counter()
    while not stop.is_set():
        while len(running) < pool.slots:
            tally = min(tallies, key=lambda each: each.issued / each.setting.samples)
            if tally.issued == tally.setting.samples:
                break
            running[tally.issue(pool)] = tally
        if not running:
            break
        if on_progress and (now := time.perf_counter()) >= report_at:
            on_progress(_result(study, tallies, now - started))
            report_at = now + _REPORT_SECONDS
        for future in wait(running, _POLL_SECONDS, FIRST_COMPLETED).done:
            running.pop(future).add(future.result())
    pool.halt()
    for future in wait(running, _GRACE_SECONDS).done:
        running[future].add(future.result())
    return _result(study, tallies, time.perf_counter() - started)


def _result(study: Study, tallies: list["_Tally"], seconds: float) -> StudyResult:
    """The runs overlap in time, so each gets a share of it in proportion to its work."""
    busy = sum(tally.busy_seconds for tally in tallies) or 1.0
    runs = tuple(
        RunResult(
            setting=tally.setting,
            samples=tally.counted,
            counts=dict(sorted(tally.counts.items())),
            examples=dict(sorted(tally.examples.items())),
            seconds=seconds * tally.busy_seconds / busy,
        )
        for tally in tallies
    )
    return StudyResult(study, runs)


class _Tally:
    """One run in progress. Samples below `issued` are handed out, and those below `counted` done.

    A batch that ends early waits for those before it. Counting it at once would favour the graphs
    that are quick to solve, and bias a partial result.
    """

    model: Model

    def __init__(self, study: Study, setting: Setting) -> None:
        self.setting = setting
        self.issued = self.counted = 0
        self.counts: Counter[int] = Counter()
        self.examples: dict[int, int] = {}
        self.busy_seconds = 0.0
        self._early: dict[int, Batch] = {}
        self._seconds_each = seconds_per_sample(study, setting)

    def issue(self, pool: Workers) -> Future[Batch]:
        first, left = self.issued, self.setting.samples - self.issued
        usual = pool.batch_seconds / self._seconds_each
        # Batches shrink towards the end, so that the workers finish together.
        size = max(min(usual, left / pool.slots), usual / 16, 1)
        self.issued += min(int(size), left)
        return pool.submit(self.model, first, self.issued - first)

    def add(self, batch: Batch) -> None:
        self.busy_seconds += batch.seconds
        if batch.size:
            self._seconds_each = (self._seconds_each + batch.seconds / batch.size) / 2
            self._early[batch.first] = batch
        while self.counted in self._early:
            batch = self._early.pop(self.counted)
            self.counts.update(batch.counts)
            self.examples = batch.examples | self.examples
            self.counted += batch.size
