"""What one visitor has on the page, and the rules for when a study starts."""

from collections.abc import Callable
from dataclasses import dataclass

from spartite.errors import InputError, SolveTimeout
from spartite.experiments import Study, StudyResult, estimated_seconds
from spartite.instance import Instance
from spartite.ui.drawing import content_of
from spartite.ui.experiments.job import WORKERS, Job, Presence
from spartite.ui.experiments.request import Request

LONG_SECONDS = 90.0  # A longer study shows its estimate and waits to be confirmed.
BRIEF_SECONDS = 5.0  # A shorter one starts unasked, and its results are not worth guarding.


@dataclass
class Pick:
    """The sample to show. `result` stays as it was at the click, so that the dialog holds still."""

    result: StudyResult
    run: int
    outcome: int | None
    is_new: bool = True


@dataclass
class ExperimentsState:
    """A refused or `waiting` request leaves the last `job` and its results as they are."""

    request: Request
    presence: Callable[[], Presence]
    instance: Instance | None = None  # The one for which `request` was last weighed.
    job: Job | None = None
    waiting: Study | None = None
    problem: str = ""
    presets_run: int = 0
    pick: Pick | None = None
    was_asked: bool = False  # By a button or a link, and not by merely opening the page.

    def follow(self, instance: Instance) -> None:
        """The page opens on results for the current instance, where they cost only a moment."""
        if self.instance is None or content_of(self.instance) != content_of(instance):
            is_linked = self.instance is None and self.request != Request()
            self.instance, self.waiting, self.problem = instance, None, ""
            if self.job is None or estimate(self.job.study) <= BRIEF_SECONDS:
                self._drop_job()
                self.submit(self.request, instance, BRIEF_SECONDS)
                self.was_asked = is_linked

    def submit(self, request: Request, instance: Instance, patience: float = LONG_SECONDS) -> None:
        self.request, self.instance, self.waiting, self.problem = request, instance, None, ""
        self.was_asked = True
        try:
            self.waiting = request.study(instance)
        except (InputError, SolveTimeout) as error:
            self.problem = str(error)
            return
        if estimate(self.waiting) <= patience:
            self.start()

    def start(self) -> None:
        if self.waiting:
            self._drop_job()
            self.job, self.waiting = Job(self.waiting, self.presence), None

    def pick_sample(self, result: StudyResult, run: int, outcome: int | None = None) -> None:
        if result.done:
            self.pick = Pick(result, run, outcome)

    def _drop_job(self) -> None:
        if self.job:
            self.job.stop()
        self.job = None


def estimate(study: Study) -> float:
    return estimated_seconds(study, WORKERS)
