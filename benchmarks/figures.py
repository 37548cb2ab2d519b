"""Figures against networkx with matplotlib: `python -m benchmarks.figures`.

We solve, lay out and save. The yardstick is handed our positions, and only draws and saves.
TikZ is compared with its PDF.
"""

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import pairwise
from pathlib import Path
from threading import Thread

from benchmarks import figures_matplotlib
from benchmarks.measure import Row, compared, duration, interleaved, print_rows
from spartite.examples import load_example
from spartite.instance import MAX_APP_CLASSES, Instance
from spartite.render.figure.compose import Figure, compose
from spartite.render.figure.export import FORMATS, figure_file, stages_zip
from spartite.render.figure.settings import Settings
from spartite.render.figure.step_source import StepSource
from spartite.render.files import write_atomically
from spartite.scene.shapes import Curve, Dot, Label
from spartite.scene.text import plain
from spartite.solver import construct

EXAMPLE = "paper-study-56"
K_Y = Settings(hidden=frozenset({"left-over"}), companion=False)
MOST_MEGABYTES = 300

# A child's peak starts from its parent's memory, so a small parent runs the command.
_PEAK = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True); "
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def figure_of(instance: Instance, settings: Settings) -> Figure:
    return compose(StepSource(construct(instance)), settings)


def save(settings: Settings, output: Path) -> None:
    figure = figure_of(load_example(EXAMPLE), settings)
    write_atomically(output, figure_file(figure, output.suffix[1:]))


def write_plan(path: Path) -> None:
    figure = figure_of(load_example(EXAMPLE), K_Y)
    shapes = figure.scene.shapes
    curves = [shape for shape in shapes if isinstance(shape, Curve)]
    labels = [shape for shape in shapes if isinstance(shape, Label)]
    plan = {
        "inches": [side / 72 for side in figure.size],
        "places": {s.id: [s.centre.real, s.centre.imag] for s in shapes if isinstance(s, Dot)},
        "host": [curve.ends for curve in curves if curve.role == "host"],
        "cycles": [curve.ends for curve in curves if curve.role == "cycle"],
        "names": [
            [s.centre.real, s.centre.imag, plain(s.text)] for s in labels if s.role == "name"
        ],
    }
    path.write_text(json.dumps(plan), encoding="utf-8")


def rows_for(extension: str, plan: Path) -> Iterator[Row]:
    name, ours = FORMATS[extension][0], plan.with_name(f"ours.{extension}")
    theirs = plan.with_name(f"theirs.{extension.replace('tex', 'pdf')}")
    command = [sys.executable, "-m", "spartite", "figure", "--example", EXAMPLE, "-o", str(ours)]
    yardstick = [sys.executable, "-m", figures_matplotlib.__name__, str(plan), str(theirs)]
    whole = interleaved(
        {
            "ours": partial(subprocess.run, command, check=True),
            "theirs": partial(subprocess.run, yardstick, check=True),
        },
        rounds=2,
    )
    yield compared(f"{name}, the whole command", **whole, at_most=1)
    jobs = {
        "ours": partial(save, K_Y, ours),
        "theirs": partial(figures_matplotlib.draw, plan, theirs),
    }
    yield compared(f"{name}, K_y once everything is loaded", **interleaved(jobs), at_most=1)
    peak = int(subprocess.check_output([sys.executable, "-c", _PEAK, *command]))
    megabytes = peak / 1e6 * (1 if sys.platform == "darwin" else 1024)
    detail = f"{megabytes:.0f} MB of {MOST_MEGABYTES} MB"
    yield Row(f"{name}, the command's peak memory", detail, megabytes / MOST_MEGABYTES, at_most=1)


def size_rows() -> Iterator[Row]:
    instance = load_example(EXAMPLE)
    huge = replace(instance, sizes=tuple(size * 10**10 for size in instance.sizes))
    figures = [figure_of(each, Settings()) for each in (huge, instance)]
    for extension, (name, _) in FORMATS.items():
        large, small = (len(figure_file(figure, extension)) for figure in figures)
        detail = f"{large / 1e3:.0f} kB against {small / 1e3:.0f} kB"
        yield Row(f"{name}, file size with sizes × 10¹⁰", detail, large / small, at_most=1)


def stall_row() -> Row:
    """Visitors share one process, so an export must keep letting other threads run."""
    classes = range(MAX_APP_CLASSES)
    edges = tuple((i, j) for i in classes for j in classes if i <= j and (i * j + i + j) % 3)
    sizes = tuple(10**9 + i for i in classes)
    instance = Instance(tuple(f"u{i}" for i in classes), sizes, edges, (None,) * len(classes))
    export = Thread(target=stages_zip, args=(StepSource(construct(instance)), Settings()))
    ticks = [time.perf_counter()]
    export.start()
    while export.is_alive():
        time.sleep(0.002)
        ticks.append(time.perf_counter())
    stall, total = max(b - a for a, b in pairwise(ticks)), ticks[-1] - ticks[0]
    case = f"Longest wait of another thread during a zip of {len(classes)} classes"
    return Row(case, f"{duration(stall)} of {duration(total)}", stall / total)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        plan = Path(folder) / "plan.json"
        write_plan(plan)
        rows = [row for extension in FORMATS for row in rows_for(extension, plan)]
    print_rows([*rows, *size_rows(), stall_row()])


if __name__ == "__main__":
    main()
