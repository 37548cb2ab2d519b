"""What each list in pasted code holds, and the graph that they make together."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from math import isqrt

from spartite.formats.code.brackets import HOLE, STRING, Group, cells_of
from spartite.formats.collector import Collector
from spartite.formats.declared import Declared
from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import Draft, LineError, at_line
from spartite.formats.numbers import number, size_from
from spartite.formats.reading import Options
from spartite.formats.tables.rows import Row
from spartite.formats.tables.table import Hint, read_table
from spartite.formats.words import list_role, tidy_name

_KEY = re.compile(rf"""\s*+({STRING}|[^\s:,{HOLE}]++)\s*+:\s*+([^,]*+),?""")
_ARGUMENT = re.compile(rf"(?:([\w.]++)\s*+=\s*+)?([\w.]*+){HOLE}")
_NUMPY_SCALAR = re.compile(rf"(?:np|numpy)\.\w++{HOLE}")


@dataclass
class Literals:
    options: Options
    declared: Declared
    _tables: list[tuple[Iterable[Row], Hint]] = field(default_factory=list)
    _neighbours: Group | None = None
    _ends: list[Row] = field(default_factory=list)  # MATLAB's sources and targets.
    _added: list[Row] = field(default_factory=list)
    _loose: list[Group] = field(default_factory=list)  # Flat lists with no name that tells.

    def add_call(self, name: str, call: str, group: Group) -> bool:
        """Take `name = call(group)`; False if it is nothing that a graph is made of."""
        inner = group.children[:1]
        if call in ("add_edge", "add_node"):
            if re.match(r"\s*+[^\W\d]", group.text):
                return False  # A variable.
            row = _row(group)
            self._added.append(row._replace(cells=row.cells[: 2 if call == "add_edge" else 1]))
        elif call in ("add_edges_from", "add_weighted_edges_from") and inner:
            self._added += [Row(edge.line, _cells(edge)[:2]) for edge in inner[0].children]
        elif call == "add_nodes_from" and inner and _is_row(inner[0]):
            self.declared.add_classes(group.line, _cells(inner[0]))
        elif call in ("", "c"):
            return self._add_list(name, group)
        elif call in ("rbind", "cbind"):
            self._tables.append(
                (map(_row, group.children), (list_role(name) == "edges" and "edges") or "matrix")
            )
        elif call == "matrix" and re.match(rf"\s*+(?:data ?= ?)?c{HOLE}", group.text):
            self._tables.append((_square(group), "matrix"))
        elif (
            call in ("graph", "digraph")
            and len(group.children) == 2
            and all(map(_is_flat, group.children))
        ):
            self._ends = [_row(child) for child in group.children]
        else:
            return self._add_arguments(name, group)
        return True

    def _add_arguments(self, name: str, call: Group) -> bool:
        """Data is a call's first argument and the lists next to it, or is passed as sizes."""
        is_used = not call.children and not re.search(r"[\d\"']", call.text)
        is_leading = True
        position = 0
        for found, group in zip(_ARGUMENT.finditer(call.text), call.children, strict=True):
            key = found[1] or ""
            is_leading &= key in ("", "data") and not call.text[position : found.start()].strip(
                ", \n"
            )
            if is_leading or (
                list_role(key) == "sizes" and not re.match("node|font|fig|vertex", key)
            ):
                is_used |= self.add_call(
                    name if is_leading and not position else key,
                    found[2].rpartition(".")[2].lower(),
                    group,
                )
            position = found.end()
        return is_used

    def _add_list(self, name: str, group: Group) -> bool:
        role = list_role(name)
        hint: Hint = "edges" if role == "edges" else "matrix" if role == "matrix" else None
        if _is_mapping(group):
            return self._add_mapping(role, group)
        if not _is_row(group):
            if all(map(_is_mapping, group.children)):
                self._tables.append((_records(group.children), "edges"))
            elif name == "edge_index":
                self._ends = [_row(child) for child in group.children]
            else:
                is_pairs = group.opener != "{" and all(c.opener != "[" for c in group.children[:5])
                self._tables.append(
                    (map(_row, group.children), hint or ("edges" if is_pairs else None))
                )
        elif role in ("names", "sizes"):
            self.declared.take_list(name, group.line, _cells(group))
        elif not _is_flat(group):
            self._tables.append((_matlab_rows(group), hint))
        elif role == "ends":
            self._ends.append(_row(group))
        elif name and all(number(cell) is None for cell in _cells(group)) and role is None:
            self.declared.add_classes(group.line, map(tidy_name, _cells(group)))
        else:
            self._loose.append(group)
        return True

    def _add_mapping(self, role: str | None, group: Group) -> bool:
        entries = _entries(group)
        if not group.children:
            for name, size in entries:
                with at_line(group.line):
                    self.declared.add_class(group.line, name, size_from(size, name, "."))
        elif len(entries) != len(group.children):
            raise LineError(group.line, "each class here needs one list of its neighbours.")
        elif any(
            len(key) > 1 and list_role(key) in ("edges", "matrix", "sizes") for key, _ in entries
        ):
            for (key, _), value in zip(entries, group.children, strict=True):
                self._add_list(key, value)
        else:
            self._neighbours = group
        return True

    def draft(self) -> Draft | None:
        has_graph = self._tables or self._neighbours or self._ends or self._added
        if self._loose and not has_graph:  # Each list is a row.
            hint: Hint = None if self._loose[0].opener == "[" else "edges"
            is_one = len(self._loose) == 1
            self._tables.append(
                (_matlab_rows(self._loose[0]) if is_one else map(_row, self._loose), hint)
            )
        drafts = list(islice(self._drafts(), 2))
        if not drafts:
            return None
        first = drafts[0]
        if drafts[1:]:
            first.note("There are several graphs here, and the first was read.")
            first.other = replace(drafts[1], form=f"{drafts[1].form} (the second)")
        for group in self._loose if has_graph else ():
            self._add_unnamed(first, group)
        return first

    def _add_unnamed(self, draft: Draft, group: Group) -> None:
        cells, declared = _cells(group), self.declared
        fits = len(cells) == len(draft.names)
        if fits and all(map(str.isdigit, cells)) and not (declared.vector or draft.sizes):
            declared.set_vector(group.line, cells)
            draft.note("holds a list that was read as the sizes.", line=group.line)
        elif fits and draft.is_matrix and all(number(cell) is None for cell in cells):
            declared.add_classes(group.line, map(tidy_name, cells))
        else:
            draft.note("holds a list that was not used.", "unused", group.line)

    def _drafts(self) -> Iterator[Draft]:
        for rows, hint in self._tables:
            yield self._with_added(read_table(_of_one_length(rows), self.options, hint))
        collector = Collector(self.options.max_classes)
        if (group := self._neighbours) is not None:
            collector.found.form = "lists of neighbours"
            for (name, _), child in zip(_entries(group), group.children, strict=True):
                self.declared.add_class(group.line, name)
                is_weighted = _is_mapping(child)
                for other, value in (
                    _entries(child) if is_weighted else ((c, HOLE) for c in _cells(child))
                ):
                    with at_line(child.line):
                        collector.add_edge(name, other, None if value == HOLE else value)
        if self._ends:
            if len(self._ends) != 2 or len(self._ends[0].cells) != len(self._ends[1].cells):
                raise LineError(self._ends[-1].line, "edges need two lists of ends, of one length.")
            for source, target in zip(self._ends[0].cells, self._ends[1].cells, strict=True):
                collector.add_edge(source, target)
        if self._neighbours or self._ends or self._added:
            yield self._with_added(collector.draft())

    def _with_added(self, draft: Draft) -> Draft:
        """With what `add_edge` and `add_node` add. From a matrix, networkx numbers from 0."""
        if not self._added:
            return draft
        collector = Collector(self.options.max_classes, found=replace(draft, other=None))
        for i, name in enumerate(draft.names):
            collector.index(str(i) if draft.is_matrix else name)
        while self._added:
            added, self._added = self._added, []
            for row in added:
                with at_line(row.line):
                    collector.add_edge(*row.cells) if row.cells[1:] else collector.index(
                        "".join(row.cells)
                    )
        return collector.draft()


