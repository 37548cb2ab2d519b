"""What `spartite study` prints: its progress and its table."""

import threading

from spartite.cli.console import aligned
from spartite.cli.progress import ProgressLine, notice
from spartite.experiments import RunResult, Study, StudyResult, duration_text
from spartite.instance import Instance

_STILL_STARTING = "Still starting: the first run on a machine compiles the solver."


class StudyProgress:
    """Shows how far a study is, and keeps its latest result."""

    def __init__(self, study: Study) -> None:
        self.latest: StudyResult | None = None
        self._line = ProgressLine()
        self._slow_start = threading.Timer(3.0, notice, [_STILL_STARTING])
        if study.method == "matching":
            self._slow_start.start()

    def show(self, result: StudyResult) -> None:
        self._slow_start.cancel()
        self.latest = result
        line = graphs_done(result)
        if (left := result.seconds_left) is not None:
            line += f", about {duration_text(left)} left"
        self._line.show(line)

    def close(self) -> None:
        self._slow_start.cancel()
        self._line.close()


def graphs_done(result: StudyResult) -> str:
    total = result.study.total_samples
    return f"{result.done:,} of {total:,} graphs ({100 * result.done // total}%)"


def report(result: StudyResult) -> str:
    instance = result.study.instance
    header = ["n", "p", "value", "samples", "order", "mean", "hit rate", "95% interval", "ceiling"]
    rows = [[*header, "limited by"], *(_row(run, instance) for run in result.runs)]
    table = aligned(rows, "><>>>>>>><")  # Words go left and numbers right.
    sizes = ", ".join(f"{a} = {x:,}" for a, x in zip(instance.names, instance.sizes, strict=True))
    state = "partial result" if result.is_partial else "done"
    footer = f"Seed {result.study.seed}; {state} in {result.seconds:,.2f} s."
    return "\n".join([f"Sizes: {sizes}", "", *table, "", footer, ""])


def _row(run: RunResult, instance: Instance) -> list[str]:
    setting, ceiling = run.setting, run.setting.ceiling
    found = ["-", "-", "-"]
    if run.interval:
        mean = sum(outcome * count for outcome, count in run.counts.items()) / run.samples
        low, high = run.interval
        found = [f"{mean:,.2f}", f"{run.hit_rate:.2%}", f"{100 * low:.2f} to {high:.2%}"]
    limiting = None if ceiling is None else ceiling.limiting_class
    return [
        f"{setting.n:,}",
        setting.expression,
        f"{setting.p:.4g}",
        f"{run.samples:,}",
        f"{setting.order:,}",
        *found,
        "-" if ceiling is None else f"{ceiling.value:.2%}",
        "-" if limiting is None else instance.names[limiting],
    ]
