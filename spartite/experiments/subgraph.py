"""The library's way into the kernel: a networkx graph in, a networkx graph out."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from spartite.errors import InputError
from spartite.instance import quoted

if TYPE_CHECKING:
    import networkx as nx

# Far below the point where the kernel's 32-bit indices would overflow.
MAX_GRAPH_SIZE = 20_000_000


def largest_2_regular_subgraph(G: nx.Graph) -> nx.Graph:
    """Vertex-disjoint cycles of the simple graph G that cover as many vertices as possible.

    The answer is exact. It is a new graph, with copies of the attributes of its nodes and edges,
    and is empty if G has no cycle. G is not changed. The very first call compiles the solver.

    >>> import networkx as nx
    >>> len(largest_2_regular_subgraph(nx.complete_bipartite_graph(3, 5)))
    6
    """
    import networkx as nx

    _check_simple(G)
    from spartite.experiments.kernel.solve import largest_cycles

    nodes = list(G)
    number = {node: i for i, node in enumerate(nodes)}
    ends = np.fromiter((number[end] for edge in G.edges() for end in edge), np.int32)
    cycles = largest_cycles(ends[0::2].copy(), ends[1::2].copy(), np.zeros(len(nodes), np.int8))

    subgraph = nx.Graph()
    covered = sorted(vertex for cycle in cycles for vertex in cycle)
    subgraph.add_nodes_from((nodes[i], G.nodes[nodes[i]]) for i in covered)
    for cycle in cycles:
        steps = nx.utils.pairwise([nodes[i] for i in cycle], cyclic=True)
        subgraph.add_edges_from((u, v, _attributes(G, u, v)) for u, v in steps)
    return subgraph


def _attributes(G: nx.Graph, u: object, v: object) -> dict[object, object]:
    return next(iter(G.adj[u][v].values())) if G.is_multigraph() else G.adj[u][v]


def _check_simple(G: nx.Graph) -> None:
    import networkx as nx

    if not isinstance(G, nx.Graph):
        raise InputError(f"The graph must be a networkx graph, not {type(G).__name__}.")
    if G.is_directed():
        raise InputError("The graph is directed; pass G.to_undirected() to drop the directions.")
    for node in nx.nodes_with_selfloops(G):
        raise InputError(f"The graph must be simple, but has a loop at {quoted(node)}.")
    if G.is_multigraph():
        for u, v in G.edges():
            if len(G.adj[u][v]) > 1:
                raise InputError(
                    f"The graph must be simple, but has parallel edges from {quoted(u)} to "
                    f"{quoted(v)}; pass nx.Graph(G) to count them once."
                )
    if (size := len(G) + G.number_of_edges()) > MAX_GRAPH_SIZE:
        raise InputError(
            f"The graph has {size:,} vertices and edges, and the limit is {MAX_GRAPH_SIZE:,}."
        )
