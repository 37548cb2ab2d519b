"""A table with no headings and an edge in each row: two names, and perhaps a weight."""

import re
from array import array
from collections.abc import Iterable
from dataclasses import replace
from itertools import chain

from spartite.errors import LineError, each_line, placed
from spartite.formats.draft import Collector, Doubt, Draft
from spartite.formats.numbers import are_numbers
from spartite.formats.tables.headed import MAX_TITLES
from spartite.formats.tables.rows import Row, end_name, filled
from spartite.formats.words import CAPTION, by_number, is_short, keyword, not_a_graph, tidy_name
from spartite.instance import quoted

_LIST_WORD = re.compile("(?i)(self.?)?loop|nodes|vertices")
_STOCK_HEADING = re.compile(r"(?i)u v|i j|x y|0 1|(V|X|Var|\D{4,})1 (?:\1)2")


def read_edges(head: list[Row], rest: Iterable[Row], max_classes: int) -> list[Draft]:
    """`head` is the first rows, from which the layout is judged; the others are only streamed."""
    found, start = Collector(max_classes=max_classes), _title_count(head)
    for row in head[:start]:
        found.skip(row.line, " ".join(filled(row)))
    top, *below = head[start:]
    if not (table := [cells for cells in map(filled, head[start:]) if cells[1:]]):
        raise placed(not_a_graph(" ".join(filled(top))), top.line)
    is_numeric = all(are_numbers(cells[:2]) for cells in table[1:] or table)
    # A third column may hold a few kinds of edge, in words.
    is_labelled = not top.spaced and all(len(x) == 3 and not are_numbers(x[2:]) for x in table)
    is_labelled &= not {cells[0] for cells in table}.isdisjoint(cells[1] for cells in table)
    may_head = filled(top) == table[0] and bool(table[1:]) and _may_be_heading(top, table[1:])
    may_head &= not (start and filled(head[start - 1])[-1].endswith("=") and are_numbers(table[0]))
    if all(are_numbers(cells[1:2]) and not are_numbers(cells[:1]) for cells in table):
        found.doubt += Doubt.GUESS  # Rows of a matrix start so.
    widths, has_decimals = set[int](), any("." in "".join(cells[2:]) for cells in table)

    def add(_: int, written: list[str], __: bool) -> None:
        cells = [cell for cell in map(str.strip, written) if cell]
        names = [end_name(cell, is_numeric) for cell in cells[:2]]
        if len(cells) < 2:
            found.loners.update(map(found.index, names))
            return
        widths.add(len(cells))
        # Whole numbers in rows of different lengths may be neighbours.
        is_list = cells[4:] or (is_numeric and len(widths) > 1 and not has_decimals)
        is_fraction = is_numeric and re.search(r"\d[,./]\d|\d%|(?<!\S)\.\d", " ".join(names))
        if is_list or is_fraction or not (is_labelled or are_numbers(cells[2:])):
            raise not_a_graph(" ".join(cells))
        if cells[2 if is_labelled else 3 :]:
            found.note("Further columns were ignored.")
        found.join(names[0], names[1], None if is_labelled or not cells[2:] else cells[2])

    each_line(chain([] if may_head else [top], below, rest), add)
    return _with_first_row(found.finished(), top, table[1:]) if may_head else [found.finished()]


def _title_count(head: list[Row]) -> int:
    """A title holds a word, shares no name with the rows under it, and does not look like them."""
    for count, row in enumerate(head[: MAX_TITLES + 1]):
        cells, below = filled(row), [filled(other) for other in head[count + 1 :]]
        text, shared = " ".join(cells), {cell for cells in below for cell in cells[:2]} & {*cells}
        is_alike = cells[1:] and below and (not row.spaced or len(cells) in (2, len(below[-1])))
        is_apart = below and row.spaced and cells[2:] and head[count + 1].line > row.line + 1
        is_edge = is_alike or (shared and (are_numbers(cells[2:]) or 2 * len(shared) > len(cells)))
        is_words = re.search(r"[^\W\d]{2}|=$|^\d+$", text) and not _LIST_WORD.match(text)
        is_caption = (CAPTION.match(text) or is_apart) and cells[0] not in shared
        if not (is_words and any(cells[1:] for cells in below)) or (is_edge and not is_caption):
            break
    return count


def _may_be_heading(top: Row, below: list[list[str]]) -> bool:
    """A row whose names do not recur, or two counts above a list of numbers."""
    cells, kinds = filled(top), {(are_numbers(row[:1]), are_numbers(row[1:2])) for row in below}
    if cells[0].isdecimal() and kinds == {(True, True)}:
        return len(cells) == 2 and bool(cells[1].isdecimal() or _LIST_WORD.match(cells[1]))
    if any(are_numbers([cell]) or cell in "-–—~->" for cell in cells):
        return cells == ["0", "1"] and kinds == {(False, False)}  # As pandas heads columns.
    has_ids = kinds == {(True, False)} and keyword(cells[0]) in ("id", "node")
    if (has_ids or kinds == {(False, True)}) and len({row[0] for row in below}) == len(below):
        raise LineError(top.line, "this table is not a graph. Head columns “source” and “target”.")
    return {cell for row in below for cell in row[:2]}.isdisjoint(cells[:2])


def _with_first_row(skipped: Draft, top: Row, below: list[list[str]]) -> list[Draft]:
    """The first row is an edge, a heading or the counts "classes edges"."""
    cells, names = [tidy_name(cell) for cell in filled(top)], skipped.names
    kept = replace(skipped)
    kept.reorder(by_number([*dict.fromkeys(cells[:2] + names)]))
    kept.ends = array("i", map(kept.names.index, cells[:2])) + kept.ends
    if "".join(cells).isdecimal() and names[0].lstrip("-").isdecimal():
        role, first = "the numbers of classes and edges", 0 if "0" in names else 1
        numbers = [str(first + i) for i in range(min(int(cells[0][:9]), 100_000))]
        if cells[1] != str(skipped.listed) or not set(names) <= set(numbers):
            return [kept]
        skipped.reorder(numbers)
        is_edge = cells[1] in names and len(below[-1]) == 2
    else:
        role, stock = "a heading", _STOCK_HEADING.fullmatch(" ".join(cells[:2]))
        kin = (stock and stock[1]) or chr(ord(cells[1][-1]) + 1)  # As V5 is to V1, and z to x, y.
        stems = {name.rstrip("0123456789") for name in names}
        is_stock = stock and (stock[1] or below[1:]) and kin not in stems
        is_edge = not (is_stock or any(map(are_numbers, zip(*below, strict=False))))
        is_edge &= are_numbers(cells[2:]) or not top.spaced
        recurs = any(cell in names and not cell.isdecimal() for cell in cells[:2])
        if recurs or (is_edge and all(map(is_short, cells))):
            return [kept]
    skipped.form = f"an edge list that starts with {role}"
    skipped.note(f"was read as {role}: {quoted(' '.join(cells))}.", line=top.line)
    return [kept, skipped] if is_edge else [skipped, kept]
