"""CSV that a spreadsheet opens safely: text stays text, whichever separator it splits at."""

import csv
import io
import re
from collections.abc import Iterable

from spartite.formats.numbers import TRUTH

EXCEL_MARK = "\ufeff"  # Without it, Excel reads UTF-8 as a code page.
_DATE = re.compile(r"(?i)(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[ ./-]?\d.*")
# Where “;” parts the cells, a quotation mark within one protects nothing.
_INNER_FORMULA = r"""(?=[\s"']*+[-=+@])"""


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    """Pass users' text through `guarded` first."""
    file = io.StringIO()
    csv.writer(file).writerows(rows)
    return EXCEL_MARK + file.getvalue()


def guarded(text: str) -> str:
    """With an apostrophe wherever a spreadsheet would see a formula, a number or a date."""
    inside = re.sub(f"([;\t]){_INNER_FORMULA}", r"\1'", text)
    return f"'{inside}" if _needs_guard(text) else inside


def unguarded(cell: str) -> str:
    text = re.sub(f"([;\t])'{_INNER_FORMULA}", r"\1", cell) if "'" in cell else cell
    return text[1:] if text.startswith("'") and _needs_guard(text[1:]) else text


def _needs_guard(text: str) -> bool:
    if not text or re.fullmatch(r"0|[1-9][0-9]{0,10}", text):
        return False  # It shows as it was written.
    return not text[0].isalpha() or text.lower() in TRUTH or bool(_DATE.fullmatch(text))
