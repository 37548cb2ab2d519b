"""When studies start, rest, take turns and stop."""

import time
from dataclasses import replace

import pytest

from spartite.experiments import plan_study, run_study
from spartite.ui.experiments import job as jobs
from spartite.ui.experiments.job import Job
from spartite.ui.experiments.request import Request
from spartite.ui.experiments.state import ExperimentsState
from spartite.ui.experiments.turns import Turns
from tests.solver.reference import study

PATIENCE = 300  # Seconds; the first study may have to compile the solver.
QUICK, ENDLESS = Request("0.3", "50", "1"), Request("0.3", "1e9", "1")


class Visitor:
    presence = "here"
    glances = 0

    def __call__(self):
        self.glances += 1
        return self.presence


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@pytest.fixture
def start():
    started = []

    def start_job(request, visitor=None):
        started.append(Job(request.study(study()), visitor or Visitor()))
        return started[-1]

    yield start_job
    for job in started:
        job.stop()
        job.wait(PATIENCE)


@pytest.fixture
def state():
    state = ExperimentsState(QUICK, Visitor())
    yield state
    if state.job:
        state.job.stop()
        state.job.wait(PATIENCE)


def test_a_short_study_finishes_beside_endless_ones_with_the_librarys_result(start):
    others = [start(ENDLESS) for _ in range(3)]
    until(lambda: all(job.result.done for job in others))
    job = start(replace(QUICK, samples="30,000"))
    job.wait(PATIENCE)
    assert job.result.runs[0].counts == run_study(job.study).runs[0].counts
    assert all(other.is_running for other in others)


def test_stop_keeps_the_first_samples(start):
    job = start(ENDLESS)
    until(lambda: job.result.done)
    job.stop()
    job.wait(PATIENCE)
    assert job.result.is_partial
    again = run_study(plan_study(study(), ["0.3"], job.result.done))
    assert job.result.runs[0].counts == again.runs[0].counts


def test_a_study_rests_while_its_visitor_is_on_another_page(start):
    visitor = Visitor()
    visitor.presence = "elsewhere"
    job = start(ENDLESS, visitor)
    until(lambda: visitor.glances > 3)
    start(QUICK).wait(PATIENCE)
    assert job.is_running
    assert not job.result.done
    visitor.presence = "here"
    until(lambda: job.result.done)


def test_a_study_stops_when_its_visitor_has_gone(start, monkeypatch):
    monkeypatch.setattr(jobs, "RECONNECT_SECONDS", 0.1)
    visitor = Visitor()
    job = start(ENDLESS, visitor)
    until(lambda: job.result.done)
    visitor.presence = "gone"
    until(lambda: not job.is_running)
    assert job.result.is_partial


def test_turns_come_in_the_order_of_asking():
    turns = Turns()
    assert [turns.wait(member, 0) for member in "abc"] == [True, False, False]
    turns.leave("a")
    assert [turns.wait(member, 0) for member in "acb"] == [False, False, True]


def test_a_long_study_waits_to_be_confirmed_and_a_refusal_keeps_the_results(state):
    state.follow(study())
    first = state.job
    state.submit(replace(QUICK, p="2"), study())
    assert "between 0 and 1" in state.problem
    state.submit(ENDLESS, study())
    assert (state.job, state.problem, state.waiting.total_samples) == (first, "", 10**9)
    state.start()
    endless = state.job
    assert endless.study.total_samples == 10**9
    state.submit(QUICK, study())
    until(lambda: not endless.is_running)


def test_a_new_instance_replaces_cheap_results_but_not_costly_ones(state):
    state.follow(study())
    state.follow(study(2))
    assert state.job.study.instance == study(2)
    state.submit(ENDLESS, study(2))
    state.start()
    state.follow(study(3))
    assert state.job.study.instance == study(2)
