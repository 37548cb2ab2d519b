"""Adjacency and block-probability matrices, with or without titles, names and sizes."""

import re
from collections.abc import Iterable
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from spartite.errors import InputError
from spartite.formats.draft import Draft, LineError, at_line, attempt, is_triangular, numbered_names
from spartite.formats.numbers import size_from
from spartite.formats.tables.entries import BLANK, MARKS, TICKS, EntryRow, entry_rows
from spartite.formats.tables.matrix_layout import Layout, find_layout
from spartite.formats.tables.rows import Row
from spartite.instance import check_class_count, quoted

_ELLIPSIS = re.compile(r"\0 *+(?:\.\.\.|[…⋯⋮⋱]) *+\0")
_MAX_TITLE_ROWS = 12
_CAPTION = re.compile(r"(?i).*[:=]$|(?:tab|fig|abb|matrix|example)\w*\.? \d+[:.] [^\W\d]")


class Matrix(NamedTuple):
    draft: Draft
    named: bool
    convincing: bool  # Unlikely to be a short edge list that happens to be square.


def read_matrix(rows: Iterable[Row], max_classes: int) -> Matrix:
    grid, row_count = entry_rows(rows, max_classes)
    if not grid:
        raise InputError("There is no graph here: every cell is empty.")
    for row in grid:
        if _ELLIPSIS.search(row.joined, 0, 300) and row.number_count():
            raise LineError(row.line, "dots stand for entries that were left out. Give them all.")
    if (whole := _whole_sheet(grid, row_count, max_classes)) is None:
        return _below_titles(grid, max_classes)
    if isinstance(matrix := attempt(_below_titles, grid, max_classes), Matrix):
        if len(whole.names) == len(matrix.draft.names):
            return matrix
        matrix.draft.form, whole.other = "a matrix without its empty rows and columns", matrix.draft
    return Matrix(whole, named=False, convincing=True)


