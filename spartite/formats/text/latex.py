"""Matrices, tables and sets of edges pasted from LaTeX, or from a word processor's equations."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import islice

from spartite.errors import InputError
from spartite.formats.decoding import line_at
from spartite.formats.draft import Draft, line_error
from spartite.formats.numbers import number
from spartite.formats.text.brackets import cells_of
from spartite.formats.text.code import read_code
from spartite.formats.text.rows import Row
from spartite.formats.text.table import read_table
from spartite.formats.text.vectors import Vectors, vector_role
from spartite.instance import quoted

_BRACED = r"\{(?:[^{}]|\{[^{}]{0,200}+\}){0,5000}+\}"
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
    r"\b(\w++)[}$\s]*+&?=\s*+(?:\\left|\\big)?\\?[(\[]([^()\[\]]++)[)\]]",
)
_ACCENTS = {'"': "\u0308", "'": "\u0301", "`": "\u0300", "^": "\u0302", "~": "\u0303"}
_SYMBOLS = {"cdot": "·", "times": "×", "checkmark": "✓", "bullet": "•", "ast": "*", "ss": "ß"}


def read_latex(text: str, max_classes: int) -> Draft | None:
    if "\\" not in text and "■" not in text:
        return None
    text = _COMMENT.sub("", text)
    tables: list[tuple[str, int]] = []  # Each one's body and first line.
    vectors, outside, position = Vectors(), [], 0
    is_plain = False  # The first table is a matrix in brackets, which has no room for names.
    while begin := _BEGIN.search(text, position):
        end = _end(text, begin)
        line = line_at(text, begin.end()) if len(tables) < 3 else 0
        body = text[begin.end() : end]
        body = body.replace("@", "\\\\") if begin["word"] else body
        name = re.search(
            r"(\w+)[}$\s]*&?=[^=]{0,12}$", text[max(0, begin.start() - 60) : begin.start()]
        )
        if (
            name
            and vector_role(name[1])
            and not ("&" in body and _ROW_END.search(body.strip("\\ \n")))
        ):
            vectors.add(name[1], line, [cell for row in _rows(body, line) for cell in row.cells])
        else:
            tables.append((body, line))
            is_plain = is_plain if tables[1:] else bool(begin["plain"] or begin["word"])
        outside.append(text[position : begin.start()] + "\n" * text.count("\n", begin.start(), end))
        position = end
    if not tables and "&" in text and _ROW_END.search(text):
        tables, position = [(text, 1)], len(text)  # The rows alone.
    if not tables:
        return _read_sets(text, max_classes)
    rest = "".join([*outside, text[position:]])
    for found in list(_VECTOR.finditer(rest))[:20]:
        if vector_role(found[1]):
            vectors.add(found[1], line_at(rest, found.start()), cells_of(_plain(found[2])))
    symbolic = _symbolic(*tables[0], max_classes) if is_plain else None
    draft = symbolic or read_table(_rows(*tables[0]), max_classes)
    if len(tables) > 1:
        draft.note(f"Only the first of {len(tables):,} matrices or tables was read.")
    return vectors.applied(draft, max_classes)


def _symbolic(body: str, line: int, max_classes: int) -> Draft | None:
    """A square of block probabilities written with letters, such as p and q."""
    if not re.search(r"[^\W\d_]", body):
        return None
    rows = list(islice(_rows(body, line), max_classes + 1))
    if not rows or any(len(row.cells) != len(rows) for row in rows) or not rows[0].cells[0].strip():
        return None
    cells = dict.fromkeys(cell for row in rows for cell in row.cells)
    symbols = {c: "1" for c in cells if number(c) is None and any(map(str.isalpha, c))}
    if not symbols:
        return None
    bits = (Row(row.line, [symbols.get(cell, cell) for cell in row.cells]) for row in rows)
    draft = read_table(bits, max_classes)
    draft.other = None
    draft.note(f"Entries such as {quoted(next(iter(symbols)).strip())} were read as edges.")
    return draft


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
        raise line_error(line_at(text, begin.start()), "this matrix or table is never closed.")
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


def _plain(cell: str) -> str:
    """What the LaTeX shows: `$u_{1}$` is u1, and `\\tfrac12` is 1/2."""
    cell = re.sub(r"\\multicolumn\{1\}\{[^{}]*\}|\\[,;:!]", "", cell)
    cell = re.sub(r"\\\w?frac\s*(\{\d+\}|\d)\s*(\{\d+\}|\d)", r"\1/\2", cell)
    cell = re.sub(r"""\\(["'`^~])\{?(\w)""", lambda mark: mark[2] + _ACCENTS[mark[1]], cell)
    cell = re.sub(r"\\([A-Za-z]+) ?", _command, cell)
    return re.sub(r"\\(.)|[${}_]|(~)", lambda mark: mark[1] or " " * bool(mark[2]), cell).strip()


def _command(found: re.Match[str]) -> str:
    name = found[1]
    if name.endswith("dots"):
        return "…"
    case = "CAPITAL" if name[0].isupper() else "SMALL"
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('MBD', 'MD')}")
    except KeyError:
        return _SYMBOLS.get(name, "")


def _read_sets(text: str, max_classes: int) -> Draft | None:
    """`E = \\{(u_1, u_2), \\{u_2, u_3\\}\\}` is pasted code, once its mark-up is gone."""
    if "\\{" in text:
        bare = re.sub(r"\\[\[\]()]|\\(?:begin|end)\{\w+\*?\}|&|\\\\", "", text)
        bare = re.sub(r"(?<=[})])[\s$]*+[,.]?[\s$]*+(?:\\q?quad|and)?[\s$]*+(?=\w++ ?=)", ";", bare)
        if draft := read_code(_plain(bare).rstrip("."), max_classes):
            return draft
    if re.search(r"\\(?:begin|documentclass)\b", text):
        raise InputError(
            "This LaTeX holds no matrix or table. Of figures, only those that spartite exports can "
            "be opened."
        )
    return None
