"""Plain text as rows of cells, parted by whichever separator most of its lines hold."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import chain, islice
from typing import NamedTuple

from spartite.errors import LineError
from spartite.formats.lines import QUOTED, masked, unquoted
from spartite.formats.numbers import number
from spartite.formats.words import tidy_name

_SEPARATOR_HINT = re.compile(r'"?sep=([^"])"?[,;\t]*', re.IGNORECASE)
_BITS = re.compile(r"\s*+[01*]{3,}+\s*+")  # A row of a matrix with nothing between its entries.
_WORD = re.compile(rf"({QUOTED.pattern})(?!\S)|(\S+)")
# A tab that indents a line, follows a bullet or pads another separator parts nothing.
_IDLE_TAB = re.compile(r"^\s+|\s+$|^(?:[•◦▪*-]|\d+[.)])\t|([,;])\t|\t([,;])")
_WIDE_SPACE = re.compile(r"\s{2,}")
_NUMERIC = re.compile(r"[-+\d.,eE\s]*+")
_SAMPLE_LINES = 40
_SAMPLE_WIDTH = 300


class Row(NamedTuple):
    line: int
    cells: list[str]
    spaced: bool = False  # Only spaces part the cells, so they might be the words of one name.


def text_rows(lines: Iterator[tuple[int, str]]) -> Iterator[Row]:
    head = list(islice(lines, _SAMPLE_LINES))
    hint = _SEPARATOR_HINT.fullmatch(head[0][1].strip(" ")) if head else None
    sample = [content for _, content in head]
    separator = hint[1] if hint else _separator(sample)
    is_packed = len(sample) > 2 and all(_BITS.fullmatch(line) for line in sample)
    split = (lambda line: list(line.strip())) if is_packed else _splitter(separator)
    is_matlab = separator == "," and all(x.rstrip().endswith(";") for x in sample[:-1] or sample)
    try:
        for line, content in chain(head[1:] if hint else head, lines):
            yield Row(line, split(content.rstrip("; ") if is_matlab else content), " " in separator)
    except csv.Error:
        raise LineError(line, "a quoted cell is broken or too long.") from None


def filled(row: Row) -> list[str]:
    return [*filter(None, map(str.strip, row.cells))]


@lru_cache(10_000)
def end_name(cell: str, is_numeric: bool) -> str:
    """numpy and MATLAB save whole numbers as 1.000000e+00."""
    name = tidy_name(cell)
    value = number(name) if is_numeric and not name.isalnum() else None
    return str(int(value)) if value is not None and value.is_integer() else name


def _separator(sample: list[str]) -> str:
    """The mark that most lines hold; titles have no say."""
    lines = [masked(line[:_SAMPLE_WIDTH]) for line in sample]
    spaced_numbers = [line for line in lines if _is_spaced_numbers(line)]
    is_spaced = 2 * len(spaced_numbers) > len(lines) and not re.search(r"\t\t\d", "\n".join(lines))
    marks = "" if is_spaced else "\t;|,"
    # A closing semicolon ends a MATLAB row; among several it is a spreadsheet's empty cell.
    lines = [line.rstrip().removesuffix(";") if line.count(";") == 1 else line for line in lines]
    counts = {mark: sum(mark in _IDLE_TAB.sub(r"\1\2", x) for x in lines) for mark in marks}
    most = max(counts.values(), default=0)
    for mark, count in counts.items():
        if count and 2 * count >= len(lines) and 5 * count >= 4 * most:
            return mark
    if most and not spaced_numbers and (mark := max(counts, key=counts.__getitem__)) in lines[-1]:
        return mark  # A short table under a long title.
    return "  " if _has_aligned_columns(sample) else " "


def _is_spaced_numbers(line: str) -> bool:
    """True for "0,5 0,2 0", where the commas are decimal, but not for "0, 1, 1"."""
    words = line.split(maxsplit=8)[:8]
    if len(words) < 2 or " " not in line.strip():
        return False
    named = len(words) > 2 and "\t" not in line and not re.search("[,;|]", words[0])
    if named and number(words[0]) is None:
        words = words[1:]
    return all(number(word) is not None and "," not in (word[0], word[-1]) for word in words)


def _has_aligned_columns(sample: list[str]) -> bool:
    """Names hold single spaces, and wider gaps part the columns, as pandas prints them."""
    rows = [_WIDE_SPACE.split(line.strip()[:_SAMPLE_WIDTH]) for line in sample[1:] or sample]
    if not rows or len(sample[-1]) > _SAMPLE_WIDTH:
        return False
    width, count = Counter(map(len, rows)).most_common(1)[0]
    phrases = [cell for row in rows if len(row) == width for cell in row if " " in cell]
    is_even = width > 1 and count >= len(rows) - (len(rows) > 2)
    return is_even and bool(phrases) and not any(map(_NUMERIC.fullmatch, phrases))


def _splitter(separator: str) -> Callable[[str], list[str]]:
    if separator == " ":
        return _split_at_spaces
    if separator == "  ":
        return lambda line: _WIDE_SPACE.split(line.strip())
    if separator == "|":
        return lambda line: line.strip().removeprefix("|").removesuffix("|").split("|")

    def split(line: str) -> list[str]:
        if '"' not in line:
            return line.split(separator)
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        if line.count('"') % 2 and separator in cells[-1]:
            raise csv.Error
        return cells

    return split


def _split_at_spaces(line: str) -> list[str]:
    line = line.rstrip().removesuffix(";")
    if not any(quote in line for quote in "\"'“„‘"):
        return line.split()
    return [unquoted(name) if name else word for name, word in _WORD.findall(line)]
