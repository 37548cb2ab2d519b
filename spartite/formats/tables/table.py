"""Rows of cells are a matrix, an edge list or lists of neighbours; a small table can be two."""

import re
from collections.abc import Iterable
from functools import partial
from itertools import chain, islice
from typing import Literal

from spartite.errors import InputError, LineError
from spartite.formats.draft import Collector, Doubt, Draft, possible
from spartite.formats.numbers import are_numbers, number
from spartite.formats.reading import Options
from spartite.formats.tables.edges import read_edges
from spartite.formats.tables.entries import DOTS, MARKS, TICKS
from spartite.formats.tables.headed import read_headed
from spartite.formats.tables.matrix import read_matrix
from spartite.formats.tables.rows import Row, filled
from spartite.formats.words import tidy_name
from spartite.instance import quoted

# What the brackets round a table, or the name that it is given, suggest.
Hint = Literal["matrix", "edges", "brackets"] | None

_HEAD_ROWS = 24
_HEAD_CELLS = 20_000  # A larger table is judged by its start.
_MAX_EDGE_CELLS = 4
_SYMBOL = re.compile(r"(?:1-)?[^\W\d_](?:\d{0,4}|[ijk]{2}|_\w{1,4}|_?\{\w{1,4}\})|[^\w…⋯⋮⋱]")


