"""Shared by the benchmarks: interleaved timing, peak memory and the Markdown table."""

import gc
import statistics
import time
import tracemalloc
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

Job = Callable[[], object]

_SHORTEST_SAMPLE = 0.02  # Seconds. Quicker jobs are repeated, so that the clock's grain is lost.


@dataclass(frozen=True)
class Row:
    """A measured ratio and its target: `at_most`, `at_least`, or neither if it is only reported."""

    case: str
    detail: str
    ratio: float
    at_most: float | None = None
    at_least: float | None = None

    def cells(self) -> list[str]:
        target, verdict = "", "reported"
        if self.at_most is not None:
            target, verdict = f"≤ {self.at_most:g}", _verdict(self.ratio <= self.at_most)
        elif self.at_least is not None:
            target, verdict = f"≥ {self.at_least:g}", _verdict(self.ratio >= self.at_least)
        return [self.case, self.detail, target, _three_figures(self.ratio), verdict]


def compared(case: str, ours: float, theirs: float, at_most: float | None = None) -> Row:
    return Row(case, f"{duration(ours)} against {duration(theirs)}", ours / theirs, at_most)


def interleaved(
    jobs: Mapping[str, Job], rounds: int = 5, clock: Callable[[], float] = time.perf_counter
) -> dict[str, float]:
    """Each job's median seconds. The jobs take turns, so that other load falls on all alike.

    A first, unrecorded call warms each job up. Pass `time.process_time` to count CPU time.
    """
    calls = {}
    for name, job in jobs.items():
        once = _seconds(job, 1, time.perf_counter)
        calls[name] = max(1, int(_SHORTEST_SAMPLE / max(once, 1e-6)))
    samples: dict[str, list[float]] = {name: [] for name in jobs}
    for _ in range(rounds):
        for name, job in jobs.items():
            samples[name].append(_seconds(job, calls[name], clock))
    return {name: statistics.median(times) for name, times in samples.items()}


def peak_memory(job: Job) -> int:
    """The most bytes that `job` held at once in Python objects and numpy arrays."""
    gc.collect()
    tracemalloc.start()
    try:
        job()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def duration(seconds: float) -> str:
    return f"{_three_figures(seconds)} s" if seconds >= 1 else f"{_three_figures(seconds * 1e3)} ms"


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def print_rows(rows: Iterable[Row]) -> None:
    print(table(["Case", "Measured", "Target", "Ratio", "Result"], (row.cells() for row in rows)))


def _seconds(job: Job, calls: int, clock: Callable[[], float]) -> float:
    gc.collect()
    start = clock()
    for _ in range(calls):
        job()
    return (clock() - start) / calls


def _verdict(met: bool) -> str:
    return "met" if met else "missed"


def _three_figures(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