def _below_titles(grid: list[EntryRow], max_classes: int) -> Matrix:
    """Skip as few lines of words as make the rest a matrix."""
    width = max(row.end - row.start for row in grid[len(grid) // 2 :])
    labels = {row.cell(row.start) for row in grid[1:][-_MAX_TITLE_ROWS:]}
    errors: list[tuple[int, InputError]] = [(2, LineError(grid[0].line, "no matrix follows this."))]
    doubtful = None
    for skipped, top in enumerate(grid[:_MAX_TITLE_ROWS]):
        if skipped < len(grid) - 1 and _is_caption(top, grid[skipped + 1]):
            continue
        draft = Draft("a matrix")
        for row in grid[:skipped]:
            draft.skip(row.line, row.shown())
        try:
            matrix = _matrix(layout := find_layout(grid[skipped:], draft), max_classes)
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
    # The attempt that began at a row of the matrix's own width has the most telling error.
    raise min(errors, key=lambda attempt: attempt[0])[1]


def _is_caption(row: EntryRow, below: EntryRow) -> bool:
    """A line such as "A =" or "Table 2: the study", or a cell of words alone on its row."""
    is_sentence = row.spaced and re.fullmatch(r"[A-Z]\D* [a-z]{2,}\b\D*", row.shown())
    if _CAPTION.match(row.shown()) or (is_sentence and below.line > row.line + 1):
        return True
    is_alone = row.end == row.start + 1 and row.word_count() == 1
    return is_alone and row.cell(row.start) != below.cell(below.start) and below.end > 1


def _may_be_title(row: EntryRow, width: int, labels: set[str]) -> bool:
    words, numbers = row.word_count(), row.number_count()
    heads_columns = not row.spaced and words >= max(width - 1, 3)
    if heads_columns or len(labels.intersection(row.cells()[row.start + 1 :]) - {""}) > numbers:
        return False
    if not words:  # The number of classes, on a line of its own.
        return len(row.values) == 1 and row.values[0] in (width, width - 1) and width > 2
    return words > numbers or words + numbers < min(width, 3)


def _matrix(layout: Layout, max_classes: int) -> Matrix:
    draft, body = layout.draft, layout.body
    check_class_count(len(body), max_classes)
    entries = _entries(layout)
    _set_sizes(layout)
    if layout.names_differ and not _is_undirected(entries):
        # Most likely the two sides of a bipartite graph, which would be misread.
        raise LineError(body[0].line, "the rows and the columns name different classes.")
    draft.set_matrix(entries)
    is_bits, is_named = 0 <= entries.min() <= entries.max() <= 1, layout.labels and layout.header
    is_telling = len(body) > 2 or (layout.header and not entries.trace())
    is_likely = is_bits or (is_telling and _is_undirected(entries))
    # Ticks such as x and y, with no names above them, may be names themselves.
    corner = product(body[:4], layout.columns[:2])
    marks = [row.cell(c) for row, c in corner if np.isnan(row.values[c : c + 1]).any()]
    has_letters = not layout.header and any(map(str.isalpha, marks))
    is_bare = not layout.labels and not (has_letters and len({*marks} & TICKS) > 1)
    is_plain = (is_bits and not marks) or (is_bare and np.array_equal(entries, entries.T))
    draft.is_certain = bool(is_named and not layout.names_differ)
    draft.is_certain |= is_plain and not draft.count("unused")
    convincing = bool(is_named or (is_likely and not has_letters))
    return Matrix(draft, bool(layout.labels or layout.header), convincing)


def _is_undirected(entries: NDArray[np.float64]) -> bool:
    return np.array_equal(entries, entries.T) or is_triangular(entries != 0)


def _entries(layout: Layout) -> NDArray[np.float64]:
    columns, entries = np.array(layout.columns), np.zeros((len(layout.body),) * 2)
    for row, entry in zip(layout.body, entries, strict=True):
        entry[:] = np.append(row.values, 0)[np.minimum(columns, len(row.values))]
        cells = row.cells() if np.isnan(entry).any() else []
        for j in np.flatnonzero(np.isnan(entry)):
            if (mark := cells[columns[j]].lower()) not in MARKS:
                cell = quoted(cells[columns[j]])
                raise LineError(row.line, f"an entry of a matrix must be a number, not {cell}.")
            entry[j] = mark in TICKS
            layout.draft.note(f"{quoted(mark)} was read as {'an' if entry[j] else 'no'} edge.")
    if (blanks := entries == BLANK).any():
        layout.draft.note("Empty cells were read as 0.")
        entries[blanks] = 0
    return entries


def _set_sizes(layout: Layout) -> None:
    cells = []
    if layout.size_column is not None:
        cells = [(row.line, row.cell(layout.size_column)) for row in layout.body]
    elif row := layout.size_row:
        has_label = np.isnan(row.values[row.start]) and not layout.labels
        shift = row.start + 1 - min(layout.columns) if has_label else 0
        cells = [(row.line, row.cell(column + shift)) for column in layout.columns]
    shown = re.search(r"\0 *-?0([.,])\d", "".join(f"\0{r.joined[:500]}" for r in layout.body))
    for i, (line, cell) in enumerate(cells):
        with at_line(line):
            layout.draft.sizes[i] = size_from(cell, layout.draft.names[i], shown and shown[1])


def _whole_sheet(grid: list[EntryRow], row_count: int, max_classes: int) -> Draft | None:
    """Where blanks stand for 0 and nothing is named, an empty row or column may be a class."""
    is_even = len({len(row.values) for row in grid}) == 1
    if not is_even or any(((row.values == 0) | np.isnan(row.values)).any() for row in grid):
        return None
    count = max(grid[-1].place + 1, *(row.end for row in grid))
    count = row_count if len(grid[0].values) == row_count else count
    if count > max_classes or not any((row.values == BLANK).any() for row in grid):
        return None
    entries = np.zeros((count, count))
    for row in grid:
        entries[row.place, : row.end] = np.nan_to_num(row.values[: row.end], neginf=0)
    draft = Draft("a matrix", numbered_names(count))
    draft.note("Empty cells were read as 0.")
    draft.set_matrix(entries)
    return draft if entries.max() <= 1 and _is_undirected(entries) else None
