"""Matrices, edges, names and sizes in brackets, as programs print them and scripts state them."""

import re
from collections.abc import Iterator
from itertools import islice

from spartite.errors import LineError, placed
from spartite.formats.code.brackets import CLOSERS, HOLE, STRING, Group, parse_brackets
from spartite.formats.code.literals import Literals
from spartite.formats.draft import Doubt
from spartite.formats.lines import numbered_lines
from spartite.formats.text.typed import declare, is_declaration
from spartite.formats.words import TYPOGRAPHY, not_a_graph
from spartite.instance import quoted

_TARGET = r"(?:([\w.$]++)\s*+(?::?=|<-)\s*+)?"
_CODE_LINE = re.compile(
    r"\s*+" + _TARGET + r"(?:(?>(?:[\w.]++\(\s*+)*)(?:\[|\{|\([^(),]++,[^()]++\)\s*+(?:[,;(]|$))"
    r"|[\w.]++\(\s*+\(|\w++\.add_edge\(|(?<=[=\s-])(?:c|matrix|[rc]bind)\(|(?<=[=\s])\(\s*+(?:\(|$))"
)
_OPENING = re.compile(_TARGET + rf"([\w.]*+)\s*+(?={HOLE})")
_HARMLESS = re.compile(
    r"(?:import|from|library|print|disp|clear|clc|plt|nx.draw\w*|```)\b|\w ?= ?\(V, ?E\)$|\w+\s*=$"
)
# Such as A[0, 1] = 1, A = A + A' or G.remove_edge(1, 2).
_CHANGES = re.compile(
    r"^\w++[(\[]\d.*[)\]]\s*+[-+*]?(?:=|<-)|^(\w++)\s*+(?:[-+*]=|(?:=|<-).*\b\1\b\s*+[-+*^@'])"
    r"|\b(?:remove_|rm(?:edge|node)|add_(?:cycle|path|star)|fill_diagonal|complement)|_graph\(\d"
    r"|(?:add_?edge\w*!?|\b(?:E|el|\w*edges)\.append)\((?:\w+, ?)?[\d\"'…]"
)
# Names may stand in brackets too: "[a] - [b]", "[a]: 3" or "[a],0,1".
_TABLE_ROW = re.compile(r"\s*+\[[^][,]*+\]\s*+(?::|[-–—]|[,;\t]\s*+[\w.])")
_BARE_MATLAB = re.compile(
    r"\s*+(?>(?:[\d.*]++(?:,? |,\d,)[\d.*, ]++; *+)+)[\d.*]++[\d.*, ]++;?\s*+"
)
_PROMPT = re.compile(
    r"(?m)^(?: *+(?:>>>?|sage:|julia>|\.\.\.:|(?:In |Out)\[\d*+\]:?=?)|(?:\.\.\.|const|let|var) )"
)
_PLAINER = {
    rf"""([^"'“‘#%/]++|{STRING})|(?:#|(?<!\d)%|//).*+""": r"\1",  # A comment.
    r"\.\.\.[ \t]*+\n(?![ \t]*+\[)": "\r",  # MATLAB goes on to the next line.
    r"n(?:um)?py?\.(?:u?int\d++|float\d++|str_)\(([^()\[]*+)\)": r"\1",
    HOLE: " ",
}


def read_script(text: str, literals: Literals) -> bool:
    """False unless one of the first lines opens a list."""
    if len(text) < 100_000 and _BARE_MATLAB.fullmatch(text):
        text = f"[{text}]"
    lines = (_PROMPT.sub("", line[:300]) for _, line in islice(numbered_lines(text), 12))
    if not any(_CODE_LINE.match(line) and not _TABLE_ROW.match(line) for line in lines):
        return False
    text = _PROMPT.sub("", text if text.isascii() else text.translate(TYPOGRAPHY))
    for written, plainer in _PLAINER.items():
        text = re.sub(written, plainer, text)
    for line, code, groups in _statements(parse_brackets(text, literals.options.max_classes)):
        shown = code[:300]
        for group in groups[:9]:
            inside = "…" if group.children else group.text[:300]
            shown = shown.replace(HOLE, group.opener + inside + CLOSERS[group.opener], 1)
        if _HARMLESS.match(shown) or (".append" not in code and _take(code, groups, literals)):
            continue
        if _CHANGES.search(shown):
            raise LineError(line, f"{quoted(shown)} would have to be run.")
        if re.match(r"[\w\s]+(?:[-–—→]|<->)", code):
            raise placed(not_a_graph(shown), line)
        if ":" in code and is_declaration(shown):
            declare({line: shown}, literals.declared)
        else:
            literals.aside.note(f"was not used: {quoted(shown)}.", Doubt.SKIP, line)
    return True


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
