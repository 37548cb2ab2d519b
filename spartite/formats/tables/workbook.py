"""Excel's .xlsx: each sheet is a table, read like any other."""

import datetime
import io
import re
import sys
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, compress, islice
from typing import Any

import openpyxl

from spartite.errors import InputError
from spartite.formats.draft import Draft, LineError, TooManyClasses, library_errors, placed
from spartite.formats.reading import Options
from spartite.formats.tables.entries import SPARE
from spartite.formats.tables.headings import columns_of
from spartite.formats.tables.rows import Row
from spartite.formats.tables.table import read_table
from spartite.instance import quoted

_UNCOMPUTED = "a formula has no value yet. Open and save the workbook."
_RECALCULATE = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
_MAX_SHEETS = 20
_MAX_CELLS = 10_000_000
_MAX_ROWS = 1_048_576  # Excel's own limit.


def read_workbook(data: bytes, options: Options) -> Draft:
    with library_errors("workbook"), warnings.catch_warnings(action="ignore"):
        book = _Book(data, options)
        if joined := _classes_and_edges(book, options):
            return joined
        drafts, errors = [], []
        for title in book.titles:
            try:
                drafts.append((title, read_table(book.rows(title), options)))
            except InputError as error:
                errors.append((title, re.sub("^Line ", "row ", str(error))))
            if len(drafts) == 2:
                break
    if not drafts:
        title, cause = errors[0] if errors else ("", "")
        raise InputError(f"Sheet {quoted(title)}, {cause}" if errors else "Every sheet is empty.")
    for title, draft in drafts:
        draft.notices = tuple(replace(notice, unit="Row") for notice in draft.notices)
        for name, cause in errors:
            draft.note(f"Sheet {quoted(name)} was skipped: {cause}")
        if len(book.titles) > 1:
            draft.form += f" on sheet {quoted(title)}"
    first = drafts[0][1]
    first.other = drafts[1][1] if drafts[1:] else first.other
    return first


class _Book:
    def __init__(self, data: bytes, options: Options) -> None:
        archive, limit = zipfile.ZipFile(io.BytesIO(data)), options.max_bytes
        if "xl/workbook.xml" not in archive.namelist():
            raise InputError("This is an archive or a document, not an .xlsx workbook.")
        if sum(member.file_size for member in archive.infolist()) > limit:  # zipfile holds to it.
            raise InputError(f"The workbook unpacks to more than {limit / 1e6:g} MB, the limit.")
        self._data, self._max_classes = data, options.max_classes
        self._is_stale = _RECALCULATE.search(archive.read("xl/workbook.xml"))
        self._formulas = self._load(values_only=False)
        titles = [s.title for s in self._formulas.worksheets if s.sheet_state == "visible"]
        self.titles = [title for title in titles[:_MAX_SHEETS] if self.first_row(title)]

    def _load(self, values_only: bool) -> Any:
        return openpyxl.load_workbook(io.BytesIO(self._data), True, False, values_only, False)

    def first_row(self, title: str) -> list[str]:
        return next((row.cells for row in self._stored_rows(title) if row.cells), [])

    def rows(self, title: str) -> Iterator[Row]:
        """As wide as one another, as on the screen. Beyond a matrix's rows, that cannot matter."""
        stored = self._stored_rows(title)
        top = list(islice(stored, self._max_classes + SPARE))
        width = max((len(row.cells) for row in top), default=0)
        yield from (Row(row.line, row.cells + [""] * (width - len(row.cells))) for row in top)
        yield from stored

    def _stored_rows(self, title: str) -> Iterator[Row]:
        cell_count, are_zero = 0, set()
        results: Iterator[tuple[Any, ...]] | None = None  # Loaded when the first formula is met.
        for number, values in enumerate(_values(self._formulas[title]), start=1):
            cell_count += len(values)
            if cell_count > _MAX_CELLS:
                raise LineError(number, f"a sheet can span at most {_MAX_CELLS:,} cells.")
            if results is None and any(map(_is_formula, values)):
                sheet = self._load(values_only=True)[title]
                results = islice(_values(sheet, values_only=False), number - 1, None)
            shown = values
            if results is not None:
                saved = next(results)
                shown = tuple(cell.value for cell in saved)
                for cell in compress(saved, map(_is_formula, values)):
                    # A saved "" reads as None too, but keeps its type.
                    if cell.value is None and cell.data_type != "str":
                        raise LineError(number, _UNCOMPUTED)
                    are_zero.add(cell.value == 0)
            cells = [_text(value) for value in shown]
            while cells and not cells[-1]:
                cells.pop()
            if len(cells) > self._max_classes + SPARE:
                raise placed(TooManyClasses(self._max_classes), number)
            yield Row(number, cells)
        # Programs that cannot calculate save 0 for each formula, and ask the next one to do it.
        if are_zero == {True} and self._is_stale:
            raise InputError(f"its formulas all hold 0: {_UNCOMPUTED}")


def _values(sheet: Any, values_only: bool = True) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # Programs state them wrongly, and a file may claim any.
    return islice(sheet.iter_rows(values_only=values_only), _MAX_ROWS)


def _is_formula(value: object) -> bool:
    return value[:1] == "=" if isinstance(value, str) else hasattr(value, "ref")


def _text(value: object) -> str:
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return str(int(value))
    return "" if value is None else sys.intern(str(value))  # A matrix repeats a few entries.


def _classes_and_edges(book: _Book, options: Options) -> Draft | None:
    """A sheet of classes with their sizes, and a sheet of edges."""
    headers = {title: columns_of(book.first_row(title)) for title in book.titles}
    edges = [title for title in headers if (c := headers[title]) and not c.are_classes]
    classes = [title for title in headers if headers[title] and title not in edges]
    if len(edges) != 1 or len(classes) != 1:
        return None
    draft = read_table(chain(book.rows(classes[0]), book.rows(edges[0])), options)
    draft.form += f" on sheets {quoted(classes[0])} and {quoted(edges[0])}"
    return draft
