"""The fewest cycles and the longest cycle, against known answers and brute force on K_x."""

import json
import random
from collections import Counter
from dataclasses import replace
from pathlib import Path
from unittest import mock

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import spartite
from benchmarks.goals import connected_skeleton
from spartite.instance import GOALS
from spartite.solver import after_moves, construct, digits, highs, program, pursue
from spartite.solver.deadline import Deadline
from spartite.solver.goals import fewest, longest, search
from spartite.solver.highs import Outcome, Program
from tests.solver.reference import (
    assert_real_cycles,
    goals_by_brute_force,
    instance,
    instances,
    quick,
    random_instances,
    shared_hub,
    skeleton_of,
)

CASES = json.loads((Path(__file__).parents[1] / "data" / "goals.json").read_text("utf-8"))
UNLIMITED = Deadline.after(None)
PETERSEN = instance(nx.petersen_graph().edges, [1] * 10)


def runs_of(problem, deadline=UNLIMITED):
    largest = construct(problem)
    return pursue(largest, "fewest", deadline), pursue(largest, "longest", deadline)


def answers(few, long):
    assert few.is_exact and long.is_exact
    return few.order, len(few.circuits), long.order


@pytest.fixture
def search_alone(monkeypatch):
    """With no exchange or forest before it, the integer program gets all the work."""
    for module in (fewest, longest):
        monkeypatch.setattr(module, "joining_exchanges", lambda *_: [])
        monkeypatch.setattr(module, "forest_attempts", lambda *_: [])


@pytest.mark.parametrize("seed", [None, 1, 2])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_known_instance(case, seed):
    skeleton = skeleton_of(case["edges"], case["sizes"])
    most, few, long = (spartite.solve(skeleton, seed=seed, goal=goal) for goal in GOALS)
    assert most.order == few.order == case["order"]
    assert len(few.cycle_lengths) == case["fewest"]
    assert long.cycle_lengths == [long.order] == [case["longest"]]
    assert most.lp_value == few.lp_value == long.lp_value
    assert most.bottleneck == few.bottleneck == long.bottleneck


@pytest.mark.usefixtures("search_alone")
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_known_instance_by_the_search_alone(case):
    found = answers(*runs_of(instance(case["edges"], case["sizes"])))
    assert found == (case["order"], case["fewest"], case["longest"])


@quick(120)
@given(instances(st.integers(0, 4), most_classes=5))
def test_sizes_up_to_four_agree_with_brute_force(problem):
    runs = runs_of(problem)
    assert answers(*runs) == goals_by_brute_force(problem)
    for run in runs:
        assert_real_cycles(run)


def several_cycles(number, classes, sizes):
    problems = random_instances(number, classes, sizes, degree=2.8)
    return [problem for problem in problems if len(construct(problem).circuits) > 1]


def test_every_method_and_every_bound_agrees_with_brute_force():
    """Most random instances have one cycle from the start, so these are picked for having more."""
    seen = Counter()
    for problem in several_cycles(500, range(3, 7), [0, 1, 1, 2, 2, 3, 3, 4]):
        runs = runs_of(problem)
        assert answers(*runs) == goals_by_brute_force(problem), problem
        for run in runs:
            assert_real_cycles(run)
            seen.update([run.pursuit.proof, *(move.kind for move in run.moves)])
    assert set(seen) == {
        *("2-opt", "substitution", "forest", "program", "drop"),
        *("plain", "parts", "regions", "branches", "search"),
    }


@pytest.mark.usefixtures("search_alone")
def test_the_search_alone_agrees_with_brute_force():
    for problem in several_cycles(200, range(3, 7), [0, 1, 1, 2, 2, 3, 3, 4]):
        assert answers(*runs_of(problem)) == goals_by_brute_force(problem), problem


