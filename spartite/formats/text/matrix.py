"""Adjacency and block-probability matrices, with or without titles, names and sizes."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from spartite.errors import InputError
from spartite.formats.adjacency import is_undirected, set_edges
from spartite.formats.draft import Draft, at_line, line_error, numbered_names, placed
from spartite.formats.numbers import size_from
from spartite.formats.text.grid import (
    BLANK,
    MARKS,
    MISSING,
    TICKS,
    GridRow,
    decimal_mark,
    grid_rows,
)
from spartite.formats.text.matrix_columns import Layout
from spartite.formats.text.matrix_layout import find_layout
from spartite.formats.text.rows import Row
from spartite.instance import check_class_count, quoted

FORM = "a matrix"
_ELLIPSIS = re.compile(r"\0 *+(?:\.\.\.|[…⋯⋮⋱]) *+\0")
_MAX_TITLE_ROWS = 12
_NUMBERED_CAPTION = re.compile(r"(?i)(?:tab|fig|abb|matrix|example)\w*\.? \d+[:.] [^\W\d]")


@dataclass(frozen=True)
class Matrix:
    draft: Draft
    named: bool
    convincing: bool  # Unlikely to be a short edge list that happens to be square.


def read_matrix(rows: Iterable[Row], max_classes: int) -> Matrix:
    grid, row_count = grid_rows(rows, max_classes)
    if not grid:
        raise InputError("There is no graph here: every cell is empty.")
    for row in grid:
        if _ELLIPSIS.search(row.joined, 0, 300) and row.number_count():
            raise line_error(row.line, "dots stand for entries that were left out. Give them all.")
    whole = _whole_sheet(grid, row_count, max_classes)
    try:
        matrix = _below_titles(grid, max_classes)
    except InputError:
        if whole is None:
            raise
        return Matrix(whole, named=False, convincing=True)
    if whole is None or len(whole.names) == len(matrix.draft.names):
        return matrix
    matrix.draft.form = "a matrix without its empty rows and columns"
    whole.other = matrix.draft
    return Matrix(whole, named=False, convincing=True)


def _below_titles(grid: list[GridRow], max_classes: int) -> Matrix:
    """Skip as few lines of words as make the rest a matrix."""
    width = max(row.end - row.start for row in grid[len(grid) // 2 :])
    labels = {row.cell(row.start) for row in grid[1:][-_MAX_TITLE_ROWS:]}
    errors, doubtful = [], None
    for skipped, top in enumerate(grid[:_MAX_TITLE_ROWS]):
        if skipped < len(grid) - 1 and _is_caption(top, grid[skipped + 1]):
            continue
        try:
            layout = find_layout(grid[skipped:])
            matrix = _matrix(layout, grid[:skipped], max_classes)
        except InputError as error:
            errors.append((abs(top.end - top.start - width) > 1, error))
        else:
            if not layout.names_differ:
                return matrix
            doubtful = doubtful or matrix  # A title may have as many words as there are columns.
        if not _may_be_title(top, width, labels):
            break
    if doubtful:
        return doubtful
    if not errors:
        raise line_error(grid[0].line, "no matrix follows this.")
    # The attempt that began at a row of the matrix's own width has the most telling error.
    raise min(errors, key=lambda attempt: attempt[0])[1]


def _is_caption(row: GridRow, below: GridRow) -> bool:
    """A line such as "A =" or "Table 2: the study", or a cell of words alone on its row."""
    if row.shown().endswith((":", "=")) or _NUMBERED_CAPTION.match(row.shown()):
        return True
    is_sentence = row.spaced and re.fullmatch(r"[A-Z]\D* [a-z]{2,}\b\D*", row.shown())
    if is_sentence and below.line > row.line + 1:
        return True  # Its words, parted only by spaces, could otherwise pass for names.
    is_alone = row.end == row.start + 1 and row.word_count() == 1
    return is_alone and row.cell(row.start) != below.cell(below.start) and below.end > 1


def _may_be_title(row: GridRow, width: int, labels: set[str]) -> bool:
    words, numbers = row.word_count(), row.number_count()
    if len(labels.intersection(row.cells()[row.start + 1 :]) - {""}) > numbers:
        return False
    if not row.spaced and words >= max(width - 1, 3):
        return False  # A word above each column: these are names, whether they fit or not.
    if not words:  # The number of classes, on a line of its own.
        return len(row.values) == 1 and row.values[0] in (width, width - 1) and width > 2
    return words > numbers or words + numbers < min(width, 3)


def _matrix(layout: Layout, titles: list[GridRow], max_classes: int) -> Matrix:
    check_class_count(len(layout.names), max_classes)
    draft = Draft(FORM, layout.names)
    for row in titles:
        draft.skip(row.line, row.shown())
    for row in layout.remarks:
        draft.skip(row.line, row.shown(), "a remark")
    draft.notices += layout.notices
    seen = set()
    for name, row in zip(layout.names, layout.body, strict=True):
        if not name:
            raise line_error(row.line, "the class of this row has an empty name.")
        if name in seen:
            raise line_error(row.line, f"two classes are named {quoted(name)}.")
        seen.add(name)
    entries = _entries(layout, draft)
    _set_sizes(layout, draft)
    named = layout.named_rows and layout.named_columns
    if layout.names_differ and not is_undirected(entries):
        # Most likely the two sides of a bipartite graph, which would be misread.
        raise line_error(layout.body[0].line, "the rows and the columns name different classes.")
    set_edges(draft, entries)
    is_likely = bool(entries.min() >= 0 and entries.max() <= 1) or (
        len(entries) > 2 and is_undirected(entries)
    )
    # Ticks such as x and y, with no names above them, may be names themselves.
    has_ticks = any(
        np.isnan(row.values[layout.columns[0] : row.end][:2]).any() for row in layout.body[:4]
    )
    convincing = named or (is_likely and (layout.named_columns or not has_ticks))
    return Matrix(draft, layout.named_rows or layout.named_columns, convincing)


def _entries(layout: Layout, draft: Draft) -> NDArray[np.float64]:
    columns = np.array(layout.columns)
    first, end = int(columns.min()), int(columns.max()) + 1
    entries = np.zeros((len(layout.body), end - first))
    for i, row in enumerate(layout.body):
        values = row.values[first:end]
        entries[i, : len(values)] = values
    if layout.columns != list(range(first, end)):
        entries = entries[:, columns - first]
    if np.isfinite(entries).all():
        return entries
    for i in np.flatnonzero(np.isnan(entries).any(axis=1)).tolist():
        row = layout.body[i]
        cells = row.cells()
        for j in np.flatnonzero(np.isnan(entries[i])):
            entries[i, j] = _mark(cells[columns[j]], row.line, draft)
    if (blanks := entries == BLANK).any():
        draft.note("Empty cells were read as 0.")
        entries[blanks] = 0
    return entries


def _mark(cell: str, line: int, draft: Draft) -> float:
    mark = cell.lower()
    if mark not in MARKS:
        raise line_error(line, f"an entry of a matrix must be a number, not {quoted(cell)}.")
    if mark in MISSING:
        draft.note("Missing values were read as 0.")
    else:
        draft.note(f"{quoted(mark)} was read as {'an' if mark in TICKS else 'no'} edge.")
    return float(mark in TICKS)


def _set_sizes(layout: Layout, draft: Draft) -> None:
    if layout.size_column is not None:
        cells = [(row.line, row.cell(layout.size_column)) for row in layout.body]
    elif (size_row := layout.size_row) is not None:
        has_label = np.isnan(size_row.values[size_row.start]) and not layout.named_rows
        shift = size_row.start + 1 - min(layout.columns) if has_label else 0
        texts = size_row.cells()
        cells = [(size_row.line, "".join(texts[c + shift :][:1])) for c in layout.columns]
    else:
        return
    mark = None if all(cell.isdigit() for _, cell in cells) else decimal_mark(layout.body)
    for i, (line, cell) in enumerate(cells):
        try:
            draft.sizes[i] = size_from(cell, draft.names[i], mark)
        except InputError as error:
            raise placed(error, line) from None


def _whole_sheet(grid: list[GridRow], row_count: int, max_classes: int) -> Draft | None:
    """Where blanks stand for 0 and nothing is named, an empty row or column may be a class."""
    if any((row.values == 0).any() or np.isnan(row.values).any() for row in grid):
        return None
    if not any(row.start or (row.values == BLANK).any() for row in grid):
        return None
    count = max(grid[-1].place + 1, *(row.end for row in grid))
    if all(len(row.values) == row_count for row in grid):
        count = row_count
    elif any(len(row.values) != len(grid[0].values) for row in grid):
        return None
    with at_line(grid[0].line):
        check_class_count(count, max_classes)
    entries = np.zeros((count, count))
    for row in grid:
        entries[row.place, : row.end] = row.values[: row.end]
    entries[entries == BLANK] = 0
    if entries.max() > 1 or not is_undirected(entries):
        return None
    draft = Draft(FORM, numbered_names(count), notices=["Empty cells were read as 0."])
    set_edges(draft, entries)
    return draft
