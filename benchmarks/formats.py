"""Reading a matrix beside `numpy.loadtxt`, and an edge list beside the first release."""

import tempfile
import time
from collections.abc import Iterator
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np

from benchmarks.measure import Row, duration, interleaved, peak_memory, print_rows
from benchmarks.release import CHECKOUT, first_release, printed_number
from spartite.formats.reader import read_file

SMALL, LARGE = 200, 2_000
# Name, the share of pairs that are joined, numpy's format for an entry, and the separator.
KINDS = (
    ("0/1, 5% joined", 0.05, "%d", " "),
    ("0/1, half joined, CSV", 0.5, "%d", ","),
    ("probabilities, half joined", 0.5, "%.6f", " "),
)
EDGE_FORMS = ("u{} - u{}", "{} {}", "u{},u{},0.5")
TIMED_READING = """import sys, time, numpy
from spartite.formats.reader import read_file
start = time.process_time()
read_file(sys.argv[1])
print(time.process_time() - start)"""


def write_matrix(path: Path, count: int, density: float, entry: str, separator: str) -> None:
    generator = np.random.default_rng(count)
    upper = np.triu(generator.random((count, count)) < density).astype(float)
    if entry != "%d":
        upper *= generator.uniform(0.01, 1, upper.shape)
    np.savetxt(path, np.maximum(upper, upper.T), entry, separator)


def matrix_rows(folder: Path) -> Iterator[Row]:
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


def edge_list_rows(folder: Path, release: Path) -> Iterator[Row]:
    path = folder / "edges.txt"
    for form, megabytes in product(EDGE_FORMS, (1, 10)):
        ends = np.random.default_rng(0).integers(LARGE, size=(megabytes * 150_000, 2))
        text = "\n".join(form.format(*edge) for edge in ends.tolist())
        path.write_text(text[: text.rindex("\n", 0, megabytes * 10**6)])
        roots = (CHECKOUT, release) * 3
        times = [printed_number(root, TIMED_READING, str(path)) for root in roots]
        ours, first = min(times[::2]), min(times[1::2])
        detail = f"{duration(ours)} beside the first release's {duration(first)}"
        yield Row(f"{megabytes} MB of `{form.format(1, 2)}`", detail, first / ours, at_least=3)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, first_release() as release:
        print_rows([*matrix_rows(Path(folder)), *edge_list_rows(Path(folder), release)])


if __name__ == "__main__":
    main()
