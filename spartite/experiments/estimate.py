"""Roughly how long a study will take, known before anything is compiled or sampled."""

import os

from spartite.experiments.plan import Setting, Study


def estimated_seconds(study: Study, workers: int | None = None) -> float:
    """Wall time without start-up, on a machine like the one in the benchmarks."""
    total = sum(each.samples * seconds_per_sample(study, each) for each in study.settings)
    return total / min(workers or available_cores(), study.total_samples)


def seconds_per_sample(study: Study, setting: Setting) -> float:
    """Fitted to the paper's instance; other skeletons differ by a small factor."""
    if study.method == "ilp":
        return 5e-3 + 1e-4 * setting.expected_edges
    return (
        5e-6 + 2e-7 * setting.n + 2e-8 * setting.expected_edges + 2e-9 * len(study.instance.edges)
    )


def available_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def duration_text(seconds: float) -> str:
    """A rounded duration: “1 second”, “40 seconds”, “12 minutes”, “3 hours”."""
    for unit, length in (("year", 31_557_600), ("day", 86_400), ("hour", 3_600), ("minute", 60)):
        if seconds >= 1.5 * length:
            return f"{round(seconds / length):,} {unit}s"
    return "1 second" if seconds < 1.5 else f"{round(seconds)} seconds"
