"""Graphs in JSON: node-link as networkx, d3, vis, Gephi and Cytoscape write it, and our own."""

import json
import re
from collections.abc import Iterator
from typing import Any

from spartite.errors import InputError
from spartite.formats import instance_file
from spartite.formats.declared import Declared
from spartite.formats.draft import WEIGHTS_IGNORED, Draft, draft_of
from spartite.formats.graphs.nodes import NodeList, check_node_count
from spartite.formats.instance_file import parse_json, records
from spartite.formats.numbers import size_from
from spartite.formats.reading import MAX_NETWORK_VERTICES
from spartite.formats.words import by_number, list_role
from spartite.instance import quoted
from spartite.plurals import counted

Record = dict[str, Any]

_NODES = re.compile(r'"nodes"\s*:\s*\[\s*')
_COMMA = re.compile(r"\s*,\s*")
_LISTS = ("nodes", "vertices", "edges", "links", "adjacency", "graph")
_ENDS = (("source", "target"), ("from", "to"))


def read(text: str, max_classes: int) -> Draft:
    check_node_count(_count_nodes(text), max_classes)
    document = parse_json(text)
    if not isinstance(document, dict):
        raise InputError("The JSON must be an object with “nodes” and “edges”.")
    about = document.get("graph")
    if isinstance(about, dict) and "spartite" in about:
        return _instance_file(document)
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
    edges = list(_edges(document, ids, found))
    # Older d3 names each end by its place in the list of nodes.
    ends = {end for edge in edges for end in edge}
    by_place = {str(place): name for place, name in enumerate(ids)}
    moved = by_place if ends.isdisjoint(ids) else {}
    for source, target in edges:
        graph.add_edge(moved.get(source, source), moved.get(target, target))
    if "nodes" not in document:
        for name in by_number([*graph.mentioned]):
            graph.add_node(name, {})
    draft, declared = graph.draft(about if isinstance(about, dict) else {}), Declared(max_classes)
    for key, value in document.items():  # Sizes may stand beside the nodes, in order or by name.
        if list_role(key) == "sizes" and isinstance(value, list):
            declared.set_vector(1, [str(size) for size in value])
        elif (list_role(key) == "sizes" or key == "classes") and isinstance(value, dict):
            for name, size in value.items():
                declared.add_class(1, name, size_from(size, name))
        elif value and isinstance(value, list) and key not in _LISTS:
            draft.note(f"The list {quoted(key)} was not used.")
    return declared.applied(draft)


def _count_nodes(text: str) -> int:
    """Counted one at a time and only as far as the limit, before the whole file is held."""
    decoder, count = json.JSONDecoder(), 0
    mark = _NODES.search(text)
    while mark and count <= MAX_NETWORK_VERTICES:
        try:
            mark = _COMMA.match(text, decoder.raw_decode(text, mark.end())[1])
        except (ValueError, RecursionError):
            break  # The full parse will say what is wrong, and where.
        count += 1
    return count


def _instance_file(document: Record) -> Draft:
    draft = draft_of(instance_file.from_document(document), "an instance file")
    draft.directed = document.get("directed") is True
    if repeats := len(document.get("edges") or document.get("links") or ()) - draft.listed:
        draft.note(f"Merged {counted(repeats, 'repeated edge')}.")
    return draft


def _nodes(document: Record) -> list[Record]:
    nodes = document.get("nodes")
    if isinstance(nodes, dict):
        sized = {key: {"class_size": size} for key, size in nodes.items() if isinstance(size, int)}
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
    return _text(next((node[key] for key in ("id", "key", "name") if key in node), place))


def _text(node: object) -> str:
    if isinstance(node, dict):  # After a simulation, d3 holds the node itself at each end.
        return _id(node, -1)
    return f"({', '.join(map(str, node))})" if isinstance(node, list) else str(node)


def _edges(document: Record, ids: list[str], found: Draft) -> Iterator[tuple[str, str]]:
    if isinstance(adjacency := document.get("adjacency"), list) and len(adjacency) == len(ids):
        for source, neighbours in zip(ids, adjacency, strict=True):
            for neighbour in records({"adjacency": neighbours}, "adjacency"):
                yield source, _text(neighbour)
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
        if record.get("weight", record.get("value", 1)) != 1:
            found.note(WEIGHTS_IGNORED)
        yield _text(record[keys[0]]), _text(record[keys[1]])
