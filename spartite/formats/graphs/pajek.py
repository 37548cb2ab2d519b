"""Pajek's .net and .paj.

networkx's reader needs a line for every vertex, drops lists of neighbours and partitions, and
merges vertices that share a label, so this one stands alone.
"""

import re
from dataclasses import dataclass, field
from typing import Any

from spartite.errors import InputError
from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import WEIGHTS_IGNORED, Draft, placed
from spartite.formats.graphs.nodes import NodeList
from spartite.formats.numbers import count_from, number
from spartite.formats.reading import MAX_NETWORK_VERTICES
from spartite.instance import check_class_count, quoted
from spartite.plurals import counted

_WORD = re.compile(r'"([^"]*+)"|(\S+)')
_VALUE_LISTS = ("partition", "vector", "permutation", "cluster", "hierarchy")
_SHAPES = ("ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman")


def read(text: str, max_classes: int) -> Draft:
    reader = _Reader(max_classes)
    for line, content in numbered_lines(text):
        if not (content := content.strip()).startswith(("%", "#")):
            try:
                reader.take(content)
            except InputError as error:
                raise placed(error, line) from None
    return reader.draft()


@dataclass
class _Reader:
    max_classes: int
    section: str = ""
    title: str = ""
    count: int | None = None
    first_mode: int = 0  # A two-mode matrix has only these rows, and the others as its columns.
    vertices: dict[int, dict[str, Any]] = field(default_factory=dict)
    groups: dict[int, dict[str, str]] = field(default_factory=dict)
    found: Draft = field(default_factory=lambda: Draft("Pajek"))
    values_name: str = ""
    position: int = 0  # In a matrix or a list of values.

    def take(self, content: str) -> None:
        words = [quoted_word or word for quoted_word, word in _WORD.findall(content)]
        if content.startswith("*"):
            self._start(words[0][1:].lower(), words[1:])
        elif self.section == "vertices":
            self._vertex(words)
        elif self.section in ("edges", "arcs"):
            if len(words) < 2:
                raise InputError("An edge needs two vertex numbers.")
            self._edge(self._number(words[0]), self._number(words[1]), "".join(words[2:3]))
        elif self.section in ("edgeslist", "arcslist"):
            for word in words[1:]:
                self._edge(self._number(words[0]), self._number(word))
        elif self.section == "matrix":
            self._matrix_row(words)
        elif self.section == "partition":
            self.position += 1
            self.groups.setdefault(self._number(str(self.position)), {})[self.values_name] = content
        elif self.section not in _VALUE_LISTS:
            raise InputError(f"{quoted(content)} stands in no section.")

    def _start(self, section: str, words: list[str]) -> None:
        self.position = 0
        if section == "vertices" and self.section in _VALUE_LISTS:
            return  # A list of values repeats the count.
        if section in ("network", "vertices") and (self.vertices or self.count is not None):
            raise InputError("A second network starts here. Save each in a file of its own.")
        if section == "network":
            self.title = " ".join(words)
        elif section == "vertices" and words:
            self.count = count_from(words[0], "The number of vertices")
            if self.count > MAX_NETWORK_VERTICES:
                check_class_count(self.count, self.max_classes)
            if words[1:] and re.fullmatch("[0-9]{1,9}", words[1]):
                self.first_mode = int(words[1])
        elif section == "partition":
            self.values_name = " ".join(words).removesuffix(".clu") or section
        elif section not in ("vertices", "edges", "arcs", "edgeslist", "arcslist", "matrix"):
            if section not in _VALUE_LISTS:
                raise InputError(f"{quoted('*' + section)} is not a section of a Pajek file.")
            self.found.note(f"The {section} was ignored.")
        self.section = section

    def _number(self, word: str) -> int:
        vertex = count_from(word, "A vertex number")
        last = MAX_NETWORK_VERTICES if self.count is None else self.count
        if vertex > last:
            raise InputError(f"There is no vertex {vertex:,}: the numbers end at {last:,}.")
        return vertex

    def _vertex(self, words: list[str]) -> None:
        vertex = self._number(words[0])
        if vertex in self.vertices:
            raise InputError(f"Two vertices have the number {vertex}.")
        rest = words[2:]
        place = [word for word in rest[:3] if number(word) is not None]
        pairs = [word for word in rest[len(place) :] if word not in _SHAPES]
        self.vertices[vertex] = dict(zip(pairs[::2], pairs[1::2], strict=False))
        self.vertices[vertex] |= {"label": "".join(words[1:2]), "pos": place}

    def _edge(self, source: int, target: int, weight: str = "") -> None:
        self.found.add_edge(source, target)
        self.found.directed |= self.section.startswith("arcs")
        if number(weight) not in (None, 1):
            self.found.note(WEIGHTS_IGNORED)

    def _matrix_row(self, words: list[str]) -> None:
        width = (self.count or len(self.vertices)) - self.first_mode
        if len(words) != width:
            raise InputError(f"This row has {counted(len(words), 'entry')}, not {width:,}.")
        self.position += 1
        row = self._number(str(self.position))
        for column, word in enumerate(words, self.first_mode + 1):
            if (value := number(word)) is None:
                raise InputError(f"An entry of a matrix must be a number, not {quoted(word)}.")
            if value:
                self._edge(row, column, word)

    def draft(self) -> Draft:
        used = self.vertices.keys() | set(self.found.ends)
        if self.count is None:
            numbers = sorted(self.vertices or used)
        else:
            first = 0 if 0 in used else 1
            numbers = list(range(first, first + self.count))
        if strays := used.difference(numbers):
            raise InputError(f"Vertex {min(strays)} is not among the {len(numbers):,} vertices.")
        index = {vertex: i for i, vertex in enumerate(numbers)}
        self.found.renumber([index.get(vertex, 0) for vertex in range(max(used, default=0) + 1)])
        graph = NodeList(self.found, self.max_classes, y_down=True)
        for vertex in numbers:
            graph.add_node(str(vertex), self.vertices.get(vertex, {}) | self.groups.get(vertex, {}))
        return graph.draft({"name": self.title})
