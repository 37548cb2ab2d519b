"""What the first rows of an edge list show: its titles, its header and its manner."""

import re
from dataclasses import dataclass, field

from spartite.errors import InputError
from spartite.formats.draft import line_error
from spartite.formats.numbers import number
from spartite.formats.text.headings import class_columns, edge_columns
from spartite.formats.text.rows import SIZE_LINE, Row, filled
from spartite.formats.text.statements import Chain, Size, parse_statements
from spartite.formats.values import keyword

_MAX_TITLE_ROWS = 8
_SPACED_JOIN = re.compile(r"\s(?:[-–—]|<?--?>|--)\s")


@dataclass
class Preamble:
    titles: list[Row] = field(default_factory=list)
    header: Row | None = None
    doubtful: Row | None = None  # A first row that only the rest of the list can explain.
    typed: bool = False  # Lines are `a - b` and `a: 3`, rather than cells.
    numeric: bool = False
    labelled: bool = False  # A third column holds a few kinds of edge, in words.


def statements_in(row: Row, typed: bool) -> list[Size | Chain] | None:
    """In a table, punctuation inside a cell is part of a name."""
    text = row.text
    if not typed and len(row.cells) > 1 and not SIZE_LINE.match(text):
        if row.spaced:
            if len(row.cells) == 2 and not row.cells[0].endswith(":"):
                return None
        elif len(cells := filled(row)) == 1:
            text = cells[0]
        elif not (len(cells) == 3 and _SPACED_JOIN.fullmatch(f" {cells[1]} ")):
            return None
    elif not typed and len(row.cells) == 2 and row.spaced and ":" in row.cells[0][:-1]:
        return None
    return parse_statements(text or "".join(row.cells[:1]) * (len(row.cells) == 1))


def is_typed(head: list[Row]) -> bool:
    """Do most lines join their classes with a dash or an arrow?"""
    lines = [row for row in head if not SIZE_LINE.match(row.text)]
    chains = sum(_is_chain(row) for row in lines)
    return 2 * chains >= len(lines) and (chains > 0 or not lines)


def _is_chain(row: Row) -> bool:
    statements = _stated(row, typed=True) or []
    names = [name for s in statements if isinstance(s, Chain) for name in s.names]
    # "0 - 1 - 0" is a row of a matrix with dashes for zeros, and "a-b,c-d" a pair of names.
    is_pair = len(filled(row)) == 2 and not re.search(r"\s[-–—]\s|--|->", row.text)
    return (
        bool(names)
        and not is_pair
        and "\t" not in row.text.strip().replace("\t-\t", "", 1)[3:]
        and not any(re.fullmatch(r"[\d.,]+(?: [\d.,]+)+|\d\.\d+[eE]", name) for name in names)
    )


def _stated(row: Row, typed: bool) -> list[Size | Chain] | None:
    try:
        return statements_in(row, typed)
    except InputError:
        return None


def header_row(head: list[Row]) -> int | None:
    """Where a table of edges or of classes has its header."""
    for i, row in enumerate(head[: _MAX_TITLE_ROWS + 1]):
        below = [other for other in head[i + 1 :] if other.cells != row.cells]
        used = {keyword(cell) for other in below for cell in other.cells[:4]}
        if columns := edge_columns(row.cells):
            ends = {keyword(row.cells[columns.source]), keyword(row.cells[columns.target])}
            stem = min(ends)[:-1]
            used |= (
                set() if columns.certain else {keyword(c) for r in head[:i] for c in r.cells[:4]}
            )
            alike = not columns.certain and (not below or any(key[:-1] == stem for key in used))
            fits = not row.spaced or not below or len(row.cells) <= len(below[-1].cells) + 1
            if fits and not (ends & used or alike or _stated(row, typed=False)):
                return i
        elif sizes := class_columns(row.cells):
            others = {keyword(cell) for cell in row.cells} - {""}
            is_matrix = bool(below) and keyword("".join(below[0].cells[sizes.name :][:1])) in others
            if not is_matrix and not _stated(row, typed=False) and len(others) < 4:
                return i
    return None


