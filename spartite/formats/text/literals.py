"""What each list in pasted code holds, and the graph that they make together."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from math import isqrt

from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import Draft, at_line, line_error
from spartite.formats.text.brackets import HOLE, STRING, Group, cells_of
from spartite.formats.text.collector import Collector
from spartite.formats.text.rows import Row
from spartite.formats.text.table import read_table
from spartite.formats.text.vectors import Vectors, vector_role
from spartite.formats.values import keyword

_KEY = re.compile(rf"""\s*+({STRING}|[^\s:,]++)\s*+:\s*+([^,]*+),?""")
_NUMPY_SCALAR = re.compile(rf"(?:np|numpy)\.\w++{HOLE}")
_EDGE_CALLS = ("add_edge", "add_edges_from", "add_weighted_edges_from")


@dataclass
class Pieces:
    max_classes: int
    vectors: Vectors = field(default_factory=Vectors)
    _tables: list[tuple[Iterable[Group], bool]] = field(default_factory=list)  # And: edges?
    _loose: list[Group] = field(default_factory=list)
    _added_edges: list[Group] = field(default_factory=list)
    _neighbours: Group | None = None
    _ends: dict[str, Group] = field(default_factory=dict)

    def add(self, name: str, call: str, group: Group) -> bool:
        """Take `name = call(group)`; False if it is nothing that a graph is made of."""
        if call == "add_edge":
            self._added_edges.append(group)
            return True
        if call in ("graph", "digraph") and group.text.replace(" ", "") == f"{HOLE},{HOLE}":
            return self._add_matlab_graph(*group.children)
        if call and call not in ("c", "rbind", "cbind"):
            inner = _argument(group)
            if inner is None:
                return not group.text.strip() or bool(re.fullmatch(r"[A-Za-z_, ]+", group.text))
            if call == "matrix" and not inner.children and re.match(r"\s*c\b", group.text):
                return self._add_table(_square(inner), is_edges=False)
            group = inner
        if call in _EDGE_CALLS:
            self._added_edges += group.children
            return True
        return self._add_list("names" if call == "add_nodes_from" else name, group)

    def add_loose_rows(self, groups: list[Group]) -> None:
        """Lists that no name is given to: the rows of one table, or else each a table."""
        for group in groups:
            if _is_row(group) and not _is_mapping(group) and ";" not in group.text:
                self._loose.append(group)
            else:
                self._add_list("", group)

    def _add_matlab_graph(self, first: Group, second: Group) -> bool:
        """MATLAB has both `graph(A, names)` and `graph(sources, targets)`."""
        if _is_row(first) and not _is_flat(first):
            return self._add_list("", first) and self._add_list("names", second)
        self._ends = {"s": first, "t": second}
        return True

    def _add_list(self, name: str, group: Group) -> bool:
        role = vector_role(name)
        if _is_mapping(group):
            if group.children and role is None:
                self._neighbours = group
            else:
                self.vectors.set_sizes_by_name(group.line, _entries(group))
            return True
        if not _is_row(group):
            is_pairs = all(child.opener != "[" for child in group.children[:5])
            is_edges = keyword(name) in ("e", "edges", "edgelist", "links")
            return self._add_table(group.children, is_edges or (is_pairs and group.opener != "{"))
        if role is None and not _is_flat(group):
            return self._add_table(_matlab_rows(group), keyword(name) in ("e", "edges"))
        if keyword(name) in ("s", "t", "source", "target", "sources", "targets"):
            self._ends[keyword(name)[0]] = group
            return True
        return self.vectors.add(name, group.line, _cells(group))

    def _add_table(self, rows: Iterable[Group], is_edges: bool) -> bool:
        self._tables.append((rows, is_edges))
        return True

    def draft(self) -> Draft | None:
        drafts = list(self._drafts())
        if not drafts:
            return None
        first = drafts[0]
        if len(drafts) > 1:
            first.note("There are several graphs here, and the first was read.")
            first.other = drafts[1]
            first.other.form += " (the second)"
        return self.vectors.applied(first, self.max_classes)

    def _drafts(self) -> Iterator[Draft]:
        tables = self._tables[:2]
        if len(self._loose) == 1 and (tables or "\n" in self._loose[0].text):
            loose = self._loose.pop()
            if tables:
                self.vectors.add("", loose.line, _cells(loose))
            else:
                tables = [(_matlab_rows(loose), False)]
        if self._loose:
            tables.append((self._loose, self._loose[0].opener != "["))
        for groups, is_edges in tables:
            yield read_table(map(_row, groups), self.max_classes, is_edges)
        if self._added_edges:
            yield self._edge_list(_pair(group) for group in self._added_edges)
        if self._neighbours is not None:
            yield self._adjacency_lists(self._neighbours)
        if len(self._ends) == 2:
            sources, targets = _cells(self._ends["s"]), _cells(self._ends["t"])
            if len(sources) != len(targets):
                raise line_error(self._ends["t"].line, "the two lists of ends differ in length.")
            yield self._edge_list(zip(sources, targets, strict=True))

    def _edge_list(self, pairs: Iterable[tuple[str, str]], names: Iterable[str] = ()) -> Draft:
        collector = Collector(self.max_classes)
        for name in names:
            collector.declare(name)
        for source, target in pairs:
            collector.add_edge(source, target)
        return collector.draft()

    def _adjacency_lists(self, group: Group) -> Draft:
        names = [name for name, _ in _entries(group)]
        if len(names) != len(group.children):
            raise line_error(group.line, "each class here needs one list of its neighbours.")
        lists = (
            [name for name, _ in _entries(child)] if _is_mapping(child) else _cells(child)
            for child in group.children
        )
        pairs = ((a, b) for a, neighbours in zip(names, lists, strict=True) for b in neighbours)
        with at_line(group.line):
            draft = self._edge_list(pairs, names)
        draft.form = "lists of neighbours"
        return draft


def _argument(call: Group) -> Group | None:
    """The list inside `array(...)` or `Graph(array(...))`."""
    first = re.match(rf"\s*+(?:data\s*+=\s*+)?([\w.]*+){HOLE}", call.text)
    if first is None:
        return None
    inner = call.children[0]
    return _argument(inner) if first[1] not in ("", "c") else inner


def _is_mapping(group: Group) -> bool:
    return group.opener == "{" and ":" in group.masked()


def _is_row(group: Group) -> bool:
    return not group.children or len(_NUMPY_SCALAR.findall(group.text)) == len(group.children)


def _is_flat(group: Group) -> bool:
    """One row or one column, in MATLAB's notation."""
    rows = list(islice(_matlab_rows(group), 50))
    return len(rows) < 2 or all(len(cells_of(row.text)) == 1 for row in rows)


