"""The kernel against the paper's integer program, brute force and networkx."""

import random
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from spartite import largest_2_regular_subgraph
from spartite.experiments.kernel.cardinality import OUTER, maximum_matching
from spartite.experiments.kernel.graph import adjacency
from spartite.experiments.kernel.solve import largest_cycles
from spartite.experiments.kernel.unfold import unfold
from spartite.experiments.kernel.weighted import least_cost
from tests.experiments.graphs import (
    FAMILIES,
    assert_cycles_of,
    edge_arrays,
    order_by_brute_force,
    order_by_program,
    seeded_graphs,
)
from tests.solver.reference import order_by_matching

GO_ON = np.zeros(1, np.int8)


def checked_order(graph):
    subgraph = largest_2_regular_subgraph(graph)
    assert_cycles_of(graph, subgraph)
    return len(subgraph)


def test_every_graph_of_up_to_seven_vertices_agrees_with_brute_force():
    for graph in nx.graph_atlas_g():
        assert checked_order(graph) == order_by_brute_force(graph), graph.edges


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(("number", "sizes"), [(400, range(8, 15)), (25, range(20, 100))])
def test_seeded_graphs_agree_with_the_integer_program(family, number, sizes):
    for graph in seeded_graphs(family, number, sizes):
        assert checked_order(graph) == order_by_program(graph), graph.edges


@pytest.mark.parametrize("family", FAMILIES)
def test_the_integer_program_itself_agrees_with_networkx(family):
    for graph in seeded_graphs(family, 6, range(8, 20)):
        assert order_by_program(graph) == order_by_matching(graph), graph.edges


@pytest.mark.parametrize("family", FAMILIES)
def test_a_hint_however_wrong_never_changes_the_order(family):
    chance = np.random.default_rng(1)
    for graph in seeded_graphs(family, 60, range(8, 200)):
        hints = [chance.integers(-1, 2, len(graph)), np.ones(len(graph)), -np.ones(len(graph))]
        expected = checked_order(graph)
        for hint in hints:
            cycles = largest_cycles(*edge_arrays(graph), hint.astype(np.int8))
            assert sum(map(len, cycles)) == expected, graph.edges


@pytest.mark.parametrize(
    ("graph", "order"),
    [
        (nx.petersen_graph(), 10),
        (nx.karate_club_graph(), 25),
        (nx.windmill_graph(50, 3), 3),
        (nx.complete_bipartite_graph(40, 100), 80),
        (nx.grid_2d_graph(31, 31), 960),
        (nx.balanced_tree(2, 10), 0),
        (nx.lollipop_graph(3, 20_000), 3),
        (nx.cycle_graph(20_001), 20_001),
    ],
    ids=["Petersen", "karate", "windmill", "bipartite", "grid", "tree", "lollipop", "cycle"],
)
def test_graphs_with_known_answers(graph, order):
    assert checked_order(graph) == order


@pytest.mark.parametrize("family", FAMILIES)
def test_the_blossom_search_finds_a_maximum_matching_and_the_nodes_one_can_miss(family):
    def size(graph):
        return len(nx.max_weight_matching(graph))

    for graph in seeded_graphs(family, 8, range(8, 22)):
        mate = np.full(len(graph), -1, np.int32)
        label, _ = maximum_matching(*adjacency(len(graph), *edge_arrays(graph)), mate, GO_ON)
        pairs = {(v, int(mate[v])) for v in graph if v < mate[v]}
        assert nx.is_matching(graph, pairs)
        assert len(pairs) == size(graph)
        missable = {v for v in graph if size(nx.restricted_view(graph, [v], [])) == len(pairs)}
        assert set(np.flatnonzero(label == OUTER)) == missable


def test_the_weighted_matching_agrees_with_networkx_when_blossoms_nest_and_open():
    """Varied costs take many more rounds than the two costs of the gadget do."""
    chance = random.Random(2)
    for _ in range(150):
        count = 2 * chance.randint(3, 14)
        graph = nx.path_graph(count)
        graph.add_edges_from(chance.sample(list(combinations(range(count), 2)), 2 * count))
        for edge in graph.edges:
            graph.edges[edge]["weight"] = 2 * chance.randint(0, 12)
        edges = np.array(list(graph.edges(data="weight")), np.int32).T.copy()
        potential = np.zeros(count, np.int32)

        cost, units = least_cost(edges, potential, np.full(count, -1, np.int32), GO_ON)
        pairs = {(v, w) for v, w in enumerate(unfold(edges, potential, units).tolist()) if v < w}

        assert nx.is_perfect_matching(graph, pairs)
        for matching in (pairs, nx.min_weight_matching(graph)):
            assert sum(graph.edges[pair]["weight"] for pair in matching) == cost