def find_preamble(head: list[Row]) -> Preamble:
    preamble = Preamble()
    start = header_row(head)
    if start is not None:
        # `name: size` lines may stand above the header; anything else there is a title.
        preamble.titles = [row for row in head[:start] if not _states_size(row)]
        preamble.header = head[start]
        columns = edge_columns(head[start].cells)
        ends = [] if columns is None else [columns.source, columns.target]
        cells = [row.cells[c] for row in head[start + 1 :] for c in ends if c < len(row.cells)]
        preamble.numeric = all(number(cell) is not None for cell in cells if cell.strip())
        return preamble
    preamble.typed = is_typed(head)
    names = [_names(row, preamble.typed) for row in head]
    for i, row in enumerate(head[: min(_MAX_TITLE_ROWS, len(head) - 1)]):
        if not _is_title(row, head[i + 1 :], names[i + 1 :], preamble.typed):
            break
        preamble.titles.append(row)
    body = [row for row in head[len(preamble.titles) :] if _stated(row, preamble.typed) is None]
    _judge_columns(preamble, body)
    return preamble


def _states_size(row: Row) -> bool:
    return any(isinstance(s, Size) and s.text[:1].isdigit() for s in _stated(row, False) or [])


def _names(row: Row, typed: bool) -> list[str]:
    statements = _stated(row, typed)
    if statements is None:
        return filled(row)[:2]
    return [name for s in statements for name in (s.names if isinstance(s, Chain) else [s.name])]


def _is_title(row: Row, below: list[Row], names_below: list[list[str]], typed: bool) -> bool:
    """A title does not look like the rows under it, and shares no name with them."""
    cells, used = filled(row), {name for names in names_below for name in names}
    if not any(len(names) > 1 for names in names_below):
        return False
    try:
        statements = statements_in(row, typed)
    except InputError:
        return False
    if statements is not None:
        # "Table 2: the study" is a caption, but "a: three" is a bad size.
        return (
            len(statements) == 1
            and isinstance(size := statements[0], Size)
            and size.name not in used
            and not size.text[:1].isdigit()
            and (" " in size.text or (" " in size.name and not size.text))
        )
    if len(cells) == 1:
        return cells[0] not in used and (" " in cells[0] or not typed or len(cells[0]) > 3)
    if row.spaced and (typed or len(cells) > 2):
        is_edge = all(number(cell) is not None for cell in cells[2:]) and not used.isdisjoint(cells)
        is_edge |= 2 * sum(cell in used for cell in cells) > len(cells)
        is_alike = not typed and len(cells) == len(filled(below[-1]))
        return not is_edge and not is_alike and any(number(cell) is None for cell in cells)
    return False


def _is_stock_heading(top: list[str], below: list[list[str]]) -> bool:
    """R's "V1,V2" and the like, above names of another kind."""
    stock = re.fullmatch(r"(V|X|Var|Column ?)1 (?:\1)2", " ".join(top[:2]))
    names = (cell for cells in below for cell in cells[:2])
    return stock is not None and not any(name.removeprefix(stock[1]).isdigit() for name in names)


def _judge_columns(preamble: Preamble, body: list[Row]) -> None:
    table = [cells for cells in map(filled, body) if len(cells) > 1]
    if not table:
        return
    top, below = table[0], table[1:]
    first_row = next(row for row in body if len(filled(row)) > 1)
    is_number = [[number(cell) is not None for cell in cells] for cells in table]
    numeric_below = bool(below) and all(all(flags[:2]) for flags in is_number[1:])
    preamble.numeric = numeric_below or (not below and all(is_number[0]))
    words_on_top = bool(below) and not any(is_number[0])
    heads_weights = len(top) > 2 and all(len(f) > 2 and f[2] for f in is_number[1:])
    name_and_number = all(flags[:2] == [False, True] for flags in is_number[1:])
    lists_things = name_and_number or (
        class_columns(top, needs_size=False)
        and all(flags[0] for flags in is_number[1:])
        and not numeric_below
    )
    if words_on_top and lists_things and len({cells[0] for cells in below}) == len(below):
        raise line_error(
            first_row.line,
            "this table is not a graph. For an edge list, head two columns “source” and “target”.",
        )
    may_be_heading = words_on_top and (
        numeric_below or heads_weights or name_and_number or _is_stock_heading(top, below)
    )
    may_be_counts = numeric_below and len(top) == 2 and all(cell.isdecimal() for cell in top)
    if may_be_heading or may_be_counts:
        preamble.doubtful = first_row
    if not first_row.spaced and all(len(cells) == 3 for cells in table):
        shared = {cells[0] for cells in table} & {cells[1] for cells in table}
        preamble.labelled = bool(shared) and not any(flags[2] for flags in is_number)
