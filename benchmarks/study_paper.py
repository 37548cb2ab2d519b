"""The paper's whole study at its own sample counts, on all cores, beside the published figures."""

import time
from collections.abc import Iterator

from scipy.stats import fisher_exact

from benchmarks.measure import duration, table
from spartite.experiments import PRESETS, Preset, RunResult, run_study, warm_up

HEADER = ["n", "p", "Published", "Ours", "95% interval", "Ceiling", "Fisher’s P"]


def main() -> None:
    warm_up()
    wall, cpu = time.perf_counter(), time.process_time()
    results = [run_study(preset.plan()) for preset in PRESETS]
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    for preset, result in zip(PRESETS, results, strict=True):
        print(f"{preset.title}, {preset.samples:,} samples a row: {duration(result.seconds)}\n")
        print(table(HEADER, (list(_cells(preset, run)) for run in result.runs)), end="\n\n")
    graphs = sum(result.done for result in results)
    print(f"{graphs:,} graphs in {duration(wall)}, with {duration(cpu)} of CPU time.")


def _cells(preset: Preset, run: RunResult) -> Iterator[str]:
    setting, interval = run.setting, run.interval
    published = preset.published_rate(preset.instance, setting)
    assert published is not None and interval and setting.ceiling
    yield from (f"{setting.n:,}", setting.expression, f"{100 * published:g}")
    yield f"{100 * run.hits / run.samples:.2f}"
    yield f"{100 * interval[0]:.2f} to {100 * interval[1]:.2f}"
    yield f"{100 * setting.ceiling.value:.2f}"
    # Both figures are samples, so the test is of two shares, with the published one as printed.
    counts = [[hits, run.samples - hits] for hits in (run.hits, round(published * run.samples))]
    yield f"{fisher_exact(counts).pvalue:.2g}"


if __name__ == "__main__":
    main()
