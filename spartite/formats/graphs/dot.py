"""Graphviz's DOT."""

import html
import re
import threading
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from spartite.errors import InputError
from spartite.formats.draft import WEIGHTS_IGNORED, Draft, library_errors, line_error
from spartite.formats.graphs.dot_scan import STAND_IN, DotScan, Run, unquoted
from spartite.formats.graphs.nodes import NodeList

_PARSER_LOCK = threading.Lock()  # pydot's grammar is shared, and the app has many threads.
_WITHOUT_PORT = re.compile(r'"(?:[^"\\]|\\[\s\S])*+"|<.*>|[^:]*')
_LINE_END = re.compile(r"(?<!\\)((?:\\\\)*+)\\[nlr]")
_MAX_FANNED_EDGES = 5_000_000

Part = Mapping[str, Any]  # pydot's record of a graph, a subgraph, a node or an edge.


def read(text: str, max_classes: int) -> Draft:
    graph = NodeList(Draft("DOT"), max_classes)
    scan = DotScan(text.replace(STAND_IN, " "), graph)
    whole = _parse(scan.run())
    graph.found.directed = whole["type"] == "digraph"
    walk = _Walk(graph, scan.runs)
    walk.visit(whole, {})
    for node, attributes in walk.nodes.items():
        graph.add_node(node, attributes)
    return graph.draft(_attributes(whole) | walk.graph_attributes)


def _parse(text: str) -> Part:
    with warnings.catch_warnings(action="ignore"):  # Its grammar uses pyparsing's older names.
        from pydot.dot_parser import GraphParser  # pydot's own entry only prints its errors.
    from pyparsing import ParseBaseException

    with _PARSER_LOCK, library_errors("DOT"):
        try:
            graphs = GraphParser.parser.parse_string(text, parse_all=True)
        except ParseBaseException as error:
            raise line_error(error.lineno, f"this is not valid DOT, at {error.found}.") from None
    if len(graphs) != 1:
        raise InputError(f"The DOT must hold one graph, not {len(graphs)}.")
    return graphs[0].obj_dict


@dataclass
class _Walk:
    graph: NodeList
    runs: list[Run]
    nodes: dict[str, dict[str, str]] = field(default_factory=dict)
    graph_attributes: dict[str, str] = field(default_factory=dict)
    fanned: int = 0

    def visit(self, scope: Part, defaults: dict[str, str]) -> list[str]:
        """Take a graph's or a subgraph's statements in order. Returns the nodes that it names."""
        members: list[str] = []
        for part in _statements(scope):
            if part["type"] == "edge":
                members += self._edge(part, defaults)
            elif part["type"] != "node":
                members += self.visit(part, defaults)
            elif part["name"] == "node":
                defaults = defaults | _attributes(part)
            elif part["name"] == "graph" and scope["type"] != "subgraph":
                self.graph_attributes |= _attributes(part)
            elif part["name"] not in ("graph", "edge"):
                for written, attributes in self._named_by(part).items():
                    members.append(self._node(written, defaults))
                    self.nodes[members[-1]] |= _attributes({"attributes": attributes})
        if (name := unquoted(scope["name"])).startswith("cluster") and scope["type"] == "subgraph":
            for member in members:
                self.nodes[member].setdefault("cluster", _attributes(scope).get("label") or name)
        return list(dict.fromkeys(members))

    def _named_by(self, node: Part) -> Run:
        if node["name"].startswith(f'"{STAND_IN}'):
            return self.runs[int(node["name"][2:-1])]
        return {node["name"]: node["attributes"]}

    def _edge(self, edge: Part, defaults: dict[str, str]) -> list[str]:
        sources, targets = (
            [self._node(end, defaults)] if isinstance(end, str) else self.visit(end, defaults)
            for end in edge["points"]
        )
        self.fanned += len(sources) * len(targets)
        if self.fanned > _MAX_FANNED_EDGES:
            raise InputError(f"The DOT's subgraphs make more than {_MAX_FANNED_EDGES:,} edges.")
        for source, target in product(sources, targets):
            self.graph.add_edge(source, target)
        if _attributes(edge).get("weight", "1") not in ("1", "1.0"):
            self.graph.found.note(WEIGHTS_IGNORED)
        return sources + targets

    def _node(self, written: str, defaults: dict[str, str]) -> str:
        name = unquoted(next(_WITHOUT_PORT.finditer(written))[0])
        self.nodes.setdefault(name, dict(defaults))
        return name


def _statements(scope: Part) -> list[Part]:
    kinds = (scope[kind].values() for kind in ("nodes", "edges", "subgraphs"))
    parts = [part for kind in kinds for same_name in kind for part in same_name]
    return sorted(parts, key=lambda part: part["sequence"])


def _attributes(part: Part) -> dict[str, str]:
    attributes = {}
    for written, value in part["attributes"].items():
        key, text = unquoted(written), value or ""
        if text.startswith("<"):
            attributes[key] = html.unescape(re.sub("<[^<>]*>", " ", text[1:-1]))
        elif key != "label":
            attributes[key] = unquoted(text)
        else:  # \N stands for the node's own name, and \n, \l and \r end lines.
            attributes[key] = (
                "" if "\\N" in text else html.unescape(unquoted(_LINE_END.sub(r"\1 ", text)))
            )
    return attributes
