"""Which column of a matrix belongs to which class, and which holds the sizes."""

from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from spartite.formats.draft import line_error, listing, numbered_names
from spartite.formats.text.grid import MARKS, GridRow
from spartite.formats.values import SIZE_WORDS, TOTAL_WORDS, keyword
from spartite.instance import quoted
from spartite.plurals import counted


@dataclass
class Layout:
    """Class i has the row `body[i]` and the column `columns[i]`."""

    body: list[GridRow]
    names: list[str] = field(default_factory=list)
    columns: list[int] = field(default_factory=list)
    size_column: int | None = None
    size_row: GridRow | None = None
    named_rows: bool = False
    named_columns: bool = False
    names_differ: bool = False
    remarks: list[GridRow] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)


def place_by_count(layout: Layout, columns: list[int], labels: list[str]) -> None:
    count = len(layout.body)
    if len(columns) == count + 1 and layout.size_row is None:
        for column, side in ((columns[-1], "last"), (columns[0], "first")):
            if _holds_sizes(layout.body, column):
                layout.size_column = column
                columns.remove(column)
                layout.notices.append(f"The {side} column was read as the sizes.")
                break
    _check_square(layout, len(columns))
    layout.columns, layout.names = columns, labels or numbered_names(count)


def _holds_sizes(body: list[GridRow], column: int) -> bool:
    """A spare column of only 0 and 1 more likely means that a row has been lost."""
    return any(column < row.end and row.values[column] > 1 for row in body)


def place_by_header(layout: Layout, headings: dict[int, str], labels: list[str], line: int) -> None:
    for label, uses in Counter(labels).items():
        if label and uses > 1:
            again = layout.body[labels.index(label, labels.index(label) + 1)]
            raise line_error(again.line, f"two classes are named {quoted(label)}.")
    by_name = {name: column for column, name in reversed(headings.items())}
    by_key = {keyword(name): column for column, name in reversed(headings.items())}
    matched = [by_name.get(label, by_key.get(keyword(label) or label)) for label in labels]
    spare = sorted(headings.keys() - matched)
    unmatched = matched.count(None) if labels else len(layout.body)
    for column in spare[::-1]:
        if len(spare) > unmatched and _set_column_aside(layout, column, headings[column]):
            spare.remove(column)
    _check_square(layout, len(spare) + len(layout.body) - unmatched)
    if not labels:
        layout.columns, layout.names = spare, [headings[column] for column in spare]
        return
    layout.names = labels
    if not unmatched and len(set(matched)) == len(labels):
        layout.columns = [column for column in matched if column is not None]
        return
    layout.columns = sorted({*spare, *(column for column in matched if column is not None)})
    strays = [label for label, column in zip(labels, matched, strict=True) if column is None]
    if len(layout.columns) != len(labels) or any(
        found not in (None, column) for found, column in zip(matched, layout.columns, strict=True)
    ):
        raise line_error(line, f"no column is headed {listing(strays)}, as a row is.")
    layout.names_differ = True
    layout.notices.append(
        f"No column is headed {listing(strays)}, so the columns were taken in the rows' order."
    )


def _set_column_aside(layout: Layout, column: int, heading: str) -> bool:
    key = keyword(heading)
    is_size = key in SIZE_WORDS or key.startswith(("size", "classsize"))
    if is_size and layout.size_column is None:
        layout.size_column = column
    elif key in TOTAL_WORDS or _holds_remarks(layout.body, column, heading):
        if heading:
            layout.notices.append(f"The column {quoted(heading)} was skipped.")
    elif (
        layout.size_column is None
        and _holds_sizes(layout.body, column)
        and (layout.named_rows or column >= len(layout.body))
    ):
        layout.size_column = column
        which = f"column {quoted(heading)}" if heading else "column with no heading"
        layout.notices.append(f"The {which} was read as the sizes.")
    else:
        return False
    return True


def _holds_remarks(body: list[GridRow], column: int, heading: str) -> bool:
    if any(column < row.end and np.isfinite(row.values[column]) for row in body):
        return False
    return not heading or any(row.cell(column).lower() not in MARKS | {""} for row in body)


def _check_square(layout: Layout, width: int) -> None:
    height = len(layout.body)
    if width != height:
        raise line_error(
            layout.body[min(width, height - 1)].line,
            f"a matrix must be square, but this one has {counted(height, 'row')} and "
            f"{counted(width, 'column')}.",
        )