def _entries(group: Group) -> list[tuple[str, str]]:
    entries, position = [], 0
    while entry := _KEY.match(group.text, position):
        entries.append((cells_of(entry[1])[0], entry[2].strip()))
        position = entry.end()
    if group.text[position:].strip():
        raise line_error(group.line, "each entry in these braces must be “name: value”.")
    return entries


def _cells(group: Group) -> list[str]:
    if not group.children:
        return cells_of(group.text)
    if _is_row(group):  # np.int64(3)
        inner = iter(group.children)
        return cells_of(_NUMPY_SCALAR.sub(lambda _: next(inner).text, group.text))
    cells = cells_of(group.text)
    if cells[-1] == HOLE and len(group.children) == 1 and group.children[0].opener == "{":
        return cells[:-1]  # An edge's attributes.
    raise line_error(group.line, "a row or an edge cannot hold further lists.")


def _row(group: Group) -> Row:
    return Row(group.line, _cells(group))


def _pair(group: Group) -> tuple[str, str]:
    cells = _cells(group)
    if len(cells) < 2:
        raise line_error(group.line, "an edge needs two classes.")
    return cells[0], cells[1]


def _matlab_rows(group: Group) -> Iterator[Group]:
    for line, content in numbered_lines(group.text):
        for part in re.finditer(r"[^;\s][^;]*+", content):
            yield Group(group.line + line - 1, "[", part[0])


def _square(group: Group) -> list[Group]:
    """R's `matrix(c(...))` lists every entry in one row."""
    cells = _cells(group)
    side = isqrt(len(cells))
    if not side or side * side != len(cells):
        raise line_error(group.line, f"{len(cells):,} entries make no square matrix.")
    return [Group(group.line, "[", " ".join(cells[i : i + side])) for i in range(0, side**2, side)]
