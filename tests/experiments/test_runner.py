"""Whole studies: right counts, the same for any workers, and honest when cut short."""

import threading
from collections import Counter
from concurrent.futures import Future
from contextlib import nullcontext
from dataclasses import replace
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from scipy.stats import binomtest, chisquare

from spartite import InputError
from spartite.experiments import PRESETS, draw_sample, plan_study, run_study, runner, workers
from spartite.experiments.batches import solve_batch
from spartite.experiments.model import make_model
from spartite.instance import make_instance
from tests.experiments.graphs import PAPER_56, PAPER_280, order_by_brute_force, outcomes

# A loop, an empty class, and classes too small for the theorem.
AWKWARD = make_instance("abcde", [2, 1, 6, 0, 4], [(0, 0), (0, 1), (1, 2), (2, 3), (0, 4), (1, 4)])


@pytest.mark.parametrize(
    ("instance", "probabilities", "samples"),
    [
        (PAPER_56, PRESETS[0].probabilities, 10),
        (PAPER_280, ["log n / n", "4 log n / n"], 2),
        (AWKWARD, ["0", "0.6", "1"], 20),
        (make_instance("ab", [3, 3], []), ["0.5"], 2),
    ],
)
def test_both_methods_give_the_same_result(instance, probabilities, samples):
    study = plan_study(instance, probabilities, samples, seed=3)
    assert outcomes(run_study(study)) == outcomes(run_study(replace(study, method="ilp")))


def test_the_counts_follow_the_exact_distribution_on_five_vertices():
    p, samples = 0.55, 40_000
    pairs = list(combinations(range(5), 2))
    expected = Counter()
    for kept in range(11):
        for edges in combinations(pairs, kept):
            expected[order_by_brute_force(nx.Graph(edges))] += p**kept * (1 - p) ** (10 - kept)
    (run,) = run_study(plan_study(make_instance("a", [5], [(0, 0)]), [str(p)], samples)).runs
    assert list(run.counts) == sorted(expected)
    expected_counts = [samples * expected[outcome] for outcome in run.counts]
    assert chisquare(list(run.counts.values()), expected_counts).pvalue > 1e-3


@pytest.mark.parametrize(("preset", "samples"), list(zip(PRESETS, (2000, 500, 100), strict=True)))
def test_the_presets_agree_with_the_published_rates_and_stay_under_the_ceiling(preset, samples):
    for run in run_study(preset.plan(samples)).runs:
        published = preset.published_rate(preset.instance, run.setting)
        assert binomtest(run.hits, samples, min(published, 0.9999)).pvalue > 1e-3
        assert binomtest(run.hits, samples, run.setting.ceiling.value, "greater").pvalue > 1e-3


def test_a_run_is_the_tally_of_its_samples_drawn_one_by_one():
    study = plan_study(PAPER_56, ["n^-0.4"], 60, seed=9)
    (run,) = run_study(study, workers=3).runs
    orders = [draw_sample(study, run.setting, index).order for index in range(60)]
    assert run.counts == Counter(orders)
    assert run.examples == {order: orders.index(order) for order in orders}
    assert run.hit_rate == orders.count(42) / 60


def test_the_result_depends_on_the_seed_but_not_on_the_workers_or_the_other_runs():
    study = plan_study(PAPER_56, ["n^-0.5", "0.3"], 1001, scales=[1, 2], seed=5)
    alone = outcomes(run_study(study, workers=1))
    for count in (2, 7, None):
        assert outcomes(run_study(study, count)) == alone
    assert outcomes(run_study(plan_study(PAPER_56, ["0.3"], 1001, [2], seed=5))) == alone[-1:]
    assert outcomes(run_study(replace(study, seed=6))) != alone


def test_a_stopped_run_is_exactly_a_shorter_one():
    stop, seen = threading.Event(), []

    def watch(result):
        seen.append(result.done)
        if all(run.samples for run in result.runs):
            stop.set()

    result = run_study(plan_study(PAPER_56, ["n^-0.5", "0.6"], 10**9), 3, stop, watch)

    assert result.is_partial
    assert [*seen, result.done] == sorted([*seen, result.done])
    for run, found in zip(result.runs, outcomes(result), strict=True):
        shorter = plan_study(PAPER_56, [run.setting.expression], run.samples)
        assert outcomes(run_study(shorter)) == [found]


def test_batches_that_finish_before_an_earlier_one_are_not_counted(monkeypatch):
    """They would tilt a partial result towards the graphs that are quick to solve."""
    stop, firsts = threading.Event(), []

    def submit(model, first, size):
        future = Future()
        firsts.append(first)
        if len(firsts) != 2:
            future.set_result(solve_batch(model, "matching", first, size))
        if len(firsts) == 5:
            stop.set()
        return future

    pool = workers.Workers(submit, 2, 0.001, [], lambda: None)
    monkeypatch.setattr(runner, "threads", lambda *_: nullcontext(pool))
    (run,) = run_study(plan_study(PAPER_56, ["0.3"], 10**6), stop=stop).runs
    assert run.samples == sum(run.counts.values()) == firsts[1]


def test_batches_are_handed_out_only_by_the_thread_that_reports_progress(monkeypatch):
    """The app pauses a study by blocking in `on_progress`."""
    threads, start = set(), workers._in_background

    def note_thread(*_):
        threads.add(threading.current_thread())

    monkeypatch.setattr(workers, "_in_background", lambda *job: note_thread() or start(*job))
    run_study(plan_study(PAPER_56, ["0.6"], 5000), 2, on_progress=note_thread)
    assert threads == {threading.current_thread()}


def test_a_study_stopped_before_it_starts_has_no_rates():
    stop = threading.Event()
    stop.set()
    result = run_study(plan_study(PAPER_56, ["0.6"], 10), stop=stop)
    assert result.is_partial
    assert [(run.samples, run.hit_rate, run.interval) for run in result.runs] == [(0, None, None)]


@pytest.mark.parametrize("method", ["matching", "ilp"])
def test_a_batch_obeys_the_stop_flag(method):
    study = plan_study(PAPER_56, ["0.6"], 10)
    batch = solve_batch(make_model(study, study.settings[0]), method, 0, 10, np.ones(1, np.int8))
    assert (batch.size, batch.counts) == (0, {})


def test_a_failure_in_a_worker_reaches_the_caller(monkeypatch):
    def fail(*_):
        raise MemoryError

    monkeypatch.setattr(workers, "solve_batch", fail)
    with pytest.raises(MemoryError):
        run_study(plan_study(PAPER_56, ["0.6"], 10))


def test_no_workers_is_refused():
    with pytest.raises(InputError, match="number of workers"):
        run_study(plan_study(PAPER_56, ["0.6"], 10), workers=0)
