"""Typed text, line by line. Titles are passed over, and the grammar reads the rest."""

import re
from functools import partial

from spartite.errors import InputError, each_line, placed
from spartite.formats.declared import Declared
from spartite.formats.draft import Collector, Doubt, Draft, possible
from spartite.formats.lines import cleaned, masked, numbered_lines, outside_quotes, unquoted
from spartite.formats.numbers import whole_number
from spartite.formats.tables.headed import MAX_TITLES
from spartite.formats.text.grammar import Statements
from spartite.formats.text.names import Vocabulary
from spartite.formats.text.tokens import CLEAR_JOINER, DASH, LABEL, UNIT, plain_line
from spartite.formats.words import SIZE_LINE, is_short, not_a_graph
from spartite.instance import listing, quoted

_DECLARATION = re.compile(
    r"(?!(?i:(?:self.)?loops?):)(?>(?:(?:\w+://)?[^:=,;\t]{1,300}+[:=] *+"
    r"[-+]?(?!0\d)\d[\d.^*e]*+(?:[ ,]\d{3})*(?:[,;][,; ]*+|$))+)"
    r"|(?i:(?:class |block )?sizes\s*+[:=]?|(?:[xn]|size) *[:=])[\d ,;.()\[\]{}]*+"
    r"|(?i:(?:vertices|nodes|classes)\s*+[:=] *+\S.*|edges:)|V ?= ?\{.*\}"
)
_NO_TITLE = re.compile(
    rf"{CLEAR_JOINER.pattern}|^\S*(?: (?!\d{{4}}-)\S*)?{DASH}(?!\d\d\b)|[=;|{{\[\"]|[(:].*,"
    r"|^\w+: ?\S*$|: *\d|:(?: \w\d*)+$"  # A size or neighbours.
)
_NUMBERED_LIST = re.compile(r"(?m)(?:^|(?<=;))[ \t]*+(\d++) *+:[ \t]*+([\d ,]*+)(?=[.;]|$)")
_ASIDE = rf"(?<!\bN) ?\((?:(?:size|n) ?[:=]? ?)?(\d{{1,13}}){UNIT}\)(?! *=)"
_SIZED_NAME = re.compile(rf"(?<!\w)(?<!\w )(\w++(?>(?: \w++){{0,9}})){_ASIDE}")
_MAX_SPAN = 5_000  # Lines within one pair of brackets.


def read_typed(text: str, max_classes: int) -> list[Draft]:
    meanings = _meanings(text).items()
    return possible(TextReader(x, Declared(max_classes), form).drafts for form, x in meanings)


def _meanings(text: str) -> dict[str, str]:
    """Two ways of typing can mean two things. Each is written out, and the likelier comes first."""
    bare, as_typed = masked(text), {"an edge list": text}
    has_years = re.search(r"\((?:19|20)\d\d\) *[-–—<→↔]", bare)  # Lee (2019) - Wu (2020)
    if not has_years and re.search(r"[-–—→↔,\n].", bare) and (sizes := _SIZED_NAME.findall(bare)):
        if not re.search(rf"{_ASIDE} *(?:{DASH}|[<→↔:])", bare):  # `a - b (2)` gives a weight.
            return {"an edge list": outside_quotes(text, partial(re.sub, _ASIDE, r": \1"))}
        lines = "".join(f"\n{name}: {size}" for name, size in dict.fromkeys(sizes))
        sized = {"edges and sizes": outside_quotes(text, partial(_SIZED_NAME.sub, r"\1")) + lines}
        return sized | as_typed
    # `1: 2` gives a size, but among lines such as `2: 1 3` a neighbour.
    lists = dict(numbered := _NUMBERED_LIST.findall(bare))
    as_lists = {"lists of neighbours": _NUMBERED_LIST.sub(r"\1: {\2}", text)}
    listed = re.findall(r"\d+", " ".join(lists.values()))
    is_closed = lists and lists.keys() >= {*listed} and not re.search(DASH, bare)
    are_lists = None in map(whole_number, lists.values()) or (is_closed and listed[len(lists) :])
    if are_lists and len(lists) == len(numbered):
        return as_lists | as_typed
    return as_typed | as_lists if is_closed else as_typed


