"""Pasted Python, MATLAB, R or Mathematica as a tree of brackets. Nothing in it is ever run."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from spartite.errors import LineError
from spartite.formats.lines import numbered_lines
from spartite.formats.reading import MAX_DEPTH
from spartite.formats.tables.rows import Row
from spartite.formats.words import tidy_name, too_many_classes
from spartite.instance import quoted

HOLE = "\x01"  # Stands in a group's text for each group inside it.
STRING = r""""[^"\n]*+"|(?<![\w\])}.'])'[^'\n]*+'|[“‘][^”’\n]*+[”’]"""
_MARK = re.compile(rf"""[^][(){{}}"'“‘]*+(?:{STRING}|([][(){{}}])|.|$)""")
_CELL = re.compile(rf"""{STRING}|[^\s,;]++""")
_ENTRY = re.compile(rf"""\s*+({STRING}|[^\s:,{HOLE}]++)\s*+:\s*+([^,]*+),?""")
_SPACED_NAME = re.compile(r"^[^,\"']*+,.*?[^\W\d]\w* \w|^[^\W\d]\w* \w+,")
CLOSERS = {"[": "]", "(": ")", "{": "}"}


@dataclass(slots=True)
class Group:
    line: int
    opener: str
    text: str = ""
    last_line: int = 0
    children: list["Group"] = field(default_factory=list)

    def is_mapping(self) -> bool:
        return self.opener == "{" and ":" in re.sub(STRING, "", self.text)

    def is_flat(self) -> bool:
        """One row or one column, in MATLAB's notation."""
        is_one = ";" not in self.text and (self.opener != "[" or re.search(r",\s*\n", self.text))
        rows = [] if is_one else [*islice(self.matlab_rows(), 50)]
        return not self.children and not (rows[1:] and any(row.cells[1:] for row in rows))

    def row(self) -> Row:
        if _SPACED_NAME.search(self.text, 0, 2000):
            raise LineError(self.line, "quote a name that holds a space.")
        cells, inner = cells_of(self.text), [child.opener for child in self.children]
        if inner and (inner != ["{"] or cells[1:][-1:] != [HOLE]):  # Attributes may end an edge.
            raise LineError(self.line, "a row or an edge cannot hold further lists.")
        return Row(self.line, cells[:-1] if inner else cells)

    def matlab_rows(self) -> Iterator[Row]:
        for line, content in numbered_lines(self.text):
            for part in re.finditer(r"[^;\s][^;]*+", content):
                yield Row(self.line + line - 1, cells_of(part[0]))

    def entries(self) -> dict[str, str]:
        entries, position = {}, 0
        while entry := _ENTRY.match(self.text, position):
            if (key := tidy_name(cells_of(entry[1])[0])) in entries:
                raise LineError(self.line, f"these braces name {quoted(key)} twice.")
            entries[key], position = entry[2].strip(), entry.end()
        if self.text[position:].strip():
            raise LineError(self.line, "each entry in these braces must be “name: value”.")
        return entries


def parse_brackets(text: str, max_classes: int) -> Group:
    """The whole text as one group."""
    stack: list[tuple[Group, list[str]]] = [(Group(1, ""), [])]
    position, line, first_cells = 0, 1, set[str]()
    for mark in (mark for mark in _MARK.finditer(text) if mark[1]):
        (group, pieces), piece = stack[-1], text[position : mark.start(1)]
        position, line = mark.end(), line + piece.count("\n") + piece.count("\r")
        if len(stack) > MAX_DEPTH:
            raise LineError(line, "the brackets are nested too deeply.")
        if mark[1] in CLOSERS:
            pieces += (piece, HOLE)
            group.children.append(Group(line, mark[1]))
            stack.append((group.children[-1], []))
            continue
        if mark[1] != CLOSERS.get(group.opener):
            raise LineError(line, f"this “{mark[1]}” closes no bracket of its kind.")
        group.text, group.last_line = "".join([*stack.pop()[1], piece]), line
        if (count := len(stack[-1][0].children)) > max_classes:  # A tree takes 20 times its text.
            first_cells.update(re.findall(r"^[\s'\"]*(\w+)[^\w:]+\w", group.text[:300]))
        is_edge = ":" in group.text or group.text.count(",") < 4
        if len(first_cells) > 2 * max_classes or count > 2 * max_classes ** (2 if is_edge else 1):
            raise LineError(line, too_many_classes(max_classes))
    group, pieces = stack[-1]
    if len(stack) > 1:
        raise LineError(group.line, f"this “{group.opener}” is never closed.")
    group.text = "".join([*pieces, text[position:]])
    return group


def cells_of(text: str) -> list[str]:
    if not any(quote in text for quote in "\"'“‘"):
        return text.replace(",", " ").replace(";", " ").split()
    return [cell[1:-1] if re.fullmatch(STRING, cell) else cell for cell in _CELL.findall(text)]
