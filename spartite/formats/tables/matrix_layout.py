"""Where a matrix keeps its names, its entries and its sizes."""

from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from spartite.errors import InputError, LineError, at_line
from spartite.formats.draft import Doubt, Draft
from spartite.formats.tables.entries import MARKS, EntryRow
from spartite.formats.words import SIZE_WORDS, TOTAL_WORDS, keyword, numbered_names
from spartite.instance import checked_name, listing, quoted
from spartite.plurals import counted


@dataclass
class Layout:
    """Class i has the row `body[i]` and the column `columns[i]`."""

    draft: Draft
    body: list[EntryRow]
    header: list[str]
    labels: list[str] = field(default_factory=list)
    columns: list[int] = field(default_factory=list)
    size_column: int | None = None
    size_row: EntryRow | None = None
    names_differ: bool = False


def find_layout(rows: list[EntryRow], draft: Draft) -> Layout:
    left = min(row.start for row in rows)
    header = rows[0].cells()[: rows[0].end] if _is_header(rows, left) else []
    layout = Layout(draft, rows[bool(header) :], header)
    has_labels = _has_row_names(layout.body, header, left)
    _set_rows_aside(layout, left, has_labels)
    if not (body := layout.body):
        raise LineError(rows[0].line, "no rows of numbers follow these names.")
    labels = [row.cell(left) for row in body] if has_labels else []
    is_short = left < len(header) < max(len(row.values) for row in body) and header[left]
    if labels and is_short and (header[left] in labels or not set(header) & set(labels)):
        header.insert(left, "")  # R and pandas print no cell above the row names.
    columns = range(left + has_labels, _right_edge(body, left + has_labels, len(header)))
    headings = {c: header[c] if c < len(header) else "" for c in columns}
    if header and not labels and len(columns) > len(body) > 1:  # The names may be on the right.
        last = [row.cell(columns[-1]) for row in body]
        if len(set(last) & set(header)) == len(body):
            labels, _ = last, headings.popitem()
    layout.labels = labels
    _check_names(labels, body)
    _place_columns(layout, headings, rows[0].line)
    _check_names(tops := [headings[c] for c in layout.columns if header and not labels], body)
    draft.names = labels or tops or numbered_names(len(body))
    return layout


def _check_names(names: list[str], body: list[EntryRow]) -> None:
    for i, (name, row) in enumerate(zip(names, body, strict=False)):
        with at_line(row.line):
            if names.index(checked_name(name)) < i:
                raise InputError(f"Two classes are named {quoted(name)}.")


def _is_header(rows: list[EntryRow], left: int) -> bool:
    top, numbers = rows[0], rows[0].number_count()
    is_indented_words = top.word_count() and top.start and not numbers
    if is_indented_words or top.word_count(left + 1) > numbers or len(rows) == 1:
        return len(rows) > 1
    cells, below = top.cells()[top.start : top.end], [row.cell(left) for row in rows[1:4]]
    if not numbers and len(set(cells)) == len(cells) > 1 and "" not in cells:
        is_named = all(cell[0].isalpha() for cell in cells)  # Classes may be called x, y or NA.
        return is_named and any(row.number_count() for row in rows[1:])
    # Numbered classes: the top row repeats the first column, or simply counts the columns.
    names = [cell for cell in cells if keyword(cell) not in SIZE_WORDS or cell in below]
    repeats = _is_counting(names[1:]) and names[1:4] == below and len(names) > 3
    if len(set(names)) < len(names) or "" in names:
        return repeats
    has_no_corner = top.start > left or len(top.values) < len(rows[1].values)
    if has_no_corner and names[:3] == below[: len(names)]:
        return len(names) > 1 or len(names) < len(cells)
    if names[1:4] == below[: len(names) - 1] and np.isnan(top.values[left]):
        return len(names) == len(rows) and (repeats or cells[0].isalpha() or cells[0] not in MARKS)
    if repeats:
        return all(np.nanmax(row.values[1 : len(names)], initial=0) <= 1 for row in rows[1:])
    return _is_counting(names) and len(rows) == len(names) + 1


def _is_counting(cells: list[str]) -> bool:
    counts = [str(i) for i in range(len(cells) + 1)]
    return len(cells) > 1 and cells in (counts[:-1], counts[1:])


def _has_row_names(body: list[EntryRow], header: list[str], left: int) -> bool:
    words = [row.cell(left) for row in body if left < row.end and np.isnan(row.values[left])]
    if 2 * sum(word.lower() not in MARKS for word in words) > len(body):
        return True
    width, labels = max(row.end for row in body) - left, [row.cell(left) for row in body]
    if (width <= len(body) and not header) or "" in labels or len(set(labels)) < len(labels):
        return False
    if header:
        repeated = set(labels) <= set(header) and width > len(body)
        return repeated or (_is_counting(labels) and width > len(header) - left) or not header[left]
    return len(words) == len(body) or (len(body) > 2 and _is_counting(labels))


