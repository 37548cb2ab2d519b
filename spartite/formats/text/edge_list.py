"""Edge lists: `a - b`, two columns, or a table with a header, and any `name: size` lines."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import chain, pairwise

from spartite.errors import InputError
from spartite.formats.draft import WEIGHTS_IGNORED, Draft, at_line, listing, placed
from spartite.formats.numbers import number, size_from
from spartite.formats.text.collector import Collector
from spartite.formats.text.headings import ClassColumns, EdgeColumns, class_columns, edge_columns
from spartite.formats.text.preamble import Preamble, find_preamble, statements_in
from spartite.formats.text.rows import Row, filled
from spartite.formats.text.statements import Chain, Size
from spartite.formats.values import TOTAL_WORDS, keyword, tidy_name
from spartite.instance import quoted
from spartite.plurals import counted

ZERO_WEIGHTS = "Pairs of weight 0 were read as no edge."


def read_edge_list(head: list[Row], rest: Iterable[Row], max_classes: int) -> Draft:
    """`head` is the first rows, from which the layout is judged; the others are only streamed."""
    preamble = find_preamble(head)
    reader = _Reader(Collector(max_classes), preamble)
    found = reader.collector.found
    for row in preamble.titles:
        found.skip(row.line, " ".join(filled(row)))
    aside = [*preamble.titles, preamble.doubtful]
    for row in chain((row for row in head if not any(row is other for other in aside)), rest):
        try:
            reader.read(row)
        except InputError as error:
            raise placed(error, row.line) from None
    if not (reader.paired or reader.collector.declared or preamble.header):
        raise placed(_not_a_graph(head[0]), head[0].line)
    if reader.loners:
        found.note(f"Read a name alone on its line as a class: {listing([*reader.loners])}.")
    if preamble.doubtful is None:
        return reader.collector.draft()
    with at_line(preamble.doubtful.line):
        return _settle_first_row(reader, preamble.doubtful)


@dataclass
class _Reader:
    collector: Collector
    preamble: Preamble
    columns: EdgeColumns | ClassColumns | None = None
    header: list[str] = field(default_factory=list)
    widths: Counter[int] = field(default_factory=Counter)
    names: dict[str, str] = field(default_factory=dict)
    loners: dict[str, None] = field(default_factory=dict)
    paired: int = 0

    def read(self, row: Row) -> None:
        if self._is_known_pair(row):
            self._edge(self.names[row.cells[0]], self.names[row.cells[1]], None)
        elif row is self.preamble.header or self._starts_table(row):
            self.columns = edge_columns(row.cells) or class_columns(row.cells)
            self.header = row.cells
        elif (statements := statements_in(row, self.preamble.typed)) is not None:
            for statement in statements:
                self._state(statement)
        elif cells := filled(row):
            if isinstance(self.columns, EdgeColumns):
                self._table_edge(row, self.columns)
            elif isinstance(self.columns, ClassColumns):
                name = self._name(_cell(row, self.columns.name))
                self.collector.declare(name, size_from(_cell(row, self.columns.size), name))
            else:
                self._bare_edge(row, cells)

    def _is_known_pair(self, row: Row) -> bool:
        """Two cells that have both been ends before: most rows of a long list."""
        cells = row.cells
        return (
            len(cells) == 2
            and self.columns is None
            and 2 in self.widths
            and cells[0] in self.names
            and cells[1] in self.names
            and not (row.spaced and " ".join(cells) in self.collector.seen)
        )

    def _starts_table(self, row: Row) -> bool:
        """A header met again, or the edges' header after a table of classes."""
        if isinstance(self.columns, ClassColumns):
            return edge_columns(row.cells) is not None
        return self.columns is not None and row.cells == self.header

    def _state(self, statement: Size | Chain) -> None:
        if isinstance(statement, Size):
            self.collector.declare(statement.name, size_from(statement.text, statement.name))
            return
        self.collector.found.directed |= statement.directed
        for a, b in pairwise(statement.names):
            self._edge(a, b, statement.weight)

    def _table_edge(self, row: Row, columns: EdgeColumns) -> None:
        source, target = _cell(row, columns.source), _cell(row, columns.target)
        if len(row.cells) > len(self.header) and "".join(row.cells[len(self.header) :]).strip():
            raise InputError(
                f"This row has {len(row.cells)} cells under {len(self.header)} headings. Quote a "
                "name that holds a space or a separator."
            )
        if not (source and target):
            if keyword(source) in TOTAL_WORDS and len(filled(row)) > 1:
                self.collector.found.skip(row.line, " ".join(filled(row)), "a total")
            elif source or target:
                self._loner(self._name(source or target))
            return
        self.collector.found.directed |= _cell(row, columns.kind).lower() == "directed"
        self._edge(self._name(source), self._name(target), _cell(row, columns.weight) or None)

    def _bare_edge(self, row: Row, cells: list[str]) -> None:
        whole = " ".join(cells)
        if len(cells) == 1 or (row.spaced and whole in self.collector.seen):
            self._loner(self._name(whole))
            return
        if any(number(cell) is None for cell in cells[2:]) and not self.preamble.labelled:
            raise _not_a_graph(row)
        self.widths[len(cells)] += 1
        if len(cells) > 4 or (self.preamble.numeric and len(self.widths) > 1):
            usual = next(iter(self.widths))
            raise InputError(
                f"This row has {counted(len(cells), 'entry')}, where an edge has "
                f"{usual if usual <= 4 else 'two classes and perhaps a weight'}."
            )
        weight = cells[2] if len(cells) > 2 and not self.preamble.labelled else None
        if len(cells) > 2 + (weight is not None):
            self.collector.found.note("Further columns were ignored.")
        self._edge(self._name(cells[0]), self._name(cells[1]), weight)

    def _edge(self, a: str, b: str, weight: str | None) -> None:
        self.paired += 1
        value = 1.0 if weight is None else number(weight)
        if value is None and self.columns is None:
            raise InputError(f"An edge's weight must be a number, not {quoted(weight)}.")
        if value == 0:
            self.collector.index(a)
            self.collector.index(b)
            self.collector.found.note(ZERO_WEIGHTS)
            return
        if value != 1:
            self.collector.found.note(WEIGHTS_IGNORED)
        self.collector.add_edge(a, b)

    def _loner(self, name: str) -> None:
        if name not in self.collector.seen:
            self.loners[name] = None
        self.collector.index(name)

    def _name(self, cell: str) -> str:
        if cell not in self.names:
            name = tidy_name(cell)
            if self.preamble.numeric and not name.isdigit() and (value := number(name)) is not None:
                # numpy and MATLAB save whole numbers as 1.000000e+00.
                if value.is_integer():
                    name = str(int(value))
                elif self.columns is None:
                    raise InputError(f"{quoted(name)} is no class number, so this is no edge list.")
            self.names[cell] = name
        return self.names[cell]


