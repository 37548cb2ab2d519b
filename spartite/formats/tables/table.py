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
from spartite.formats.tables.matrix import Matrix, read_matrix
from spartite.formats.tables.rows import Row, filled
from spartite.formats.words import tidy_name
from spartite.instance import quoted

# What the brackets round a table, or the name that it is given, suggest.
Hint = Literal["matrix", "edges", "brackets"] | None

_HEAD_ROWS = 24
_MAX_EDGE_CELLS = 4
_SYMBOL = re.compile(r"(?:1-)?[^\W\d_](?:\d{0,4}|[ijk]{2}|_\w{1,4}|_?\{\w{1,4}\})|[^\w…⋯⋮⋱]")


def read_table(rows: Iterable[Row], options: Options, hint: Hint = None) -> Draft:
    limit, chosen, rest = options.max_classes, options.format, iter(rows)
    start = _take(rest, _HEAD_ROWS)
    if not (head := [*filter(filled, start)]):
        raise InputError("There is no graph here: nothing but comments and empty lines.")
    if chosen == "neighbours":
        return _neighbours(chain(head, rest), limit)
    if chosen == "edges" or (not chosen and len(head[-1].cells) < 100 and find_header(head)):
        return read_edges(head, rest, limit)
    if _may_be_lists(head) or (hint == "matrix" and _symbols(head)):  # Only the whole can tell.
        head = [*filter(filled, start := start + _take(rest, limit))]
    if hint != "edges" and (pattern := _as_pattern(head, limit, "matrix" in (chosen, hint))):
        return pattern
    if not (chosen or hint) and _are_lists(head):
        return _lists_or_matrix(start, head, limit)
    lower, is_long = head[len(head) // 2 :], len(head) >= _HEAD_ROWS
    width = max(map(_extent, lower))
    is_wide = width > _MAX_EDGE_CELLS and _has_entries(lower)
    if chosen or is_wide or (is_long and width > 2 and _only_bits(head)):
        return read_matrix(chain(start, rest), limit).draft
    if is_long or not _has_entries(head):
        return read_edges(head, rest, limit)
    return _either(start, head, limit, hint)


def _take(rows: Iterator[Row], count: int) -> list[Row]:
    """So many rows that hold anything, with the empty ones between them."""
    taken: list[Row] = []
    while count and (row := next(rows, None)):
        count -= (is_filled := any(map(str.strip, row.cells)))
        if is_filled or len(taken) < 10_000:
            taken.append(row)
    return taken


def _lists_or_matrix(rows: list[Row], head: list[Row], limit: int) -> Draft:
    """The rows of a matrix of small weights may happen to name one another."""
    lists = _neighbours(head, limit)
    lists.note("Each row was read as a class and then its neighbours.")
    matrix, edges = attempt(read_matrix, rows, limit), attempt(read_edges, head, (), limit)
    if (
        isinstance(matrix, Matrix)
        and matrix.convincing
        and (matrix.named or matrix.draft.names[3:])
    ):
        return replace(matrix.draft, other=lists)
    return replace(lists, other=edges if isinstance(edges, Draft) else None)


def _either(rows: list[Row], head: list[Row], limit: int, hint: Hint) -> Draft:
    edges = attempt(read_edges, head, (), limit)
    is_wide = any(len(filled(row)) > 2 and _has_entries([row]) for row in head)
    is_square = is_wide and len(head) > 1 and _only_bits(head)  # Or it was meant to be.
    if isinstance(matrix := attempt(read_matrix, rows, limit), InputError):
        if isinstance(edges, Draft) and (hint == "edges" or not is_square):
            return edges
        cells = [number(cell) is None for row in head[1:] for cell in filled(row)[1:]]
        is_numeric = is_wide and 3 * sum(cells) < len(cells)
        raise matrix if isinstance(edges, Draft) or is_numeric else edges
    if isinstance(edges, InputError):
        if len(head) == 1 == _extent(head[0]) and not _only_bits(head):
            raise edges
        return matrix.draft
    more_skipped = matrix.draft.count("skipped", "unused") - edges.count("skipped", "alone")
    is_clear = matrix.named and matrix.draft.is_certain
    is_trivial = len(matrix.draft.names) == 1 and not is_clear
    if len(head) == 1 or more_skipped > 1 or is_trivial:
        return edges  # One edge; or a matrix only once most of the list is thrown away.
    is_path = edges.names in (["0", "1", "2"], ["1", "2", "3"])  # [[1, 2], [2, 3]] is symmetric.
    is_likely = hint == "matrix" or (hint == "brackets" and matrix.draft.is_certain and not is_path)
    is_likely |= matrix.convincing and (hint != "edges" or is_square)
    if not is_likely or (more_skipped > 0 and not is_clear):
        rival = None if matrix.draft.is_certain else edges.other
        return replace(edges, other=rival or matrix.draft)
    # Nobody lists pairs of weight 0, or one pair twice, in a weighted list of three lines.
    is_odd = edges.count("zero weight") or len({tuple(row.cells[:2]) for row in head}) < len(head)
    is_sure = is_wide and (is_odd or matrix.named)
    return replace(matrix.draft, other=matrix.draft.other or (None if is_sure else edges))


def _as_pattern(rows: list[Row], limit: int, is_matrix: bool) -> Draft | None:
    """A square with symbols such as p and q. Unless it must be a matrix, they must be mirrored."""
    corner, *names = ["", *map(str.strip, rows[0].cells)][len(rows[0].cells) >= len(rows) :]
    is_entry = corner and (is_matrix or (_SYMBOL.fullmatch(corner) and corner not in "xABMPS"))
    is_named = (
        not is_entry and len(rows) > 2 and names == [row.cells[0].strip() for row in rows[1:]]
    )
    body = [[cell.strip() for cell in row.cells[is_named:]] for row in rows[is_named:]]
    if any(len(row) != len(body) for row in body):
        return None
    symbols = _symbols([Row(0, row) for row in body])
    zeros = [[cell in GAPS or number(cell) == 0 for cell in row] for row in body]
    has_zero = any(row[0] or row[1] for row in zeros[:-1] + zeros[1:])
    has_values = any(not cell or number(cell) for row in body for cell in row)
    shape = zeros if has_zero and not has_values else [[sorted(x) for x in row] for row in body]
    is_mirrored = shape == [[*column] for column in zip(*shape, strict=True)]
    is_plain = is_mirrored and all(map(_SYMBOL.fullmatch, symbols))
    is_told = is_matrix and corner and not re.search(r"[^\W\d_]{4}|…", " ".join(symbols))
    if not symbols or not (is_told or (is_plain and (is_named or has_zero or len(body) > 2))):
        return None
    bits = [["1" if cell in symbols else cell for cell in cells] for cells in body]
    draft = read_matrix(map(Row, (row.line for row in rows[is_named:]), bits), limit).draft
    draft.names = names if is_named and len(names) == len(draft.names) else draft.names
    draft.note(f"Entries such as {quoted(min(symbols))} were read as edges.")
    return draft


def _symbols(rows: list[Row]) -> set[str]:
    """The cells that hold no number, unless all of them are marks such as x."""
    cells = {cell.strip() for row in rows for cell in row.cells}
    symbols = {cell for cell in cells if cell and cell not in "-–—.·⋅∘○□" and number(cell) is None}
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
    lists = {name: others for name, *others in map(filled, rows)}
    is_distinct = len(lists) == len(rows) and all(len({*x}) == len(x) for x in lists.values())
    return is_distinct and len(rows) > 2 and any(others[1:] for others in lists.values())


def _are_lists(rows: list[Row]) -> bool:
    """Each name starts one row, and the rows differ in length or name one another in return."""
    lists = {name: {*others} for name, *others in map(filled, rows)}
    if not (_may_be_lists(rows) and all(others <= lists.keys() for others in lists.values())):
        return False
    is_mutual = all(name in lists[other] for name, others in lists.items() for other in others)
    return is_mutual or len({len(others) for others in lists.values()}) > 1


def _extent(row: Row) -> int:
    used = [i for i, cell in enumerate(row.cells) if cell.strip()]
    return used[-1] - used[0] + 1 if used else 0


def _has_entries(rows: list[Row]) -> bool:
    cells = (cell for row in rows for cell in islice(filled(row), 200))
    return any(number(cell) is not None or cell.lower() in TICKS - {"y", "t"} for cell in cells)


def _only_bits(rows: list[Row]) -> bool:
    """Nothing but 0 and 1 beside any names: an edge list on two classes is less likely."""
    values = [number(cell) for row in rows for cell in filled(row)[:12]]
    return 2 * values.count(None) < len(values) and {*values} <= {0, 1, None}
