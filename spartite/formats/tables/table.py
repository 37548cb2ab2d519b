"""Rows of cells are a matrix, an edge list or lists of neighbours; a small table can be two."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice
from typing import Literal

from spartite.errors import InputError
from spartite.formats.collector import Collector
from spartite.formats.draft import Draft, attempt
from spartite.formats.numbers import number
from spartite.formats.reading import Options
from spartite.formats.tables.edges import read_edges
from spartite.formats.tables.entries import GAPS, MARKS, TICKS
from spartite.formats.tables.headings import find_header
from spartite.formats.tables.matrix import read_matrix
from spartite.formats.tables.rows import Row, filled
from spartite.formats.words import tidy_name
from spartite.instance import quoted

# What the brackets round a table, or the name that it is given, suggest.
Hint = Literal["matrix", "edges"] | None

_HEAD_ROWS = 24
_MAX_EDGE_CELLS = 4
_GLANCE = 12  # Cells enough to tell a row of a matrix.
_SYMBOL = re.compile(r"[^\W\d_]_?(?:\d{0,4}|[ijk]{2}|\{\w{1,4}\})")


def read_table(rows: Iterable[Row], options: Options, hint: Hint = None) -> Draft:
    limit, rest = options.max_classes, iter(rows)
    start = _take(rest, _HEAD_ROWS)
    head = [row for row in start if filled(row)]
    if not head:
        raise InputError("There is no graph here: nothing but comments and empty lines.")
    if options.format == "neighbours":
        return _neighbours(chain(head, rest), limit)
    if options.format == "edges":
        return read_edges(head, rest, limit)
    is_matrix = options.format == "matrix"
    if not is_matrix and len(head[-1].cells) < 100 and find_header(head):
        return read_edges(head, rest, limit)
    if len(head) == _HEAD_ROWS and (_may_be_lists(head) or (hint == "matrix" and _symbols(head))):
        start += _take(rest, limit)
        head = [row for row in start if filled(row)]
    if pattern := _as_pattern(head, limit, is_matrix or hint == "matrix"):
        return pattern
    if not is_matrix and hint is None and _are_lists(head):
        edges = attempt(read_edges, head, (), limit)
        return replace(_neighbours(head, limit), other=edges if isinstance(edges, Draft) else None)
    lower = head[len(head) // 2 :]
    width = max(map(_extent, lower))
    is_long = len(head) >= _HEAD_ROWS
    if (
        is_matrix
        or (width > _MAX_EDGE_CELLS and _has_entries(lower))
        or (is_long and width > 2 and _only_bits(head))
    ):
        return read_matrix(chain(start, rest), limit).draft
    if is_long or not _has_entries(head):
        return read_edges(head, rest, limit)
    return _either(start, head, limit, hint)


def _take(rows: Iterator[Row], count: int) -> list[Row]:
    """So many rows that hold anything, with the empty ones between them."""
    taken: list[Row] = []
    for row in rows:
        is_filled = any(map(str.strip, row.cells))
        if is_filled or len(taken) < 10_000:
            taken.append(row)
        if not (count := count - is_filled):
            break
    return taken


def _either(rows: list[Row], head: list[Row], limit: int, hint: Hint) -> Draft:
    edges = attempt(read_edges, head, (), limit)
    is_wide = any(len(filled(row)) > 2 and _has_entries([row]) for row in head)
    try:
        matrix = read_matrix(rows, limit)
    except InputError:
        if isinstance(edges, Draft):
            if hint == "edges" or len(head) < 2 or not (is_wide and _only_bits(head)):
                return edges
        elif not (is_wide and _mostly_entries(head)):
            raise edges from None
        raise
    if isinstance(edges, InputError):
        if len(head) == 1 == _extent(head[0]) and not _only_bits(head):
            raise edges
        return matrix.draft
    more_skipped = matrix.draft.count("skipped") - edges.count("skipped")
    if len(head) == 1 or more_skipped > 1:
        return edges  # One edge; or a matrix only once most of the list is thrown away.
    if more_skipped > 0 or hint == "edges" or not (matrix.convincing or hint == "matrix"):
        return replace(edges, other=edges.other or matrix.draft)
    # Nobody lists pairs of weight 0, or one pair twice, in a weighted list of three lines.
    is_odd = edges.count("zero weight") or len({tuple(row.cells[:2]) for row in head}) < len(head)
    if is_wide and (is_odd or matrix.named):
        return matrix.draft
    return replace(matrix.draft, other=matrix.draft.other or edges)


def _as_pattern(rows: list[Row], limit: int, is_matrix: bool) -> Draft | None:
    """A square with symbols such as p and q. Unless it must be a matrix, they must be mirrored."""
    names = [cell.strip() for cell in rows[0].cells]
    names = [""] * (len(names) < len(rows)) + names
    is_named = names[1:] == [row.cells[0].strip() for row in rows[1:]] and not (
        names[0]
        and (is_matrix or (_SYMBOL.fullmatch(names[0]) and not re.fullmatch("[xA-Z]", names[0])))
    )
    body = [row._replace(cells=row.cells[1:]) for row in rows[1:]] if is_named else rows
    if any(len(row.cells) != len(body) for row in body) or not (symbols := _symbols(body)):
        return None
    square = [[sorted(cell.strip()) for cell in row.cells] for row in body]
    is_mirrored = square == [list(column) for column in zip(*square, strict=True)]
    has_zero = any(cell.strip() in GAPS or number(cell) == 0 for row in body for cell in row.cells)
    if not (is_matrix and names[0]) and not (
        is_mirrored
        and all(map(_SYMBOL.fullmatch, symbols))
        and (is_named or has_zero or len(body) > 2)
    ):
        return None
    bits = [
        row._replace(cells=["1" if c.strip() in symbols else c for c in row.cells]) for row in body
    ]
    draft = read_matrix(bits, limit).draft
    draft.names = names[1:] if is_named and len(names) == len(draft.names) + 1 else draft.names
    draft.note(f"Entries such as {quoted(min(symbols))} were read as edges.")
    return draft


def _symbols(rows: list[Row]) -> set[str]:
    """The cells that hold letters, unless all of them are marks such as x."""
    cells = {cell.strip() for row in rows for cell in row.cells}
    symbols = {cell for cell in cells if any(map(str.isalpha, cell)) and number(cell) is None}
    return set() if {symbol.lower() for symbol in symbols} <= MARKS else symbols


def _neighbours(rows: Iterable[Row], limit: int) -> Draft:
    """Each row holds a class and then its neighbours, as networkx writes them."""
    collector = Collector(limit, found=Draft("lists of neighbours"))
    for name, *others in filter(None, ([*map(tidy_name, filled(row))] for row in rows)):
        collector.index(name)
        for other in others:
            collector.add_edge(name, other)
    return collector.draft()


def _may_be_lists(rows: list[Row]) -> bool:
    lists = [filled(row) for row in rows]
    is_distinct = len({cells[0] for cells in lists}) == len(lists)
    return (
        is_distinct
        and max(map(len, lists)) > 2
        and all(len(set(c[1:])) == len(c) - 1 for c in lists)
    )


def _are_lists(rows: list[Row]) -> bool:
    """Each name starts one row, and the rows differ in length or name one another in return."""
    if len(rows) < 3 or not _may_be_lists(rows):
        return False
    lists = {cells[0]: set(cells[1:]) for cells in map(filled, rows)}
    if not all(others <= lists.keys() for others in lists.values()):
        return False
    is_mutual = all(name in lists[other] for name, others in lists.items() for other in others)
    return is_mutual or len({len(others) for others in lists.values()}) > 1


def _extent(row: Row) -> int:
    used = [i for i, cell in enumerate(row.cells) if cell.strip()]
    return used[-1] - used[0] + 1 if used else 0


def _has_entries(rows: list[Row]) -> bool:
    cells = (cell for row in rows for cell in islice(filled(row), 200))
    return any(
        number(cell) is not None or (cell.lower() in TICKS and cell.lower() not in ("y", "t"))
        for cell in cells
    )


def _mostly_entries(rows: list[Row]) -> bool:
    cells = [cell for row in rows[1:] for cell in filled(row)[1:]]
    return 3 * sum(number(cell) is not None for cell in cells) > 2 * len(cells)


def _only_bits(rows: list[Row]) -> bool:
    """Nothing but 0 and 1 beside any names: an edge list on two classes is less likely."""
    values = [number(cell) for row in rows for cell in filled(row)[:_GLANCE]]
    numbers = [value for value in values if value is not None]
    return 2 * len(numbers) > len(values) and all(value in (0, 1) for value in numbers)
