"""Where a matrix keeps its names, its entries and its sizes."""

from collections import Counter

import numpy as np

from spartite.formats.draft import line_error
from spartite.formats.text.grid import MARKS, GridRow
from spartite.formats.text.matrix_columns import Layout, place_by_count, place_by_header
from spartite.formats.values import SIZE_WORDS, TOTAL_WORDS, keyword
from spartite.plurals import counted


def find_layout(rows: list[GridRow]) -> Layout:
    left = min(row.start for row in rows)
    has_header = _is_header(rows, left)
    layout = Layout(rows[has_header:], named_columns=has_header)
    header = rows[0].cells()[: rows[0].end] if has_header else []
    layout.named_rows = _has_row_names(layout.body, header, left)
    _set_notes_aside(layout, header, left)
    if layout.size_row is None and not layout.named_rows and _ends_with_sizes(layout.body):
        layout.size_row = layout.body.pop()
        layout.notices.append("The last row was read as the sizes.")
    if not layout.body:
        raise line_error(rows[0].line, "no rows of numbers follow these names.")
    labels = [row.cell(left) for row in layout.body] if layout.named_rows else []
    first = left + layout.named_rows
    if labels and header and _lacks_corner(header[left:], labels, layout.body, left):
        header.insert(left, "")
    right = _right_edge(layout.body, first, len(header))
    if header:
        headings = {c: header[c] if c < len(header) else "" for c in range(first, right)}
        if not labels and (labels := _names_on_the_right(layout.body, headings)):
            del headings[right - 1]
        place_by_header(layout, headings, labels, rows[0].line)
    else:
        place_by_count(layout, list(range(first, right)), labels)
    return layout


def _is_header(rows: list[GridRow], left: int) -> bool:
    top = rows[0]
    if len(rows) == 1:
        return False
    words = top.word_count(left + 1)
    if words > top.number_count() or (top.word_count() and not top.number_count() and top.start):
        return True
    cells = top.cells()[top.start : top.end]
    below = [row.cell(left) for row in rows[1:4]]
    if not top.number_count() and len(set(cells)) == len(cells) > 1 and "" not in cells:
        return any(row.number_count() for row in rows[1:])  # Classes may be called x, y or NA.
    names = [cell for cell in cells if keyword(cell) not in SIZE_WORDS or cell in below]
    if len(set(names)) < len(names) or "" in names:
        return _is_counting(names[1:]) and names[1:4] == below and len(names) > 3
    # Numbered classes: the top row repeats the first column, or simply counts the columns.
    cornered = top.start > left or len(top.values) < len(rows[1].values)
    if cornered and names[:3] == below[: len(names)]:
        return len(names) > 1 or len(names) < len(cells)
    if names[1:4] == below[: len(names) - 1] and np.isnan(top.values[left]):
        return len(names) == len(rows)
    if _is_counting(names[1:]) and names[1:4] == below and len(names) > 3:
        return all(np.nanmax(row.values[1 : len(names)], initial=0) <= 1 for row in rows[1:])
    return _is_counting(names) and len(rows) == len(names) + 1


def _is_counting(cells: list[str]) -> bool:
    return len(cells) > 1 and any(
        all(cell == str(i) for i, cell in enumerate(cells, first)) for first in (0, 1)
    )


def _has_row_names(body: list[GridRow], header: list[str], left: int) -> bool:
    words = [row.cell(left) for row in body if left < row.end and np.isnan(row.values[left])]
    if 2 * sum(word.lower() not in MARKS for word in words) > len(body):
        return True
    width = max(row.end for row in body) - left
    if width <= len(body) and not header:
        return False
    labels = [row.cell(left) for row in body]
    if "" in labels or len(set(labels)) < len(labels):
        return False
    if header:
        repeated = set(labels) <= set(header) and width > len(body)
        counting = _is_counting(labels) and width > len(header) - left
        return repeated or counting or not header[left]
    return len(words) == len(body) or (len(body) > 2 and _is_counting(labels))


def _set_notes_aside(layout: Layout, header: list[str], left: int) -> None:
    """Take out a row of sizes, a row of totals, and lines of words between or below the rows."""
    known, body = Counter(header), []
    for row in layout.body:
        if not np.isnan(row.values[row.start]):
            body.append(row)
            continue
        label = row.cell(row.start)
        is_last = row is layout.body[-1] and len(layout.body) > 2 and not known[label]
        spare = is_last and (bool(header) or len(layout.body) > row.number_count())
        if spare and keyword(label) in SIZE_WORDS and row.number_count() == len(body):
            layout.size_row = row
        elif (spare and keyword(label) in TOTAL_WORDS) or (
            bool(body or header) and not known[label] and _is_note(row, layout, left)
        ):
            layout.remarks.append(row)
        else:
            body.append(row)
    layout.body = body


def _ends_with_sizes(body: list[GridRow]) -> bool:
    """A square of probabilities, and under it one row of larger numbers."""
    if len(body) < 4 or any(row.number_count() != len(body) - 1 for row in body):
        return False
    *square, last = (row.values[np.isfinite(row.values)] for row in body)
    return bool(np.median(last) > 1 and all(row.max() <= 1 for row in square))


def _is_note(row: GridRow, layout: Layout, left: int) -> bool:
    numbers = row.number_count()
    if row.end == left + 1 and layout.named_rows and not layout.named_columns:
        return len(row.values) == 1  # With its empty cells, it is a class that has no edges.
    return numbers < row.word_count() and (numbers == 0 or row.word_count() > 2)


def _lacks_corner(header: list[str], labels: list[str], body: list[GridRow], left: int) -> bool:
    """R and pandas print no cell above the row names."""
    if not header[0] or len(header) >= max(len(row.values) for row in body) - left:
        return False
    return header[0] in labels or not set(header) & set(labels)


def _names_on_the_right(body: list[GridRow], headings: dict[int, str]) -> list[str]:
    if len(headings) <= len(body):
        return []
    cells = [row.cell(max(headings)) for row in body]
    return cells if len(set(cells) & set(headings.values())) == len(body) > 1 else []


def _right_edge(body: list[GridRow], first: int, header_end: int) -> int:
    """The column after the last one in use; a row that ends elsewhere makes the matrix ragged."""
    lengths = [len(row.values) - first for row in body]
    if len(body) > 2 and lengths == list(range(1, len(body) + 1)):
        return first + len(body)  # A lower triangle.
    # Among equally common ends, trust the one that makes the matrix square.
    square = first + len(body)
    votes = Counter(row.end if row.end == len(row.values) else -1 for row in body)
    usual = max(votes, key=lambda end: (votes[end] + (end == header_end), end == square, end))
    right = max(header_end, *(row.end for row in body)) if usual < 0 else usual
    if usual > 0 and all(len(row.values) >= header_end for row in body):
        right = max(right, header_end)
    for row in body:
        if row.end > right or len(row.values) < right:
            found = (row.end if row.end > right else len(row.values)) - first
            raise line_error(
                row.line,
                f"this row has {counted(max(found, 0), 'entry')}, where the matrix has "
                f"{max(right - first, 0):,} to a row.",
            )
    if header_end > right:
        raise line_error(
            body[0].line,
            f"this row has {counted(max(right - first, 0), 'entry')}, but there are "
            f"{header_end - first:,} names above it.",
        )
    return right
