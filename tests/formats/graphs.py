"""Graphs that the tests write in many ways, and a way to compare what is read."""

from itertools import combinations_with_replacement

import networkx as nx

from spartite.formats.reader import read_bytes
from spartite.formats.reading import Options
from spartite.instance import make_instance

STUDY = make_instance(
    ["u1", "u2", "u3", "u4", "u5", "u6"],
    [24, 7, 4, 11, 6, 4],
    [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 0), (0, 2), (2, 4), (1, 1)],
)


def read(source, **options):
    return read_bytes(source.encode() if isinstance(source, str) else source, Options(**options))


def said(reading):
    return " ".join(map(str, reading.notices))


def named_edges(instance):
    return {frozenset((instance.names[i], instance.names[j])) for i, j in instance.edges}


def adjacency(instance):
    classes, edges = range(instance.class_count), set(instance.edges)
    return [[int((min(i, j), max(i, j)) in edges) for j in classes] for i in classes]


def as_networkx(instance):
    graph = nx.Graph()
    for name, size in zip(instance.names, instance.sizes, strict=True):
        graph.add_node(name, class_size=size)
    graph.add_edges_from((instance.names[i], instance.names[j]) for i, j in instance.edges)
    return graph


def random_instance(rng, names):
    """It has an edge, and a size that cannot be taken for an entry of a matrix."""
    density = rng.choice([0.25, 0.5, 0.9])
    pairs = combinations_with_replacement(range(len(names)), 2)
    edges = [pair for pair in pairs if rng.random() < density] or [(0, 1)]
    sizes = [rng.choice([0, 1, 2, 3, 3, 4, 7, 12, 250]) for _ in names]
    sizes[rng.randrange(len(names))] = rng.randrange(8, 40)
    return make_instance(names, sizes, edges)
