"""The rows of a would-be matrix, held as numbers: a list of cells would take ten times the room."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from spartite.errors import LineError
from spartite.formats.numbers import number
from spartite.formats.tables.rows import Row
from spartite.formats.words import tidy_name, too_many_classes

BLANK = -np.inf
WORD = np.nan
# What people put in a cell in place of 1 and 0.
TICKS = frozenset({*"x×+✓✔✗•●■◼█*∗⋆★✱", "yes", "y", "ja", "oui", "t"})
DOTS = frozenset("-–—.·⋅∘○□")
MARKS = TICKS | DOTS | {"no", "n", "nein", "non", "f"}
MARKS |= {"na", "nan", "n/a", "#n/a", "<na>", "none", "null"}
SPARE = 30  # Rows and columns beyond the classes: titles, names, sizes, notes.


@dataclass(frozen=True)
class EntryRow:
    line: int
    values: NDArray[np.float64]  # BLANK and WORD stand for cells that hold no number.
    joined: str  # The cells, with a null character between them.
    start: int  # The filled cells lie in start:end.
    end: int
    place: int  # Its number among all rows, empty ones included.
    spaced: bool

    def cell(self, column: int) -> str:
        return tidy_name("".join(self.joined.split("\0", column + 1)[column : column + 1]))

    def cells(self) -> list[str]:
        return [tidy_name(cell) for cell in self.joined.split("\0")]

    def shown(self) -> str:
        return " ".join(self.joined[:200].replace("\0", " ").split())

    def number_count(self) -> int:
        return int(np.isfinite(self.values).sum())

    def word_count(self, start: int = 0) -> int:
        """The cells from `start` on that can be no entry of a matrix."""
        columns = np.flatnonzero(np.isnan(self.values[start:])) + start
        cells = self.joined.split("\0") if len(columns) else []
        return sum(cells[column].strip().lower() not in MARKS for column in columns)


class _Entries(dict[str, float]):
    """Most matrices hold a handful of different cells, so each is parsed only once."""

    def __missing__(self, cell: str) -> float:
        value = number(cell)
        entry = value if value is not None else WORD if tidy_name(cell) else BLANK
        if len(self) < 20_000:
            self[cell] = entry
        return entry

    def of(self, cells: list[str], joined: str) -> NDArray[np.float64]:
        if len(self) > 4 * len(cells) > 0 and "_" not in joined[len(cells[0]) :]:
            with suppress(ValueError):  # The quick way through numbers that are all different.
                rest = joined.replace(",", ".").split("\0")[1:] if "," in joined else cells[1:]
                numbers = [cell or "-inf" for cell in rest] if "" in rest else rest
                values = np.fromiter(map(float, numbers), float)
                if np.isfinite(values).sum() == len(rest) - rest.count(""):
                    return np.concatenate([[self[cells[0]]], values])
        return np.fromiter(map(self.__getitem__, cells), float, len(cells))


def entry_rows(rows: Iterable[Row], max_classes: int) -> tuple[list[EntryRow], int]:
    """The rows that hold anything, and the number of all rows."""
    entries, grid, place = _Entries(), [], -1
    for place, row in enumerate(rows):
        if "".join(row.cells[max_classes + SPARE :]).strip():
            raise LineError(row.line, too_many_classes(max_classes))
        cells = row.cells[: max_classes + SPARE]
        joined = "\0".join(cells)
        if joined.count("\0") >= max(len(cells), 1):
            raise LineError(row.line, "this holds a null character.")
        values = entries.of(cells, joined)
        if len(used := np.flatnonzero(values != BLANK)):
            start, end = int(used[0]), int(used[-1]) + 1
            grid.append(EntryRow(row.line, values, joined, start, end, place, row.spaced))
        if len(grid) > max_classes + SPARE:
            cause = f"a matrix has at most {max_classes:,} rows. Head edges “source” and “target”."
            raise LineError(row.line, cause)
    return grid, place + 1
