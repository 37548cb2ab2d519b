"""Roughly how long a study will take, known before anything is compiled or sampled."""

import math
import os

from spartite.experiments.plan import Setting, Study, checked_count
from spartite.plurals import counted

MAX_WORKERS = 1_024


def estimated_seconds(study: Study, workers: int | None = None) -> float:
    """Wall time without start-up, on a machine like the one in the benchmarks."""
    total = sum(each.samples * seconds_per_sample(study, each) for each in study.settings)
    return total / min(worker_count(workers), study.total_samples)


def seconds_per_sample(study: Study, setting: Setting) -> float:
    """Fitted to the paper's skeleton and to G(n, p); others differ by a small factor."""
    n, edges = max(setting.n, 2), setting.expected_edges
    if study.method == "ilp":
        return 5e-3 + 1e-4 * edges
    shortcut = 2e-6 + 1.2e-7 * n + 1.6e-8 * edges + 2e-9 * len(study.instance.edges)
    # The shortcut seldom fails once the mean degree is well above log n.
    failures = 1 / (1 + (2 * edges / (n * math.log(n))) ** 4)
    return shortcut + failures * 7e-8 * n**0.25 * (n + edges)


def worker_count(workers: int | None) -> int:
    """As many as were asked for, or else one for each core that this process may use."""
    if workers is not None:
        return checked_count(workers, "The number of workers", MAX_WORKERS)
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def duration_text(seconds: float) -> str:
    """A rounded duration: “1 second”, “40 seconds”, “12 minutes”, “3 hours”."""
    for unit, length in (("year", 31_557_600), ("day", 86_400), ("hour", 3_600), ("minute", 60)):
        if seconds >= 1.5 * length:
            return counted(round(seconds / length), unit)
    return counted(max(1, round(seconds)), "second")