def _settle_first_row(reader: _Reader, row: Row) -> Draft:
    """The first row could be an edge, or else a heading or the counts "classes edges"."""
    first, second = (tidy_name(cell) for cell in filled(row)[:2])
    skipping, keeping = reader.collector, reader.collector.copy()
    is_counts = first.isdecimal() and second.isdecimal() and len(first + second) < 20
    numbers = _counted_classes(reader, int(first), int(second)) if is_counts else None
    if is_counts and numbers is None:
        keeping.add_edge(first, second)
        return keeping.draft()
    prefer_edge = is_counts and second in skipping.seen and len(reader.widths.keys() - {2}) == 0
    for name in numbers or ():
        skipping.index(name)
    role = "the numbers of classes and edges" if is_counts else "a heading"
    skipping.found.note(f"Line {row.line} was read as {role}: {quoted(' '.join(filled(row)))}.")
    skipped = skipping.draft()
    if len(keeping.seen.keys() | {first, second}) > keeping.max_classes:
        return skipped
    keeping.add_edge(first, second)
    kept = keeping.draft()
    if prefer_edge:
        skipped.form, kept.other = f"an edge list whose first line gives {role}", skipped
        return kept
    kept.form, skipped.other = "an edge list whose first line is an edge", kept
    return skipped


def _counted_classes(reader: _Reader, class_count: int, edge_count: int) -> list[str] | None:
    seen = reader.collector.seen
    if edge_count != reader.paired or class_count > reader.collector.max_classes:
        return None
    first = 0 if "0" in seen else 1
    names = [str(i) for i in range(first, first + class_count)]
    return names if seen.keys() <= set(names) else None


def _cell(row: Row, column: int | None) -> str:
    return row.cells[column].strip() if column is not None and column < len(row.cells) else ""


def _not_a_graph(row: Row) -> InputError:
    return InputError(
        f"{quoted(row.text.strip() or ' '.join(filled(row)))} is not an edge (“a - b”), "
        "a size (“a: 3”) or a row of a matrix."
    )
