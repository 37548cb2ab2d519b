"""Rows of cells are a matrix or an edge list; a small table can be both."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from spartite.errors import InputError
from spartite.formats.draft import Draft
from spartite.formats.numbers import number
from spartite.formats.text.edge_list import ZERO_WEIGHTS, read_edge_list
from spartite.formats.text.preamble import header_row, is_typed
from spartite.formats.text.rows import SIZE_LINE, Row, filled

_HEAD_ROWS = 24
_MAX_EDGE_CELLS = 4
_GLANCE = 12  # Cells enough to tell a row of a matrix.


def read_table(rows: Iterable[Row], max_classes: int, prefer_edges: bool = False) -> Draft:
    rest = iter(rows)
    start = _take_head(rest)
    head = [row for row in start if any(map(str.strip, row.cells))]
    if not head:
        raise InputError("There is no graph here: nothing but comments and empty lines.")
    lower = head[len(head) // 2 :]
    if all(_is_matrix_row(row) for row in lower[-3:]) and _has_no_edge_header(head):
        return _matrix(chain(start, rest), max_classes)
    if header_row(head) is not None or is_typed(head) or _has_size_lines(head):
        return read_edge_list(head, rest, max_classes)
    width = max(_extent(row) for row in lower)
    if width > _MAX_EDGE_CELLS and _has_entries(lower):
        return _matrix(chain(start, rest), max_classes)
    if len(head) < _HEAD_ROWS:
        return _either(start, head, max_classes, prefer_edges)
    if width > 2 and _only_bits(head):
        return _matrix(chain(start, rest), max_classes)
    return read_edge_list(head, rest, max_classes)


def _take_head(rows: Iterator[Row]) -> list[Row]:
    start: list[Row] = []
    count = 0
    for row in rows:
        is_filled = any(map(str.strip, row.cells))
        if is_filled or len(start) < 10_000:
            start.append(row)
        count += is_filled
        if count == _HEAD_ROWS:
            break
    return start


def _matrix(rows: Iterable[Row], max_classes: int) -> Draft:
    from spartite.formats.text.matrix import read_matrix  # The text box seldom needs numpy.

    return read_matrix(rows, max_classes).draft


def _either(rows: list[Row], head: list[Row], max_classes: int, prefer_edges: bool) -> Draft:
    if not _has_entries(head) or (
        len(head) == 1 and not _only_bits(head) and _extent(head[0]) == 1
    ):
        return read_edge_list(head, (), max_classes)
    from spartite.formats.text.matrix import read_matrix

    try:
        edges: Draft | InputError = read_edge_list(head, (), max_classes)
    except InputError as error:
        edges = error
    wide = [row for row in head if len(filled(row)) > 2 and _has_entries([row])]
    try:
        matrix = read_matrix(rows, max_classes)
    except InputError:
        if isinstance(edges, Draft) and (prefer_edges or len(head) < 2 or not wide):
            return edges
        if isinstance(edges, Draft) and not _only_bits(head):
            return edges
        if isinstance(edges, InputError) and not (wide and _mostly_entries(head)):
            raise edges from None
        raise
    if isinstance(edges, InputError):
        return matrix.draft
    if len(head) == 1 or matrix.draft.skipped_lines > edges.skipped_lines + 1:
        return edges  # One edge; or a matrix only once most of the list is thrown away.
    if matrix.draft.skipped_lines > edges.skipped_lines or prefer_edges or not matrix.convincing:
        edges.other = edges.other or matrix.draft
        return edges
    # Nobody lists pairs of weight 0, or one pair twice, in a weighted list of three lines.
    is_odd = ZERO_WEIGHTS in edges.notices or edges.listed > len(edges.arcs)
    if not wide or not (is_odd or matrix.named):
        matrix.draft.other = matrix.draft.other or edges
    return matrix.draft


def _is_matrix_row(row: Row) -> bool:
    cells = row.cells[1:_GLANCE]
    return (
        len(cells) > _MAX_EDGE_CELLS
        and all(not cell.strip() or number(cell) is not None for cell in cells)
        and _extent(row) > _MAX_EDGE_CELLS
    )


def _has_no_edge_header(head: list[Row]) -> bool:
    return len(head[-1].cells) > 100 or header_row(head) is None


def _has_size_lines(head: list[Row]) -> bool:
    sized = [row for row in head if SIZE_LINE.match(row.text) or re.match(r"\S+:\s*$", row.text)]
    return bool(sized) and not any(len(filled(row)) > 2 and _only_bits([row]) for row in head)


def _extent(row: Row) -> int:
    used = [i for i, cell in enumerate(row.cells) if cell.strip()]
    return used[-1] - used[0] + 1 if used else 0


def _has_entries(rows: list[Row]) -> bool:
    cells = (cell for row in rows for cell in islice(filled(row), 200))
    return any(number(cell) is not None or cell in ("x", "X", "✓", "✔", "×") for cell in cells)


def _mostly_entries(rows: list[Row]) -> bool:
    cells = [cell for row in rows[1:] for cell in filled(row)[1:]]
    return 3 * sum(number(cell) is not None for cell in cells) > 2 * len(cells)


def _only_bits(rows: list[Row]) -> bool:
    """Nothing but 0 and 1 beside any names: an edge list on two classes is less likely."""
    values = [number(cell) for row in rows for cell in filled(row)[:_GLANCE]]
    numbers = [value for value in values if value is not None]
    return 2 * len(numbers) > len(values) and all(value in (0, 1) for value in numbers)
