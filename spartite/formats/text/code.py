"""Matrices, edges, names and sizes in brackets, as programs print them and scripts state them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from spartite.errors import InputError
from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import Draft, line_error
from spartite.formats.text.brackets import HOLE, Group, parse_brackets
from spartite.formats.text.literals import Pieces
from spartite.formats.values import TYPOGRAPHY
from spartite.instance import quoted

_PROMPT = r"(?:\s*+(?:>>>?|\.\.\.:?|(?:In |Out)\[\d*+\]:=?))?\s*+"
_TARGET = r"(?:([\w.$]++)\s*+(?::?=|<-)\s*+)?"
_CODE_LINE = re.compile(
    _PROMPT + _TARGET + r"(?:(?:[\w.]++\(\s*+)*+(?:\[|\{|\([^(),]++,[^()]++\)\s*+(?:[,;(]|$))"
    r"|[\w.]++\(\s*+\(|\w++\.add_edge\(|(?<=[=\s-])(?:c|matrix|rbind)\(|(?<=[=\s])\(\s*+(?:\(|$))"
)
_OPENING = re.compile(_PROMPT + _TARGET + rf"([\w.]*+)\s*+(?={HOLE})")
_HARMLESS = re.compile(rf"(?:import|from|library|print|disp|clear|clc|```|\w+\s*=$)|{HOLE}$")
_BARE_MATLAB = re.compile(r"\s*+(?:[\d.]++,? [\d., ]++; *+)++[\d.]++,? [\d., ]++;?\s*+")
_NUMBERED_PROMPT = re.compile(r"(?m)^(?:In |Out)\[\d*+\]:?=?")


def read_code(text: str, max_classes: int) -> Draft | None:
    """None unless one of the first lines opens a list."""
    if _BARE_MATLAB.fullmatch(text):
        text = f"[{text}]"
    lines = (line[:300] for _, line in islice(numbered_lines(text), 12))
    if not any(_CODE_LINE.match(line) and not _is_table_row(line) for line in lines):
        return None
    if not text.isascii():
        text = text.translate(TYPOGRAPHY)
    if "In [" in text or "Out[" in text:
        text = _NUMBERED_PROMPT.sub("", text)
    pieces, skipped = Pieces(max_classes), []
    for statement in _statements(parse_brackets(text.replace(HOLE, " "), max_classes)):
        if not _take(statement, pieces) and not _HARMLESS.match(statement.text):
            skipped.append(statement)
    draft = pieces.draft()
    if draft is None:
        raise InputError("There are brackets here, but no matrix or list of edges in them.")
    notices = [f"Line {s.line} was not used: {quoted(s.shown())}." for s in skipped[:5]]
    if len(skipped) > 5:
        notices.append(f"{len(skipped) - 5:,} more statements were not used.")
    for reading in filter(None, (draft, draft.other)):
        reading.notices[:0] = notices
    return draft


def _is_table_row(line: str) -> bool:
    """Names may stand in brackets too: "[a] - [b]", "[a]: 3" or "[a],0,1"."""
    return bool(re.match(r"\s*+\[[^][,]*+\]\s*+(?::|[-–—]|[,;\t]\s*+[\w.])", line))


@dataclass
class _Statement:
    line: int
    text: str = ""
    groups: list[Group] = field(default_factory=list)

    def shown(self) -> str:
        groups = iter(self.groups)
        return re.sub(HOLE, lambda _: _outline(next(groups)), self.text[:60])


def _outline(group: Group) -> str:
    inside = group.text if len(group.text) < 12 and not group.children else "…"
    return group.opener + inside + {"(": ")", "[": "]", "{": "}"}[group.opener]


def _statements(whole: Group) -> Iterator[_Statement]:
    groups, line, waiting = iter(whole.children), 1, ""
    for content in whole.text.split("\n"):
        for part in content.split(";"):
            inside = list(islice(groups, part.count(HOLE)))
            line = inside[0].line if inside else line
            text = waiting + part.strip()
            waiting = text if text.endswith("=") and not inside else ""
            if text and not waiting:
                yield _Statement(line, text, inside)
            line = _last_line(inside[-1]) if inside else line
        line += 1


def _last_line(group: Group) -> int:
    if not group.children:
        return group.line + group.text.count("\n")
    return _last_line(group.children[-1]) + group.text.rpartition(HOLE)[2].count("\n")


def _take(statement: _Statement, pieces: Pieces) -> bool:
    opening = _OPENING.match(statement.text)
    if opening is None:
        return False
    name, call, rest = opening[1] or "", opening[2], statement.text[opening.end() :]
    if not name and not call and not rest.strip(f"{HOLE}, \t"):
        pieces.add_loose_rows(statement.groups)
        return True
    if call and statement.groups[0].opener != "(":
        return False  # A[0, 1] = 1
    if not re.fullmatch(rf"{HOLE}\s*+(?:'|\.'|\.T|\.\w++{HOLE}|,)?", rest):
        if name and re.search(r"[\d,]", statement.groups[0].text) and not call:
            raise line_error(statement.line, f"{quoted(statement.shown())} would have to be run.")
        return False
    return pieces.add(name, call.rpartition(".")[2].lower(), statement.groups[0])
