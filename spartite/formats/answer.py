"""The answer as files: K_y with its cycles as GraphML, and the cycles as CSV."""

from collections.abc import Callable, Iterator
from itertools import chain, combinations, pairwise, product
from typing import NamedTuple

from spartite.errors import InputError
from spartite.formats.spreadsheet import csv_text, guarded
from spartite.formats.writer import graphml_of, xml_ids
from spartite.instance import host_edge_count
from spartite.solver import Run, lift

VERSION = 1
MAX_GRAPHML_ITEMS = 250_000  # Vertices and edges together.
MAX_CSV_ROWS = 1_000_000  # What a spreadsheet can open.


def host_refusal(run: Run) -> str | None:
    edges = host_edge_count(run.instance.edges, run.used)
    if run.order + edges <= MAX_GRAPHML_ITEMS:
        return None
    found = f"The graph has {run.order:,} vertices and {edges:,} edges"
    return f"{found}, and the limit for GraphML is {MAX_GRAPHML_ITEMS:,} of both together."


def host_graphml(run: Run) -> str:
    """Vertices have `label`, `class`, `index`, `cycle` and `position`; edges `cycle`, or 0."""
    import networkx as nx

    if refusal := host_refusal(run):
        raise InputError(refusal)
    names = run.instance.names
    ids = xml_ids(names)
    members = [[f"{ids[i]}.{k}" for k in range(y)] for i, y in enumerate(run.used)]
    graph = nx.Graph(spartite_cycles=VERSION)
    graph.add_nodes_from(vertex for group in members for vertex in group)
    for i, j in run.instance.edges:
        pairs = combinations(members[i], 2) if i == j else product(members[i], members[j])
        graph.add_edges_from(pairs, cycle=0)
    for cycle, position, i, index in _visits(run):
        place = {"class": names[i], "index": index, "cycle": cycle, "position": position}
        graph.nodes[members[i][index]].update(place, label=f"{names[i]}[{index}]")
    for cycle, circuit in enumerate(run.circuits, start=1):
        vertices = [members[i][index] for i, index in lift(circuit)]
        graph.add_edges_from(pairwise([*vertices, vertices[0]]), cycle=cycle)
    return graphml_of(graph, named_keys=False)  # Both vertices and edges have a `cycle`.


def cycles_refusal(run: Run) -> str | None:
    if run.order <= MAX_CSV_ROWS:
        return None
    return f"The cycles hold {run.order:,} vertices, and the limit for CSV is {MAX_CSV_ROWS:,}."


def cycles_csv(run: Run) -> str:
    """One row for each vertex, in the order in which its cycle visits them."""
    if refusal := cycles_refusal(run):
        raise InputError(refusal)
    names = [guarded(name) for name in run.instance.names]
    rows = ((cycle, place, names[i], index) for cycle, place, i, index in _visits(run))
    return csv_text(chain([("cycle", "position", "class", "index")], rows))


def _visits(run: Run) -> Iterator[tuple[int, int, int, int]]:
    for cycle, circuit in enumerate(run.circuits, start=1):
        for position, (i, index) in enumerate(lift(circuit), start=1):
            yield cycle, position, i, index


class AnswerFormat(NamedTuple):
    mime: str
    write: Callable[[Run], str]
    refusal: Callable[[Run], str | None]  # Why this run is too large to write, if it is.


ANSWER_FORMATS = {
    ".graphml": AnswerFormat("application/graphml+xml", host_graphml, host_refusal),
    ".csv": AnswerFormat("text/csv", cycles_csv, cycles_refusal),
}
