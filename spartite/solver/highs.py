"""Integer programs, solved by scipy's HiGHS in a process of its own.

HiGHS can overrun its time limit, ignores Ctrl+C while it works, and prints to standard output.
A separate process can be stopped and silenced. It starts on first use and is kept for the next.
"""

import atexit
import contextlib
import json
import math
import os
import queue
import subprocess
import sys
import threading
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from spartite.solver.deadline import Deadline

# Each process holds a copy of scipy, so a roomful of callers take turns at a few.
_turns = threading.BoundedSemaphore(2)
# Waiting in short spells lets Ctrl+C through on every system.
_LONGEST_WAIT = 0.25
# HiGHS gets this share of the time left, so that its best so far can still arrive.
_SOLVING_SHARE = 0.85
_LONGEST_START = 60.0


@dataclass
class Program:
    """Maximise Σ gain·variable over bounded whole variables, subject to bounded linear rows."""

    gains: list[int] = field(default_factory=list)
    lows: list[int] = field(default_factory=list)
    highs: list[int] = field(default_factory=list)
    row_lows: list[float] = field(default_factory=list)
    row_highs: list[int] = field(default_factory=list)
    term_rows: list[int] = field(default_factory=list)
    term_variables: list[int] = field(default_factory=list)
    term_weights: list[int] = field(default_factory=list)

    def add_variable(self, low: int, high: int, gain: int = 0) -> int:
        self.gains.append(gain)
        self.lows.append(low)
        self.highs.append(high)
        return len(self.gains) - 1

    def add_row(self, low: int | None, high: int, terms: Mapping[int, int]) -> int:
        row = len(self.row_highs)
        self.row_lows.append(-math.inf if low is None else low)
        self.row_highs.append(high)
        for variable, weight in terms.items():
            self.add_term(row, variable, weight)
        return row

    def add_term(self, row: int, variable: int, weight: int) -> None:
        self.term_rows.append(row)
        self.term_variables.append(variable)
        self.term_weights.append(weight)


@dataclass(frozen=True)
class Outcome:
    """The best point found and a bound on the optimum, each None if time ran out before it."""

    values: list[int] | None = None
    bound: int | None = None
    is_optimal: bool = False


def maximise(program: Program, deadline: Deadline, presolve: bool = False) -> Outcome:
    """Returns by the deadline, whatever HiGHS does. The clock stops while scipy loads."""
    while not _turns.acquire(timeout=min(deadline.seconds_left, _LONGEST_WAIT)):
        if deadline.has_passed:
            return Outcome()
    try:
        return _ask_worker(program, deadline, presolve)
    finally:
        _turns.release()


def _ask_worker(program: Program, deadline: Deadline, presolve: bool) -> Outcome:
    worker = _take_worker()
    busy = False
    try:
        if not worker.await_start(deadline):
            return Outcome()
        busy = True
        worker.send(
            {
                **vars(program),
                "presolve": presolve,
                "seconds": deadline.seconds_left * _SOLVING_SHARE,
            }
        )
        answer = worker.receive(deadline)
        busy = answer is None
        return Outcome(**answer or {})
    finally:
        if busy or not worker.is_alive:
            worker.stop()
        else:
            _idle.append(worker)


class _Worker:
    """One running `highs_worker.py`. Requests and answers are JSON, one a line."""

    def __init__(self) -> None:
        script = Path(__file__).with_name("highs_worker.py")
        self._process = subprocess.Popen(
            [sys.executable, "-P", str(script)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            # It must find scipy wherever this process would, and has no use for BLAS threads.
            env=os.environ | {"PYTHONPATH": _search_path(), "OPENBLAS_NUM_THREADS": "1"},
        )
        self._has_started = False
        self._lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        threading.Thread(target=self._listen, daemon=True).start()

    @property
    def is_alive(self) -> bool:
        # A forked copy of this process sees a child that is not its own as ended.
        return self._process.poll() is None

    def await_start(self, deadline: Deadline) -> bool:
        if not self._has_started and not deadline.has_passed:
            # Loading scipy is not solving: on a slow machine it could take all of a short limit.
            with deadline.paused():
                self._has_started = self.receive(Deadline.after(_LONGEST_START)) is not None
        return self._has_started

    def send(self, request: Mapping[str, Any]) -> None:
        assert self._process.stdin
        with contextlib.suppress(OSError):  # If it has died, `receive` says so.
            self._process.stdin.write(json.dumps(request).encode() + b"\n")
            self._process.stdin.flush()

    def receive(self, deadline: Deadline) -> dict[str, Any] | None:
        while True:
            with contextlib.suppress(queue.Empty):
                line = self._lines.get(timeout=min(deadline.seconds_left, _LONGEST_WAIT))
                break
            if deadline.has_passed:
                return None
        answer = json.loads(line) if line.endswith(b"\n") else {"error": "its process ended early"}
        if "error" in answer:
            self.stop()
            raise RuntimeError(f"The integer program could not be solved: {answer['error']}.")
        return answer

    def stop(self) -> None:
        assert self._process.stdin
        self._process.kill()
        self._process.wait()
        with contextlib.suppress(OSError):
            self._process.stdin.close()

    def _listen(self) -> None:
        assert self._process.stdout
        with self._process.stdout as lines:
            for line in lines:
                self._lines.put(line)
        self._lines.put(b"")


# Appending to a list and popping from it are atomic, so threads never share a worker.
_idle: list[_Worker] = []


def _take_worker() -> _Worker:
    with contextlib.suppress(IndexError):
        while not (worker := _idle.pop()).is_alive:
            worker.stop()
        return worker
    return _Worker()


def _search_path() -> str:
    return os.pathsep.join(str(folder) for folder in sys.path if folder)


@atexit.register
def _stop_idle_workers() -> None:
    while _idle:
        _idle.pop().stop()
