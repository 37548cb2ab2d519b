"""Matrices as the consoles of MATLAB, Octave, Julia, R and scipy show them."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from spartite.formats.collector import Collector
from spartite.formats.declared import Declared
from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import Draft, LineError, at_line
from spartite.formats.numbers import number
from spartite.formats.reading import Options
from spartite.formats.tables.rows import Row
from spartite.formats.tables.table import Hint, read_table
from spartite.formats.words import list_role
from spartite.instance import check_class_count, quoted

_VARIABLE = re.compile(r"\s*+(\w++) =(?:\s++\d++[×x]\d++\b.*)?\s*+")
_COLUMNS = re.compile(
    r"\s*+Columns? \d++(?: (?:through|and) \d++)?:?\s*+|(?>(?:\s*+\[,\d++\])+)\s*+"
)
_JULIA = re.compile(r"\d++×\d++ \w*Matrix.*:\s*+")
_R_ROW = re.compile(r"\s*+\[\d++,\]")
_SPARSE = re.compile(r"\s*+\((\d{1,20}), ?(\d{1,20})\)\s++(?:->\s*+)?([-+.\w]++)\s*+")
_CHATTER = re.compile(
    r"\s*+(?:>|<|julia>|\d++ ?[×x] ?\d++ [^\W\d]|1\.0e[-+]\d++ \*|Coords|with \d|Compressed)"
)
_SHAPE = re.compile(r"shape \((\d{1,20}), |\b(\d{1,20})[×x]\d++ sparse|rows = (\d{1,20})")


def read_printout(text: str, options: Options, declared: Declared) -> Draft | None:
    start = [line[:300] for _, line in islice(numbered_lines(text), 6)]
    if any(_SPARSE.fullmatch(line) for line in start):
        return _sparse(text, options.max_classes)
    if not any(_JULIA.fullmatch(line) or _R_ROW.match(line) for line in start[:3]):
        if not any(_VARIABLE.fullmatch(line) or _COLUMNS.fullmatch(line) for line in start):
            return None
        if any(re.search(r"[{(]|\[(?!,?\d+,?\])|, ", line) for line in start if line[0] != ">"):
            return None  # No console shows this: it is a list or a table under a title.
    tables: list[tuple[Iterable[Row], Hint]] = []
    for name, rows in _variables(text):
        is_flat = len(rows) == 1 or all(len(row.cells) == 1 for row in rows)
        cells = [cell for row in rows for cell in row.cells] if is_flat else []
        if rows and not (is_flat and declared.take_list(name, rows[0].line, cells)):
            is_matrix = list_role(name) == "matrix" and _is_square(rows)
            tables.append((rows, "matrix" if is_matrix else None))
    return first_table(tables, options)


def _is_square(rows: list[Row]) -> bool:
    """Of numbers, or mirrored. Any other table under “A =” is judged as it would be alone."""
    cells = [tuple(row.cells) for row in rows]
    if any(len(row) != len(cells) for row in cells):
        return False
    are_numbers = all(number(cell) is not None for row in cells[:5] for cell in row[:5])
    return (are_numbers and len(cells) > 2) or cells == [*zip(*cells, strict=True)]


def first_table(tables: list[tuple[Iterable[Row], Hint]], options: Options) -> Draft | None:
    if not tables:
        return None
    rows, hint = tables[0]
    draft = read_table(rows, options, hint)
    if tables[1:]:
        draft.note(f"Only the first of {len(tables):,} matrices or tables was read.")
    draft.is_certain = True
    return draft


def _variables(text: str) -> list[tuple[str, list[Row]]]:
    """Each with its rows. A wide matrix is shown a few columns at a time."""
    variables: list[tuple[str, list[Row]]] = [("", [])]
    earlier: Iterator[Row] | None = None  # The rows that further columns belong to.
    for line, content in numbered_lines(text):
        rows, cells = variables[-1][1], _R_ROW.sub("", content, count=1).split()
        if variable := _VARIABLE.fullmatch(content):
            variables.append((variable[1], []))
            earlier = None
        elif _COLUMNS.fullmatch(content):
            earlier = iter(rows) if rows else None
        elif _CHATTER.match(content):
            continue
        elif earlier is None:
            rows.append(Row(line, cells))
        elif row := next(earlier, None):
            row.cells.extend(cells)
        else:
            raise LineError(line, "these columns have more rows than the first ones.")
    return variables


def _sparse(text: str, max_classes: int) -> Draft:
    """One entry to a line: "(2,1)  1"."""
    collector = Collector(max_classes, found=Draft("the entries of a sparse matrix"))
    for line, content in numbered_lines(text):
        with at_line(line):
            if (entry := _SPARSE.fullmatch(content)) and (value := number(entry[3])) is not None:
                if value:
                    collector.add_edge(entry[1], entry[2])
            elif collector.seen or not (_CHATTER.match(content) or _VARIABLE.fullmatch(content)):
                raise LineError(line, f"{quoted(content.strip())} is no entry “(row, column) 1”.")
    if shape := _SHAPE.search(text, 0, 500):
        count, first = int("".join(shape.groups(""))), 0 if shape[1] else 1
        check_class_count(count, max_classes)
        for vertex in range(first, first + count):
            collector.index(str(vertex))
    return collector.draft()
