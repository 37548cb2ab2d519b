"""Matrices as the consoles of MATLAB, Octave, Julia, R and scipy show them."""

import re
from collections.abc import Iterator
from itertools import islice

from spartite.errors import LineError, at_line
from spartite.formats.code.literals import Literals
from spartite.formats.draft import Collector, Draft
from spartite.formats.lines import numbered_lines
from spartite.formats.numbers import are_numbers
from spartite.formats.tables.rows import Row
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
_NO_PRINTOUT = re.compile(r'^(?!>).*(?:[{("⎡|]|\[(?!,?\d+,?\])|\w[,;]\S|, )')  # But a titled table.
_SHAPE = re.compile(r"shape \((\d{1,20}), |\b(\d{1,20})[×x]\d++ sparse|rows = (\d{1,20})")


def read_printout(text: str, literals: Literals) -> bool:
    start = [line[:300] for _, line in islice(numbered_lines(text), 6)]
    if any(map(_SPARSE.fullmatch, start)):
        literals.graphs.append([_sparse(text, literals.options.max_classes)])
        return True
    is_named = any(_VARIABLE.fullmatch(line) or _COLUMNS.fullmatch(line) for line in start)
    is_named &= not any(map(_NO_PRINTOUT.search, start)) and not re.search(r": \d+\n", text)
    if not (is_named or any(_JULIA.fullmatch(line) or _R_ROW.match(line) for line in start[:3])):
        return False
    for name, rows in _variables(text):
        is_matrix = list_role(name) == "matrix" and rows and are_numbers(rows[0].cells)
        literals.add_variable(name, rows, "matrix" if is_matrix else None)
    return bool(literals.graphs)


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
    found = Collector("the entries of a sparse matrix", max_classes=max_classes, is_certain=True)
    for line, content in numbered_lines(text):
        with at_line(line):
            if entry := _SPARSE.fullmatch(content):
                found.join(*entry.groups())
            elif found.seen or not (_CHATTER.match(content) or _VARIABLE.fullmatch(content)):
                raise LineError(line, f"{quoted(content.strip())} is no entry “(row, column) 1”.")
    if shape := _SHAPE.search(text, 0, 500):
        count, first = int("".join(shape.groups(""))), 0 if shape[1] else 1
        check_class_count(count, max_classes)
        for vertex in range(first, first + count):
            found.index(str(vertex))
    return found.finished()
