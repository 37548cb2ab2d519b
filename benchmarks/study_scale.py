"""How a study scales: with the workers, with the edges, and with the number of samples."""

import time
from collections.abc import Iterator
from functools import partial

from benchmarks.measure import Row, duration, interleaved, peak_memory, print_rows, table
from spartite.experiments import PRESETS, plan_study, run_study, warm_up

INSTANCE = PRESETS[1].instance
# The first is sparse enough for every sample to need the matching, which takes the most memory.
PROBABILITIES = ("2 log n / n", "4 log n / n", "6 log n / n", "n^-0.4")


def main() -> None:
    warm_up()
    print_rows([*_worker_rows(), _sample_count_row()])
    print()
    header = ["n", "p", "Edges", "CPU time a graph", "Peak memory", "Bytes an edge"]
    print(table(header, _size_rows()))


def _worker_rows() -> Iterator[Row]:
    for preset, samples in zip(PRESETS, (20_000, 5_000, 800), strict=True):
        study = preset.plan(samples)
        seconds = interleaved({str(k): partial(run_study, study, k) for k in (1, 2)}, rounds=5)
        one, two = seconds.values()
        detail = f"one worker {duration(one)}, two {duration(two)}"
        yield Row(preset.title, detail, one / two, at_least=1.7)


def _sample_count_row() -> Row:
    few, many = (
        peak_memory(partial(run_study, plan_study(INSTANCE, ["4 log n / n"], samples), 1))
        for samples in (1_000, 30_000)
    )
    detail = f"{_megabytes(many)} for 30,000 samples, {_megabytes(few)} for 1,000"
    return Row("Peak memory at n = 280", detail, many / few, at_most=1.2)


def _size_rows() -> Iterator[list[str]]:
    for p in PROBABILITIES:
        for scale, samples in ((5, 100), (50, 20)):
            study = plan_study(INSTANCE, [p], samples, [scale])
            job = partial(run_study, study, 1)
            seconds = interleaved({p: job}, rounds=1, clock=time.process_time)[p]
            peak, (setting,) = peak_memory(job), study.settings
            yield [
                f"{setting.n:,}",
                p,
                f"{setting.expected_edges:,.0f}",
                duration(seconds / samples),
                _megabytes(peak),
                f"{peak / setting.expected_edges:.0f}",
            ]


def _megabytes(size: int) -> str:
    return f"{size / 1e6:.3g} MB"


if __name__ == "__main__":
    main()
