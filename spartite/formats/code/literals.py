"""What each list in pasted code or maths holds, and the graph that they make together."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from math import isqrt

from spartite.errors import InputError, LineError, at_line
from spartite.formats.code.brackets import HOLE, Group, cells_of
from spartite.formats.declared import Declared
from spartite.formats.draft import Collector, Doubt, Draft, likeliest, one_of_several
from spartite.formats.numbers import number, size_from
from spartite.formats.reading import Options
from spartite.formats.tables.rows import Row
from spartite.formats.tables.table import Hint, read_table
from spartite.formats.words import list_role
from spartite.instance import quoted

_HINTS: dict[str | None, Hint] = {"edges": "edges", "matrix": "matrix", "ends": "matrix"}
_DRAWING = re.compile(r"(?i)(?:pos|positions|layout|(?:fig|font|window|image|vertex.)_?size)$")
_ARGUMENT = re.compile(rf"(?<![\w.])(?:([\w.]++)\s*+=\s*+)?([\w.]*+){HOLE}")


@dataclass
class Literals:
    options: Options
    declared: Declared
    aside: Draft = field(default_factory=lambda: Draft(""))  # Notices of what was not used.
    graphs: list[list[Draft]] = field(default_factory=list)  # The readings of each.
    _ends: list[Row] = field(default_factory=list)  # A list of sources, waiting for its targets.
    _added: list[Row] = field(default_factory=list)  # By `add_edge` and its like.
    _loose: list[Group] = field(default_factory=list)  # Flat lists with no name that tells.

    def add_variable(self, name: str, rows: list[Row], hint: Hint) -> None:
        """As a console or a paper shows it: a table, or one row or column of names or sizes."""
        is_flat = len(rows) == 1 or all(len(row.cells) == 1 for row in rows)
        cells = [cell for row in rows for cell in row.cells] if is_flat else []
        if rows and not (is_flat and self.declared.take_list(name, rows[0].line, cells)):
            self._add_table(rows, hint)

    def add_call(self, name: str, call: str, group: Group) -> bool:
        """Take `name = call(group)`; False if it is nothing that a graph is made of."""
        inner, call, role = group.children, call.rpartition(".")[2].lower(), list_role(name)
        if _DRAWING.match(name):
            return False
        if call == "add_node" and (size := re.search(r"size ?= ?([^,]+)", group.text)):
            name = cells_of(group.text)[0]
            self.declared.add_class(group.line, name, size_from(size[1], name))
        elif call in ("add_edge", "add_node") and not re.match(r"\s*+[^\W\d]", group.text):
            self._added.append(Row(group.line, group.row().cells[: 2 if "edge" in call else 1]))
        elif call in ("add_edges_from", "add_weighted_edges_from") and inner:
            self._added += [Row(edge.line, edge.row().cells[:2]) for edge in inner[0].children]
        elif call == "add_nodes_from" and group.text.strip()[:1] == HOLE and inner[0].is_flat():
            self.declared.add_classes(group.line, inner[0].row().cells)
        elif call in ("", "c"):
            self._add_list(name, group)
        elif call in ("rbind", "cbind"):
            self._add_table(map(Group.row, inner), "edges" if role == "edges" else "matrix")
        elif call == "matrix" and re.match(rf"\s*+(?:data ?= ?)?c{HOLE}", group.text):
            self._add_table(_square(group), "matrix")
        elif call in ("graph", "digraph") and inner[1:] and all(map(Group.is_flat, inner)):
            self._add_ends(inner[:2])
            return not inner[2:]
        else:
            return "add_" not in call and self._add_arguments(name, group)
        return True

    def _add_arguments(self, name: str, call: Group) -> bool:
        """Data is a call's first argument and the lists next to it, or is passed as sizes."""
        is_used = not call.children and not re.search(r"[\d\"']", call.text)
        for found, group in zip(_ARGUMENT.finditer(call.text), call.children, strict=True):
            key = found[1] or ""
            is_data = key in ("", "data") and not re.search(r"\w,", call.text[: found.start()][:99])
            if is_data or list_role(key) == "sizes":
                is_used |= self.add_call(key or ("" if found.start() else name), found[2], group)
        return is_used

    def _add_list(self, name: str, group: Group) -> None:
        role, rows = list_role(name), group.children
        hint = _HINTS.get(role, "brackets")
        if group.is_mapping():
            self._add_mapping(group)
        elif not rows and role in ("names", "sizes"):
            self.declared.take_list(name, group.line, group.row().cells)
        elif group.is_flat() and role == "ends":
            self._add_ends([group])
        elif group.is_flat() and name and not role and _are_words(group.row().cells):
            self.declared.take_list("names", group.line, group.row().cells)
        elif group.is_flat():
            self._loose.append(group)
        elif not rows:
            self._add_table(group.matlab_rows(), hint)
        elif stray := re.search(rf"[^\s,;{HOLE}]+", group.text):
            cause = "stands among the lists. Nothing may be left out or computed."
            raise LineError(group.line, f"{quoted(stray[0])} {cause}")
        elif name == "edge_index":
            self._add_ends(rows)
        else:
            are_pairs = group.opener != "{" and all(row.opener != "[" for row in rows[:5])
            hint = "edges" if are_pairs else hint
            self._add_table(map(Group.row, rows), hint)

    def _add_mapping(self, group: Group) -> None:
        """Of sizes, of neighbours, or of parts such as "edges" and "sizes"."""
        entries, parts = group.entries(), ("edges", "matrix", "sizes")
        if group.children and len(entries) != len(group.children):
            raise LineError(group.line, "each class here needs one list of its neighbours.")
        values = list(zip(entries, group.children, strict=False))
        has_parts = any(key[1:2].isalpha() and list_role(key) in parts for key, _ in values)
        if has_parts or (values and [*entries][:2] in (["V", "E"], ["source", "target"])):
            for key, value in values:
                self._add_list(key, value)
        elif values:
            edges = (edge for name, others in values for edge in _edges_from(name, others))
            self._add_edges(edges, Draft("lists of neighbours", [*entries]))
        else:
            with at_line(group.line):
                for name, entry in entries.items():
                    self.declared.add_class(group.line, name, size_from(entry, name, "."))

    def _add_table(self, rows: Iterable[Row], hint: Hint) -> None:
        if len(self.graphs) < 2:
            self.graphs.append(read_table(rows, self.options, hint))

    def _add_edges(self, rows: Iterable[Row], start: Draft) -> None:
        """A row of one cell is a class. From a matrix, networkx numbers the classes from 0."""
        found = Collector(start.form, ends=start.ends, max_classes=self.options.max_classes)
        for i, name in enumerate(start.names):
            found.index(str(i) if start.is_matrix else name)
        for line, cells, _ in rows:
            with at_line(line):
                found.join(*cells) if cells[1:] else found.index("".join(cells))
        draft, first = found.finished(), [*found.seen][: len(start.names)]
        draft.reorder([*dict.fromkeys(first + draft.names)])
        self.graphs.append([draft])

    def _add_ends(self, lists: list[Group]) -> None:
        """Sources and then targets, as MATLAB and PyTorch Geometric take them."""
        self._ends += map(Group.row, lists)
        if len(self._ends) == 2 and len(self._ends[0].cells) == len(self._ends[1].cells):
            (line, sources, _), targets = self._ends.pop(0), self._ends.pop().cells
            edges = (Row(line, [*edge]) for edge in zip(sources, targets, strict=True))
            self._add_edges(edges, Draft("an edge list"))

    def drafts(self) -> list[Draft]:
        if self._ends:
            raise LineError(self._ends[-1].line, "edges need two lists of ends, of one length.")
        if self._added:
            start = likeliest(self.graphs.pop()) if self.graphs else Draft("an edge list")
            self._add_edges(self._added, start)
        if not self.graphs and self._loose and (self._loose[1:] or self._loose[0].opener != "{"):
            rows, self._loose = self._loose, []  # Each list is a row.
            table = map(Group.row, rows) if rows[1:] else rows[0].matlab_rows()
            self._add_table(table, "brackets" if rows[0].opener == "[" else "edges")
        if not self.graphs:
            raise InputError("There are brackets here, but no matrix or list of edges in them.")
        drafts = one_of_several(self.graphs)
        if self.graphs[1:]:
            drafts[1].form += " (the second)"
            self.aside.note("There are several graphs here, and one was read.", Doubt.STRAIN)
        for line, cells, _ in map(Group.row, self._loose):
            self._place(line, cells, likeliest(drafts))
        for draft in drafts:
            draft.notices += self.aside.notices
            draft.doubt += self.aside.doubt
        return drafts

    def _place(self, line: int, cells: list[str], graph: Draft) -> None:
        """A list with no name that tells may hold the graph's sizes or its names."""
        fits = len(cells) == len(graph.names)
        if fits and "".join(cells).isdigit() and not (self.declared.vector or graph.sizes):
            self.declared.set_vector(line, cells)
            self.aside.note("holds a list that was read as the sizes.", line=line)
        elif fits and graph.is_matrix and _are_words(cells):
            self.declared.take_list("names", line, cells)
        else:
            self.aside.note("holds a list that was not used.", Doubt.STRAIN, line)


def _are_words(cells: list[str]) -> bool:
    return all(number(cell) is None for cell in cells)


def _edges_from(name: str, others: Group) -> Iterator[Row]:
    """`[b, c]`, or `{b: 0.5, c: {…}}` with weights or attributes."""
    weights = others.entries() if others.is_mapping() else dict.fromkeys(others.row().cells, HOLE)
    for other, weight in weights.items():
        yield Row(others.line, [name, other] if weight == HOLE else [name, other, weight])


def _square(call: Group) -> list[Row]:
    """R's `matrix(c(...))` lists every entry in one row."""
    cells = call.children[0].row().cells
    side = isqrt(len(cells)) or 1
    if side * side != len(cells) or set(re.findall(r"\b\d+\b", call.text)) - {str(side)}:
        raise LineError(call.line, f"these {len(cells):,} entries make no square matrix.")
    return [Row(call.line, cells[i : i + side]) for i in range(0, side**2, side)]
