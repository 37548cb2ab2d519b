"""The library as its users meet it: only the public names."""

import copy
import inspect
import os
import pickle
import subprocess
import sys
from collections import Counter
from fractions import Fraction
from itertools import count

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import spartite
from tests.solver.reference import CASES, host_graph, random_instances, skeleton_of

S = nx.Graph([("a", "a"), ("a", "b"), ("b", "c")])


def printed_by(script, **environment):
    command = [sys.executable, "-c", script]
    return subprocess.check_output(command, env=os.environ | environment, text=True)


def test_the_public_names_are_these_and_no_others():
    classes = ["InputError", "Solution", "SolveTimeout"]
    names = [*classes, "blow_up", "example", "largest_2_regular_subgraph", "read", "solve"]
    assert [name for name in dir(spartite) if not name.startswith("_")] == spartite.__all__ == names
    assert all(callable(getattr(spartite, name)) for name in names)
    members = [name for name in dir(spartite.solve(S, [3, 3, 3])) if not name.startswith("_")]
    answer = ["bottleneck", "c", "cycle_lengths", "cycles", "lp_value", "order", "y"]
    assert members == sorted([*answer, "figure", "slides", "to_networkx", "to_pyvis"])
    parameters = [*inspect.signature(spartite.solve).parameters]
    assert parameters == ["S", "sizes", "seed", "time_limit", "goal"]
    assert issubclass(spartite.InputError, ValueError)
    assert not hasattr(spartite, "construct")


def test_the_papers_route_loads_nothing_heavy_and_is_the_same_in_every_process():
    script = """
import sys, spartite, networkx as nx
S = nx.relabel_nodes(nx.gnm_random_graph(30, 50, seed=1), str)
for seed in (None, 1, 2):
    solution = spartite.solve(S, [3 + i % 7 for i in range(30)], seed)
    print(solution.y, solution.c, [list(cycle) for cycle in solution.cycles()])
assert not {"streamlit", "scipy", "numba"} & set(sys.modules)
"""
    first = printed_by(script, PYTHONHASHSEED="1")
    assert first == printed_by(script, PYTHONHASHSEED="2")
    assert len(set(first.splitlines())) == 3


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_every_part_of_a_solution_describes_the_same_cycles_of_the_blow_up(case):
    skeleton = skeleton_of(case["edges"], case["sizes"])
    solution, host = spartite.solve(skeleton), spartite.blow_up(skeleton)
    cycles = [list(cycle) for cycle in solution.cycles()]
    steps = [step for cycle in cycles for step in nx.utils.pairwise(cycle, cyclic=True)]
    subgraph = nx.Graph(steps)
    assert (solution.order, solution.lp_value) == (case["order"], case["lp_value"])
    assert [degree for _, degree in subgraph.degree] == [2] * solution.order
    assert all(host.has_edge(*step) for step in steps)
    assert solution.cycle_lengths == [len(cycle) for cycle in cycles]
    assert solution.y == {node: sum(v[0] == node for v in subgraph) for node in skeleton}
    assert solution.c == Counter((min(u, v)[0], max(u, v)[0]) for u, v in steps)
    crowded = {vertex for vertex in host if vertex[0] in solution.bottleneck}
    assert len(crowded) - len(nx.node_boundary(host, crowded)) == len(host) - solution.lp_value


def test_the_blow_up_joins_distinct_vertices_of_joined_classes():
    for problem in random_instances(40, range(6), range(5)):
        built = spartite.blow_up(skeleton_of(problem.edges, problem.sizes))
        assert nx.utils.graphs_equal(built, host_graph(problem))


def test_a_blow_up_too_large_for_memory_is_refused_with_its_counts():
    with pytest.raises(spartite.InputError, match="2,000,000 vertices and 1,000,000,000,000 edges"):
        spartite.blow_up(nx.path_graph(2), [10**6, 10**6])


@pytest.mark.parametrize(
    "sizes",
    [
        {"c": 8, "b": 3, "a": 4},
        (4.0, Fraction(3), np.int8(8)),
        np.array([4, 3, 8], dtype=np.uint8),
        pd.Series({"c": 8, "a": 4, "b": 3}),
    ],
)
def test_sizes_come_in_many_forms_and_leave_as_plain_integers(sizes):
    solution = spartite.solve(S, sizes, seed=np.int64(2))
    assert solution == spartite.solve(S, [4, 3, 8], seed=2)
    assert {type(value) for value in (solution.order, *solution.y.values())} == {int}


def test_nodes_may_be_any_hashable_and_edges_have_their_ends_in_node_order():
    nodes = ["1", 1, (0, 1), frozenset()]
    skeleton = nx.MultiGraph()
    skeleton.add_nodes_from(nodes)
    skeleton.add_edges_from([(1, "1"), ("1", 1), (frozenset(), (0, 1))])
    assert spartite.solve(skeleton, [3] * 4).c == {("1", 1): 6, ((0, 1), frozenset()): 6}


