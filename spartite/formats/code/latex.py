"""Matrices, tables and sets of edges pasted from LaTeX, or from a word processor's equations."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import islice

from spartite.errors import LineError
from spartite.formats.code.brackets import cells_of
from spartite.formats.code.literals import Literals
from spartite.formats.draft import Doubt
from spartite.formats.lines import line_at, masked, numbered_lines
from spartite.formats.tables.rows import Row
from spartite.formats.tables.table import Hint
from spartite.formats.words import list_role
from spartite.instance import quoted

_BRACED = r"\{(?>(?:[^{}]|\{[^{}]{0,200}+\}){0,5000})\}"
_TABLE = re.compile(
    r"\\begin\{(?:\w*[mM]atrix\*?\}(?:\[[^][]{0,40}\])?"
    rf"|(?P<columns>array|tabular[x*]?|longtable|blockarray|tblr)\}}(?:\[\w\])?(?:\s?{_BRACED}){{1,2}})"
    r"(?P<body>(?s:.*?))(?:\\end\{(?!block\})|(?P<open>\Z))"
    r"|\\k?bordermatrix\s*\{(?P<bordered>(?>(?:[^{}]++|\{(?>(?:[^{}]++|\{[^{}]*+\})*)\})*))"
    r"|(?:■|\\matrix)\((?P<word>[^()]*+)"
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
_SYMBOLS |= {"cup": "∪", "varnothing": "∅", "mapsto": "→", "lvert": "|", "rvert": "|"}
_STYLE = re.compile(
    r"\\multicolumn\{1\}\{[^{}]*\}|\\[,;:!]|\\[hv]?phantom\{[^{}]*\}"
    r"|\\(?:(?:text|math)[a-z]*|bm|boldsymbol|left|right|[bB]ig+[lr]?|rm|bf|it)(?![a-z])"
)
_COMMAND = re.compile(r"\\(ss (?=[a-z])|[A-Za-z]+)")
_VARIABLE = re.compile(r"(\w+)[}$\s]*&?=[^=]{0,12}$")
_MARKUP = re.compile(r"(?<![\w\\])\\[A-Za-z]|\\[{\[(]|(?<!\w)\$\S[^$\n]{0,200}\$")


def read_latex(text: str, literals: Literals) -> bool:
    if "\\" not in text and "■(" not in text:
        return False
    text = _COMMENT.sub("", text)
    for table in islice(_TABLE.finditer(text), 20):
        part = next(x for x in ("body", "bordered", "word") if table[x] is not None)
        if table["open"] is not None:
            raise LineError(line_at(text, table.start()), "this matrix or table is never closed.")
        body = table[part].replace("@", "\\\\") if part == "word" else table[part]
        name = "".join(_VARIABLE.findall(text[max(0, table.start() - 60) : table.start()]))
        is_matrix = table["columns"] in (None, "array") and part != "bordered"
        hint: Hint = "matrix" if is_matrix and list_role(name) != "edges" else None
        literals.add_variable(name, [*_rows(body, line_at(text, table.start(part)))], hint)
    if literals.graphs:
        _read_surroundings(_TABLE.sub(lambda x: "\n" * x[0].count("\n"), text), literals)
    elif "&" in text and _ROW_END.search(text) and "\\{" not in text:
        literals.add_variable("", [*_rows(text, 1)], None)  # The rows alone.
    elif re.search(r"\\(?:begin\{(?:tikz|doc)|documentclass)", text):
        raise LineError(1, "this LaTeX holds no matrix or table, and is no figure of spartite's.")
    return bool(literals.graphs)


def _read_surroundings(text: str, literals: Literals) -> None:
    """Names and sizes may stand beside a matrix. Other numbers there are not dropped in silence."""
    for found in islice(_VECTOR.finditer(text), 20):
        line = line_at(found.string, found.start())
        if literals.declared.take_list(found[1], line, cells_of(_plain(found[2]))):
            text = text.replace(found[0], "\n" * found[0].count("\n"))
    for line, content in islice(numbered_lines(text), 200):
        if _VALUES.search(shown := _plain(re.sub(r"\\(?:end|label)\{[^{}]*\}", "", content[:300]))):
            literals.aside.note(f"was not used: {quoted(shown)}.", Doubt.SKIP, line)


def without_markup(text: str) -> str:
    """`$E = \\{(u_1, u_2)\\}$` as it would be typed. Quoted names stay as they are."""
    if ("\\" not in text and "$" not in text) or not _MARKUP.search(masked(text)):
        return text
    text = re.sub(r"\\\[(?:Und|D)irectedEdge\]", " - ", _COMMENT.sub("", text))
    text = re.sub(r"\\[\[\]()]|\\item\b|\\(?:begin|end)\{\w+\*?\}|&", "", text).replace("\\\\", ";")
    return "\n".join(_plain(line, keeps_unknown=True) for line in text.split("\n"))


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
    cell = _COMMAND.sub(lambda x: _symbol(x[1].strip()) or unknown.format(x[1]), cell)
    return re.sub(r"\\(.)|[${}_]", r"\1", re.sub(r"(?<!\\)~", " ", cell)).strip()


def _symbol(command: str) -> str | None:
    case = "CAPITAL" if command[0].isupper() else "SMALL"
    letter = command.removeprefix("var").upper().replace("MBD", "MD")
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {letter}")
    except KeyError:
        return "…" if command.endswith("dots") else _SYMBOLS.get(command)
