"""Matrices, tables and sets of edges pasted from LaTeX, or from a word processor's equations."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import islice

from spartite.errors import InputError
from spartite.formats.code.brackets import cells_of
from spartite.formats.code.printouts import first_table
from spartite.formats.declared import Declared
from spartite.formats.decoding import line_at, numbered_lines
from spartite.formats.draft import Draft, LineError
from spartite.formats.reading import Options
from spartite.formats.tables.rows import Row, masked
from spartite.formats.tables.table import Hint
from spartite.formats.words import list_role
from spartite.instance import quoted

_BRACED = r"\{(?>(?:[^{}]|\{[^{}]{0,200}+\}){0,5000})\}"
_BEGIN = re.compile(
    r"\\begin\{(?P<plain>\w*[mM]atrix\*?)\}(?:\[[^][]{0,40}\])?"
    rf"|\\begin\{{(?P<columns>array|tabular[x*]?|longtable|blockarray|tblr)\}}"
    rf"(?:\[\w\])?(?:\s?{_BRACED}){{1,2}}"
    r"|\\k?bordermatrix\s*\{|(?P<word>■|\\matrix)\("
)
_COMMENT = re.compile(r"(?<!\\)%.*")
_ROW_END = re.compile(r"\\\\(?:\[[^][]{0,20}\])?|\\cr\b|\\tabularnewline\b")
_RULE = re.compile(
    r"\\(?:hline|toprule|midrule|bottomrule|hdashline|addlinespace|end\{block\})"
    rf"|\\(?:cline|cmidrule(?:\(\w*\))?|begin\{{block\}}|cellcolor|rowcolor|color){_BRACED}"
)
_VECTOR = re.compile(
    r"\b(\w++(?=[}$\s]*+&?=)|sizes)[}$\s]*+&?=?\s*+"
    r"(?:\\left|\\big)?\\?[(\[]([^()\[\]]++)[)\]]"
)
_VALUES = re.compile(r"\d,? ?(?:,|and) ?\d|[=:] ?\d|\d (?:vertices|nodes)|sizes?\b.*\d")
_ACCENTS = {'"': "\u0308", "'": "\u0301", "`": "\u0300", "^": "\u0302", "~": "\u0303"}
_SYMBOLS = {"cdot": "·", "circ": "∘", "square": "□", "emptyset": "∅", "ss": "ß", "sim": "∼"}
_SYMBOLS |= {"to": "→", "rightarrow": "→", "leftrightarrow": "↔", "quad": " ", "qquad": " "}
_SYMBOLS |= {"cup": "∪", "varnothing": "∅", "mapsto": "→"}
_STYLE = re.compile(
    r"\\multicolumn\{1\}\{[^{}]*\}|\\[,;:!]|\\[hv]?phantom\{[^{}]*\}"
    r"|\\(?:(?:text|math)[a-z]*|bm|boldsymbol|left|right|[bB]ig+[lr]?|rm|bf|it)(?![a-z])"
)
_VARIABLE = re.compile(r"(\w+)[}$\s]*&?=[^=]{0,12}$")
_MARKUP = re.compile(r"(?<![\w\\])\\[A-Za-z]|\\[{\[(]|(?<!\w)\$\S[^$\n]{0,200}\$")


def read_latex(text: str, options: Options, declared: Declared) -> Draft | None:
    if "\\" not in text and "■(" not in text:
        return None
    text = _COMMENT.sub("", text)
    tables: list[tuple[Iterable[Row], Hint]] = []
    outside, position, line = [], 0, 1
    while begin := _BEGIN.search(text, position):
        end = _end(text, begin)
        line += text.count("\n", position, begin.end())
        body = text[begin.end() : end]
        body = body.replace("@", "\\\\") if begin["word"] else body
        variable = _VARIABLE.search(text[max(0, begin.start() - 60) : begin.start()])
        name = variable[1] if variable else ""
        is_flat = not ("&" in body and _ROW_END.search(body.strip("\\ \n")))
        cells = [cell for row in _rows(body, line) for cell in row.cells] if is_flat else []
        if not (is_flat and declared.take_list(name, line, cells)):
            is_table = begin["columns"] not in (None, "array") or "border" in begin[0]
            hint: Hint = None if is_table or list_role(name) == "edges" else "matrix"
            tables.append((_rows(body, line), hint))
        outside.append(text[position : begin.start()] + "\n" * text.count("\n", begin.start(), end))
        position, line = end, line + body.count("\n")
    if not tables and "&" in text and _ROW_END.search(text) and "\\{" not in text:
        return first_table([(_rows(text, 1), None)], options)  # The rows alone.
    if not tables and re.search(r"\\(?:begin\{(?:tikz|doc)|documentclass)", text):
        raise InputError("This LaTeX holds no matrix or table, and is no figure of spartite's.")
    if draft := first_table(tables, options):
        _read_surroundings("".join([*outside, text[position:]]), draft, declared)
    return draft


def _read_surroundings(text: str, draft: Draft, declared: Declared) -> None:
    """Names and sizes may stand beside a matrix. Other numbers there are not dropped in silence."""
    for found in islice(_VECTOR.finditer(text), 20):
        line = line_at(found.string, found.start())
        if declared.take_list(found[1], line, cells_of(_plain(found[2]))):
            text = text.replace(found[0], "\n" * found[0].count("\n"))
    for line, content in islice(numbered_lines(text), 200):
        if _VALUES.search(shown := _plain(re.sub(r"\\(?:end|label)\{[^{}]*\}", "", content[:300]))):
            draft.note(f"was not used: {quoted(shown)}.", "skipped", line)


def without_markup(text: str) -> str:
    """`$E = \\{(u_1, u_2)\\}$` as it would be typed. Quoted names stay as they are."""
    if ("\\" not in text and "$" not in text) or not _MARKUP.search(masked(text)):
        return text
    text = re.sub(r"\\\[(?:Und|D)irectedEdge\]", " - ", _COMMENT.sub("", text))
    text = re.sub(r"\\[\[\]()]|\\(?:begin|end)\{\w+\*?\}|&", "", text).replace("\\\\", ";")
    return "\n".join(_plain(line, keeps_unknown=True) for line in text.split("\n"))


def _end(text: str, begin: re.Match[str]) -> int:
    if name := begin["plain"] or begin["columns"]:
        end = text.find(f"\\end{{{name}}}", begin.end())
    else:
        depth, end = 1, -1
        for mark in re.compile("[()]" if begin["word"] else "[{}]").finditer(text, begin.end()):
            depth += 1 if mark[0] in "({" else -1
            if depth == 0:
                end = mark.start()
                break
    if end < 0:
        raise LineError(line_at(text, begin.start()), "this matrix or table is never closed.")
    return end


def _rows(body: str, line: int) -> Iterator[Row]:
    for written in _ROW_END.split(body):
        row = _RULE.sub("", written) if "\\" in written else written
        if row.strip():
            cells = re.split(r"(?<!\\)&", row) if "\\&" in row else row.split("&")
            if re.search(r"[\\${}~_^]", row):
                cells = [_plain(cell) for cell in cells]
            yield Row(line + row.count("\n", 0, len(row) - len(row.lstrip())), cells)
        line += written.count("\n")


def _plain(cell: str, keeps_unknown: bool = False) -> str:
    """What the LaTeX shows: `$u_{1}$` is u1, `\\tfrac12` is 1/2, and a lone symbol a tick."""
    cell = _STYLE.sub("", cell)
    cell = re.sub(r"\\\w?frac\s*(\{\d+\}|\d)\s*(\{\d+\}|\d)", r"\1/\2", cell)
    cell = re.sub(r"""\\(["'`^~])\{?(\w)""", lambda mark: mark[2] + _ACCENTS[mark[1]], cell)
    is_lone = re.fullmatch(r"[\s${]*\\[A-Za-z]+[\s$}]*", cell)
    unknown = "\\\\{}" if keeps_unknown else "*" if is_lone else ""
    cell = re.sub(r"\\([A-Za-z]+)", lambda x: _symbol(x[1]) or unknown.format(x[1]), cell)
    return re.sub(
        r"\\(.)|[${}_]|(~)", lambda mark: mark[1] or (" " if mark[2] else ""), cell
    ).strip()


def _symbol(command: str) -> str | None:
    case = "CAPITAL" if command[0].isupper() else "SMALL"
    letter = command.removeprefix("var").upper().replace("MBD", "MD")
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {letter}")
    except KeyError:
        return "…" if command.endswith("dots") else _SYMBOLS.get(command)
