"""The rows of a would-be matrix, held as numbers: a list of cells would take ten times the room."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from spartite.formats.draft import line_error, placed, too_many_classes
from spartite.formats.numbers import number
from spartite.formats.text.rows import Row
from spartite.formats.values import tidy_name

BLANK = -np.inf
WORD = np.nan
# What people put in a cell in place of 1 and 0.
TICKS = frozenset({"x", "×", "✓", "✔", "•", "*", "yes", "y", "ja", "oui", "t"})
GAPS = frozenset({"-", "–", "—", ".", "·", "no", "n", "nein", "non", "f"})
MISSING = frozenset({"na", "nan", "n/a", "#n/a", "<na>", "none", "null"})
MARKS = TICKS | GAPS | MISSING
SPARE = 30  # Rows and columns beyond the classes: titles, names, sizes, notes.
_JOINT = "\0"


@dataclass(frozen=True)
class GridRow:
    line: int
    values: NDArray[np.float64]  # BLANK and WORD stand for cells that hold no number.
    joined: str
    start: int  # The filled cells lie in start:end.
    end: int
    place: int  # Its number among all rows, empty ones included.
    spaced: bool

    def cell(self, column: int) -> str:
        after = len(self.values) - column
        if after <= 0:
            return ""
        if column < after:
            return tidy_name(self.joined.split(_JOINT, column + 1)[column])
        return tidy_name(self.joined.rsplit(_JOINT, after)[-after])

    def cells(self) -> list[str]:
        return [tidy_name(cell) for cell in self.joined.split(_JOINT)]

    def shown(self) -> str:
        return " ".join(self.joined[:200].replace(_JOINT, " ").split())

    def number_count(self) -> int:
        return int(np.isfinite(self.values).sum())

    def word_count(self, start: int = 0) -> int:
        """The cells from `start` on that can be no entry of a matrix."""
        columns = np.flatnonzero(np.isnan(self.values[start:])) + start
        cells = self.joined.split(_JOINT) if len(columns) else []
        return sum(cells[column].strip().lower() not in MARKS for column in columns)


class _Entries(dict[str, float]):
    """Most matrices hold a handful of different cells, so each is parsed only once."""

    def __missing__(self, cell: str) -> float:
        value = number(cell)
        entry = value if value is not None else WORD if tidy_name(cell) else BLANK
        if len(self) < 20_000:
            self[cell] = entry
        return entry


def grid_rows(rows: Iterable[Row], max_classes: int) -> tuple[list[GridRow], int]:
    """The rows that hold anything, and the number of all rows."""
    entries = _Entries()
    grid: list[GridRow] = []
    place, varied = -1, False
    for place, row in enumerate(rows):
        cells = row.cells
        if len(cells) > max_classes + SPARE:
            if "".join(cells[max_classes + SPARE :]).strip():
                raise placed(too_many_classes(max_classes), row.line)
            cells = cells[: max_classes + SPARE]
        joined = _JOINT.join(cells)
        if _JOINT in row.text or (not row.text and joined.count(_JOINT) >= max(len(cells), 1)):
            raise line_error(row.line, "this holds a null character.")
        known = len(entries)
        values = _varied_values(cells, joined, entries) if varied else None
        if values is None:
            values = np.fromiter(map(entries.__getitem__, cells), float, len(cells))
        varied = varied or (place > 0 and len(entries) - known > 20)
        if len(values) and values[0] != BLANK and values[-1] != BLANK:
            grid.append(GridRow(row.line, values, joined, 0, len(values), place, row.spaced))
        elif len(used := np.flatnonzero(values != BLANK)):
            start, end = int(used[0]), int(used[-1]) + 1
            grid.append(GridRow(row.line, values, joined, start, end, place, row.spaced))
        if len(grid) > max_classes + SPARE:
            raise line_error(
                row.line,
                f"a matrix can have at most {max_classes:,} rows, one for each class. If this is "
                "an edge list, head two of its columns “source” and “target”.",
            )
    return grid, place + 1


def decimal_mark(rows: list[GridRow]) -> str | None:
    """The decimal mark of the entries, if one of them shows it."""
    for row in rows:
        if found := re.search(r"(?:^|\0) *-?0([.,])\d", row.joined):
            return found[1]
    return None


def _varied_values(cells: list[str], joined: str, entries: _Entries) -> NDArray[np.float64] | None:
    """The quick way through a row of plain numbers that are all different."""
    if not cells or "_" in joined[len(cells[0]) :]:
        return None
    numbers = joined.replace(",", ".").split(_JOINT) if "," in joined else cells.copy()
    numbers[0] = "0"
    blanks = [i for i, cell in enumerate(numbers) if not cell] if "" in numbers else []
    for i in blanks:
        numbers[i] = "0"
    try:
        values = np.fromiter(map(float, numbers), float, len(numbers))
    except ValueError:
        return None
    if not np.isfinite(values).all():
        return None
    values[0], values[blanks] = entries[cells[0]], BLANK
    return values
