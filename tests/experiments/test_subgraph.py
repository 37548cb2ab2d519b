"""`spartite.largest_2_regular_subgraph` as a caller meets it."""

import subprocess
import sys

import networkx as nx
import pytest

from spartite import InputError, largest_2_regular_subgraph
from spartite.experiments import subgraph


def test_any_nodes_and_their_attributes_are_copied_and_the_graph_is_left_alone():
    graph = nx.cycle_graph(["a", (1, 2), frozenset("x")])
    graph.add_edge("a", 7)
    graph.nodes["a"]["colour"] = "red"
    graph.edges["a", (1, 2)]["weight"] = 5
    before = graph.copy()

    found = largest_2_regular_subgraph(graph)

    assert nx.utils.graphs_equal(found, nx.restricted_view(graph, [7], []))
    found.nodes["a"]["colour"] = found.edges["a", (1, 2)]["weight"] = None
    assert nx.utils.graphs_equal(graph, before)


def test_a_multigraph_without_parallel_edges_counts_as_simple():
    graph = nx.MultiGraph([(0, 1, {"weight": 2}), (1, 2, {}), (2, 0, {})])
    assert nx.utils.graphs_equal(largest_2_regular_subgraph(graph), nx.Graph(graph))


@pytest.mark.parametrize(
    ("graph", "cause"),
    [
        ([(0, 1)], "networkx graph, not list"),
        (nx.DiGraph([(0, 1)]), "directed"),
        (nx.Graph([(0, 1), (1, 1)]), "loop at “1”"),
        (nx.MultiGraph([(0, 1), (1, 0)]), "parallel edges from “0” to “1”"),
    ],
)
def test_what_is_not_a_simple_graph_is_refused(graph, cause):
    with pytest.raises(InputError, match=cause):
        largest_2_regular_subgraph(graph)


def test_a_graph_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(subgraph, "MAX_GRAPH_SIZE", 9)
    with pytest.raises(InputError, match="10 vertices and edges, and the limit is 9"):
        largest_2_regular_subgraph(nx.cycle_graph(5))


def test_planning_a_study_loads_no_heavy_library():
    script = (
        "import sys, spartite.experiments as e; e.estimated_seconds(e.PRESETS[2].plan());"
        "print([name for name in ('numba', 'scipy', 'distributed') if name in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"