def test_beside_huge_sizes_a_far_wider_search_finds_nothing_better(monkeypatch, request):
    problems = several_cycles(90, range(3, 7), [1, 2, 3, 10**12, 10**12 - 1, 10**12 // 2])
    expected = [answers(*runs_of(problem)) for problem in problems]
    request.getfixturevalue("search_alone")
    narrow = search.CycleProgram
    monkeypatch.setattr(
        search, "CycleProgram", lambda cover, c, reach, *rest: narrow(cover, c, 9 * reach, *rest)
    )
    assert len(problems) >= 20
    assert [answers(*runs_of(problem)) for problem in problems] == expected


def test_each_exchange_keeps_the_order_and_joins_two_cycles():
    exchanges = 0
    for problem in several_cycles(200, range(4, 30), range(3, 10)):
        run = construct(replace(problem, goal="fewest"))
        before = run.largest.counts
        for move in run.moves:
            after = after_moves(before, [move])
            if move.classes:
                exchanges += 1
                cycles = [
                    nx.number_connected_components(nx.Graph(list(c))) for c in (before, after)
                ]
                assert (sum(move.change.values()), cycles[1]) == (0, cycles[0] - 1)
            before = after
    assert exchanges >= 100


def test_where_a_bound_proves_the_answer_highs_is_not_asked(monkeypatch):
    monkeypatch.setattr(highs, "_ask_worker", None)
    for case in CASES[:5]:
        found = answers(*runs_of(instance(case["edges"], case["sizes"])))
        assert found == (case["order"], case["fewest"], case["longest"])


@pytest.mark.parametrize(
    ("edges", "sizes", "count"),
    [
        # One vertex links only one of three looped classes.
        ([(0, 1), (0, 2), (0, 3), (1, 1), (2, 2), (3, 3)], [1, 3, 3, 3], 3),
        # The leaf takes two vertices of the hub, and the third links only one looped class.
        ([(0, 1), (0, 2), (0, 3), (1, 1), (2, 2)], [3, 3, 3, 2], 2),
    ],
)
def test_branches_that_cannot_all_be_linked_need_no_search(monkeypatch, edges, sizes, count):
    monkeypatch.setattr(highs, "_ask_worker", None)
    run = construct(replace(instance(edges, sizes), goal="fewest"))
    assert (len(run.circuits), run.pursuit.proof, run.is_exact) == (count, "branches", True)


def test_one_reserved_edge_joins_what_two_cannot(monkeypatch):
    monkeypatch.setattr(highs, "_ask_worker", None)
    problem = instance([(0, 0), (0, 1), (0, 3), (1, 2), (1, 3), (2, 2)], [2] * 4)
    run = construct(replace(problem, goal="fewest"))
    assert [list(move.reserved.values()) for move in run.moves if move.reserved] == [[1]]
    assert (run.order, len(run.circuits)) == (8, 1)


def test_the_bound_from_branches_agrees_with_the_search(monkeypatch):
    """Sparse skeletons have many branches, and these are too large for brute force."""
    chance = random.Random(1)
    skeletons = [connected_skeleton(14, seed) for seed in range(400) if seed % 4 < 2]
    problems = [instance(s.edges, chance.choices([2, 2, 3, 4], k=14)) for s in skeletons]
    runs = [construct(replace(problem, goal="fewest")) for problem in problems]
    bounded = [run for run in runs if run.pursuit.proof == "branches"]
    assert len(bounded) >= 10
    monkeypatch.setattr(fewest, "least_cycles", lambda *_: 1)
    for run in bounded:
        assert run.pursuit.bound == pursue(run, "fewest", UNLIMITED).pursuit.bound


def test_the_search_on_a_sparse_skeleton_needs_few_rounds(monkeypatch):
    """With cuts on the components alone, this took over 60."""
    asked = mock.Mock(wraps=digits.maximise)
    monkeypatch.setattr(digits, "maximise", asked)
    chance = random.Random(20)
    sizes = [chance.randint(3, 9) for _ in range(60)]
    spartite.solve(connected_skeleton(60, seed=20), sizes, time_limit=120, goal="longest")
    assert 1 <= asked.call_count <= 10


@pytest.mark.parametrize("lie", ["optimal", "infeasible"])
def test_nothing_rests_on_what_presolve_says(monkeypatch, lie):
    """Here it calls the start optimal, or is given a program that has no solution."""
    honest = highs.maximise

    def misled(problem, deadline, presolve=False):
        if presolve and lie == "optimal":
            return Outcome([0] * len(problem.gains), 0, True)
        if presolve:
            problem = replace(problem, row_lows=[999] * len(problem.row_lows))
        return honest(problem, deadline, presolve)

    for module in (program, digits):
        monkeypatch.setattr(module, "maximise", misled)
    hub = shared_hub()
    counts, bound = program.solve_program(hub.sizes, hub.edges, {}, 5, UNLIMITED)
    assert sum(counts.values()) == bound == 3
    assert answers(*runs_of(PETERSEN)) == (10, 2, 9)


def test_the_searches_never_use_presolve(monkeypatch):
    asked = mock.Mock(wraps=highs._ask_worker)
    largest = construct(PETERSEN)
    monkeypatch.setattr(highs, "_ask_worker", asked)
    for goal in GOALS:
        pursue(largest, goal, UNLIMITED)
    assert {call.args[0]["presolve"] for call in asked.call_args_list} == {False}


@pytest.mark.parametrize(("extra", "best"), [(-1, [0, 1, 1, 1]), (1, [1, 0, 0, 0])])
def test_gains_beyond_floating_point_are_told_apart(extra, best):
    """One item or three. Leading digits favour the one, and only the last digit decides."""
    light = 299_999_999_999_999_997
    knapsack = Program()
    weights = {knapsack.add_variable(0, 1, 3 * light + extra): 3}
    weights |= {knapsack.add_variable(0, 1, light): 1 for _ in range(3)}
    knapsack.add_row(None, 3, weights)
    outcome = digits.maximise_by_digits(knapsack, UNLIMITED)
    assert outcome == Outcome(best, 3 * light + max(extra, 0), True)


def test_with_no_time_the_cycles_are_real_and_the_bounds_hold_the_truth():
    unfinished = Counter()
    for problem in several_cycles(150, range(3, 12), [1, 2, 3, 3, 4, 7]):
        _, count, length = answers(*runs_of(problem))
        for run, truth in zip(runs_of(problem, Deadline.after(0)), (count, length), strict=True):
            bounds = run.timeout()
            assert bounds.lower <= truth <= bounds.upper
            assert run.is_exact == (bounds.lower == bounds.upper)
            assert_real_cycles(run)
            unfinished[bounds.goal] += not run.is_exact
    assert min(unfinished["fewest"], unfinished["longest"]) >= 5


@pytest.mark.parametrize(("goal", "bounds"), [("fewest", (1, 2)), ("longest", (9, 10))])
def test_a_search_that_is_cut_short_is_never_called_optimal(monkeypatch, goal, bounds):
    monkeypatch.setattr(digits, "maximise", lambda *_: Outcome())
    with pytest.raises(spartite.SolveTimeout) as caught:
        spartite.solve(nx.petersen_graph(), [1] * 10, goal=goal)
    assert caught.value.goal == goal
    assert caught.value.lower <= bounds[0] < bounds[1] == caught.value.upper
