"""Integer programs, solved by scipy's HiGHS in a process of its own.

HiGHS can overrun its time limit, ignores Ctrl+C while it works, and prints to standard output.
A separate process can be stopped and silenced. It starts on first use and is kept for the next.
"""

import atexit
import contextlib
import math
import threading
from collections.abc import Mapping
from dataclasses import dataclass, field

from spartite.child import Child, Message
from spartite.solver.deadline import Deadline

# Each process holds a copy of scipy, so a roomful of callers take turns at a few.
_turns = threading.BoundedSemaphore(2)
# Appending to a list and popping from it are atomic, so threads never share a worker.
_idle: list[Child] = []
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
    """Returns by the deadline, whatever HiGHS does. The clock stops while scipy loads.

    With `presolve`, HiGHS has called wrong answers optimal, so only the values are to be trusted.
    """
    while not _turns.acquire(timeout=min(deadline.seconds_left, _LONGEST_WAIT)):
        if deadline.has_passed:
            return Outcome()
    try:
        if deadline.has_passed:
            return Outcome()
        return _ask_worker(vars(program) | {"presolve": presolve}, deadline)
    except ChildProcessError as error:
        raise RuntimeError(f"The integer program could not be solved: {error}.") from error
    finally:
        _turns.release()


def _ask_worker(request: Message, deadline: Deadline) -> Outcome:
    worker = _idle_worker() or _started_worker(deadline)
    answer = None
    try:
        worker.send(request | {"seconds": deadline.seconds_left * _SOLVING_SHARE})
        answer = _awaited(worker, deadline)
        return Outcome(**answer or {})
    finally:
        if answer is None:
            worker.stop()
        else:
            _idle.append(worker)


def _idle_worker() -> Child | None:
    with contextlib.suppress(IndexError):
        while not (worker := _idle.pop()).is_alive:
            worker.stop()
        return worker
    return None


def _started_worker(deadline: Deadline) -> Child:
    """Loading scipy is not solving: on a slow machine it could take all of a short limit."""
    with deadline.paused(), contextlib.ExitStack() as on_failure:
        worker = on_failure.enter_context(Child("spartite.solver.highs_worker"))
        worker.send({})
        if _awaited(worker, Deadline.after(_LONGEST_START)) is None:
            raise ChildProcessError("its process did not start")
        on_failure.pop_all()
    return worker


def _awaited(worker: Child, deadline: Deadline) -> Message | None:
    while True:
        answer = worker.receive(min(deadline.seconds_left, _LONGEST_WAIT))
        if answer is not None or deadline.has_passed:
            return answer


@atexit.register
def _stop_idle_workers() -> None:
    while _idle:
        _idle.pop().stop()
