"""`spartite study`: sample random subgraphs of K_x and solve each exactly."""

import argparse
import os
import re
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path

from spartite.cli.source import add_source_arguments, load_instance
from spartite.errors import InputError
from spartite.experiments import (
    METHODS,
    RunResult,
    Study,
    StudyResult,
    duration_text,
    estimated_seconds,
    plan_study,
    run_study,
    to_csv,
    to_json,
)
from spartite.instance import Instance, quoted
from spartite.render.files import write_atomically

INTERRUPTED = 130
_WRITERS = {".csv": to_csv, ".json": to_json}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_source_arguments(parser)
    add = parser.add_argument
    add(
        "--p",
        action="append",
        required=True,
        metavar="EXPR",
        help='an edge probability, such as 0.6, n^-0.4 or "4 log n / n"; may be repeated',
    )
    add("--samples", required=True, metavar="N", help="graphs for each scale and probability")
    add("--scale", default="1", metavar="1,2,…", help="factors for all the sizes (default: 1)")
    add("--seed", type=int, metavar="N", help="picks the random graphs (default: 0)")
    add("--workers", type=int, metavar="N", help="threads to use (default: all cores)")
    add("--method", choices=METHODS, default="matching", help="ilp is the paper's, and far slower")
    add("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    add("--json", action="store_true", help="print JSON in place of the table")
    add("-o", "--output", type=Path, metavar="OUT", help="also write a .csv or .json file")


def run(arguments: argparse.Namespace) -> int:
    study = plan_study(
        load_instance(arguments),
        arguments.p,
        _whole_number(arguments.samples, "--samples"),
        [_whole_number(part, "--scale") for part in arguments.scale.split(",")],
        arguments.seed or 0,
        arguments.method,
    )
    if arguments.output:
        _check_output(arguments.output)
    if arguments.scheduler is not None and not arguments.scheduler.strip():
        raise InputError("--scheduler needs an address, such as tcp://127.0.0.1:8786.")
    _announce(study, arguments)
    progress = _Progress()
    with _stop_on_interrupt() as stop:
        result = run_study(study, arguments.workers, stop, progress.show, arguments.scheduler)
        progress.clear()
        try:
            if arguments.output:
                text = _WRITERS[arguments.output.suffix.lower()](result)
                write_atomically(arguments.output, text.encode())
        finally:
            print(to_json(result) if arguments.json else _report(result), end="")
    if result.is_partial:
        _notice(f"Stopped: the result is partial, with {_count(result)}.")
        return INTERRUPTED
    return 0


def _whole_number(text: str, option: str) -> int:
    """Also as 100,000, 100_000 or 1e5."""
    if re.fullmatch(r"\s*([0-9]{1,3}([,_][0-9]{3}){1,6}|[0-9]{1,18}([eE][0-9]{1,2})?)\s*", text):
        return int(Decimal(text.replace(",", "")))
    raise InputError(f"{option} needs a positive whole number, not {quoted(text)}.")


def _check_output(path: Path) -> None:
    """Refuse now, not after an hour's work."""
    if path.suffix.lower() not in _WRITERS:
        raise InputError(f"The output {quoted(path.name)} must end in .csv or .json.")
    try:
        is_new = not os.path.lexists(path)
        path.open("ab").close()
        if is_new:
            path.unlink()
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


@contextmanager
def _stop_on_interrupt() -> Iterator[threading.Event]:
    """Ctrl-C, or a job scheduler's request to end, sets the event in place of raising."""
    stop = threading.Event()
    in_main_thread = threading.current_thread() is threading.main_thread()
    signals = (signal.SIGINT, signal.SIGTERM) if in_main_thread else ()
    previous = {number: signal.signal(number, lambda *_: stop.set()) for number in signals}
    try:
        yield stop
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)


def _announce(study: Study, arguments: argparse.Namespace) -> None:
    time = duration_text(estimated_seconds(study, arguments.workers))
    if arguments.scheduler and not arguments.workers:
        time = f"{duration_text(estimated_seconds(study, 1))} of one core's time"
    graphs = "1 graph" if study.total_samples == 1 else f"{study.total_samples:,} graphs"
    _notice(f"Solving {graphs} will take about {time}. Ctrl-C keeps what is done.")


class _Progress:
    """One line that a terminal overwrites; a log gets a new one every few seconds."""

    def __init__(self) -> None:
        self._live = sys.stderr.isatty()
        self._width = 0
        self._next_log = 2.0

    def show(self, result: StudyResult) -> None:
        line = _count(result)
        if result.seconds >= 1 and all(run.samples for run in result.runs):
            left = sum(run.seconds * (run.setting.samples / run.samples - 1) for run in result.runs)
            line += f", about {duration_text(left)} left"
        if self._live:
            print(f"\r{line:{self._width}}", end="", file=sys.stderr, flush=True)
            self._width = len(line)
        elif result.seconds >= self._next_log:
            _notice(line)
            self._next_log = result.seconds + min(60, max(2, result.seconds / 4))

    def clear(self) -> None:
        if self._live:
            print(f"\r{'':{self._width + 2}}\r", end="", file=sys.stderr, flush=True)


def _count(result: StudyResult) -> str:
    total = result.study.total_samples
    return f"{result.done:,} of {total:,} graphs ({100 * result.done // total}%)"


def _notice(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def _report(result: StudyResult) -> str:
    instance = result.study.instance
    header = ["n", "p", "value", "samples", "order", "mean", "hit rate", "95% interval", "ceiling"]
    rows = [[*header, "limited by"], *(_row(run, instance) for run in result.runs)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    table = ["  ".join(map(str.format, _layout(widths), row)).rstrip() for row in rows]
    sizes = ", ".join(f"{a} = {x:,}" for a, x in zip(instance.names, instance.sizes, strict=True))
    state = "partial result" if result.is_partial else "done"
    footer = f"Seed {result.study.seed}; {state} in {result.seconds:,.2f} s."
    return "\n".join([f"Sizes: {sizes}", "", *table, "", footer, ""])


def _layout(widths: list[int]) -> list[str]:
    """Words go left and numbers right."""
    return [f"{{:{side}{width}}}" for side, width in zip("><>>>>>>><", widths, strict=True)]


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
