"""What each list in pasted code holds, and the graph that they make together."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from math import isqrt

from spartite.formats.code.brackets import HOLE, Group, cells_of
from spartite.formats.collector import Collector
from spartite.formats.declared import Declared
from spartite.formats.draft import Draft, LineError, at_line
from spartite.formats.numbers import number, size_from
from spartite.formats.reading import Options
from spartite.formats.tables.rows import Row
from spartite.formats.tables.table import Hint, read_table
from spartite.formats.words import list_role, tidy_name
from spartite.instance import quoted

_HINTS: dict[str | None, Hint] = {"edges": "edges", "matrix": "matrix", "ends": "matrix"}
_ARGUMENT = re.compile(rf"(?:([\w.]++)\s*+=\s*+)?([\w.]*+){HOLE}")


@dataclass
class Literals:
    options: Options
    declared: Declared
    _graphs: list[Draft] = field(default_factory=list)
    _ends: list[Row] = field(default_factory=list)  # A list of sources, waiting for its targets.
    _added: list[Row] = field(default_factory=list)  # By `add_edge` and its like.
    _loose: list[Group] = field(default_factory=list)  # Flat lists with no name that tells.

    def add_call(self, name: str, call: str, group: Group) -> bool:
        """Take `name = call(group)`; False if it is nothing that a graph is made of."""
        inner, call, role = group.children, call.rpartition(".")[2].lower(), list_role(name)
        if call in ("add_edge", "add_node") and not re.match(r"\s*+[^\W\d]", group.text):
            self._added.append(Row(group.line, group.row().cells[: 2 if "edge" in call else 1]))
        elif call in ("add_edges_from", "add_weighted_edges_from") and inner:
            self._added += [Row(edge.line, edge.row().cells[:2]) for edge in inner[0].children]
        elif call == "add_nodes_from" and inner and inner[0].is_flat():
            self.declared.add_classes(group.line, inner[0].row().cells)
        elif call in ("", "c"):
            self._add_list(name, group)
        elif call in ("rbind", "cbind"):
            self._add_table(map(Group.row, inner), "edges" if role == "edges" else "matrix")
        elif call == "matrix" and re.match(rf"\s*+(?:data ?= ?)?c{HOLE}", group.text):
            self._add_table(_square(group), "matrix")
        elif call in ("graph", "digraph") and len(inner) == 2 and all(map(Group.is_flat, inner)):
            self._add_ends(inner)
        else:
            return "add_" not in call and self._add_arguments(name, group)
        return True

    def _add_arguments(self, name: str, call: Group) -> bool:
        """Data is a call's first argument and the lists next to it, or is passed as sizes."""
        is_used = not call.children and not re.search(r"[\d\"']", call.text)
        is_leading, position = True, 0
        for found, group in zip(_ARGUMENT.finditer(call.text), call.children, strict=True):
            key, before = found[1] or "", call.text[position : found.start()]
            is_leading &= key in ("", "data") and not before.strip(", \n")
            is_drawing_size = re.match("node|font|fig|vert", key)
            if is_leading or (list_role(key) == "sizes" and not is_drawing_size):
                is_used |= self.add_call(key if position else key or name, found[2], group)
            position = found.end()
        return is_used

    def _add_list(self, name: str, group: Group) -> None:
        role, rows = list_role(name), group.children
        hint = _HINTS.get(role, "brackets")
        if group.is_mapping():
            self._add_mapping(group)
        elif group.is_row() and role in ("names", "sizes"):
            self.declared.take_list(name, group.line, group.row().cells)
        elif group.is_flat() and role == "ends":
            self._add_ends([group])
        elif group.is_flat() and name and not role and _are_words(group.row().cells):
            self.declared.take_list("names", group.line, group.row().cells)
        elif group.is_flat():
            self._loose.append(group)
        elif group.is_row():
            self._add_table(group.matlab_rows(), hint)
        elif stray := re.search(rf"[^\s,;{HOLE}]+", group.text):
            cause = "stands among the lists. Nothing may be left out or computed."
            raise LineError(group.line, f"{quoted(stray[0])} {cause}")
        elif all(map(Group.is_mapping, rows)):
            self._add_table(_records(rows), "edges")
        elif name == "edge_index":
            self._add_ends(rows)
        else:
            are_pairs = group.opener != "{" and all(row.opener != "[" for row in rows[:5])
            hint = "edges" if are_pairs and role != "matrix" else hint
            self._add_table(map(Group.row, rows), hint)

    def _add_mapping(self, group: Group) -> None:
        """Of sizes, of neighbours, or of parts such as "edges" and "sizes"."""
        entries, parts = group.entries(), ("edges", "matrix", "sizes")
        if group.children and len(entries) != len(group.children):
            raise LineError(group.line, "each class here needs one list of its neighbours.")
        values = list(zip(entries, group.children, strict=False))
        has_parts = any(len(key) > 1 and list_role(key) in parts for key, _ in values)
        if has_parts or (values and [*entries][:2] in (["V", "E"], ["source", "target"])):
            for key, value in values:
                self._add_list(key, value)
            return
        for name, entry in entries.items():
            with at_line(group.line):
                size = None if values else size_from(entry, name, ".")
                self.declared.add_class(group.line, name, size)
        if values:
            edges = (edge for name, others in values for edge in _edges_from(name, others))
            self._graphs.append(self._with_edges(Draft("lists of neighbours"), edges))

    def _add_table(self, rows: Iterable[Row], hint: Hint) -> None:
        if len(self._graphs) < 2:
            self._graphs.append(read_table(_of_one_length(rows), self.options, hint))

    def _add_ends(self, lists: list[Group]) -> None:
        """Sources and then targets, as MATLAB and PyTorch Geometric take them."""
        self._ends += map(Group.row, lists)
        if len(self._ends) == 2 and len(self._ends[0].cells) == len(self._ends[1].cells):
            (line, sources, _), targets = self._ends.pop(0), self._ends.pop().cells
            edges = (Row(line, [*edge]) for edge in zip(sources, targets, strict=True))
            self._graphs.append(self._with_edges(Draft("an edge list"), edges))

    def draft(self) -> Draft | None:
        if self._ends:
            raise LineError(self._ends[-1].line, "edges need two lists of ends, of one length.")
        if self._loose and not (self._graphs or self._added):  # Each list is a row.
            rows, self._loose = self._loose, []
            if rows[1:] or rows[0].opener != "{":
                table = map(Group.row, rows) if rows[1:] else rows[0].matlab_rows()
                self._add_table(table, "brackets" if rows[0].opener == "[" else "edges")
        if not (self._graphs or self._added):
            return None
        first, *others = self._graphs or [Draft("an edge list")]
        first = self._with_edges(first, self._added) if self._added else first
        if others:
            first.note("There are several graphs here, and the first was read.", "unused")
            first.other = replace(others[0], form=f"{others[0].form} (the second)")
        for line, cells, _ in map(Group.row, self._loose):
            fits = len(cells) == len(first.names)
            if fits and "".join(cells).isdigit() and not (self.declared.vector or first.sizes):
                self.declared.set_vector(line, cells)
                first.note("holds a list that was read as the sizes.", line=line)
            elif fits and first.is_matrix and _are_words(cells):
                self.declared.add_classes(line, map(tidy_name, cells))
            else:
                first.note("holds a list that was not used.", "unused", line)
        return first

    def _with_edges(self, draft: Draft, rows: Iterable[Row]) -> Draft:
        """A row of one cell is a class. From a matrix, networkx numbers the classes from 0."""
        collector = Collector(self.options.max_classes, found=replace(draft, other=None))
        for i, name in enumerate(draft.names):
            collector.index(str(i) if draft.is_matrix else name)
        for line, cells, _ in rows:
            with at_line(line):
                collector.add_edge(*cells) if cells[1:] else collector.index("".join(cells))
        return collector.draft()


