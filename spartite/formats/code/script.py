"""Matrices, edges, names and sizes in brackets, as programs print them and scripts state them."""

import re
from collections.abc import Iterator
from itertools import islice, product

from spartite.errors import InputError
from spartite.formats.code.brackets import CLOSERS, HOLE, Group, parse_brackets
from spartite.formats.code.literals import Literals
from spartite.formats.collector import not_a_graph
from spartite.formats.declared import Declared
from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import Draft, LineError, placed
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
    r"|\b(?:remove_|rm(?:edge|node)|add_?edge|add_(?:cycle|path|star)|fill_diagonal|complement)"
    rf"|\.append|_graph{HOLE}"
)
# Names may stand in brackets too: "[a] - [b]", "[a]: 3" or "[a],0,1".
_TABLE_ROW = re.compile(r"\s*+\[[^][,]*+\]\s*+(?::|[-–—]|[,;\t]\s*+[\w.])")
_BARE_MATLAB = re.compile(
    r"\s*+(?>(?:[\d.*]++(?:,? |,\d,)[\d.*, ]++; *+)+)[\d.*]++[\d.*, ]++;?\s*+"
)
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
    literals, beside, unused = Literals(options, declared), TextReader(text, declared), []
    whole = parse_brackets(text.replace(HOLE, " "), options.max_classes)
    for line, code, groups in _statements(whole):
        shown = code[:60].replace("{", "{{").replace("}", "}}").replace(HOLE, "{}")
        shown = shown.format(*map(_outline, groups[:60]))
        if _HARMLESS.match(shown) or (".append" not in code and _take(code, groups, literals)):
            continue
        if _CHANGES.search(code):
            raise LineError(line, f"{quoted(shown)} would have to be run.")
        if re.match(r"[\w\s]+(?:[-–—→]|<->)", code):
            raise placed(not_a_graph(shown), line)
        if ":" not in code or not beside.take_declaration(line, shown):
            unused.append((line, shown))
    if (draft := literals.draft()) is None:
        raise InputError("There are brackets here, but no matrix or list of edges in them.")
    draft.is_certain |= draft.is_matrix or (not unused and bool(re.search("[\"']", text)))
    for reading, (line, shown) in product(filter(None, (draft, draft.other)), unused[:20]):
        setting = re.fullmatch(r"(\w+) ?= ?[\d.]+", shown)
        is_idle = setting and setting[1] not in draft.names
        reading.note(f"was not used: {quoted(shown)}.", "skipped" if is_idle else "unused", line)
    return draft


def _outline(group: Group) -> str:
    inside = group.text if len(group.text) < 12 and not group.children else "…"
    return group.opener + inside + CLOSERS[group.opener]


def _statements(whole: Group) -> Iterator[tuple[int, str, list[Group]]]:
    """Each with its line and its brackets. A statement that ends in = goes on below."""
    groups, line = iter(whole.children), 1
    for found in re.finditer(r"(?:[^;\n=]++|=\s*+)+|\n", whole.text):
        inside = list(islice(groups, found[0].count(HOLE)))
        if found[0].strip():
            yield inside[0].line if inside else line, found[0].strip(), inside
        line = inside[-1].last_line if inside else line + found[0].count("\n")


def _take(code: str, groups: list[Group], literals: Literals) -> bool:
    if (opening := _OPENING.match(code)) is None:
        return False
    name, call, rest = opening[1] or "", opening[2], code[opening.end() :]
    if not name and not call and not rest.strip(f"{HOLE}, \t"):
        return all(literals.add_call("", "", group) for group in groups)
    if re.fullmatch(rf"{HOLE}\s*+(?:'|\.'|\.T|\.\w++{HOLE}|,)?", rest):
        return (not call or groups[0].opener == "(") and literals.add_call(name, call, groups[0])
    if name and not call and re.search(r"[\d,]", groups[0].text):
        raise LineError(groups[0].line, f"the value of {quoted(name)} would have to be run.")
    return False
