"""One visitor's study, on a thread of its own. The page looks at `result` as it grows."""

import threading
import time
from collections.abc import Callable
from dataclasses import replace
from typing import Literal

from spartite.experiments import RunResult, Study, StudyResult, estimated_seconds, run_study
from spartite.experiments.estimate import worker_count
from spartite.ui.experiments.turns import Turns

# On this page, on another page of the app, or no longer connected.
Presence = Literal["here", "elsewhere", "gone"]

WORKERS = max(1, worker_count(None) - 1)  # One core is left to answer the visitors.
RECONNECT_SECONDS = 5.0  # A connection that comes back this soon loses nothing.

_GLANCE_SECONDS = 0.1
_TURNS = Turns()


class Job:
    """Starts at once. It rests while its visitor is elsewhere, and stops when they have gone."""

    def __init__(self, study: Study, presence: Callable[[], Presence]) -> None:
        self.study = study
        runs = tuple(RunResult(setting, 0, {}, {}, 0.0) for setting in study.settings)
        self.result = StudyResult(study, runs)
        self.failure: Exception | None = None
        self._presence = presence
        self._stop = threading.Event()
        self._idle_seconds = 0.0
        self._thread = threading.Thread(target=self._work, name="spartite-job", daemon=True)
        self._thread.start()

    @property
    def is_running(self) -> bool:
        return self._thread.is_alive()

    @property
    def seconds_left(self) -> float:
        left, sharing = self.result.seconds_left, max(1, len(_TURNS))
        return sharing * (estimated_seconds(self.study, WORKERS) if left is None else left)

    def stop(self) -> None:
        self._stop.set()

    def wait(self, seconds: float) -> None:
        self._thread.join(seconds)

    def _work(self) -> None:
        try:
            self._keep(run_study(self.study, WORKERS, self._stop, self._progress))
        except Exception as error:
            self.failure = error  # For the page to raise; nobody sees this thread.
        finally:
            _TURNS.leave(self)

    def _progress(self, result: StudyResult) -> None:
        """The runner hands out no batch until this returns."""
        self._keep(result)
        _TURNS.leave(self)
        since = seen = time.perf_counter()
        while not self._stop.is_set():
            presence = self._presence()
            if presence != "gone":
                seen = time.perf_counter()
            elif time.perf_counter() - seen >= RECONNECT_SECONDS:
                self.stop()
            if presence != "here":
                _TURNS.leave(self)
                self._stop.wait(_GLANCE_SECONDS)
            elif _TURNS.wait(self, _GLANCE_SECONDS):
                break
        self._idle_seconds += time.perf_counter() - since

    def _keep(self, result: StudyResult) -> None:
        """With the time spent resting and queueing taken out."""
        share = max(0.0, 1 - self._idle_seconds / result.seconds) if result.seconds else 0.0
        runs = tuple(replace(run, seconds=run.seconds * share) for run in result.runs)
        self.result = replace(result, runs=runs)
