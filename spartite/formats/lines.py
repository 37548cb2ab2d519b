"""The lines of a text, without what only decorates them, and the quoted names within them."""

import re
from collections.abc import Callable, Iterator
from itertools import islice

from spartite.errors import LineError
from spartite.formats.words import TYPOGRAPHY

MAX_LINE_LENGTH = 1_000_000
QUOTED = re.compile(
    r"""(?<![^\s,;:|=>(\[{–—-])"""
    r"""(?:"(?>(?:[^"]|""){0,900})"|[“„][^“”]{0,900}+[“”]|‘[^‘’]{0,900}+’|'[^',;\t]{0,900}+'(?!\w))"""
)
_COMMENT_STARTS = ("#", "%", "//")
_RULE = re.compile(r"[\s|+:]*+[-=_─]{2}[-=_─:][-=_─┼\s|+:]*+|\|[-:| ]*--[-:| ]*|```\w*")
_EDGE_DATA = re.compile(r"(?<=[^\s:=][\s,;])\{(?:_+:.*)?\}\s*$")  # networkx ends each edge so.
_FENCED_ROW = re.compile(r"[|(⎡⎢⎣⎛⎜⎝│]\s*+([-\d.*∗⋆]++\s[-\d.*∗⋆\s]++)[|)⎤⎥⎦⎞⎟⎠│]\s*+")  # ⎢1 0 1⎥
_OPEN_CELL = re.compile(r'(?:^|[,;\t])"(?>(?:[^"]|"")*)$')
_MAX_CELL_LINES = 2_000


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are not blank. They are found one by one, so that a refusal costs little."""
    lines = enumerate((found[0] for found in re.finditer("(?m)^.*", text)), 1)
    return ((number, line) for number, line in lines if line and not line.isspace())


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def content_lines(text: str) -> Iterator[tuple[int, str]]:
    lines = _with_whole_cells(numbered_lines(text)) if '"' in text else numbered_lines(text)
    return ((line, content) for line, written in lines if (content := cleaned(line, written)))


def cleaned(line_number: int, line: str) -> str:
    """Without typography, comments, rules and frames; empty if nothing else is there."""
    if len(line) > MAX_LINE_LENGTH:
        raise LineError(line_number, "this is too long for a row of a matrix or an edge.")
    if not line.isascii():
        line = outside_quotes(line, lambda part: part.translate(TYPOGRAPHY))
    start = line.lstrip()
    if not start or start.startswith(_COMMENT_STARTS) or _RULE.fullmatch(start):
        return ""
    if row := _FENCED_ROW.fullmatch(start):
        return row[1]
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
