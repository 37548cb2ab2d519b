"""Matrices, edges, names and sizes in brackets, as programs print them and scripts state them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from spartite.errors import InputError
from spartite.formats.code.brackets import HOLE, Group, parse_brackets
from spartite.formats.code.literals import Literals
from spartite.formats.declared import Declared
from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import Draft, LineError
from spartite.formats.reading import Options
from spartite.formats.text.grammar import TextReader
from spartite.formats.words import TYPOGRAPHY
from spartite.instance import quoted

_PROMPT = r"(?:\s*+(?:>>>?|sage:|julia>|\.\.\.:?|(?:In |Out)\[\d*+\]:=?))?\s*+"
_TARGET = r"(?:([\w.$]++)\s*+(?::?=|<-)\s*+)?"
_CODE_LINE = re.compile(
    _PROMPT + _TARGET + r"(?:(?>(?:[\w.]++\(\s*+)*)(?:\[|\{|\([^(),]++,[^()]++\)\s*+(?:[,;(]|$))"
    r"|[\w.]++\(\s*+\(|\w++\.add_edge\(|(?<=[=\s-])(?:c|matrix|[rc]bind)\(|(?<=[=\s])\(\s*+(?:\(|$))"
)
_OPENING = re.compile(_PROMPT + _TARGET + rf"([\w.]*+)\s*+(?={HOLE})")
_HARMLESS = re.compile(
    r"(?:import|from|library|print|disp|clear|clc|```)\b|>>>?$|\w ?= ?\(V, ?E\)$|\w+\s*=$"
)
# Such as A[0, 1] = 1, A = A + A' or G.remove_edge(1, 2).
_CHANGES = re.compile(
    rf"^\w++{HOLE}\s*+[-+*]?(?:=|<-)|^(\w++)\s*+(?:[-+*]=|(?:=|<-).*\b\1\b\s*+[-+*^@'])"
    r"|\b(?:remove_|rm(?:edge|node)|addedge|add_(?:cycle|path|star)|fill_diagonal|complement)"
)
# Names may stand in brackets too: "[a] - [b]", "[a]: 3" or "[a],0,1".
_TABLE_ROW = re.compile(r"\s*+\[[^][,]*+\]\s*+(?::|[-–—]|[,;\t]\s*+[\w.])")
_MAX_NAMED = 20
_BARE_MATLAB = re.compile(r"\s*+(?>(?:[\d.]++,? [\d., ]++; *+)+)[\d.]++,? [\d., ]++;?\s*+")
_NUMBERED_PROMPT = re.compile(r"(?m)^(?:In |Out)\[\d*+\]:?=?")


def read_script(text: str, options: Options, declared: Declared) -> Draft | None:
    """None unless one of the first lines opens a list."""
    if len(text) < 100_000 and _BARE_MATLAB.fullmatch(text):
        text = f"[{text}]"
    lines = (line[:300] for _, line in islice(numbered_lines(text), 12))
    if not any(_CODE_LINE.match(line) and not _TABLE_ROW.match(line) for line in lines):
        return None
    if not text.isascii():
        text = text.translate(TYPOGRAPHY)
    if "In [" in text or "Out[" in text:
        text = _NUMBERED_PROMPT.sub("", text)
    literals, unused = Literals(options, declared), []
    beside = TextReader(text, declared)
    for statement in _statements(parse_brackets(text.replace(HOLE, " "), options.max_classes)):
        if _HARMLESS.match(statement.shown()) or _take(statement, literals):
            continue
        if _CHANGES.search(statement.text):
            raise LineError(statement.line, f"{quoted(statement.shown())} would have to be run.")
        if ":" not in statement.text or not beside.take_declaration(
            statement.line, statement.shown()
        ):
            unused.append(statement)
    draft = literals.draft()
    if draft is None:
        raise InputError("There are brackets here, but no matrix or list of edges in them.")
    draft.is_certain |= draft.is_matrix or (not unused and bool(re.search("[\"']", text)))
    for reading in filter(None, (draft, draft.other)):
        for statement in unused[:_MAX_NAMED]:
            is_setting = re.fullmatch(r"(\w+) ?= ?[\d.]+", statement.text)
            is_idle = is_setting and is_setting[1] not in draft.names
            said = f"was not used: {quoted(statement.shown())}."
            reading.note(said, "skipped" if is_idle else "unused", statement.line)
    return draft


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


def _take(statement: _Statement, literals: Literals) -> bool:
    opening = _OPENING.match(statement.text)
    if opening is None:
        return False
    name, call, rest = opening[1] or "", opening[2], statement.text[opening.end() :]
    if not name and not call and not rest.strip(f"{HOLE}, \t"):
        return all(literals.add_call("", "", group) for group in statement.groups)
    if call and statement.groups[0].opener != "(":
        return False
    if not re.fullmatch(rf"{HOLE}\s*+(?:'|\.'|\.T|\.\w++{HOLE}|,)?", rest):
        if name and re.search(r"[\d,]", statement.groups[0].text) and not call:
            raise LineError(statement.line, f"{quoted(statement.shown())} would have to be run.")
        return False
    return literals.add_call(name, call.rpartition(".")[2].lower(), statement.groups[0])
