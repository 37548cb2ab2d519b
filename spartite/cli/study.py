"""`spartite study`: sample random subgraphs of K_x and solve each exactly."""

import argparse
import atexit
import os
import signal
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from spartite.cli.progress import notice
from spartite.cli.source import add_source_arguments, load_instance
from spartite.cli.study_report import StudyProgress, graphs_done, report
from spartite.errors import InputError
from spartite.experiments import (
    METHODS,
    Study,
    StudyResult,
    duration_text,
    estimated_seconds,
    plan_study,
    run_study,
    to_csv,
    to_json,
)
from spartite.formats.numbers import count_from
from spartite.instance import quoted
from spartite.plurals import counted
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
        count_from(arguments.samples, "--samples"),
        [count_from(part, "--scale") for part in arguments.scale.split(",")],
        arguments.seed or 0,
        arguments.method,
    )
    if arguments.output:
        _check_output(arguments.output, arguments.file)
    if arguments.scheduler is not None and not arguments.scheduler.strip():
        raise InputError("--scheduler needs an address, such as tcp://127.0.0.1:8786.")
    _announce(study, arguments)
    with _stop_on_interrupt() as stop:
        progress = StudyProgress(study)
        try:
            with closing(progress):
                result = run_study(
                    study, arguments.workers, stop, progress.show, arguments.scheduler
                )
        except Exception:
            if progress.latest and progress.latest.done:
                _deliver(progress.latest, arguments)  # A lost cluster must not cost what is done.
            raise
        _deliver(result, arguments)
    if stop.is_set():
        # HiGHS cannot be interrupted, and aborts the process if it returns as Python shuts down.
        atexit.register(os._exit, INTERRUPTED)
        return INTERRUPTED
    return 0


def _deliver(result: StudyResult, arguments: argparse.Namespace) -> None:
    try:
        if arguments.output:
            text = _WRITERS[arguments.output.suffix.lower()](result)
            write_atomically(arguments.output, text.encode())
    finally:
        print(to_json(result) if arguments.json else report(result), end="", flush=True)
    if result.is_partial:
        notice(f"Stopped: the result is partial, with {graphs_done(result)}.")


def _check_output(path: Path, source: str | None) -> None:
    """Refuse now, not after an hour's work."""
    if path.suffix.lower() not in _WRITERS:
        raise InputError(f"The output {quoted(path.name)} must end in .csv or .json.")
    try:
        if source is not None and path.exists() and path.samefile(source):
            raise InputError(f"The output would replace the input {quoted(path.name)}.")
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
    graphs = counted(study.total_samples, "graph")
    notice(f"Solving {graphs} will take about {time}. Ctrl-C keeps what is done.")
