"""Excel's .xlsx: each sheet is a table, read like any other."""

import datetime
import io
import re
import sys
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice, takewhile
from typing import Any

import openpyxl

from spartite.errors import InputError, LineError, library_errors
from spartite.formats.choice import read_free_text
from spartite.formats.draft import Draft, one_of_several
from spartite.formats.reading import Options
from spartite.formats.tables.entries import SPARE
from spartite.formats.tables.headed import columns_of
from spartite.formats.tables.rows import Row
from spartite.formats.tables.table import read_table
from spartite.formats.words import too_many_classes
from spartite.instance import quoted

_UNCOMPUTED = "a formula has no value yet. Open and save the workbook."
_RECALCULATE = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
_MAX_SHEETS = 20
_MAX_CELLS = 10_000_000
_MAX_ROWS = 1_048_576  # Excel's own limit.


def read_workbook(data: bytes, options: Options) -> list[Draft]:
    sheets, errors = dict[str, list[Draft]](), dict[str, str]()
    with library_errors("workbook"), warnings.catch_warnings(action="ignore"):
        book = _Book(data, options)
        for titles in takewhile(lambda _: len(sheets) < 2, book.tables()):
            name = " and ".join(map(quoted, titles))
            try:
                sheets[name] = _read(chain.from_iterable(map(book.rows, titles)), options)
            except InputError as error:
                errors[name] = re.sub("^Line ", "row ", str(error))
    if not sheets:
        causes = (f"Sheet {name}, {cause}" for name, cause in errors.items())
        raise InputError(next(causes, "Every sheet is empty."))
    for sheet, draft in ((name, draft) for name in sheets for draft in sheets[name]):
        draft.form += f" on sheet {sheet}" if book.titles[1:] else ""
        draft.notices = tuple(replace(notice, unit="Row") for notice in draft.notices)
        if book.lacks_values:
            draft.note(f"The formulas all hold 0, perhaps because {_UNCOMPUTED}")
        for skipped, cause in errors.items():
            draft.note(f"Sheet {skipped} was skipped: {cause}")
    return one_of_several([*sheets.values()])


def _read(rows: Iterator[Row], options: Options) -> list[Draft]:
    """A single column may hold typed edges."""
    top = [*islice(rows, 30)]
    if not any(re.search(r"^\w+-\w+$| [-–] |--|->", x.cells[0]) for x in top if len(x.cells) == 1):
        return read_table(chain(top, rows), options)
    return read_free_text("\n".join("\t".join(row.cells) for row in chain(top, rows)), options)


class _Book:
    def __init__(self, data: bytes, options: Options) -> None:
        archive, limit = zipfile.ZipFile(io.BytesIO(data)), options.max_bytes
        if "xl/workbook.xml" not in archive.namelist():
            raise InputError("This is an archive or a document, not an .xlsx workbook.")
        if sum(member.file_size for member in archive.infolist()) > limit:  # zipfile holds to it.
            raise InputError(f"The workbook unpacks to more than {limit / 1e6:g} MB, the limit.")
        self._data, self._max_classes = data, options.max_classes
        self._is_stale = _RECALCULATE.search(archive.read("xl/workbook.xml"))
        self._formulas, self.lacks_values = self._load(values_only=False), False
        titles = [s.title for s in self._formulas.worksheets if s.sheet_state == "visible"]
        self.titles = [title for title in titles[:_MAX_SHEETS] if self._first_row(title)]

    def tables(self) -> list[list[str]]:
        """Each sheet is one, but a sheet of classes and a sheet of edges belong together."""
        headings = {title: columns_of(self._first_row(title)) for title in self.titles}
        headed = {title: not found.are_classes for title, found in headings.items() if found}
        is_pair = sorted(headed.values()) == [False, True]
        return [sorted(headed, key=headed.__getitem__)] if is_pair else [[x] for x in self.titles]

    def _load(self, values_only: bool) -> Any:
        return openpyxl.load_workbook(io.BytesIO(self._data), True, False, values_only, False)

    def _first_row(self, title: str) -> list[str]:
        return next((row.cells for row in self._stored_rows(title) if row.cells), [])

    def rows(self, title: str) -> Iterator[Row]:
        """As wide as one another, as on the screen. Beyond a matrix's rows, that cannot matter."""
        stored = self._stored_rows(title)
        top = list(islice(stored, self._max_classes + SPARE))
        width = max((len(row.cells) for row in top), default=0)
        yield from (Row(row.line, row.cells + [""] * (width - len(row.cells))) for row in top)
        yield from stored

    def _stored_rows(self, title: str) -> Iterator[Row]:
        cell_count, are_zero = 0, set[bool]()
        results: Iterator[tuple[Any, ...]] | None = None  # Loaded when the first formula is met.
        for number, stored in enumerate(_cells(self._formulas[title]), start=1):
            if (cell_count := cell_count + len(stored)) > _MAX_CELLS:
                raise LineError(number, f"a sheet can span at most {_MAX_CELLS:,} cells.")
            formulas = [i for i, cell in enumerate(stored) if cell.data_type == "f"]
            if formulas and results is None:
                results = islice(_cells(self._load(values_only=True)[title]), number - 1, None)
            shown = stored if results is None else next(results)
            # A saved "" reads as None too, but keeps its type.
            if any(shown[i].value is None and shown[i].data_type != "str" for i in formulas):
                raise LineError(number, _UNCOMPUTED)
            are_zero |= {shown[i].value == 0 for i in formulas}
            cells = [_text(cell.value) for cell in shown]
            while cells and not cells[-1]:
                cells.pop()
            if len(cells) > self._max_classes + SPARE:
                raise LineError(number, too_many_classes(self._max_classes))
            yield Row(number, cells)
        # Programs that cannot calculate save 0 for each formula, and ask the next one to do it.
        self.lacks_values |= are_zero == {True} and bool(self._is_stale)


def _cells(sheet: Any) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # Programs state them wrongly, and a file may claim any.
    return islice(sheet.iter_rows(), _MAX_ROWS)


def _text(value: object) -> str:
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return str(int(value))
    return "" if value is None else sys.intern(str(value))  # A matrix repeats a few entries.
