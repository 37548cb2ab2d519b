"""Classes of fewer than 3 vertices, against a matching on the whole K_x."""

import math
from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spartite.solver import construct, gains, program
from spartite.solver.deadline import Deadline
from spartite.solver.pruning import usable_edges
from spartite.solver.support import real_cycles
from tests.solver.reference import (
    assert_real_cycles,
    host_graph,
    instance,
    instances,
    order_by_matching,
    path,
    quick,
    random_instances,
    shared_hub,
)

UNLIMITED = Deadline.after(None)


def true_order(problem):
    return order_by_matching(host_graph(problem))


def by_program_alone(problem, start, bound):
    edges = [(i, j) for i, j in problem.edges if i != j or problem.sizes[i] > 1]
    counts, upper = program.solve_program(problem.sizes, edges, start, bound, UNLIMITED)
    assert counts == real_cycles(counts)
    assert sum(counts.values()) == upper
    return upper


def needing_repair(problems):
    return [run for run in map(construct, problems) if run.short_components and run.order]


@quick(80)
@given(instances(st.integers(0, 4), most_classes=5))
def test_sizes_up_to_four_agree_with_a_matching_on_the_blow_up(problem):
    run = construct(problem)
    assert run.is_exact
    assert run.order == true_order(problem)
    assert_real_cycles(run)


def test_repairs_agree_with_a_matching_on_the_blow_up():
    runs = needing_repair(random_instances(200, range(3, 9), [0, 1, 1, 1, 1, 2, 2, 3, 4]))
    assert 10 <= sum(run.order < run.lp_value for run in runs) <= len(runs) - 10
    for run in runs:
        assert run.order == true_order(run.instance)
        assert_real_cycles(run)


def test_with_sizes_of_one_any_graph_is_solved():
    for seed in range(25):
        graph = nx.gnm_random_graph(14, 20, seed=seed)
        run = construct(instance(graph.edges, [1] * 14))
        assert run.order == order_by_matching(graph)
        assert_real_cycles(run)


def test_the_integer_program_is_exact_without_the_quick_repairs():
    for run in needing_repair(random_instances(120, range(3, 8), [1, 1, 1, 2, 2, 3])):
        assert by_program_alone(run.instance, {}, run.lp_value) == true_order(run.instance)


def test_a_far_wider_reach_finds_nothing_better(monkeypatch):
    runs = needing_repair(random_instances(120, range(6, 16), [1, 1, 1, 2, 40, 75, 10**11]))
    assert len(runs) >= 20
    monkeypatch.setattr(program, "SLICES", 300)
    for run in runs:
        assert by_program_alone(run.instance, real_cycles(run.rounded), run.lp_value) == run.order


def test_small_classes_beside_huge_ones_are_solved():
    """Posed on the sizes themselves, this program hangs HiGHS."""
    pairs = "0-5 1-1 1-3 1-4 1-8 1-9 2-2 2-3 2-6 2-10 3-7 3-10 4-7 4-8 5-5 5-7 6-9 7-7 8-9 10-10"
    sizes = [564650614000, 133847246907, 104261142768, 1, 2, 1, 457900805334, 1]
    sizes += [515091929476, 145780952027, 333378979732]
    problem = instance([map(int, pair.split("-")) for pair in pairs.split()], sizes)
    run = construct(problem, time_limit=300)
    assert run.order == run.upper_bound == run.lp_value - 3 == 1101157663141
    assert by_program_alone(problem, real_cycles(run.rounded), run.lp_value) == run.order


def test_the_papers_route_is_kept_whenever_its_cycles_are_real():
    run = construct(instance([(0, 0), (0, 1)], [2, 1]))
    assert (run.short_components, run.counts) == ((), run.rounded)


def test_pruning_keeps_just_the_edges_that_lie_under_a_cycle():
    for problem in random_instances(300, range(1, 9), [0, 1, 1, 1, 2, 3]):
        host = host_graph(problem)
        host.remove_edges_from(list(nx.bridges(host)))
        under_cycles = {(min(u, v)[0], max(u, v)[0]) for u, v in host.edges}
        assert usable_edges(problem.sizes, problem.edges) == sorted(under_cycles)


def test_a_path_as_long_as_the_limit_needs_no_recursion():
    assert construct(path(2000, size=1)).order == 0


@pytest.mark.parametrize(("sizes", "number"), [([0, 1, 1, 2, 2, 3], 40), (range(3, 9), 60)])
def test_gains_are_the_change_in_the_true_answer(sizes, number):
    order = true_order if 0 in sizes else lambda problem: construct(problem).order
    for problem in random_instances(number, range(1, 6), sizes):
        x, run = problem.sizes, construct(problem)
        grown = [replace(problem, sizes=(*x[:i], x[i] + 1, *x[i + 1 :])) for i in range(len(x))]
        assert gains(run) == tuple(order(larger) - run.order for larger in grown)


def test_a_loop_gains_three_from_its_third_vertex():
    assert gains(construct(instance([(0, 0)], [2]))) == (3,)


def test_gains_that_time_did_not_allow_are_unknown():
    assert gains(construct(shared_hub()), time_limit=0) == (None,) * 3
    assert gains(construct(shared_hub(), time_limit=0), time_limit=math.inf) == (None,) * 3
