"""Plain text as rows of cells: finds the separator, and drops comments and table rules."""

import csv
import re
import string
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, islice
from typing import NamedTuple

from spartite.errors import InputError
from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import LineError
from spartite.formats.numbers import number
from spartite.formats.words import TYPOGRAPHY

MAX_LINE_LENGTH = 1_000_000
QUOTED = re.compile(
    r"""(?<![^\s,;:|=>(\[{–—-])"""
    r"""(?:"(?>(?:[^"]|""){0,900})"|[“„][^“”]{0,900}+[“”]|‘[^‘’]{0,900}+’|'[^',;\t]{0,900}+'(?!\w))"""
)
_COMMENT_STARTS = ("#", "%", "//")
_PLAIN = f"\n \t,;.{string.digits}{string.ascii_letters}".encode()
_QUOTE = re.compile("[\"'“„‘]")
_RULE = re.compile(r"[\s|+:]*+[-=_─]{3}[-=_─┼\s|+:]*+|```\w*")
_SEPARATOR_HINT = re.compile(r'"?sep=(.)"?[,;\t]*', re.IGNORECASE)
_EDGE_DATA = re.compile(r"(?<=[^\s:=][\s,;])\{(?:_+:.*)?\}\s*$")  # networkx ends each edge so.
_BITS = re.compile(r"\s*+[01*]{3,}+\s*+")  # A row of a matrix with nothing between its entries.
_FENCED_ROW = re.compile(r".\s*+([-\d.*∗⋆]++\s[-\d.*∗⋆\s]++)[|)⎤⎥⎦⎞⎟⎠│]\s*+")  # "⎢1 0 1⎥"
_WIDE_SPACE = re.compile(r"\s{2,}")
_NUMERIC = re.compile(r"[-+\d.,eE\s]*+")
_OPEN_CELL = re.compile(r'(?:^|[,;\t])"(?>(?:[^"]|"")*)$')
_MAX_CELL_LINES = 2_000
_SAMPLE_LINES = 40
_SAMPLE_WIDTH = 300


class Row(NamedTuple):
    line: int
    cells: list[str]
    spaced: bool = False  # Only spaces part the cells, so they might be the words of one name.


_new_row = partial(tuple.__new__, Row)  # Twice as quick as Row().


def text_rows(text: str, takes: Callable[[int, str], bool]) -> Iterator[Row]:
    """`takes` may take a line that is no part of the table, such as `a: 3`, and says if it did."""
    lines = content_lines(text)
    if _may_declare(text):
        lines = ((n, x) for n, x in lines if not (_may_declare(x) and takes(n, x)))
    head = list(islice(lines, _SAMPLE_LINES))
    hint = _SEPARATOR_HINT.fullmatch(head[0][1].strip(" ")) if head else None
    sample = [content for _, content in head]
    separator = hint[1] if hint else _separator(sample)
    is_packed = len(sample) > 2 and all(_BITS.fullmatch(line) for line in sample)
    split = (lambda line: list(line.strip())) if is_packed else _splitter(separator)
    if separator == " " and not (is_packed or any(mark in text for mark in "\"'“„‘;")):
        split = str.split
    is_matlab = separator == "," and all(x.rstrip().endswith(";") for x in sample[:-1] or sample)
    spaced = separator in (" ", "  ")
    try:
        for line, content in chain(head[1:] if hint else head, lines):
            yield _new_row((line, split(content.rstrip("; ") if is_matlab else content), spaced))
    except csv.Error:
        raise LineError(line, "a quoted cell is broken or too long.") from None


def content_lines(text: str) -> Iterator[tuple[int, str]]:
    lines = _with_whole_cells(numbered_lines(text)) if '"' in text else numbered_lines(text)
    is_plain = "\n" in text[:100] and _is_plain(text)
    for line, content in lines:
        if (is_plain and len(content) < 100) or (content := cleaned(line, content)):
            yield line, content


def _may_declare(text: str) -> bool:
    return ":" in text or "=" in text or "izes" in text


def _is_plain(text: str) -> bool:
    return text.isascii() and not text.encode().translate(None, _PLAIN)


