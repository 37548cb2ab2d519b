"""What people type. A text is statements, on lines of their own or several to a line:

    edges       a - b - c    a-b, b-c    1-2 2-3    a -> b, c    {a, b} - {c, d}    a - b: 0.5
    pairs       (a, b), {b, c}    a b    a b, b c
    neighbours  a: b, c    1: 2 3    N(a) = {b, c}
    sizes       a: 3    a=3 b=4    |a| = |b| = 3    a (3)    x1 = 3
    lists       vertices: a, b    V = {1, …, 5}    edges: a-b    E = {(a, b)}    E = {ab, bc}
                loops: a    sizes: 3 4 5    x = (3, 4, 5)
    a class     a

`_GRAMMAR` says the same in kinds of tokens. Bullets, comments, full stops and titles above the
graph are passed over. Anything else is refused: no word is dropped in silence.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import islice, pairwise, product

from spartite.errors import InputError
from spartite.formats.collector import Collector, not_a_graph
from spartite.formats.declared import Declared
from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import Draft, at_line, attempt, placed
from spartite.formats.numbers import number, size_from, whole_number
from spartite.formats.reading import listing
from spartite.formats.tables.rows import cleaned, content_lines, masked, unquoted
from spartite.formats.text.names import Vocabulary
from spartite.formats.text.tokens import CLEAR_JOINER, DASH, LABEL, Token, plain_line, scan
from spartite.formats.words import OWN_SIZE, is_short
from spartite.instance import quoted

# n is a name, s a set of names, # a number after a colon, and - a joiner. V, E, L and X label lists
# of vertices, edges, loops and sizes, and N is “N(a)”. The first rule that fits is taken, and is
# read by the method of its name.
_OVER = "(?=,*+(?:[;)VELX]|$))"
_GRAMMAR = {
    "label": "[VELX]:?",
    "size": rf"(?:n,){{0,99}}n:#(?:{_OVER}|(?=,*+(?:[nN]:|[ns]-|s)))",
    "edges": r"(?:n,){0,99}[ns](?:-[ns])+(?::#)?(?:,n(?![-:n]))*(?=[,;)VELX]|[ns]-|n:#|$)",
    "neighbours": rf"[nN]:s(?![-n]|,*s)|[nN]:(?:-|[n#](?:,*+n)*|){_OVER}|n-{_OVER}",
    "caption": r"n:(?=[,(]*+(?:[ns]-|s))",
    "pair": r"s(?::#)?(?![-:n])",
    "row": rf"[n#](?:,*+n)*{_OVER}",
}
_STATEMENT = re.compile("[,;()]|" + "|".join(f"(?P<{x}>{rule})" for x, rule in _GRAMMAR.items()))

_DECLARATION = re.compile(
    r"(?>(?:[^:=,;\t]{1,300}+[:=] *+[-+]?\d[\d.^*e]*+(?:[ ,]\d{3})*(?:[,;][,; ]*+|$))+)"
    r"|(?i:(?:class |block )?sizes\s*+[:=]?|(?:[xn]|size) *[:=])[\d ,;.()\[\]{}]*+"
    r"|(?i:(?:vertices|nodes|classes)\s*+[:=] *+\S.*|edges:)|V ?= ?\{.*\}"
)
_NUMBERED = re.compile(r"(?m)(?:^|;)[ \t]*+(\d++) *+:[ \t]*+([\d ,]*+)(?=[.;]|$)")
_RUN_TOGETHER = re.compile(r"([^\W\d_₀-₉]_?[\d₀-₉]*)([^\W\d_₀-₉]_?[\d₀-₉]*)|(\d)(\d)")
_PLAIN_EDGE = re.compile(r"\b(\w++)(?:--?| --? )(\w++)(?:[,;] ?|$| (?=\w++-))")
_KEYWORD = re.compile(r"(?i)loops?|sizes?|edges?|vertices|source|from")
_SAMPLE = 10_000  # Characters from each end of a text: more than anybody types.
_MAX_TITLES = 8


def read_typed(text: str, max_classes: int) -> Draft:
    """`1: 2` gives a size, but among lines such as `2: 1 3` a neighbour."""
    numbered = _NUMBERED.findall(text[:_SAMPLE])
    heads, lone = {head for head, _ in numbered}, {x for _, x in numbered if x.strip().isdigit()}
    has_lists = any(whole_number(rest) is None for _, rest in numbered)
    as_lists = has_lists and len(heads) == len(numbered)
    draft = TextReader(text, Declared(max_classes), as_lists).draft()
    if lone and (has_lists or (not draft.listed and lone <= heads)):
        other = attempt(TextReader(text, Declared(max_classes), not as_lists).draft)
        form = f"lists in which a lone number is {'a size' if as_lists else 'a neighbour'}"
        draft.other = replace(other, form=form) if isinstance(other, Draft) else draft.other
    return draft


def looks_typed(text: str) -> bool:
    """Sizes aside, are most of the first lines pairs, or joined by spaced dashes or arrows?"""
    sample = _both_ends(text)
    lines = (line[:500] for _, line in content_lines(sample))
    others = (x for x in lines if not (OWN_SIZE.fullmatch(x) or is_declaration(x)))
    rest = [*map(masked, islice(others, 24))]
    joined = sum(bool(CLEAR_JOINER.search(x)) and not re.search(r"[,;]\S", x) for x in rest)
    pairs = sum(bool(re.fullmatch(r"\(\w+, ?\w+\),?", x)) for x in rest)
    return any(content_lines(sample)) and 2 * (joined + pairs) >= len(rest)


def is_declaration(line: str) -> bool:
    """A line of sizes or of classes, which may stand beside a table or pasted code too."""
    return bool(_DECLARATION.fullmatch(line.strip())) and not CLEAR_JOINER.search(line)


class TextReader:
    def __init__(self, text: str, declared: Declared, numbers_are_neighbours: bool = False) -> None:
        self.text, self.declared, self._as_lists = text, declared, numbers_are_neighbours
        self.collector = Collector(declared.max_classes)
        self._note = self.collector.found.note
        self._line, self._content, self._shape = 0, "", ""
        self._list = ""  # The label that the next items stand under.
        self._lists: list[tuple[int, str, list[str]]] = []  # Of neighbours.

    @cached_property
    def _words(self) -> Vocabulary:
        lines, count = [], 0
        for _, line in numbered_lines(_both_ends(self.text)):
            with suppress(InputError):  # It is raised again when its line is read.
                lines.append([*scan(plain_line(cleaned(0, line)))] if count < 5 * _SAMPLE else [])
                count += len(lines[-1])
        return Vocabulary(lines, self.declared.doubtful)

    def draft(self, may_be_empty: bool = False) -> Draft:
        self.read_lines(numbered_lines(self.text))
        self._check_lists()
        has_sizes = self.declared.sizes and re.search("[:=：]", self.text)  # `Grid(3)` has none.
        if not (self.collector.found.listed or has_sizes or may_be_empty):
            line, content = next(content_lines(self.text), (1, ""))
            raise placed(not_a_graph(content), line)
        return self.declared.applied(self.collector.draft())

    def take_declaration(self, line: int, content: str) -> bool:
        if is_taken := is_declaration(content):
            self._words.joined |= self._words.sized  # Beside a table, `0-4: 9` is no edge.
            self.read_lines(iter([(line, content)]))
        if self.collector.seen:
            raise placed(not_a_graph(content), line)
        return is_taken

    def read_lines(self, lines: Iterator[tuple[int, str]]) -> None:
        """A line that only puts other names into the edge above it needs no parsing."""
        spelt: dict[str, str] = {}  # Each name, by how it has been written.
        opener, joiner, closer, add_edge = "", " - ", "", self.collector.add_edge
        try:
            for self._line, content in lines:
                a, _, b = content.removeprefix(opener).removesuffix(closer).partition(joiner)
                if a in spelt and b in spelt and not self._list:
                    add_edge(spelt[a], spelt[b])
                elif len(spelt) > 100 and is_short(a) and is_short(b) and not self._list:
                    add_edge(spelt.setdefault(a, a), spelt.setdefault(b, b))
                elif (size := OWN_SIZE.fullmatch(content)) and not self._as_lists:
                    spelt[size[1]] = name = unquoted(size[1]) if size[1][0] == '"' else size[1]
                    self._give_size(name, size[2])
                elif known := self._known_edges(content):
                    for a, b in known:
                        add_edge(a, b)
                elif len(ends := self._read_line(self._whole_line(content, lines))) == 2:
                    spelt |= {end.text: end.names[0] for end in ends}
                    pattern = "(.*?)".join(["", *(re.escape(end.text) for end in ends)]) + "(.*)"
                    if (frame := re.fullmatch(pattern, content)) and frame[2]:
                        opener, joiner, closer = frame.groups()
        except InputError as error:
            raise placed(error, self._line) from None

    def _known_edges(self, line: str) -> list[tuple[str, str]]:
        """Those of `a-b, b-c`, far down a long text, if it names no new class."""
        seen = self.collector.seen
        edges = _PLAIN_EDGE.findall(line) if self._line > 100 and not self._list else []
        is_known = edges[1:] and all(a in seen and b in seen for a, b in edges)
        return edges if is_known and not _PLAIN_EDGE.sub("", line) else []

    def _whole_line(self, content: str, lines: Iterator[tuple[int, str]]) -> str:
        """With the further lines that its brackets span."""
        pieces, depth = [], 0
        while True:
            pieces.append(plain_line(cleaned(self._line, content)))
            brackets = re.findall(r"[][(){}]", masked(pieces[-1]))
            if not (depth := depth + sum(1 if mark in "([{" else -1 for mark in brackets)):
                return ", ".join(pieces)
            if depth < 0 or not (content := next(lines, (0, ""))[1]):
                raise InputError("The brackets that start or end here do not match.")

    def _read_line(self, line: str) -> list[Token]:
        """Returns the two ends, if the line is one edge and no more."""
        self._content, listed = line[:500], self.collector.found.listed
        if self._is_title(line):
            self.collector.found.skip(self._line, line)
            return []
        words = [*self._words.resolved([*scan(line)])]
        tokens, position = _with_sets(words), 0
        shape = "".join(token.kind for token in tokens)
        self._shape = shape[:200]
        self.collector.found.spend(50 * max(len(words) - len(line), 0))  # What ranges have added.
        is_mixed = re.search(r"V:?(?:\(s|\(?n-)", shape)  # Edges or pairs, as vertices.
        while position < len(shape):
            if (statement := _STATEMENT.match(shape, position)) is None or is_mixed:
                raise self._refusal(shape[position:])
            if statement.lastgroup:  # Or it only parts two statements.
                getattr(self, f"_{statement.lastgroup}")(tokens[position : statement.end()])
            position = statement.end()
        if re.search("[VELX]:?[^:]", shape) and not line.endswith(","):
            self._list = ""
        is_edge = self.collector.found.listed == listed + 1 and not self._list
        is_simple = is_edge and re.fullmatch("(?:n-n(?::#)?|s)[,;]?", shape)
        return [word for word in words if word.kind == "n"] if is_simple else []

    def _refusal(self, shape: str) -> InputError:
        if re.search("-(?![ns])|(?<![ns#])-", shape):
            return InputError(f"The edge in {quoted(self._content)} needs a class at each end.")
        if re.search("-nn|nn-", shape):
            return InputError(
                f"In {quoted(self._content)}, part the classes with commas (“a - b, c”), give a "
                "weight after a colon (“a - b: 2”), or quote a name that holds a space."
            )
        return not_a_graph(self._content)

    def _is_title(self, line: str) -> bool:
        """Words above the graph, which name none of its classes."""
        found = self.collector.found
        if self.collector.seen or self.declared.sizes or self._list or found.notices[_MAX_TITLES:]:
            return False
        title = re.fullmatch(r"(?:[\w .]+:(?= \S+ \S|$)|\w+ \d+:)?([^:=;|{\[\"]*)", line[:300])
        signs = rf"{CLEAR_JOINER.pattern}|{LABEL}|[(:].*,|^\w+:$|^\S+ ?\S*{DASH}|\(\d+"
        if not title or re.search(signs, line[:300]) or _are_pairs(re.findall(r"\w+", line)):
            return False
        listed = title[1].split() if ":" in line else []
        words = [word for word in re.findall(r"\w+", line) if word in listed or not is_short(word)]
        is_wordy = len("".join(words)) > 3 and not all(map(is_short, words))
        return is_wordy and all(self._words.uses[word] == words.count(word) for word in words)

    def _label(self, tokens: list[Token]) -> None:
        self._list = tokens[0].kind

    def _size(self, tokens: list[Token]) -> None:
        for name in _names(tokens[:-1]):
            if self._as_lists and tokens[-2].text == ":" and name.isdigit() and self._list != "X":
                for other in re.split("[ ,]", tokens[-1].text):
                    self.collector.add_edge(name, other)
            else:
                self._give_size(name, tokens[-1].text)

    def _give_size(self, name: str, size: str) -> None:
        self.declared.add_class(self._line, name, size_from(size, name))
        self._list = "X" if self._list == "X" else ""

    def _edges(self, tokens: list[Token]) -> None:
        ends: list[list[str]] = [[]]
        weight = next((token.text for token in tokens if token.kind == "#"), None)
        for token in tokens:
            if token.kind == "-":
                self.collector.found.directed |= bool(re.fullmatch("[-=]+>|<-+|[→←⟶⇒]", token.text))
                ends.append([])
            elif token.kind == "s" and ends[1:] and tokens[3:] and number(" ".join(token.names)):
                raise not_a_graph(self._content)  # A weight on its edge, as in 1-(4)-2.
            elif token.kind != "#":
                ends[-1] += token.names
        is_fan = any(token.kind == "," for token in tokens)
        is_weight = number(tokens[-1].text) and not self._words.recurs(tokens[-1].text)
        if is_fan and (is_weight or not re.fullmatch("(?:E?n-n(?:,n)*;?)+", self._shape)):
            self._note(f"joins {listing(ends[-2])} to {listing(ends[-1])}.", line=self._line)
        for sources, targets in pairwise(ends):
            self.collector.found.spend(len(sources) * len(targets) - 1)
            for name in (*sources, *targets):
                self.collector.index(name)
            for a, b in product(sources, targets):
                self.collector.add_edge(a, b, weight)
        self._list = ""

    def _neighbours(self, tokens: list[Token]) -> None:
        head, sign, last, others = tokens[0], tokens[1].text, tokens[-1], _names(tokens[2:])
        if tokens[1].kind == "-" and not re.search("[>→]", sign):
            raise self._refusal("-")
        is_named_pair = re.fullmatch(r"e_?\d+", head.text) or (sign, last.text) == ("=", "(")
        is_named_set = sign == "=" and not self._words.recurs(head.text)
        if head.kind == "n" and last.kind == "s" and (is_named_pair or is_named_set):
            self._caption(tokens)
            self._edge(others) if is_named_pair else self.declared.add_classes(self._line, others)
            return
        if len(set(others)) < len(others):
            raise InputError(f"The neighbours of {quoted(head.names[0])} repeat a name.")
        self.collector.index(name := head.names[0])
        for other in others:
            self.collector.add_edge(name, other)
        if head.kind == "n" and tokens[1].kind == ":" and (others or last.kind == ":"):
            self._lists.append((self._line, name, others))
        self._list = ""

    def _caption(self, tokens: list[Token]) -> None:
        """A word before edges, as in `triangle: a-b-c-a`. Square brackets there hold a matrix."""
        if self._words.recurs(tokens[0].text) or re.search(r":\d+ .*:\d|= *\[", self._content):
            raise not_a_graph(self._content)
        self._note(f"{quoted(tokens[0].text)} was read as a label, not a class.")

    def _pair(self, tokens: list[Token]) -> None:
        names = _names(tokens)
        is_nested = "(" in self._shape or tokens[0].text != "{"
        if self._list in ("V", "L", "X"):
            self._items(names)
        elif self._list and not is_nested and _are_pairs(names):
            self._run_together(names)
        elif names:
            self._edge(names, is_bracketed=True)

    def _row(self, tokens: list[Token]) -> None:
        names, shape = _names(tokens), "".join(token.kind for token in tokens).replace("#", "n")
        names = names[0].split() if _are_pairs(tokens[0].text.split()) and not names[1:] else names
        is_listed = all(name in self.declared.sizes for name in names)
        is_edge = self._list != "L" and len(names) == 2 and is_listed
        is_dense = len({*"".join(names)}) <= len(names) + 1 > 3  # As words such as “to be” are not.
        may_run_together = ("E" in self._shape or is_dense) and not re.search("nn,|,nn", shape)
        if self._list in ("V", "L", "X") and not is_edge:
            self._items(names)
        elif may_run_together and _are_pairs(names):
            self._run_together(names)
        elif re.fullmatch("nn(?:,nn)+|n,n(?:n,n)+", shape):
            for i in range(0, len(names), 2):
                self._edge(names[i : i + 2])
            self._doubt_pairs(names, "edges")
        elif names[1:]:
            self._edge(names)
            self._doubt_pairs([name for name in names[:2] if name[1:]], "an edge")
        elif " " in (text := tokens[0].text) == names[0] and not self._words.is_name(text):
            self._edge(text.split())
            self._note("was read as an edge.", line=self._line)
        elif self._list == "E":
            raise not_a_graph(self._content)
        else:
            self.collector.add_loner(names[0])

    def _doubt_pairs(self, names: list[str], role: str) -> None:
        """Where edges have joiners, `red x3` may say something else."""
        if self._words.has_joiners and not all(map(self._words.recurs, names)):
            self._note(f"was read as {role}.", "pair", self._line)

    def _edge(self, names: list[str], is_bracketed: bool = False) -> None:
        """Two names with no joiner. Three numbers are more likely a row of a matrix."""
        is_weighted = len(names) == 3 and number(names[2]) is not None
        is_keyword = any(_KEYWORD.fullmatch(x) and x not in self._words.joined for x in names)
        is_keyword &= not is_bracketed
        if is_keyword or not (len(names) == 2 or (is_weighted and not "".join(names).isdigit())):
            raise not_a_graph(self._content)
        self.collector.add_edge(*names)
        self.collector.has_bare_pairs = True

    def _run_together(self, names: list[str]) -> None:
        for pair in filter(None, map(_RUN_TOGETHER.fullmatch, names)):
            self.collector.add_edge(*filter(None, pair.groups()))
        self._note(f"{quoted(names[0])} and the like were read as edges, each of two classes.")

    def _items(self, names: list[str]) -> None:
        """Those of the list that the last label opened."""
        if self._list == "V":
            self.declared.add_classes(self._line, names)
        elif self._list == "L":
            for name in names:
                if not (self._words.recurs(name) or name.isdigit()):
                    self._note(f"{quoted(name)} has a loop and no other edge.")
                self.collector.add_edge(name, name)
        elif len(names) % 2 or whole_number(names[0]) is not None:
            self.declared.set_vector(self._line, self.declared.vector + names)
        else:
            for name, size in zip(names[::2], names[1::2], strict=True):
                self._give_size(name, size)

    def _check_lists(self) -> None:
        """`a: three` and `b:` are bad sizes, unless the text shows that it lists neighbours."""
        met = [bool(x) and any(map(self._words.recurs, x)) for _, _, x in self._lists]
        is_listing = any(met) or any(others[1:] for _, _, others in self._lists)
        for (line, name, others), is_met in zip(self._lists, met, strict=True):
            if not is_listing or (not is_met and number(" ".join(others)) is not None):
                with at_line(line):
                    size_from("".join(others), name)
            is_heading = len(met) == 1 and not self._words.recurs(name)
            if is_heading or not any(met) or (self.declared.sizes and not is_met):
                self._note(f"was read as {quoted(name)} and its neighbours.", line=line)


def _both_ends(text: str) -> str:
    """Of a long text, without the lines that are cut, unless there are no others."""
    if len(text) <= 2 * _SAMPLE:
        return text
    head, tail = text[:_SAMPLE].rsplit("\n", 1)[0], text[-_SAMPLE:].split("\n", 1)[-1]
    return f"{head}\n{tail}"


def _are_pairs(names: list[str]) -> bool:
    """As in E = {ab, bc} and E = {12, 23}."""
    return bool(names) and all(map(_RUN_TOGETHER.fullmatch, names))


def _with_sets(tokens: list[Token]) -> list[Token]:
    """Brackets round nothing but names make a set; any others only gather what is in them."""
    reduced = []
    for found in re.finditer(r"\((?:n;n|[n,]*+)\)|.", "".join(token.kind for token in tokens)):
        first, *inside = tokens[found.start() : found.end()]
        reduced.append(Token("s", first.text, tuple(_names(inside))) if inside else first)
    return reduced


def _names(tokens: list[Token]) -> list[str]:
    return [name for token in tokens for name in token.names]
