"""Running out of time, and a HiGHS that overruns or dies. Neither may give a wrong answer."""

import signal
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from spartite.child import Child
from spartite.solver import construct, highs, program
from spartite.solver.deadline import Deadline
from spartite.solver.highs import Outcome
from tests.solver.reference import assert_real_cycles, random_instances, shared_hub, study


@pytest.fixture
def idle_worker():
    """The process that the next integer program will be given to."""
    construct(shared_hub())
    return highs._idle[-1]


def test_the_papers_route_needs_no_time():
    assert construct(study(), time_limit=0) == construct(study())


def test_with_no_time_the_cycles_are_real_and_the_bounds_hold_the_truth():
    unfinished = 0
    for problem in random_instances(150, range(3, 12), [1, 1, 1, 2, 5]):
        hurried = construct(problem, time_limit=0)
        assert hurried.order <= construct(problem).order <= hurried.upper_bound
        assert_real_cycles(hurried)
        unfinished += not hurried.is_exact
    assert unfinished >= 10


def test_short_components_of_an_interrupted_program_are_lengthened(monkeypatch):
    y, c = [2, 1, 1], [2, 2]
    monkeypatch.setattr(program, "maximise", lambda *_, **__: Outcome([*y, *c], bound=9))
    found = program.solve_program([5, 2, 2], [(0, 0), (1, 2)], {}, 9, Deadline.after(None))
    assert found == ({(0, 0): 3, (1, 2): 4}, 9)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot suspend a process by signal")
def test_a_solver_that_never_answers_is_ended_at_the_limit(idle_worker):
    idle_worker._process.send_signal(signal.SIGSTOP)
    run = construct(shared_hub(), time_limit=0.5)
    assert not run.is_exact
    assert not idle_worker.is_alive


def test_a_slow_start_is_not_counted(monkeypatch):
    listen = Child._listen
    monkeypatch.setattr(Child, "_listen", lambda self: (time.sleep(1.1), listen(self)))
    highs._stop_idle_workers()
    assert construct(shared_hub(), time_limit=1).is_exact


def test_a_solver_that_died_while_idle_is_replaced(idle_worker):
    idle_worker._process.kill()
    idle_worker._process.wait()
    assert construct(shared_hub()).upper_bound == 3


def test_a_failure_of_the_solver_is_an_error_and_no_answer():
    impossible = highs.Program()
    impossible.add_row(2, 2, {impossible.add_variable(0, 1): 1})
    with pytest.raises(RuntimeError, match="could not be solved"):
        highs.maximise(impossible, Deadline.after(None))


def test_many_threads_share_two_processes_and_get_their_own_answers():
    problems = list(random_instances(40, range(6, 12), [1, 1, 2], degree=3))
    with ThreadPoolExecutor(12) as pool:
        assert list(pool.map(construct, problems)) == list(map(construct, problems))
    assert 1 <= len(highs._idle) <= 2


def test_waiting_for_a_turn_ends_at_the_limit():
    with highs._turns, highs._turns:
        assert not construct(shared_hub(), time_limit=0.1).is_exact
