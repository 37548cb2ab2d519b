"""Pasted Python, MATLAB, R or Mathematica as a tree of brackets. Nothing in it is ever run."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import LineError, TooManyClasses, placed
from spartite.formats.reading import MAX_DEPTH
from spartite.formats.tables.rows import Row
from spartite.formats.words import tidy_name
from spartite.instance import quoted

HOLE = "\x01"  # Stands in a group's text for each group inside it.
STRING = r""""[^"\n]*+"|(?<![\w\])}.'])'[^'\n]*+'|[“‘][^”’\n]*+[”’]"""
_TOKEN = re.compile(
    rf"""(?=[][(){{}}"'“‘#%/.])(?:{STRING}|(?:#|(?<!\d)%|//).*+"""
    r"|\.\.\.[ \t]*+(?:%.*+)?\n(?![ \t]*+\[)|[][(){}])"
)
# A row of bare numbers, which is most of any large text, is taken in one step.
_PLAIN_GROUP = re.compile(r"""[^][(){}"'“‘#%/\n]*+[])}]""")
_CELL = re.compile(rf"""{STRING}|[^\s,;]++""")
_ENTRY = re.compile(rf"""\s*+({STRING}|[^\s:,{HOLE}]++)\s*+:\s*+([^,]*+),?""")
_NUMPY_SCALAR = re.compile(rf"(?:np|numpy)\.\w++{HOLE}")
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

    def is_row(self) -> bool:
        return len(self.children) in (0, len(_NUMPY_SCALAR.findall(self.text)))

    def is_flat(self) -> bool:
        """One row or one column, in MATLAB's notation."""
        if ";" not in self.text and (self.opener != "[" or re.search(r",\s*\n|^.*$", self.text)):
            return self.is_row()
        rows = list(islice(self.matlab_rows(), 50))
        return self.is_row() and (len(rows) < 2 or not any(row.cells[1:] for row in rows))

    def row(self) -> Row:
        if not self.children and _SPACED_NAME.search(self.text, 0, 2000):
            raise LineError(self.line, "quote a name that holds a space.")
        if not self.children or self.is_row():
            inner = iter(self.children)
            text = _NUMPY_SCALAR.sub(lambda _: next(inner).text, self.text)
            return Row(self.line, cells_of(text))
        *cells, last = cells_of(self.text)  # An edge may end in its attributes.
        if last != HOLE or self.children[1:] or self.children[0].opener != "{" or not cells:
            raise LineError(self.line, "a row or an edge cannot hold further lists.")
        return Row(self.line, cells)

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
    """The whole text as one group, without its comments."""
    stack: list[tuple[Group, list[str]]] = [(Group(1, ""), [])]
    position, line, first_cells = 0, 1, set[str]()
    while token := _TOKEN.search(text, position):
        group, pieces = stack[-1]
        pieces.append(text[position : token.start()])
        line += pieces[-1].count("\n")
        word, position = token[0], token.end()
        if word in CLOSERS:
            pieces.append(HOLE)
            group.children.append(child := Group(line, word, last_line=line))
            plain = _PLAIN_GROUP.match(text, position)
            if plain and plain[0][-1] == CLOSERS[word]:
                child.text, position = plain[0][:-1], plain.end()
                if len(group.children) > max_classes:  # Stop soon: a tree takes 20 times its text.
                    first_cells.update(re.findall(r"^[\s'\"]*(\w+)\W+\w", child.text[:300]))
                if len(first_cells) > 2 * max_classes or len(group.children) > 2 * max_classes**2:
                    raise placed(TooManyClasses(max_classes), line)
            elif len(stack) > MAX_DEPTH:
                raise LineError(line, "the brackets are nested too deeply.")
            else:
                stack.append((child, []))
        elif word in CLOSERS.values():
            if word != CLOSERS.get(group.opener):
                raise LineError(line, f"this “{word}” closes no bracket of its kind.")
            group.text, group.last_line = "".join(stack.pop()[1]), line
        elif word.startswith("..."):  # MATLAB goes on to the next line.
            pieces.append(" ")
            line += 1
        elif word[0] not in "#%/":
            pieces.append(word)
    group, pieces = stack[-1]
    if len(stack) > 1:
        raise LineError(group.line, f"this “{group.opener}” is never closed.")
    group.text = "".join([*pieces, text[position:]])
    return group


def cells_of(text: str) -> list[str]:
    if not any(quote in text for quote in "\"'“‘"):
        return text.replace(",", " ").replace(";", " ").split()
    return [cell[1:-1] if re.fullmatch(STRING, cell) else cell for cell in _CELL.findall(text)]