def test_neither_the_skeleton_nor_the_solution_can_be_changed_by_use():
    skeleton = copy.deepcopy(S)
    solution = spartite.solve(skeleton, [3, 3, 3])
    assert nx.utils.graphs_equal(skeleton, S)
    for part in (skeleton, solution.y, solution.c, solution.cycle_lengths):
        part.clear()
    assert solution == spartite.solve(S, [3, 3, 3]) == pickle.loads(pickle.dumps(solution))
    triangle = solution.cycles()[0]
    assert list(triangle) == list(triangle) == [("a", 0), ("a", 1), ("a", 2)]


@pytest.mark.parametrize(
    ("goal", "lengths"), [("most", [3, 6]), ("fewest", [3, 6]), ("longest", [8])]
)
def test_a_solution_describes_its_goal_but_keeps_the_bound_and_the_bottleneck(goal, lengths):
    # Nine vertices need all of b for three of c. One cycle that reaches a has room for only two.
    solution = spartite.solve(S, [3, 3, 8], goal=goal)
    assert sorted(solution.cycle_lengths) == lengths
    assert solution.order == sum(solution.y.values()) == sum(solution.c.values()) == sum(lengths)
    assert (solution.lp_value, solution.bottleneck) == (9, {"c"})
    cycles, host = solution.to_networkx(), spartite.blow_up(S, [3, 3, 8])
    assert sorted(map(len, nx.connected_components(cycles))) == lengths
    assert all(host.has_edge(*edge) for edge in cycles.edges)


def test_an_empty_skeleton_has_an_empty_answer():
    solution = spartite.solve(nx.Graph())
    assert (solution.order, solution.y, solution.cycles()) == (0, {}, [])


def test_a_timeout_carries_its_bounds_even_between_processes():
    with pytest.raises(spartite.SolveTimeout) as caught:
        spartite.solve(nx.karate_club_graph(), [1] * 34, time_limit=0)
    timeout = pickle.loads(pickle.dumps(caught.value))
    assert timeout.lower <= 25 <= timeout.upper <= 27
    assert f"between {timeout.lower} and {timeout.upper}" in str(timeout)


@pytest.mark.parametrize("time_limit", [float("inf"), 10**400, np.float32(600)], ids=type)
def test_any_long_time_limit_is_as_good_as_none(time_limit):
    assert spartite.solve(nx.karate_club_graph(), [1] * 34, time_limit=time_limit).order == 25


BAD_INPUT = [
    ({"sizes": [3, -1, 3]}, "“b”.*negative"),
    ({"sizes": [3, 3, 10**12 + 1]}, "“c”.*at most 10¹²"),
    ({"sizes": [3, 3, 10**5000]}, "“c”.*at most 10¹²"),
    *(
        ({"sizes": [size, 3, 3]}, "“a”.*whole number")
        for size in (2.5, True, np.True_, float("nan"), float("inf"), 3j, [3])
    ),
    ({"sizes": [3, "3", 3]}, "“b”.*not the text “3”"),
    ({"sizes": {"a": 3, "b": 3}}, "“c” has no size"),
    ({"sizes": {"a": 3, "b": 3, "c": 3, "d": 3}}, "'d'.*not a class"),
    ({"sizes": pd.Series([3, 4, 5, 6], index=[*"abca"])}, "“a”.*whole number"),
    ({"sizes": None}, "“a” has no size.*class_size"),
    ({"sizes": [3, 3]}, "3 classes but 2 sizes"),
    ({"sizes": count()}, "more than 2,000 sizes"),
    *(({"sizes": sizes}, "mapping or a sequence") for sizes in (3, "333", {3, 4, 5})),
    *(({"seed": seed}, "seed") for seed in (1.5, "1", 2**53)),
    *(({"time_limit": limit}, "time limit") for limit in (-1, "1", float("nan"), -(10**5000))),
    ({"goal": "least"}, "no goal “least”.*most, fewest, longest"),
    ({"S": [("a", "b")]}, "networkx graph, not list"),
    ({"S": nx.DiGraph(S)}, "directed"),
    ({"S": nx.empty_graph(2001)}, "2,001 classes.*limit is 2,000"),
]


@pytest.mark.parametrize(("change", "cause"), BAD_INPUT, ids=[cause for _, cause in BAD_INPUT])
def test_bad_input_is_refused_by_name(change, cause):
    with pytest.raises(spartite.InputError, match=cause):
        spartite.solve(**{"S": S, "sizes": [3, 3, 3], **change})
