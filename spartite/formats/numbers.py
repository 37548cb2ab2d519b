"""Numbers as people and spreadsheets write them. `frontend/numbers.js` is `whole_number`'s twin."""

import math
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal

from spartite.errors import InputError
from spartite.instance import checked_size, quoted

TRUTH = dict.fromkeys(("true", "wahr", "vrai", "verdadero"), 1.0)
TRUTH |= dict.fromkeys(("false", "falsch", "faux", "falso"), 0.0)
_NUMBER = re.compile(r"[-+]?(?:\d{1,40}+(?:[.,]\d{0,60}+)?|[.,]\d{1,60}+)(?:[eE][-+]?\d{1,3})?")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([ ,.'’_])\d{3}(?:\1\d{3}){0,6}(?:(?!\1)[.,]0+)?")
_POWER = re.compile(r"(\d{1,3})(?:\^|\*\*)(\d\d?)")
_POINT_OR_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}\.\d{3}")


def number(text: str) -> float | None:
    """The value of 0.6, 0,6, 60%, 3/5, ⅗ or TRUE; None for anything else."""
    text = text.strip() if text.isascii() else _plain(text)
    if _NUMBER.fullmatch(text):
        value = float(text.replace(",", "."))
        return value if math.isfinite(value) else None
    if text.endswith("%") and _NUMBER.fullmatch(share := text[:-1].strip()):
        return (number(share) or 0.0) / 100
    if fraction := re.fullmatch(r"(-?\d{1,15})[/⁄]([1-9]\d{0,15})", text):
        return int(fraction[1]) / int(fraction[2])
    return TRUTH.get(text.lower())


def are_numbers(cells: Iterable[str]) -> bool:
    return all(number(cell) is not None for cell in cells)


def whole_number(text: str, decimal_mark: str | None = None) -> int | None:
    """The value of 1200, 1,200, 1 200, 1200.0, 1.2e3, 10^6, 10**6 or 10⁶; None for anything else.

    1.200 is a decimal to some and thousands to others, so it needs the file's `decimal_mark`.
    """
    text = _plain(text)
    if power := _POWER.fullmatch(text):
        return int(int(power[1]) ** int(power[2]))
    if decimal_mark is None and _POINT_OR_THOUSANDS.fullmatch(text):
        return None
    if (grouped := _GROUPED.fullmatch(text)) and grouped[1] != decimal_mark:
        text = text.replace(grouped[1], "").replace(",", ".")
    text = text.replace(decimal_mark or ".", ".")
    if "," in text or not _NUMBER.fullmatch(text):
        return None
    value = Decimal(text)
    return int(value) if value == value.to_integral_value() else None


def count_from(text: str, what: str) -> int:
    """A whole number that is not negative. The error names `what`."""
    count = int(text) if text.isdecimal() and len(text) < 20 else whole_number(text)
    if count is None or not 0 <= count < 10**100:
        raise InputError(f"{what} must be a whole number such as 1000, not {quoted(text)}.")
    return count


def size_from(value: object, name: str, decimal_mark: str | None = None) -> int:
    """A checked size. `decimal_mark` is the one that the rest of the file uses, if it shows."""
    if not isinstance(value, str):
        return checked_size(value, name)
    text = value.strip()
    size = whole_number(text, decimal_mark)
    if size is None and _POINT_OR_THOUSANDS.fullmatch(text) and decimal_mark is None:
        raise InputError(
            f"Class {quoted(name)}: a size must be a whole number, and {quoted(text)} could "
            "be a decimal or thousands. Write it without the point."
        )
    if size is None and "," in text:  # A spreadsheet's 3,00.
        size = whole_number(text, ",")
    return checked_size(text or None if size is None else size, name)


def _plain(text: str) -> str:
    """Without typography: full-width digits, raised exponents, thin spaces and the like."""
    text = re.sub("[\u200b-\u200f\u2060\ufeff\xad]", "", text)
    text = re.sub("(?<=[0-9])(?=[⁰¹²³⁴-⁹])", "^", text)
    text = re.sub("(?<=[0-9])(?=[¼-¾⅐-⅞])", " ", text)  # 1½ must not become 11/2.
    return " ".join(re.sub("[−–]", "-", unicodedata.normalize("NFKC", text)).split())
