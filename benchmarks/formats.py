"""Reading a matrix, beside `numpy.loadtxt`; and how time and memory grow with the file."""

import tempfile
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.measure import Row, duration, interleaved, peak_memory, print_rows
from spartite.formats.reader import read_file

SMALL, LARGE = 200, 2_000
# Name, the share of pairs that are joined, numpy's format for an entry, and the separator.
KINDS = (
    ("0/1, 5% joined", 0.05, "%d", " "),
    ("0/1, half joined, CSV", 0.5, "%d", ","),
    ("probabilities, half joined", 0.5, "%.6f", " "),
)


def write_matrix(path: Path, count: int, density: float, entry: str, separator: str) -> None:
    generator = np.random.default_rng(count)
    upper = np.triu(generator.random((count, count)) < density).astype(float)
    if entry != "%d":
        upper *= generator.uniform(0.01, 1, upper.shape)
    np.savetxt(path, np.maximum(upper, upper.T), entry, separator)


def rows(folder: Path) -> Iterator[Row]:
    for name, density, entry, separator in KINDS:
        seconds, memory = {}, {}
        for count in (SMALL, LARGE):
            path = folder / f"{count}.txt"
            write_matrix(path, count, density, entry, separator)
            ours = partial(read_file, path)
            theirs = partial(np.loadtxt, path, delimiter=separator.strip() or None)
            times = interleaved({"ours": ours, "theirs": theirs}, 3, time.process_time)
            seconds[count], memory[count] = times["ours"], peak_memory(ours)
            detail = f"{duration(times['ours'])} beside loadtxt's {duration(times['theirs'])}"
            yield Row(f"{count:,} classes, {name}", detail, times["ours"] / times["theirs"], 5)
        entries = (LARGE / SMALL) ** 2
        growth = f"{LARGE:,} classes beside {SMALL}, {name}"
        yield Row(growth, "time for each entry", seconds[LARGE] / seconds[SMALL] / entries)
        detail = f"memory for each entry; {memory[LARGE] / 1e6:.0f} MB in all"
        yield Row(growth, detail, memory[LARGE] / memory[SMALL] / entries)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        print_rows(rows(Path(folder)))


if __name__ == "__main__":
    main()