def read_table(rows: Iterable[Row], options: Options, hint: Hint = None) -> list[Draft]:
    limit, chosen, rest = options.max_classes, options.format, iter(rows)
    start = [*islice(rest, _HEAD_ROWS)]
    start += islice(rest, _HEAD_CELLS // max([1, *(len(row.cells) for row in start)]))
    if not (table := [*filter(filled, start)]):
        raise InputError("There is no graph here: nothing but comments and empty lines.")
    head, below = table[:_HEAD_ROWS], chain(table[_HEAD_ROWS:], rest)
    as_matrix = partial(read_matrix, chain(start, rest), limit)
    as_edges = partial(read_edges, head, below, limit)
    as_lists = partial(_neighbours, chain(table, rest), limit)
    if chosen == "neighbours":
        return as_lists()
    if chosen != "matrix" and (headed := read_headed(head, below, limit)):
        return headed
    if chosen == "edges":
        return as_edges()
    if hint != "edges" and (pattern := _as_pattern(table, limit, "matrix" in (chosen, hint))):
        return pattern
    lower = head[len(head) // 2 :]
    width, has_entries = max(map(_extent, lower)), _has_entries(lower)
    has_zero = width > 2 and any(filled(row)[-1] == "0" for row in head)  # No weight of an edge.
    # Weighted edges on the classes 0 and 1 are far less likely than a matrix with a fault.
    are_bits = width > 2 and head[1:] and _only_bits(head) and (hint != "edges" or has_zero)
    if hint in ("edges", "brackets") and min(len(row.cells) for row in head) == 1 < width:
        raise LineError(head[0].line, "these lists differ in length. Give neighbours as “1: 2 3”.")
    if chosen or are_bits or (width > _MAX_EDGE_CELLS and has_entries):
        readers = [as_matrix]
    elif len(head) == _HEAD_ROWS or not _has_entries(head) or not (head[1:] or _only_bits(head)):
        readers = [as_edges]
    else:
        is_grid = width > 2 and are_numbers(filled(head[-1])[1:])
        readers = [as_matrix, as_edges] if is_grid else [as_edges, as_matrix]
    drafts = possible(readers if chosen or hint or not _are_lists(table) else [as_lists, *readers])
    is_path = any(x.names in (["0", "1", "2"], ["1", "2", "3"]) for x in drafts)  # [[1, 2], [2, 3]]
    if hint in ("matrix", "brackets"):  # An edge list may be called A too.
        is_square = len(head) == width and (has_zero or any(x.is_certain for x in drafts))
        hint = "matrix" if is_square and (hint == "matrix" or not is_path) else None
    for draft in drafts:
        draft.doubt += Doubt.SKIP if hint == ("edges" if draft.is_matrix else "matrix") else 0
    return sorted(drafts, key=lambda draft: not draft.is_matrix)


def _as_pattern(rows: list[Row], limit: int, is_matrix: bool) -> list[Draft]:
    """A square with symbols such as p and q. Unless it must be a matrix, they must be mirrored."""
    top, *below = grid = [[*map(str.strip, row.cells)] for row in rows]
    corner, names = top[0] if len(top) == len(grid) else "", [row[0] for row in below]
    is_entry = corner and (is_matrix or (_SYMBOL.fullmatch(corner) and corner not in "xABMPS"))
    has_values = "0" not in names and any(number(cell) for row in below for cell in row[1:])
    is_named = (has_values or not is_entry) and len({*names}) > 1 and top[-len(names) :] == names
    body = [row[1:] for row in below] if is_named else grid
    cells = {cell for row in body for cell in row} if len(body) == len(body[0]) else set()
    zeros = {cell for cell in cells if cell in DOTS or number(cell) == 0}
    symbols = {cell for cell in cells - zeros if cell and number(cell) is None}
    if {symbol.lower() for symbol in symbols} <= MARKS or len({*map(len, body)}) > 1:
        return []
    # Among nothing but zeros and symbols, p may face q. Otherwise p12 must face p12 or p21.
    is_loose = zeros and cells == zeros | symbols
    shape = [[cell in zeros if is_loose else sorted(cell) for cell in row] for row in body]
    is_mirrored = shape == [*map(list, zip(*shape, strict=True))]
    is_plain = is_mirrored and all(map(_SYMBOL.fullmatch, symbols))
    is_told = is_matrix and corner and not re.search(r"[^\W\d_]{4}|…", " ".join(symbols))
    if not (is_told or (is_plain and (is_named or zeros or len(body) > 2))):
        return []
    bits = (["1" if cell in symbols else cell for cell in row] for row in body)
    draft = read_matrix(map(Row, (row.line for row in rows[is_named:]), bits), limit)[0]
    draft.names = names if is_named and len(names) == len(draft.names) else draft.names
    draft.note(f"Entries such as {quoted(min(symbols))} were read as edges.")
    return [draft]


def _neighbours(rows: Iterable[Row], limit: int) -> list[Draft]:
    """As networkx writes them."""
    found = Collector("lists of neighbours", max_classes=limit)
    found.note("Each row was read as a class and then its neighbours.")
    for name, *others in filter(None, ([*map(tidy_name, filled(row))] for row in rows)):
        found.loners.add(found.index(name))
        for other in others:
            found.join(name, other)
    return [found.finished()]


def _are_lists(rows: list[Row]) -> bool:
    """Each name starts one row, and the rows differ in length or name one another in return."""
    lists = {name: {*others} for name, *others in map(filled, rows)}
    lengths = {*map(len, lists.values())}
    is_closed = len(lists) == len(rows) > 2 and all(lists.keys() >= x for x in lists.values())
    if not is_closed or max(lengths) < 2 or any(len({*x}) < len(x) for _, *x in map(filled, rows)):
        return False
    return len(lengths) > 1 or all(name in lists[x] for name in lists for x in lists[name])


def _extent(row: Row) -> int:
    used = [i for i, cell in enumerate(row.cells) if cell.strip()]
    return used[-1] - used[0] + 1


def _has_entries(rows: list[Row]) -> bool:
    cells = (cell for row in rows for cell in islice(filled(row), 200))
    return any(number(cell) is not None or cell.lower() in TICKS - {"y", "t"} for cell in cells)


def _only_bits(rows: list[Row]) -> bool:
    """Nothing but 0 and 1 beside any names: an edge list on two classes is less likely."""
    values = [number(cell) for row in rows for cell in filled(row)[:12]]
    return 2 * values.count(None) < len(values) and {*values} <= {0, 1, None}