def _set_rows_aside(layout: Layout, left: int, has_labels: bool) -> None:
    """Take out a row of sizes, a row of totals, and lines of words between or below the rows."""
    rows, header, layout.body = layout.body, set(layout.header), []
    for row in rows:
        if not np.isnan(row.values[row.start]) or (label := row.cell(row.start)) in header:
            layout.body.append(row)
            continue
        numbers, words = row.number_count(), row.word_count()
        is_last = row is rows[-1] and len(rows) > 2 and (bool(header) or len(rows) > numbers)
        is_remark = numbers < words and (numbers == 0 or words > 2)
        if row.end == left + 1 and has_labels and not header:
            is_remark = len(row.values) == 1  # With its empty cells, it is a class with no edges.
        if is_last and keyword(label) in SIZE_WORDS and numbers == len(layout.body):
            layout.size_row = row
        elif (is_last and keyword(label) in TOTAL_WORDS) or (is_remark and (layout.body or header)):
            layout.draft.skip(row.line, row.shown(), "a remark")
        else:
            layout.body.append(row)
    # A square of probabilities may have one row of larger numbers under it.
    is_square = {row.number_count() for row in layout.body} == {len(layout.body) - 1}
    if is_square and len(layout.body) > 3 and not (has_labels or layout.size_row):
        *square, last = (row.values[np.isfinite(row.values)] for row in layout.body)
        if np.median(last) > 1 and np.max(square) <= 1:
            layout.size_row = layout.body.pop()
            layout.draft.note("The last row was read as the sizes.")


def _right_edge(body: list[EntryRow], first: int, header_end: int) -> int:
    """The column after the last one in use; a row that ends elsewhere makes the matrix ragged."""
    square = first + len(body)
    if len(body) > 2 and [len(row.values) for row in body] == list(range(first + 1, square + 1)):
        return square  # A lower triangle.
    # Among equally common ends, trust the one that makes the matrix square.
    votes = Counter(row.end if row.end == len(row.values) else -1 for row in body)
    usual = max(votes, key=lambda end: (votes[end] + (end == header_end), end == square, end))
    right = max(header_end, usual if usual > 0 else max(row.end for row in body))
    for row in body:
        if row.end > right or len(row.values) < right:
            found = max((row.end if row.end > right else len(row.values)) - first, 0)
            cause = f"this row has {counted(found, 'entry')}, where {right - first:,} are needed."
            raise LineError(row.line, cause)
    return right


def _place_columns(layout: Layout, headings: dict[int, str], line: int) -> None:
    labels, height = layout.labels, len(layout.body)
    by_name = {name: column for column, name in reversed(headings.items()) if name}
    by_key = {keyword(name): column for name, column in reversed(by_name.items())}
    matched = [by_name.get(label, by_key.get(keyword(label) or label)) for label in labels]
    spare = sorted(headings.keys() - matched, reverse=True)
    excess = len(spare) - (matched.count(None) if labels else height)
    for column in spare if layout.header else (spare[:1] + spare[-1:])[: 2 if excess == 1 else 0]:
        if 0 < excess <= max(height - 1, 3) and _set_column_aside(layout, column, headings[column]):
            excess, _ = excess - 1, headings.pop(column)
    if excess:
        shape = f"{counted(height, 'row')} and {counted(height + excess, 'column')}"
        line = layout.body[min(height + excess, height - 1)].line
        raise LineError(line, f"a matrix must be square, but this one has {shape}.")
    found = [column for column in matched if column is not None]
    layout.columns = found if len(found) == height else [*headings]
    strays = [label for label, column in zip(labels, matched, strict=True) if column is None]
    if layout.header and strays:
        if any(a not in (None, b) for a, b in zip(matched, layout.columns, strict=False)):
            raise LineError(line, f"no column is headed {listing(strays)}, as a row is.")
        layout.names_differ = True
        order = f"No column is headed {listing(strays)}, so the rows' order was kept."
        layout.draft.note(order, Doubt.STRAIN)


def _set_column_aside(layout: Layout, column: int, heading: str) -> bool:
    key, values = keyword(heading), [row.values[column] for row in layout.body if column < row.end]
    is_free = layout.size_column is None and (bool(layout.header) or layout.size_row is None)
    is_words = layout.header and not np.isfinite(values).any()
    cells = {row.cell(column).lower() for row in layout.body} if is_words else set()
    # A spare column of only 0 and 1 more likely means that a row has been lost.
    is_spare = any(value > 1 for value in values)
    is_outside = layout.labels or not heading or column >= len(layout.body)
    if is_free and (key in SIZE_WORDS or key.startswith(("size", "classsize"))):
        layout.size_column = column
    elif key in TOTAL_WORDS or (is_words and (not heading or cells - MARKS - {""})):
        if heading:
            doubt = Doubt.GUESS if is_words else Doubt.NONE
            layout.draft.note(f"The column {quoted(heading)} was skipped.", doubt)
    elif is_free and is_spare and is_outside:
        layout.size_column, shown = column, quoted(heading) if heading else column + 1
        layout.draft.note(f"Column {shown} was read as the sizes.")
    else:
        return False
    return True