def _are_words(cells: list[str]) -> bool:
    return all(number(cell) is None for cell in cells)


def _edges_from(name: str, others: Group) -> Iterator[Row]:
    """`[b, c]`, or `{b: 0.5, c: {…}}` with weights or attributes."""
    weights = others.entries() if others.is_mapping() else dict.fromkeys(others.row().cells, HOLE)
    for other, weight in weights.items():
        yield Row(others.line, [name, other] if weight == HOLE else [name, other, weight])


def _of_one_length(rows: Iterable[Row]) -> Iterator[Row]:
    """Lists of different lengths are more likely each class's neighbours than weighted edges."""
    lengths = set()
    for row in rows:
        lengths.add(len(row.cells))
        is_longer = lengths & {3, 4} and "".join(row.cells).strip("01").isdigit()
        if 2 in lengths and (1 in lengths or is_longer):
            raise LineError(row.line, "these lists differ in length. Give neighbours as “1: 2 3”.")
        yield row


def _records(groups: list[Group]) -> Iterator[Row]:
    """`[{"source": "a", "target": "b"}, …]` is a table, with the keys as its headings."""
    yield Row(groups[0].line, keys := [*groups[0].entries()])
    for group in groups:
        values = group.entries()
        yield Row(group.line, [" ".join(cells_of(values.get(key, ""))) for key in keys])


def _square(call: Group) -> list[Row]:
    """R's `matrix(c(...))` lists every entry in one row."""
    cells = call.children[0].row().cells
    side = isqrt(len(cells)) or 1
    if side * side != len(cells) or set(re.findall(r"\b\d+\b", call.text)) - {str(side)}:
        raise LineError(call.line, f"these {len(cells):,} entries make no square matrix.")
    return [Row(call.line, cells[i : i + side]) for i in range(0, side**2, side)]
