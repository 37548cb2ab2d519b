"""Seeded graphs that are hard on a matching, and the checks that every answer must pass."""

import random
from itertools import combinations

import networkx as nx
import numpy as np

from spartite.experiments import PRESETS, integer_program

PAPER_56 = PRESETS[0].instance
PAPER_280 = PRESETS[1].instance


def sparse(chance, size):
    return nx.gnm_random_graph(size, int(size * chance.uniform(1.0, 1.9)), seed=chance)


def odd_cycles(chance, size):
    """Triangles, pentagons and heptagons that share vertices, with a few chords."""
    graph = nx.gnm_random_graph(size, chance.randrange(size // 4), seed=chance)
    for _ in range(size * 3 // 10):
        nx.add_cycle(graph, chance.sample(range(size), chance.choice((3, 3, 5, 7))))
    return graph


def ears(chance, size):
    """Each new path joins two old vertices, or returns to one: blossoms within blossoms."""
    graph = nx.cycle_graph(3)
    while (count := len(graph)) < size:
        inner = range(count, count + chance.randint(2, 4))
        nx.add_path(graph, [chance.randrange(count), *inner, chance.randrange(count)])
    return graph


def bridged_cliques(chance, size):
    """Dense parts that single edges join, where the bound of a flow is not reached."""
    graph = nx.empty_graph(size)
    for first in range(0, size - 4, 4):
        graph.add_edges_from(combinations(range(first, first + chance.randint(2, 5)), 2))
    graph.add_edges_from(chance.sample(range(size), 2) for _ in range(size // 2))
    return graph


def lopsided(chance, size):
    """Nearly bipartite, with a surplus on one side, like the paper's samples."""
    graph = nx.empty_graph(size)
    few = range(size // 3)
    for vertex in range(len(few), size):
        graph.add_edges_from((vertex, other) for other in chance.sample(few, 2))
    graph.add_edges_from(chance.sample(range(size), 2) for _ in range(size // 6))
    return graph


FAMILIES = (sparse, odd_cycles, ears, bridged_cliques, lopsided)


def seeded_graphs(family, number, sizes):
    chance = random.Random(f"{family.__name__} {sizes}")
    for _ in range(number):
        graph = family(chance, chance.choice(sizes))
        yield nx.relabel_nodes(graph, dict(enumerate(chance.sample(list(graph), len(graph)))))


def edge_arrays(graph):
    """The tails and heads of a graph whose vertices are 0, 1, …."""
    tails, heads = np.array(list(graph.edges), np.int32).reshape(-1, 2).T
    return tails.copy(), heads.copy()


def order_by_program(graph):
    return integer_program.largest_order(len(graph), *edge_arrays(graph))


def order_by_brute_force(graph):
    """The largest union of disjoint cycles, with each set of vertices as a bit mask."""
    covers = {0}
    for cycle in {sum(1 << v for v in cycle) for cycle in nx.simple_cycles(graph)}:
        covers |= {cover | cycle for cover in covers if not cover & cycle}
    return max(cover.bit_count() for cover in covers)


def assert_cycles_of(graph, subgraph):
    assert all(degree == 2 for _, degree in subgraph.degree)
    assert all(u != v and graph.has_edge(u, v) for u, v in subgraph.edges)


def outcomes(result):
    """All of a result but its timings."""
    return [(run.samples, run.counts, run.examples) for run in result.runs]
