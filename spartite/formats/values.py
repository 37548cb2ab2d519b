"""Numbers, sizes and names, as people and spreadsheets write them."""

import math
import re
import unicodedata
from collections import defaultdict
from decimal import Decimal

from spartite.errors import InputError
from spartite.instance import MAX_NAME_LENGTH, MAX_SIZE, checked_size, quoted

_NUMBER = re.compile(r"[-+]?(?:\d{1,40}+(?:[.,]\d{0,60}+)?|[.,]\d{1,60}+)(?:[eE][-+]?\d{1,3})?")
_GROUPED = re.compile(r"[1-9]\d{0,2}([ ,.'’_])\d{3}(?:\1\d{3}){0,6}(?:(?!\1)[.,]0+)?")
_NUMBERED = re.compile(r"(\D*+)(\d{1,30})")
_POWER = re.compile(r"10(?:\^|\*\*)(\d\d?)")
_TRUTH = dict.fromkeys(("true", "wahr", "vrai", "verdadero"), 1.0) | dict.fromkeys(
    ("false", "falsch", "faux", "falso"), 0.0
)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\xad"))
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SPACES = dict.fromkeys(map(ord, "\xa0\u2002\u2003\u2007\u2009\u202f\u3000"), " ")
TYPOGRAPHY = _INVISIBLE | _SPACES | {ord("−"): "-"}

TOTAL_WORDS = frozenset({"total", "totals", "sum", "summe", "all", "degree", "deg"})
SIZE_WORDS = frozenset(
    {"size", "sizes", "classsize", "classsizes", "blocksize", "blocksizes", "groupsize"}
    | {"groupsizes", "x", "xi", "n", "ni", "count", "vertices", "größe", "grösse", "groesse"}
    | {"anzahl", "taille", "tamaño", "population"}
)


def number(text: str) -> float | None:
    """The value of 0.6, 0,6, 60%, 3/5, ⅗ or TRUE; None for anything else."""
    text = text.strip()
    if not text.isascii():
        if len(text) == 1 and unicodedata.name(text, "").startswith("VULGAR"):
            return unicodedata.numeric(text)
        text = text.translate(TYPOGRAPHY).replace("–", "-").strip()
    if _NUMBER.fullmatch(text):
        value = float(text.replace(",", "."))
        return value if math.isfinite(value) else None
    if text.endswith("%") and _NUMBER.fullmatch(share := text[:-1].strip()):
        return (number(share) or 0.0) / 100
    if fraction := re.fullmatch(r"(-?\d{1,15})/([1-9]\d{0,15})", text):
        return int(fraction[1]) / int(fraction[2])
    return _TRUTH.get(text.lower())


def whole_number(text: str, what: str) -> int:
    """A count or an index in a header or a numbered format."""
    if not re.fullmatch(r"[0-9]{1,30}", text):
        raise InputError(f"{what} must be a whole number, not {quoted(text)}.")
    return int(text)


def size_from(value: object, name: str, decimal_mark: str | None = None) -> int:
    """A checked size. `decimal_mark` is the one that the rest of the file uses, if it shows."""
    if not isinstance(value, str):
        return checked_size(value, name)
    text = value.translate(TYPOGRAPHY).strip()
    if power := _POWER.fullmatch(text):
        return checked_size(10 ** int(power[1]), name)
    if (grouped := _GROUPED.fullmatch(text)) and grouped[1] != decimal_mark:
        if grouped[1] == "." and decimal_mark is None and re.fullmatch(r"\d+\.\d+", text):
            raise InputError(
                f"Class {quoted(name)}: a size must be a whole number, and {quoted(text)} could "
                "be a decimal or thousands. Write it without the point."
            )
        text = text.replace(grouped[1], "")
    if _NUMBER.fullmatch(text):
        exact = Decimal(text.replace(",", "."))
        if exact == exact.to_integral_value():
            return checked_size(int(max(min(exact, Decimal(MAX_SIZE + 1)), Decimal(-1))), name)
    return checked_size(text or None, name)


def keyword(text: str) -> str:
    """A heading without its case, spaces or punctuation: "Class size" is "classsize"."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFC", text[:300]).lower())


def tidy_name(text: str) -> str:
    """A name from a cell or a typed line, without stray spaces and invisible characters."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    text = " ".join(text.split())
    if len(text) > 2 and text[0] + text[-1] in ("''", "“”", "‘’", "„“"):
        return text[1:-1].strip()
    # The apostrophe that keeps a name from being a formula, a number or a date in a spreadsheet.
    return text[1:].strip() if text.startswith("'") and _needs_guard(text[1:]) else text


def tidy_label(text: str) -> str:
    """A name from another program's label, which may have several lines or be very long."""
    label = " ".join(_UNPRINTABLE.sub(" ", text).split())
    return label if len(label) <= MAX_NAME_LENGTH else label[: MAX_NAME_LENGTH - 1] + "…"


def guarded(name: str) -> str:
    """The name as a cell that a spreadsheet keeps as text, and never runs as a formula."""
    return f"'{name}" if _needs_guard(name) else name


def _needs_guard(name: str) -> bool:
    """Would a spreadsheet take this name for something other than text?"""
    if re.fullmatch(r"0|[1-9][0-9]{0,10}", name):
        return False  # It shows as it was written.
    month = r"(?i)(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[ ./-]?\d.*"
    return bool(name) and (
        not name[0].isalpha() or name.lower() in _TRUTH or bool(re.fullmatch(month, name))
    )


def by_number(names: list[str]) -> list[str]:
    """Names that differ only in a closing number are sorted among themselves; others stay put."""
    families = defaultdict(list)
    for place, name in enumerate(names):
        if numbered := _NUMBERED.fullmatch(name):
            families[numbered[1]].append((int(numbered[2]), place))
    ordered = list(names)
    for members in families.values():
        for (_, slot), (_, place) in zip(members, sorted(members), strict=True):
            ordered[slot] = names[place]
    return ordered
