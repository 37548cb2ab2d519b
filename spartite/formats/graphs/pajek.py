"""Pajek's .net and .paj.

networkx's reader needs a line for every vertex, drops lists of neighbours and partitions, and
merges vertices that share a label, so this one stands alone.
"""

import re
from dataclasses import dataclass, field
from typing import Any

from spartite.errors import InputError, each_line
from spartite.formats.draft import Draft
from spartite.formats.graphs.nodes import NodeList, check_node_count
from spartite.formats.lines import numbered_lines
from spartite.formats.numbers import are_numbers, count_from, number
from spartite.instance import quoted

_WORD = re.compile(r'"([^"]*+)"|(\S+)')
_VALUE_LISTS = ("partition", "vector", "permutation", "cluster", "hierarchy")
_SECTIONS = ("network", "vertices", "edges", "arcs", "edgeslist", "arcslist", "matrix", "partition")
_SHAPES = ("ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman")


def read(text: str, max_classes: int) -> list[Draft]:
    reader = _Reader(graph := NodeList(Draft("Pajek"), max_classes, y_down=True))
    each_line(numbered_lines(text), lambda _, content: reader.take(content.strip()))
    first = 0 if 0 in reader.vertices or "0" in graph.mentioned else 1
    counted = {*range(first, first + (reader.count or 0)), *reader.vertices}
    for vertex in sorted(counted or {*map(int, graph.mentioned), *reader.groups}):
        graph.add_node(str(vertex), reader.vertices.get(vertex, {}) | reader.groups.get(vertex, {}))
    return graph.drafts({"name": reader.titles.get("network")})


@dataclass
class _Reader:
    graph: NodeList
    section: str = ""
    row: int = 0  # Within the section.
    titles: dict[str, str] = field(default_factory=dict)  # Of each kind of section.
    count: int | None = None
    first_mode: int = 0  # A two-mode matrix has only these rows, and the others as its columns.
    vertices: dict[int, dict[str, Any]] = field(default_factory=dict)
    groups: dict[int, dict[str, str]] = field(default_factory=dict)

    def take(self, content: str) -> None:
        if content[0] in "%#":
            return
        first, *rest = words = [inner or word for inner, word in _WORD.findall(content)]
        self.row += 1
        if content[0] == "*":
            self._start(first[1:].lower(), rest)
        elif self.section == "vertices":
            self._vertex(self._number(first), "".join(rest[:1]), rest[1:])
        elif self.section in ("edges", "arcs"):
            self._edge(first, "".join(rest[:1]), *rest[1:2])
        elif self.section.endswith("list"):
            for word in rest:
                self._edge(first, word)
        elif self.section == "matrix":
            width = (self.count or len(self.vertices)) - self.first_mode
            if len(words) != width or not are_numbers(words):
                raise InputError(f"A row of this matrix must hold {width:,} numbers.")
            for column, word in enumerate(words, self.first_mode + 1):
                if number(word):
                    self._edge(str(self.row), str(column), word)
        elif self.section == "partition":
            name = self.titles["partition"].removesuffix(".clu") or "partition"
            self.groups.setdefault(self._number(str(self.row)), {})[name] = content
        elif self.section not in _VALUE_LISTS:
            raise InputError(f"{quoted(content)} stands in no section.")

    def _start(self, section: str, words: list[str]) -> None:
        self.row = 0
        if section == "vertices" and self.section in _VALUE_LISTS:
            return  # A list of values repeats the count.
        if section in ("network", "vertices") and (self.vertices or self.count is not None):
            raise InputError("A second network starts here. Save each in a file of its own.")
        if section not in _SECTIONS + _VALUE_LISTS:
            raise InputError(f"{quoted('*' + section)} is not a section of a Pajek file.")
        if section not in _SECTIONS:
            self.graph.found.note(f"The {section} was ignored.")
        if section == "vertices" and words:
            self.count = count_from(words[0], "The number of vertices")
            check_node_count(self.count, self.graph.max_classes)
            self.first_mode = int(words[1][:9]) if "".join(words[1:2]).isdecimal() else 0
        self.section, self.titles[section] = section, " ".join(words)

    def _number(self, word: str) -> int:
        vertex = count_from(word, "A vertex number")
        check_node_count(vertex, self.graph.max_classes)
        if self.count is not None and vertex > self.count:
            raise InputError(f"There is no vertex {vertex:,}: the numbers end at {self.count:,}.")
        return vertex

    def _vertex(self, vertex: int, label: str, rest: list[str]) -> None:
        if vertex in self.vertices:
            raise InputError(f"Two vertices have the number {vertex}.")
        place = [word for word in rest[:3] if number(word) is not None]
        pairs = [word for word in rest[len(place) :] if word not in _SHAPES]
        attributes = dict(zip(pairs[::2], pairs[1::2], strict=False))
        self.vertices[vertex] = attributes | {"label": label, "pos": place}

    def _edge(self, source: str, target: str, weight: str | None = None) -> None:
        self.graph.add_edge(str(self._number(source)), str(self._number(target)), weight)
        self.graph.found.directed |= self.section.startswith("arcs")