def _of_one_length(rows: Iterable[Row]) -> Iterator[Row]:
    """Lists of different lengths are more likely each class's neighbours than weighted edges."""
    lengths = set()
    for row in rows:
        lengths.add(len(row.cells))
        if (
            lengths & {1, 3, 4}
            and 2 in lengths
            and all(map(str.isdigit, row.cells))
            and not set(row.cells) <= {"0", "1"}
        ):
            raise LineError(row.line, "these lists differ in length. Give neighbours as “1: 2 3”.")
        yield row


def _is_mapping(group: Group) -> bool:
    return group.opener == "{" and ":" in group.masked()


def _is_row(group: Group) -> bool:
    return not group.children or len(_NUMPY_SCALAR.findall(group.text)) == len(group.children)


def _is_flat(group: Group) -> bool:
    """One row or one column, in MATLAB's notation."""
    rows = list(islice(_matlab_rows(group), 50))
    is_list = (group.opener != "[" and ";" not in group.text) or bool(
        re.search(r",\s*\n", group.text) and ";" not in group.text
    )
    return _is_row(group) and (is_list or len(rows) < 2 or all(len(row.cells) == 1 for row in rows))


def _entries(group: Group) -> list[tuple[str, str]]:
    entries, position = [], 0
    while entry := _KEY.match(group.text, position):
        entries.append((tidy_name(cells_of(entry[1])[0]), entry[2].strip()))
        position = entry.end()
    if group.text[position:].strip():
        raise LineError(group.line, "each entry in these braces must be “name: value”.")
    return entries


