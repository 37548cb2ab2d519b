"""Adjacency and block-probability matrices, with or without titles, names and sizes."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np
from numpy.typing import NDArray

from spartite.errors import InputError, LineError, at_line
from spartite.formats.draft import Doubt, Draft, likeliest, possible
from spartite.formats.numbers import are_numbers, size_from
from spartite.formats.tables.entries import BLANK, MARKS, TICKS, EntryRow, entry_rows
from spartite.formats.tables.matrix_layout import Layout, find_layout
from spartite.formats.tables.rows import Row
from spartite.formats.words import CAPTION, numbered_names
from spartite.instance import check_class_count, quoted

_ELLIPSIS = re.compile(r"\0 *+(?:\.\.\.|[…⋯⋮⋱]) *+\0")
_MAX_TITLE_ROWS = 12


def read_matrix(rows: Iterable[Row], max_classes: int) -> list[Draft]:
    grid, row_count = entry_rows(rows, max_classes)
    if not grid:
        raise InputError("There is no graph here: every cell is empty.")
    for row in grid:
        if _ELLIPSIS.search(row.joined, 0, 300) and row.number_count():
            raise LineError(row.line, "dots stand for entries that were left out. Give them all.")
    whole = _whole_sheet(grid, row_count, max_classes)
    drafts = possible([partial(_below_titles, grid, max_classes), lambda: whole])
    is_wider = len(drafts[-1].names) != len(drafts[0].names)
    return [replace(x, doubt=drafts[-1].doubt) for x in drafts[::-1]] if is_wider else drafts[:1]


def _below_titles(grid: list[EntryRow], max_classes: int) -> list[Draft]:
    """A title may have as many words as there are columns, so each likely start is tried."""
    width = max(row.end - row.start for row in grid[len(grid) // 2 :])
    labels, starts = {row.cell(row.start) for row in grid[1:][-_MAX_TITLE_ROWS:]}, []
    for start, top in enumerate(grid[:_MAX_TITLE_ROWS]):
        is_last = start + 1 == min(len(grid), _MAX_TITLE_ROWS)
        if is_last or not _is_caption(top, grid[start + 1]):
            starts.append(start)
            if not _may_be_title(top, width, labels):
                break
    # A start at a row of the matrix's own width has the most telling refusal.
    starts.sort(key=lambda i: abs(grid[i].end - grid[i].start - width) > 1)
    return [likeliest(possible(partial(_matrix, grid, start, max_classes) for start in starts))]


def _is_caption(row: EntryRow, below: EntryRow) -> bool:
    """A line such as "A =" or "Table 2: the study", or a cell of words alone on its row."""
    is_sentence = row.spaced and re.fullmatch(r"[A-Z]\D* [a-z]{2,}\b\D*", row.shown())
    if CAPTION.match(row.shown()) or (is_sentence and below.line > row.line + 1):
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


def _matrix(grid: list[EntryRow], start: int, max_classes: int) -> list[Draft]:
    draft = Draft("a matrix")
    for row in grid[:start]:
        draft.skip(row.line, row.shown())
    body = (layout := find_layout(grid[start:], draft)).body
    check_class_count(len(body), max_classes)
    entries = _entries(layout)
    _set_sizes(layout)
    if layout.names_differ and not _is_undirected(entries):
        # Most likely the two sides of a bipartite graph, which would be misread.
        raise LineError(body[0].line, "the rows and the columns name different classes.")
    draft.set_matrix(entries)
    # Ticks such as x and y, with no names above them, may be names themselves.
    corner = (row.cell(c) for row, c in product(body[:4], layout.columns[:2]))
    has_letters = not layout.header and any(x.isalpha() and x.lower() in MARKS for x in corner)
    is_bits = 0 <= entries.min() <= entries.max() <= 1
    is_mirrored = np.array_equal(entries, entries.T) and not layout.labels and not layout.header
    is_named = bool(layout.labels and layout.header) and not layout.names_differ
    is_plain = (
        len(body) > (2 if layout.header else 1) and (is_bits or is_mirrored) and not has_letters
    )
    draft.is_certain = (is_named or is_plain) and draft.doubt < Doubt.STRAIN
    # A short edge list may happen to be square.
    is_telling = len(body) > 2 or not (are_numbers(filter(None, layout.header)) or entries.trace())
    is_likely = not has_letters and (is_bits or (is_telling and _is_undirected(entries)))
    if not is_named and len(body) == 1 and draft.doubt:
        raise LineError(body[0].line, "one entry among other text makes no matrix.")
    if not is_named and (len(body) == 1 or not is_likely):
        draft.doubt += Doubt.GUESS if body[1:] else Doubt.STRAIN
    return [draft]


def _is_undirected(entries: NDArray[np.float64]) -> bool:
    is_full = np.triu(entries, 1).any() and np.tril(entries, -1).any()
    return not is_full or np.array_equal(entries, entries.T)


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
            meaning = f"{quoted(mark)} was read as {'an' if entry[j] else 'no'} edge."
            layout.draft.note(meaning, Doubt.STRAIN if mark in "-–—" else Doubt.NONE)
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


def _whole_sheet(grid: list[EntryRow], row_count: int, max_classes: int) -> list[Draft]:
    """Where blanks stand for 0 and nothing is named, an empty row or column may be a class."""
    is_even = len({len(row.values) for row in grid}) == 1
    if not is_even or any(((row.values == 0) | np.isnan(row.values)).any() for row in grid):
        return []
    count = max(grid[-1].place + 1, *(row.end for row in grid))
    count = row_count if len(grid[0].values) == row_count else count
    if count > max_classes or not any((row.values == BLANK).any() for row in grid):
        return []
    entries = np.zeros((count, count))
    for row in grid:
        entries[row.place, : row.end] = np.nan_to_num(row.values[: row.end], neginf=0)
    draft = Draft("a matrix with its empty rows and columns", numbered_names(count))
    draft.note("Empty cells were read as 0.")
    draft.set_matrix(entries)
    return [draft] if entries.max() <= 1 and _is_undirected(entries) else []