def cleaned(line_number: int, line: str) -> str:
    """Without typography, comments, rules and frames; empty if nothing else is there."""
    if len(line) > MAX_LINE_LENGTH:
        raise LineError(line_number, "this is too long for a row of a matrix or an edge.")
    if _is_plain(line):
        return line
    if not line.isascii():
        line = outside_quotes(line, lambda part: part.translate(TYPOGRAPHY))
    start = line.lstrip()
    if not start or start.startswith(_COMMENT_STARTS) or _RULE.fullmatch(start):
        return ""
    if start[0] in "|(⎡⎢⎣⎛⎜⎝│" and (row := _FENCED_ROW.fullmatch(start)):
        line = row[1]
    if "#" in line or "%" in line or "/" in line:
        comment = re.search(r"(?<=\s)(?:#|//)(?=\s|[^\W\d])|(?<=\s)% [^\W\d]", masked(line))
        line = line[: comment.start()].rstrip() if comment else line
    data = _EDGE_DATA.search(masked(line), max(len(line) - 500, 0)) if "}" in line else None
    return line[: data.start()].rstrip(" \t,;") if data else line


def _with_whole_cells(lines: Iterator[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """A spreadsheet quotes a cell that has line breaks; they become spaces."""
    for line_number, line in lines:
        is_open = line.count('"') % 2 and _OPEN_CELL.search(line[-300:])
        if is_open and not line.lstrip().startswith(_COMMENT_STARTS):
            parts = [line]
            for _, more in islice(lines, _MAX_CELL_LINES):
                parts.append(more)
                if more.count('"') % 2:
                    break
            else:
                raise LineError(line_number, "this quotation mark is never closed.")
            line = " ".join(parts)
        yield line_number, line


def masked(line: str) -> str:
    """The line with every quoted name blotted out, so that its punctuation can be searched."""
    return QUOTED.sub(lambda name: "_" * len(name[0]), line)


def outside_quotes(line: str, change: Callable[[str], str]) -> str:
    parts = re.split(r'("[^"]*+")', line)
    parts[::2] = map(change, parts[::2])
    return "".join(parts)


def unquoted(name: str) -> str:
    return name[1:-1].replace('""', '"') if name[0] == '"' else name[1:-1]


def filled(row: Row) -> list[str]:
    return [cell for cell in map(str.strip, row.cells) if cell]


def _separator(sample: list[str]) -> str:
    """The mark that most lines hold; titles have no say."""
    lines = [masked(line[:_SAMPLE_WIDTH]) for line in sample]
    spaced_numbers = [line for line in lines if _is_spaced_numbers(line)]
    is_spaced = 2 * len(spaced_numbers) > len(lines) and not re.search(r"\t\t\d", "\n".join(lines))
    marks = "" if is_spaced else "\t;|,"
    # A closing semicolon ends a MATLAB row; among several it is a spreadsheet's empty cell.
    lines = [line.rstrip().removesuffix(";") if line.count(";") == 1 else line for line in lines]
    counts = {mark: sum(mark in _inner(line, mark) for line in lines) for mark in marks}
    most = max(counts.values(), default=0)
    for mark, count in counts.items():
        if count and 2 * count >= len(lines) and 5 * count >= 4 * most:
            return mark
    if most and not spaced_numbers and (mark := max(counts, key=counts.__getitem__)) in lines[-1]:
        return mark  # A short table under a long title.
    return "  " if _has_aligned_columns(sample) else " "


def _inner(line: str, mark: str) -> str:
    """Tabs that only indent a line, follow its bullet or pad another separator part nothing."""
    if mark != "\t":
        return line
    return re.sub(r"^(?:[•◦▪*-]|\d+[.)])\t|[,;]\t|\t[,;]", "", line.strip())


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
    if separator in '"\n':
        raise InputError("The “sep=” line names a separator that cannot part cells.")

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
    if not _QUOTE.search(line):
        return line.split()
    mask = masked(line)
    words = [line[word.start() : word.end()] for word in re.finditer(r"\S+", mask)]
    return [unquoted(word) if QUOTED.fullmatch(word) else word for word in words]
