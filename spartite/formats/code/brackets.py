"""Pasted Python, MATLAB, R or Mathematica as a tree of brackets. Nothing in it is ever run."""

import re
from dataclasses import dataclass, field

from spartite.formats.draft import LineError, placed, too_many_classes
from spartite.formats.reading import MAX_DEPTH

HOLE = "\x01"  # Stands in a group's text for each group inside it.
STRING = r""""[^"\n]*+"|(?<![\w\])}.'])'[^'\n]*+'|[“‘][^”’\n]*+[”’]"""
_TOKEN = re.compile(
    rf"""(?=[][(){{}}"'“‘#%/.])(?:{STRING}|(?:#|(?<!\d)%|//).*+"""
    r"|\.\.\.[ \t]*+(?:%.*+)?\n(?![ \t]*+\[)|[][(){}])"
)
# A row of bare numbers, which is most of any large text, is taken in one step.
_PLAIN_GROUP = re.compile(r"""[^][(){}"'“‘#%/\n]*+[])}]""")
_CELL = re.compile(rf"""{STRING}|[^\s,;]++""")
_CLOSERS = {"[": "]", "(": ")", "{": "}"}


@dataclass(slots=True)
class Group:
    line: int
    opener: str
    text: str = ""
    children: list["Group"] = field(default_factory=list)

    def masked(self) -> str:
        """The text with its strings blotted out."""
        return re.sub(STRING, lambda found: "_" * len(found[0]), self.text)


@dataclass
class _Tally:
    """Stops a list of far too many rows before it is held: a tree takes 20 times its text."""

    max_classes: int
    first_cells: set[str] = field(default_factory=set)
    wide_rows: int = 0
    _parent: Group | None = None

    def add(self, row: Group, parent: Group) -> None:
        if len(parent.children) < self.max_classes:
            return
        if parent is not self._parent:
            self._parent, self.first_cells, self.wide_rows = parent, set(), 0
        cells = cells_of(row.text[:1000])
        if len(cells) > 1:
            self.first_cells.add(cells[0])
            self.wide_rows += len(cells) > 4 and ":" not in row.text and "=" not in row.text
        if max(len(self.first_cells), self.wide_rows) > 2 * self.max_classes:
            raise placed(too_many_classes(self.max_classes), row.line)


def parse_brackets(text: str, max_classes: int) -> Group:
    """The whole text as one group, without its comments."""
    stack: list[tuple[Group, list[str]]] = [(Group(1, ""), [])]
    position, line, tally = 0, 1, _Tally(max_classes)
    while token := _TOKEN.search(text, position):
        group, pieces = stack[-1]
        pieces.append(text[position : token.start()])
        line += pieces[-1].count("\n")
        word, position = token[0], token.end()
        if word in _CLOSERS:
            pieces.append(HOLE)
            group.children.append(child := Group(line, word))
            plain = _PLAIN_GROUP.match(text, position)
            if plain and plain[0][-1] == _CLOSERS[word]:
                child.text, position = plain[0][:-1], plain.end()
                tally.add(child, group)
            elif len(stack) > MAX_DEPTH:
                raise LineError(line, "the brackets are nested too deeply.")
            else:
                stack.append((child, []))
        elif word in _CLOSERS.values():
            if word != _CLOSERS.get(group.opener):
                raise LineError(line, f"this “{word}” closes no bracket of its kind.")
            group.text = "".join(stack.pop()[1])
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