def is_declaration(line: str) -> bool:
    """A line of sizes or of classes, which may stand beside a table or pasted code too."""
    bare = masked(line.strip())
    return bool(_DECLARATION.fullmatch(bare)) and not CLEAR_JOINER.search(bare)


class TextReader:
    def __init__(self, text: str, declared: Declared, form: str = "an edge list") -> None:
        self.text, self.declared, self._lines = text, declared, numbered_lines(text)
        self.found = Collector(form, max_classes=declared.max_classes)
        self.words = Vocabulary(text)
        self._statements = Statements(self.found, declared, self.words)
        self._spelt: dict[str, str] = {}  # Each name whose size has a line of its own.

    def drafts(self, is_own: bool = False) -> list[Draft]:
        self.found.is_certain = is_own
        each_line(self._lines, self.read_line)
        self._statements.check_lists()
        if not (self.found.ends or self.declared.sizes or is_own):
            line, content = next((x for x in numbered_lines(self.text) if cleaned(*x)), (1, ""))
            raise placed(not_a_graph(content), line)
        if (size := re.search(r"#(\w+) ?= ?\d", self.text)) and size[1] in self.found.seen:
            self.found.note(f"# starts a comment, so {quoted(size[0])} gave no size.")
        if doubtful := [*self.words.doubtful]:
            self.found.note(f"Read as one name: {listing(doubtful)}.", Doubt.STRAIN)
        return self.declared.applied([self.found.finished()])

    def read_line(self, line: int, content: str) -> None:
        a, _, b = content.partition(" - ")
        if a in self._spelt and b in self._spelt:
            self.found.join(self._spelt[a], self._spelt[b])
        elif (size := SIZE_LINE.fullmatch(content)) and whole_number(size[2]) is not None:
            self._spelt[size[1]] = name = unquoted(size[1]) if size[1][0] == '"' else size[1]
            self._statements.give_size(line, name, size[2])
        elif self._is_title((content := self._whole_line(line, content))[:500]):
            self.found.skip(line, content)
        else:
            self._statements.read(line, content)

    def _whole_line(self, line: int, content: str) -> str:
        """With the further lines that its brackets span."""
        pieces, depth = [], 0
        while True:
            pieces.append(plain_line(cleaned(line, content)))
            brackets = re.findall(r"[][(){}]", masked(pieces[-1]))
            if not (depth := depth + sum(1 if mark in "([{" else -1 for mark in brackets)):
                return ", ".join(pieces)
            if depth < 0 or pieces[_MAX_SPAN:] or not (content := next(self._lines, (0, ""))[1]):
                raise InputError("The brackets that start or end here do not match.")

    def _is_title(self, line: str) -> bool:
        """Words above the graph, which name none of its classes."""
        has_begun = self.found.seen or self.declared.sizes or self._statements.heading
        if has_begun or self.found.notices[MAX_TITLES:] or _NO_TITLE.search(line):
            return False
        words = [x for x in re.findall(r"\w+", re.sub(LABEL, "", line)) if not is_short(x)]
        is_wordy = any(re.search(r"[^\W\d]{3}", word) for word in words) and len(line) > 3
        return is_wordy and all(self.words.uses[word] <= words.count(word) for word in words)


def declare(lines: dict[int, str], declared: Declared) -> None:
    """Reads the sizes and classes that stand beside a table or code."""
    reader = TextReader("\n".join(lines.values()), declared)
    reader.words.joined |= reader.words.sized  # There, `0-4: 9` is no edge.
    each_line(lines.items(), reader.read_line)
    if reader.found.seen:
        raise placed(not_a_graph(lines[min(lines)]), min(lines))