def _records(groups: list[Group]) -> Iterator[Row]:
    """`[{"source": "a", "target": "b"}, …]` is a table, with the keys as its headings."""
    keys = [key for key, _ in _entries(groups[0])]
    yield Row(groups[0].line, keys)
    for group in groups:
        values = dict(_entries(group))
        yield Row(group.line, [" ".join(cells_of(values.get(key, ""))) for key in keys])


def _cells(group: Group) -> list[str]:
    if not group.children:
        if re.search(r"^[^,\"']*+,.*?[^\W\d]\w* \w|^[^\W\d]\w* \w+,", group.text[:2000]):
            raise LineError(group.line, "quote a name that holds a space.")
        return cells_of(group.text)
    if _is_row(group):  # np.int64(3)
        inner = iter(group.children)
        return cells_of(_NUMPY_SCALAR.sub(lambda _: next(inner).text, group.text))
    cells = cells_of(group.text)
    if cells[-1] == HOLE and len(group.children) == 1 and group.children[0].opener == "{":
        return cells[:-1]  # An edge's attributes.
    raise LineError(group.line, "a row or an edge cannot hold further lists.")


def _row(group: Group) -> Row:
    return Row(group.line, _cells(group))


def _matlab_rows(group: Group) -> Iterator[Row]:
    for line, content in numbered_lines(group.text):
        for part in re.finditer(r"[^;\s][^;]*+", content):
            yield Row(group.line + line - 1, cells_of(part[0]))


def _square(call: Group) -> list[Row]:
    """R's `matrix(c(...))` lists every entry in one row."""
    cells = _cells(call.children[0])
    side = isqrt(len(cells))
    if (
        not side
        or side * side != len(cells)
        or set(re.findall(r"\b\d+\b", call.text)) - {str(side)}
    ):
        raise LineError(call.line, f"these {len(cells):,} entries make no square matrix.")
    return [Row(call.line, cells[i : i + side]) for i in range(0, side**2, side)]
