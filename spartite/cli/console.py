"""Printing tables, and any text where the encoding is narrow, as it can be on Windows."""

import codecs
import io
import re
import sys
from collections.abc import Iterator, Sequence

_STAND_INS = {"−": "-", "–": "-", "…": "...", "×": "x", "≈": "~", "≤": "<=", "≥": ">=", "→": "->"}
_STAND_INS |= {"“": '"', "”": '"', "’": "'", "′": "'", "″": "''", "½": ".5", "Ẑ": "Z-hat"}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_DIGITS = dict(zip(_RAISED + "₀₁₂₃₄₅₆₇₈₉", 2 * "0123456789", strict=True))
_TO_ASCII = str.maketrans(_STAND_INS | _DIGITS)


def allow_any_text() -> None:
    """Our own signs get plain stand-ins. Letters get escapes, so that names stay distinct."""
    codecs.register_error("spartite", _spelled_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spartite")


def aligned(rows: Sequence[Sequence[str]], sides: str) -> Iterator[str]:
    """The lines of a table. `sides` has "<" or ">" for each column."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    forms = [f"{side}{width}" for side, width in zip(sides, widths, strict=True)]
    return ("  ".join(map(format, row, forms)).rstrip() for row in rows)


def _spelled_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    missing = re.sub(f"[{_RAISED}]+", r"^\g<0>", error.object[error.start : error.end])
    return missing.translate(_TO_ASCII).encode("ascii", "backslashreplace").decode(), error.end
