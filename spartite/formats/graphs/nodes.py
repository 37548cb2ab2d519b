"""Formats that list nodes with attributes and then edges: their names, sizes and positions."""

import re
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from spartite.errors import InputError, at_line, placed
from spartite.formats import instance_file
from spartite.formats.draft import WEIGHTS_IGNORED, Draft
from spartite.formats.numbers import number, size_from
from spartite.formats.reading import MAX_NETWORK_VERTICES
from spartite.formats.words import keyword, tidy_label
from spartite.instance import Position, listing, quoted


@dataclass
class NodeList:
    """Takes nodes and edges in any order. `found` holds the edges, by order of first mention."""

    found: Draft
    max_classes: int
    y_down: bool = False
    mentioned: dict[str, int] = field(default_factory=dict)
    attributes: dict[str, dict[str, Any]] = field(default_factory=dict)
    lines: dict[str, int | None] = field(default_factory=dict)

    def add_node(self, node: str, attributes: Mapping[str, Any], line: int | None = None) -> None:
        if node in self.attributes:
            raise placed(InputError(f"Two nodes have the id {quoted(node)}."), line)
        self._index(node, line)
        self.attributes[node], self.lines[node] = dict(attributes), line

    def add_edge(self, a: str, b: str, weight: object = None, line: int | None = None) -> None:
        self.found.ends.extend((self._index(a, line), self._index(b, line)))
        if weight is not None and number(str(weight)) not in (None, 1):
            self.found.note(WEIGHTS_IGNORED)

    def _index(self, node: str, line: int | None) -> int:
        if node not in self.mentioned:
            check_node_count(len(self.mentioned) + 1, self.max_classes)
            self.mentioned[node], self.lines[node] = len(self.mentioned), line
        return self.mentioned[node]

    def drafts(self, graph: Mapping[str, Any]) -> list[Draft]:
        """`graph` holds the attributes of the graph itself."""
        order = {node: i for i, node in enumerate(self.attributes)}
        for node in self.mentioned:
            if node not in order:
                error = InputError(f"An edge ends at {quoted(node)}, which is not a node.")
                raise placed(error, self.lines[node])
        draft = replace(self.found, attributes=list(self.attributes.values()))
        draft.renumber([order[node] for node in self.mentioned])
        nodes = [{keyword(key): value for key, value in a.items()} for a in draft.attributes]
        is_ours = _take_graph_attributes(draft, graph)
        draft.names = _names(draft, list(order), nodes, is_ours)
        draft.positions = _positions(nodes, self.y_down and not is_ours)
        if not is_ours and len(set(draft.positions.values())) == 1 < len(draft.positions):
            draft.positions = {}  # A graph that was never laid out has every node at the origin.
        for i, (node, attributes) in enumerate(zip(order, nodes, strict=True)):
            if not is_missing(size := attributes.get("classsize")):
                with at_line(self.lines[node]):
                    draft.sizes[i] = size_from(size, draft.names[i], ".")
        drafts = [draft]
        if not draft.sizes and any("size" in attributes for attributes in nodes):
            with suppress(InputError):
                sizes = {i: size_from(node.get("size"), "", ".") for i, node in enumerate(nodes)}
                form = f"{draft.form} whose “size” is the class size"
                drafts.append(replace(draft, form=form, sizes=sizes))
            draft.note("“size” was taken for a drawing size; class sizes go in “class_size”.")
        return drafts


def check_node_count(count: int, max_classes: int) -> None:
    if count > MAX_NETWORK_VERTICES:
        raise InputError(
            f"There are more than {MAX_NETWORK_VERTICES:,} nodes. The limit is {max_classes:,} "
            f"classes, or {MAX_NETWORK_VERTICES:,} nodes that an attribute sorts into classes."
        )


def is_missing(value: object) -> bool:
    return value in (None, "", "NA", "NaN", "nan") or value != value


def _take_graph_attributes(draft: Draft, graph: Mapping[str, Any]) -> bool:
    """Returns whether spartite wrote the file, in which case its names need no tidying."""
    title = name if isinstance(name := graph.get("name"), str) else ""
    if "spartite" not in graph:
        draft.title = tidy_label(title)
        return False
    version = _integer(graph["spartite"])
    instance_file.check_version(version, instance_file.VERSION, f"{draft.form} file")
    draft.title, draft.seed = title, _integer(graph.get("seed"))
    draft.goal = graph.get("goal", draft.goal)
    return True


def _integer(value: object) -> object:
    return int(value) if isinstance(value, str) and re.fullmatch(r"-?\d{1,20}", value) else value


def _names(draft: Draft, ids: list[str], nodes: list[dict[str, Any]], is_ours: bool) -> list[str]:
    tidy = str if is_ours else tidy_label
    labels = []
    for node, attributes in zip(ids, nodes, strict=True):
        given = (attributes.get(key) for key in ("label", "name", "sharedname"))
        texts = [tidy(str(label)) for label in given if isinstance(label, str | int | float)]
        labels.append(next(filter(str.strip, texts), tidy(node)))
    uses = Counter(labels)
    if repeated := [label for label in uses if uses[label] > 1]:
        draft.note(f"Several nodes are labelled {listing(repeated)}, so their ids were added.")
    return [
        f"{label[:150]} ({tidy_label(node)[:40]})" if uses[label] > 1 else label
        for node, label in zip(ids, labels, strict=True)
    ]


def _positions(nodes: list[dict[str, Any]], y_down: bool) -> dict[int, Position]:
    positions = {}
    for i, attributes in enumerate(nodes):
        given = attributes.get("pos", [attributes.get("x"), attributes.get("y")])
        if isinstance(given, str):
            given = given.strip("[]()! ").replace(",", " ").split()
        if isinstance(given, list | tuple) and len(given) >= 2:
            x, y = (number(str(value)) for value in given[:2])
            if x is not None and y is not None and max(abs(x), abs(y)) < 1e12:
                positions[i] = x, -y if y_down else y
    return positions
