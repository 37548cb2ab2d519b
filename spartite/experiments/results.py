"""What a study has found, so far or in the end."""

from collections.abc import Mapping
from dataclasses import dataclass

from spartite.experiments.plan import Setting, Study
from spartite.experiments.statistics import wilson_interval


@dataclass(frozen=True)
class RunResult:
    """The outcomes of samples 0 to `samples` − 1 of one setting, with none skipped.

    `counts` maps n(G) to how many samples had it, and `examples` to the first of them; both go by
    rising n(G). `seconds` is this run's share of the wall time, without start-up.
    """

    setting: Setting
    samples: int
    counts: Mapping[int, int]
    examples: Mapping[int, int]
    seconds: float

    @property
    def hits(self) -> int:
        """The samples whose n(G) is that of K_x."""
        return self.counts.get(self.setting.order, 0)

    @property
    def hit_rate(self) -> float | None:
        """The paper's p̂*."""
        return self.hits / self.samples if self.samples else None

    @property
    def interval(self) -> tuple[float, float] | None:
        return wilson_interval(self.hits, self.samples) if self.samples else None


@dataclass(frozen=True)
class StudyResult:
    """`runs` stand in the order of `study.settings`."""

    study: Study
    runs: tuple[RunResult, ...]

    @property
    def done(self) -> int:
        return sum(run.samples for run in self.runs)

    @property
    def is_partial(self) -> bool:
        return self.done < self.study.total_samples

    @property
    def seconds(self) -> float:
        return sum(run.seconds for run in self.runs)

    @property
    def seconds_left(self) -> float | None:
        """At the pace so far, once that is known for every run."""
        if self.seconds < 1 or not all(run.samples for run in self.runs):
            return None
        return sum(run.seconds * (run.setting.samples / run.samples - 1) for run in self.runs)
