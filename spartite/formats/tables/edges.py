"""A table with an edge in each row: under headings, or as two names and perhaps a weight."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import chain

from spartite.errors import InputError
from spartite.formats.collector import Collector, not_a_graph
from spartite.formats.declared import Declared
from spartite.formats.draft import Draft, LineError, placed
from spartite.formats.numbers import number, size_from
from spartite.formats.tables.headings import MAX_TITLES, Columns, columns_of, find_header
from spartite.formats.tables.rows import Row, filled
from spartite.formats.words import TOTAL_WORDS, by_number, keyword, tidy_name
from spartite.instance import quoted
from spartite.plurals import counted

_LIST_WORD = re.compile("(?i)(self.?)?loop|nodes|vertices")
_STOCK_HEADING = re.compile(r"(?i)u v|i j|x y|0 1|(V|X|Var|Column ?)1 (?:\1)2")
_THIRD = {"v": "w", "j": "k", "y": "z"}  # Beside a class z, x and y are classes too.


def read_edges(head: list[Row], rest: Iterable[Row], max_classes: int) -> Draft:
    """`head` is the first rows, from which the layout is judged; the others are only streamed."""
    start, columns = find_header(head) or (_title_count(head), None)
    top, *below = head[start:]
    collector = Collector(max_classes, has_bare_pairs=not columns)
    reader = _Reader(collector, Declared(max_classes), columns, top.cells if columns else [])
    for row in head[:start]:
        collector.found.skip(row.line, " ".join(filled(row)))
    if columns:
        ends = (_cell(row.cells, column) for row in below for column in columns[:2])
        reader.is_numeric = _are_numbers(filter(None, ends))
        draft = reader.read(chain(below, rest))
        draft.is_certain = not any(top.spaced or re.search("[:=]| - ", x) for x in collector.loners)
        return reader.declared.applied(draft) if reader.declared.sizes else draft
    if not (table := [cells for cells in map(filled, head[start:]) if cells[1:]]):
        raise placed(not_a_graph(" ".join(filled(top))), top.line)
    reader.is_numeric = all(_are_numbers(cells[:2]) for cells in table[1:] or table)
    if not top.spaced and all(len(cells) == 3 and not _are_numbers(cells[2:]) for cells in table):
        reader.is_labelled = not {cells[0] for cells in table}.isdisjoint(c[1] for c in table)
    is_value = start and filled(head[start - 1])[-1].endswith("=") and _are_numbers(filled(top))
    if table[1:] and filled(top) == table[0] and not is_value and _may_be_heading(top, table[1:]):
        return _with_first_row(reader.read(chain(below, rest)), top, table[1:])
    return reader.read(chain([top], below, rest))


@dataclass
class _Reader:
    collector: Collector
    declared: Declared
    columns: Columns | None
    header: list[str]
    is_numeric: bool = False
    is_labelled: bool = False  # A third column holds a few kinds of edge, in words.
    _widths: set[int] = field(default_factory=set)
    _names: dict[str, str] = field(default_factory=dict)  # Of each cell that has been an end.

    def read(self, rows: Iterable[Row]) -> Draft:
        """A row that only puts other ends before the cells of an earlier edge is taken as it is."""
        ends: dict[str, int] = {}
        tails, found = set[tuple[str, ...]](), self.collector.found
        columns = self.columns or Columns(0, 1)
        are_first = columns[:2] == (0, 1) and not columns.are_classes
        for line, cells, _ in rows:
            if tuple(cells[2:]) in tails and cells[1:] and cells[0] in ends and cells[1] in ends:
                found.ends.extend((ends[cells[0]], ends[cells[1]]))
            elif cells != self.header and (used := [*filter(None, map(str.strip, cells))]):
                listed = len(found.ends)
                try:
                    self._headed(line, cells, self.columns) if self.columns else self._bare(used)
                except InputError as error:
                    raise placed(error, line) from None
                is_edge = are_first and len(found.ends) > listed
                if is_edge and used[0] in cells[0] and used[1] in cells[1] and len(tails) < 999:
                    ends[cells[0]], ends[cells[1]] = found.ends[-2:]
                    tails.add(tuple(cells[2:]))
        return self.collector.draft()

    def _headed(self, line: int, cells: list[str], columns: Columns) -> None:
        first, second, amount, kind = (_cell(cells, column) for column in columns[:4])
        if columns.are_classes and (following := columns_of(cells)):
            self.header, self.columns = cells, following
        elif columns.are_classes and (edge := re.fullmatch("(.+) [-–—] (.+)", " ".join(cells))):
            self.collector.add_edge(self._name(edge[1]), self._name(edge[2]))
        elif columns.are_classes:
            size = None if columns.amount is None else size_from(amount, first)
            self.declared.add_class(line, name := tidy_name(first), size)
            for other in filter(str.strip, re.split("[,;]" if "," in second else "[ ;]", second)):
                self.collector.add_edge(name, tidy_name(other))
            if len([*filter(str.strip, cells)]) > 3 - columns[:3].count(None):
                self.collector.found.note("Further columns were ignored.")
        elif "".join(cells[len(self.header) :]).strip():
            raise InputError(
                f"This row has {len(cells)} cells under {len(self.header)} headings. Quote a "
                "name that holds a space or a separator."
            )
        elif first and second:
            self.collector.found.directed |= kind.lower() == "directed"
            weights = [amount] if number(amount) is not None else []
            self.collector.add_edge(self._name(first), self._name(second), *weights)
        elif keyword(first) in TOTAL_WORDS and "".join(cells).strip() != first:
            self.collector.found.skip(line, " ".join(filter(None, cells)), "a total")
        elif first or second:
            self.collector.add_loner(self._name(first or second))

    def _bare(self, cells: list[str]) -> None:
        if len(cells) == 1:
            self.collector.add_loner(self._name(cells[0]))
            return
        if not (self.is_labelled or _are_numbers(cells[2:])):
            raise not_a_graph(" ".join(cells))
        self._widths.add(len(cells))
        # Where rows differ in length, a third number that is a class too may be a neighbour.
        is_ragged = self.is_numeric and len(self._widths) > 1
        if cells[4:] or (is_ragged and (4 in self._widths or "".join(cells[2:]) in self._names)):
            raise InputError(
                f"This row has {counted(len(cells), 'entry')}, where an edge has two classes and "
                "perhaps a weight. Write a list of neighbours as “1: 2 3 4”."
            )
        weight = [] if self.is_labelled else cells[2:3]
        if len(cells) > 2 + len(weight):
            self.collector.found.note("Further columns were ignored.")
        self.collector.add_edge(self._name(cells[0]), self._name(cells[1]), *weight)

    def _name(self, cell: str) -> str:
        if cell not in self._names:
            name = tidy_name(cell)
            if self.is_numeric and not name.isdigit() and (value := number(name)) is not None:
                if value.is_integer():  # numpy and MATLAB save whole numbers as 1.000000e+00.
                    name = str(int(value))
                elif self.columns is None:
                    raise InputError(f"{quoted(name)} is no class number, so this is no edge list.")
            self._names[cell] = name
        return self._names[cell]


def _title_count(head: list[Row]) -> int:
    """A title holds a word, shares no name with the rows under it, and does not look like them."""
    for count, row in enumerate(head[: MAX_TITLES + 1]):
        cells, below = filled(row), [filled(other) for other in head[count + 1 :]]
        text, shared = " ".join(cells), {cell for cells in below for cell in cells[:2]} & {*cells}
        is_alike = cells[1:] and below and (not row.spaced or len(cells) in (2, len(below[-1])))
        is_edge = is_alike or (shared and (_are_numbers(cells[2:]) or 2 * len(shared) > len(cells)))
        is_words = re.search(r"[^\W\d]{2}|=$", text) and not _LIST_WORD.match(text)
        is_caption = re.search(r"[:=]$|^\w+ \d+: ", text)
        if not (is_words and any(cells[1:] for cells in below)) or (is_edge and not is_caption):
            break
    return count


def _may_be_heading(top: Row, below: list[list[str]]) -> bool:
    """A row whose names never recur, or two counts above a list of numbers."""
    cells, kinds = filled(top), {(_are_numbers(row[:1]), _are_numbers(row[1:2])) for row in below}
    if cells == ["0", "1"] and kinds == {(False, False)}:  # As pandas heads unnamed columns.
        return True
    if cells[0].isdecimal():
        is_count = cells[1].isdecimal() or _LIST_WORD.match(cells[1])
        return bool(is_count) and len(cells) == 2 and kinds == {(True, True)}
    if any(number(cell) is not None for cell in cells):
        return False
    has_ids = kinds == {(True, False)} and keyword(cells[0]) in ("id", "node")
    if (has_ids or kinds == {(False, True)}) and len({row[0] for row in below}) == len(below):
        raise LineError(top.line, "this table is not a graph. Head columns “source” and “target”.")
    return {cell for row in below for cell in row[:2]}.isdisjoint(cells[:2])


def _with_first_row(skipped: Draft, top: Row, below: list[list[str]]) -> Draft:
    """The first row is an edge, a heading or the counts "classes edges". Offer both readings."""
    cells, names = [tidy_name(cell) for cell in filled(top)], skipped.names
    kept = replace(skipped, other=None)
    kept.reorder(by_number([*dict.fromkeys(cells[:2] + names)]))
    kept.add_edge(kept.names.index(cells[0]), kept.names.index(cells[1]))
    if "".join(cells).isdecimal() and names[0].lstrip("-").isdecimal():
        role, first = "the numbers of classes and edges", 0 if "0" in names else 1
        numbers = [str(first + i) for i in range(min(int(cells[0][:9]), 100_000))]
        if cells[1] != str(skipped.listed) or not set(names) <= set(numbers):
            return kept
        skipped.reorder(numbers)
        is_edge = cells[1] in names and len(below[-1]) == 2
    else:
        role, stock = "a heading", _STOCK_HEADING.fullmatch(" ".join(cells[:2]))
        third = f"{stock[1]}3" if stock and stock[1] else _THIRD.get(cells[1])
        is_stock = stock and (stock[1] or below[1:]) and third not in names
        columns = ([_cell(row, c) for row in below] for c in range(len(cells)))
        is_edge = not (is_stock or any(map(_are_numbers, columns)))
        recurs = any(cell in names and not cell.isdecimal() for cell in cells[:2])
        if recurs or (is_edge and len(names) == 2 * skipped.listed):
            return kept
    skipped.note(f"was read as {role}: {quoted(' '.join(cells))}.", line=top.line)
    if is_edge:
        return replace(kept, other=replace(skipped, form=f"an edge list that starts with {role}"))
    return replace(skipped, other=replace(kept, form="an edge list whose first line is an edge"))


def _are_numbers(cells: Iterable[str]) -> bool:
    return all(number(cell) is not None for cell in cells)


def _cell(cells: list[str], column: int | None) -> str:
    return cells[column].strip() if column is not None and column < len(cells) else ""
