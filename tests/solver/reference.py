"""Instances for tests, and answers to them by methods that share nothing with the solver."""

import json
import random
from functools import cache
from itertools import combinations, product
from operator import le, sub
from pathlib import Path

import networkx as nx
from hypothesis import settings
from hypothesis import strategies as st

from spartite.instance import make_instance
from spartite.solver import lift

CASES = json.loads((Path(__file__).parents[1] / "data" / "instances.json").read_text("utf-8"))
STUDY_EDGES = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 0), (0, 2), (2, 4), (1, 1)]


def quick(examples):
    return settings(max_examples=examples, deadline=None, derandomize=True, database=None)


def instance(edges, sizes, seed=None):
    names = [f"u{i + 1}" for i in range(len(sizes))]
    return make_instance(names, sizes, map(tuple, edges), seed=seed)


def skeleton_of(edges, sizes):
    skeleton = nx.Graph()
    skeleton.add_nodes_from((i, {"class_size": size}) for i, size in enumerate(sizes))
    skeleton.add_edges_from(edges)
    return skeleton


def study(scale=1, seed=None):
    return instance(STUDY_EDGES, [scale * size for size in (24, 7, 4, 11, 6, 4)], seed)


def path(length, size=3, seed=None):
    return instance([(i, i + 1) for i in range(length - 1)], [size] * length, seed)


def shared_hub():
    """Two triangles at one vertex. The bound is 5, and only the integer program shows 3."""
    return instance([(0, 0), (0, 1), (1, 2), (2, 2)], [2, 1, 2])


@st.composite
def instances(draw, sizes, most_classes=8):
    count = draw(st.integers(0, most_classes))
    ends = st.integers(0, max(count - 1, 0))
    edges = draw(st.lists(st.tuples(ends, ends), max_size=3 * count))
    chosen = draw(st.lists(sizes, min_size=count, max_size=count))
    return instance(edges, chosen, draw(st.none() | st.integers(-5, 1000)))


def random_instances(number, classes, sizes, degree=2.5):
    """Evenly random, where Hypothesis favours the degenerate. Every third one has no seed."""
    chance = random.Random(number)
    for k in range(number):
        count = chance.choice(classes)
        pairs = [(i, j) for i in range(count) for j in range(i, count)]
        edges = [pair for pair in pairs if chance.random() * count < degree]
        yield instance(edges, chance.choices(sizes, k=count), k if k % 3 else None)


def arcs(problem):
    return sorted({*problem.edges, *((j, i) for i, j in problem.edges)})


def flow_value(problem):
    network = nx.DiGraph()
    network.add_nodes_from("st")
    network.add_edges_from(((i, "left"), (j, "right")) for i, j in arcs(problem))
    for i, size in enumerate(problem.sizes):
        network.add_edge("s", (i, "left"), capacity=size)
        network.add_edge((i, "right"), "t", capacity=size)
    return nx.maximum_flow_value(network, "s", "t")


def host_graph(problem):
    vertices = [(i, k) for i, size in enumerate(problem.sizes) for k in range(size)]
    graph = nx.Graph()
    graph.add_nodes_from(vertices)
    graph.add_edges_from(
        (u, v) for u, v in combinations(vertices, 2) if (u[0], v[0]) in problem.edges
    )
    return graph


def order_by_matching(graph):
    """Each vertex has two sockets, filled by two of its edges or, at a cost, by each other."""
    gadget = nx.Graph()
    for v in graph:
        gadget.add_edge((v, 0), (v, 1), weight=1)
    for u, v in graph.edges:
        gadget.add_edge(("end", u, v), ("end", v, u), weight=2)
        for (near, far), socket in product([(u, v), (v, u)], (0, 1)):
            gadget.add_edge(("end", near, far), (near, socket), weight=2)
    matching = nx.max_weight_matching(gadget, maxcardinality=True)
    return len(graph) - sum(gadget.edges[pair]["weight"] == 1 for pair in matching)


def all_maximum_matchings(problem):
    """Every maximum b-matching of B, by brute force."""

    def extend(rest, left, right):
        if not rest:
            yield {}
            return
        i, j = rest[0]
        for amount in range(min(left[i], right[j]) + 1):
            rooms = left | {i: left[i] - amount}, right | {j: right[j] - amount}
            for flow in extend(rest[1:], *rooms):
                yield {(i, j): amount, **flow} if amount else flow

    room = dict(enumerate(problem.sizes))
    flows = list(extend(arcs(problem), room, room))
    best = max(sum(flow.values()) for flow in flows)
    return [flow for flow in flows if sum(flow.values()) == best]


def assert_real_cycles(run):
    """Vertex by vertex, so only for modest sizes."""
    cycles = [list(lift(circuit)) for circuit in run.circuits]
    vertices = [vertex for cycle in cycles for vertex in cycle]
    assert len(set(vertices)) == len(vertices) == run.order
    assert all(0 <= index < run.instance.sizes[i] for i, index in vertices)
    edges = set(run.instance.edges)
    for cycle in cycles:
        assert len(cycle) >= 3
        for (i, _), (j, _) in zip(cycle, cycle[1:] + cycle[:1], strict=True):
            assert (min(i, j), max(i, j)) in edges


def goals_by_brute_force(problem):
    """(order, fewest, longest), from every path of K_x. A set of vertices is a count a class."""
    sizes, joined = problem.sizes, set(arcs(problem))
    classes = range(len(sizes))

    def plus(taken, i):
        return (*taken[:i], taken[i] + 1, *taken[i + 1 :])

    nothing, cycles = (0,) * len(sizes), set()
    for first in classes:
        paths = {(plus(nothing, first), first)} if sizes[first] else set()
        while paths:
            cycles |= {taken for taken, end in paths if sum(taken) >= 3 and (end, first) in joined}
            paths = {
                (plus(taken, i), i)
                for taken, end in paths
                for i in classes[first:]
                if (end, i) in joined and taken[i] < sizes[i]
            }

    @cache
    def falls_into(count, taken):
        if count <= 1:
            return taken in cycles if count else not any(taken)
        inside = (cycle for cycle in cycles if all(map(le, cycle, taken)))
        return any(falls_into(count - 1, tuple(map(sub, taken, cycle))) for cycle in inside)

    order = order_by_matching(host_graph(problem))
    largest = [t for t in product(*(range(size + 1) for size in sizes)) if sum(t) == order]
    fewest = next(k for k in range(order + 1) if any(falls_into(k, taken) for taken in largest))
    return order, fewest, max(map(sum, cycles), default=0)
