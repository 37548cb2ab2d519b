"""Graphs in JSON: node-link as networkx, d3, vis, Gephi and Cytoscape write it, and our own."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from spartite.errors import InputError
from spartite.formats import instance_file
from spartite.formats.draft import Draft, draft_of
from spartite.formats.graphs.nodes import NodeList, check_node_count
from spartite.formats.instance_file import parse_json, records
from spartite.formats.numbers import are_numbers
from spartite.formats.reading import MAX_NETWORK_VERTICES
from spartite.formats.words import by_number, keyword
from spartite.instance import quoted
from spartite.plurals import counted

Record = dict[str, Any]

_NODES = re.compile(r'"nodes"\s*:\s*\[\s*')
_COMMA = re.compile(r"\s*,\s*")
_LISTS = ("nodes", "vertices", "edges", "links", "adjacency", "graph")
_ENDS = (("source", "target"), ("from", "to"))


def read(text: str, max_classes: int) -> list[Draft]:
    check_node_count(_count_nodes(text), max_classes)
    parsed = parse_json(text)
    document: Record = parsed if isinstance(parsed, dict) else {"edges": parsed}
    about = document.get("graph")
    if isinstance(about, dict) and "spartite" in about:
        draft = draft_of(instance_file.from_document(document), "an instance file")
        draft.directed = document.get("directed") is True
        if repeats := len(document.get("edges") or document.get("links") or ()) - draft.listed:
            draft.note(f"Merged {counted(repeats, 'repeated edge')}.")
        return [draft]
    for wrapper in ("elements", "graph"):  # Cytoscape, and the JSON Graph Format.
        if "nodes" not in document and isinstance(document.get(wrapper), dict):
            document = document | document[wrapper]
    if "nodes" not in document and isinstance(document.get("vertices"), list):
        document["nodes"] = document["vertices"]
    options = document.get("options")
    is_directed = isinstance(options, dict) and options.get("type") == "directed"
    found = Draft("node-link JSON", directed=is_directed or document.get("directed") is True)
    graph = NodeList(found, max_classes, y_down="options" not in document)
    nodes = _nodes(document)
    ids = [_id(node, number) for number, node in enumerate(nodes)]
    for name, node in zip(ids, nodes, strict=True):
        graph.y_down &= "pos" not in node
        graph.add_node(name, {key: node[key] for key in node if key not in ("id", "key")})
    edges = list(_edges(document, ids))
    # Older d3 names each end by its place in the list of nodes.
    ends = {end for edge in edges for end in edge[:2]}
    by_place = {str(place): name for place, name in enumerate(ids)}
    moved = by_place if ends.isdisjoint(ids) else {}
    for source, target, weight in edges:
        graph.add_edge(moved.get(source, source), moved.get(target, target), weight)
    if "nodes" not in document:
        for name in by_number([*graph.mentioned]):
            graph.add_node(name, {})
    for key, value in document.items():  # Sizes may stand beside the nodes, in order or by name.
        are_sizes = keyword(key) in ("sizes", "classsizes", "blocksizes", "classes")
        if "sizes" in key and isinstance(value, list) and len(value) == len(graph.attributes):
            value = dict(zip(graph.attributes, value, strict=True))
        if are_sizes and isinstance(value, dict) and are_numbers(map(str, value.values())):
            for name, size in value.items():
                graph.add_node(name, graph.attributes.pop(name, {}) | {"class_size": size})
        elif value and (are_sizes or isinstance(value, list)) and key not in _LISTS:
            found.note(f"The list {quoted(key)} was not used.")
    return graph.drafts(about if isinstance(about, dict) else {})


def _count_nodes(text: str) -> int:
    """Counted one at a time and only as far as the limit, before the whole file is held."""
    decoder, count, mark = json.JSONDecoder(), 0, _NODES.search(text)
    with suppress(ValueError, RecursionError):  # The full parse will say what is wrong, and where.
        while mark and count <= MAX_NETWORK_VERTICES:
            mark, count = _COMMA.match(text, decoder.raw_decode(text, mark.end())[1]), count + 1
    return count


def _nodes(document: Record) -> list[Record]:
    nodes = document.get("nodes")
    if isinstance(nodes, dict):
        sized = {key: {"class_size": size} for key, size in nodes.items() if isinstance(size, int)}
        sized = {} if [*nodes.values()] == [*range(len(nodes))] else sized  # Or only numbered.
        return [_flat(node) | {"id": key} for key, node in (nodes | sized).items()]
    if isinstance(nodes, list):
        return [_flat(node) if isinstance(node, dict) else {"id": node} for node in nodes]
    return [] if nodes is None else records(document, "nodes")


def _flat(record: object) -> Record:
    """Some programs keep the attributes one level down."""
    flat = dict(record) if isinstance(record, dict) else {}
    for key in ("data", "attributes", "metadata", "position"):
        if isinstance(flat.get(key), dict):
            flat |= flat.pop(key)
    return flat


def _id(node: Record, place: int) -> str:
    return _text(next((node[key] for key in ("id", "key", "name", "_id") if key in node), place))


def _text(node: object) -> str:
    if isinstance(node, dict):  # After a simulation, d3 holds the node itself at each end.
        return _id(node, -1)
    return f"({', '.join(map(str, node))})" if isinstance(node, list) else str(node)


def _edges(document: Record, ids: list[str]) -> Iterator[tuple[str, str, object]]:
    if isinstance(adjacency := document.get("adjacency"), list) and len(adjacency) == len(ids):
        for source, neighbours in zip(ids, adjacency, strict=True):
            for neighbour in records({"adjacency": neighbours}, "adjacency"):
                yield source, _text(neighbour), None
        return
    edges = document.get("edges", document.get("links"))
    if not isinstance(edges, list):
        raise InputError("The JSON has no list of “edges” or “links”.")
    for number, edge in enumerate(edges, start=1):
        record = _flat(edge)
        if isinstance(edge, list):
            record = dict(zip(("source", "target", "weight"), edge, strict=False))
        keys = next((keys for keys in _ENDS if keys[0] in record and keys[1] in record), None)
        if keys is None:
            raise InputError(f"Edge {number} needs a “source” and a “target”.")
        weight = record.get("weight", record.get("value"))
        yield _text(record[keys[0]]), _text(record[keys[1]]), weight
