"""What people type. A text is statements, on lines of their own or several to a line:

    edges       a - b - c    a-b, b-c    1-2 2-3    a -> b, c    {a, b} - {c, d}    a - b: 0.5
    pairs       (a, b), {b, c}    a b    a b, b c
    neighbours  a: b, c    1: 2 3    N(a) = {b, c}
    sizes       a: 3    a=3 b=4    |a| = |b| = 3    a (3) - b (4)    x1 = 3
    lists       vertices: a, b    V = {1, …, 5}    edges: a-b    E = {(a, b)}    E = {ab, bc}
                loops: a    sizes: 3 4 5    x = (3, 4, 5)
    a class     a

`_GRAMMAR` says the same in kinds of tokens. Anything else is refused: no word is dropped.
"""

import re
from dataclasses import dataclass, field
from itertools import pairwise, product

from spartite.errors import InputError, at_line
from spartite.formats.declared import Declared
from spartite.formats.draft import Collector, Doubt
from spartite.formats.numbers import number, size_from, whole_number
from spartite.formats.text.names import Vocabulary
from spartite.formats.text.tokens import RUN_TOGETHER, Token, edges_apart, names_of, scan, with_sets
from spartite.formats.words import not_a_graph
from spartite.instance import listing, quoted

# n is a name, s a set of names, # a number after a colon, and - a joiner. V, E, L and X label lists
# of vertices, edges, loops and sizes, and N is “N(a)”. The first rule that fits is taken, and is
# read by the method of its name.
_OVER = "(?=,*+(?:[;)VELX]|$))"
_GRAMMAR = {
    "label": r"V:?(?!:|\(s|\(?n-)|[ELX]:?",
    "size": rf"(?:n,){{0,99}}n:#(?:{_OVER}|(?=,*+(?:[nN]:|[ns]-|s)))",
    "edges": r"(?:n,){0,99}[ns](?:-[ns])+(?::#)?(?:,n(?![-:n]))*(?=[,;)VELX]|[ns]-|n:#|$)",
    "neighbours": rf"[nN]:s(?![-n]|,*s)|[nN]:(?:-|[n#](?:,*+n)*|){_OVER}|n-{_OVER}",
    "caption": r"n:(?=[,(]*+(?:[ns]-|s))",
    "pair": r"s(?::#)?(?![-:n])",
    "row": rf"[n#](?:,*+n)*{_OVER}",
}
_RULES = (f"(?P<{name}>{rule})" for name, rule in _GRAMMAR.items())
_STATEMENT = re.compile("|".join([r"[,;)]|\((?!\(s)", *_RULES]))  # But no pairs of pairs.
_KEYWORD = re.compile(r"(?i)loops?|sizes?|edges?|vertices|source|from")


@dataclass
class Statements:
    """Puts the edges of each line into `found`, and its classes and sizes into `declared`."""

    found: Collector
    declared: Declared
    words: Vocabulary
    heading: str = ""  # The label that the next items stand under.
    _lists: list[tuple[int, str, list[str]]] = field(default_factory=list)  # Of neighbours.

    def read(self, line: int, content: str) -> None:
        words = [*self.words.resolved([*scan(content)])]
        self.found.spend(50 * max(len(words) - len(content), 0))  # What ranges have added.
        if RUN_TOGETHER.sub(edges_apart, content) != content:
            self.found.note("was read with two classes in each word.", line=line)
        tokens, position = with_sets(words), 0
        shape = "".join(token.kind for token in tokens)
        self._line, self._content, self._shape = line, content[:500], shape[:200]
        while position < len(shape):
            if (statement := _STATEMENT.match(shape, position)) is None:
                raise self._refusal(shape[position:])
            if statement.lastgroup:  # Or it only parts two statements.
                getattr(self, f"_{statement.lastgroup}")(tokens[position : statement.end()])
            position = statement.end()
        if re.search("[VELX]:?[^:]", shape) and not content.endswith(","):
            self.heading = ""

    def give_size(self, line: int, name: str, size: str) -> None:
        self.declared.add_class(line, name, size_from(size, name))
        self.heading = "X" if self.heading == "X" else ""

    def check_lists(self) -> None:
        """`a: three` and `b:` are bad sizes, unless the text shows that it lists neighbours."""
        met = [any(map(self.words.recurs, others)) for _, _, others in self._lists]
        is_listing = any(met) or any(others[1:] for _, _, others in self._lists)
        for (line, name, others), is_met in zip(self._lists, met, strict=True):
            is_amount = re.fullmatch(r"\d+ \D{3,}", " ".join(others))  # a: 20 people
            if not is_listing or is_amount or (not is_met and number(" ".join(others)) is not None):
                with at_line(line):
                    size_from(" ".join(others), name)
            is_heading = len(met) == 1 and not self.words.recurs(name)
            if is_heading or not any(met) or (self.declared.sizes and not is_met):
                self.found.note(f"was read as {quoted(name)} and its neighbours.", line=line)

    def _label(self, tokens: list[Token]) -> None:
        self.heading = tokens[0].kind

    def _size(self, tokens: list[Token]) -> None:
        for name in names_of(tokens[:-1]):
            self.give_size(self._line, name, tokens[-1].text)

    def _edges(self, tokens: list[Token]) -> None:
        ends: list[list[str]] = [[]]
        weight = next((token.text for token in tokens if token.kind == "#"), None)
        for token in tokens:
            if token.kind == "-":
                self.found.directed |= bool(re.fullmatch("[-=]+>|<-+|[→←⟶⇒]", token.text))
                ends.append([])
            elif token.kind != "#":
                ends[-1] += token.names
        is_weight = number(last := tokens[-1].text) and ("." in last or not self.words.recurs(last))
        is_plain = not is_weight and re.fullmatch("(?:E?n-n(?:,n)*;?)+", self._shape)
        if not is_plain and any(token.kind == "," for token in tokens):
            self._guess(f"joins {listing(ends[-2])} to {listing(ends[-1])}.")
        for sources, targets in pairwise(ends):
            self._join_all(sources, targets, weight)

    def _neighbours(self, tokens: list[Token]) -> None:
        (head, sign, *rest), (name, *others) = tokens, names_of(tokens)
        if sign.kind == "-" and not re.search("[>→]", sign.text):
            raise self._refusal("-")
        is_set = head.kind == "n" and sign.text == "=" and len({*others}) == len(others)
        if is_set and not self.words.recurs(name):
            self._caption(tokens)  # The name of a set of classes, as in U = {a, b}.
            self.declared.add_classes(self._line, others)
            return
        if head.kind + sign.kind == "n:" and not (rest and rest[0].kind in "s-"):
            self._lists.append((self._line, name, others))
        self._join_all([name], others)

    def _caption(self, tokens: list[Token]) -> None:
        """A word before edges, as in `triangle: a-b-c-a`. Square brackets there hold a matrix."""
        if self.words.recurs(tokens[0].text) or re.search(r":\d+ .*:\d|= *\[", self._content):
            raise not_a_graph(self._content)
        self.found.note(f"{quoted(tokens[0].text)} was read as a label, not a class.", Doubt.SKIP)

    def _pair(self, tokens: list[Token]) -> None:
        if self.heading in ("V", "L", "X"):
            self._items(names_of(tokens))
        elif names := names_of(tokens):
            self._edge(names)

    def _row(self, tokens: list[Token]) -> None:
        names, shape = names_of(tokens), "".join(token.kind for token in tokens).replace("#", "n")
        is_edge = self.heading != "L" and len(names) == 2 and self.declared.sizes.keys() >= {*names}
        if self.heading in ("V", "L", "X") and not is_edge:
            self._items(names)
            return
        is_known = names[0] in self.words.joined or names[0] in self.words.sized
        if not names[1:] and names[0] == tokens[0].text and not is_known:
            names = names[0].split()
        if not names[1:] and self.heading != "E":
            self.found.loners.add(self.found.index(names[0]))
            return
        if any(_KEYWORD.fullmatch(x) and x not in self.words.joined for x in names):
            raise not_a_graph(self._content)
        self.found.doubt += Doubt.GUESS  # Many such rows are better read as a table.
        step = 2 if re.fullmatch("nn(?:,nn)+|n,n(?:n,n)+", shape) else len(names)
        for i in range(0, len(names), step):
            self._edge(names[i : i + step])
        # Where edges have joiners, `red x3` may say something else.
        if self.words.has_joiners and not all(map(self.words.recurs, names)):
            self._guess("was read as edges." if step < len(names) else "was read as an edge.")

    def _items(self, names: list[str]) -> None:
        """Those of the list that the last label opened."""
        if self.heading == "V":
            self.declared.add_classes(self._line, names)
        elif self.heading == "L":
            for name in names:
                if not (self.words.recurs(name) or name.isdigit()):
                    self._guess(f"gives {quoted(name)} a loop, and it has no other edge.")
                self.found.join(name, name)
        elif len(names) % 2 or not names or whole_number(names[0]) is not None:
            self.declared.set_vector(self._line, self.declared.vector + names)
        else:
            for name, size in zip(names[::2], names[1::2], strict=True):
                self.give_size(self._line, name, size)

    def _edge(self, names: list[str]) -> None:
        """Two names with no joiner. Three numbers are more likely a row of a matrix."""
        is_weighted = len(names) == 3 and number(names[2]) is not None
        if len(names) != 2 and (not is_weighted or "".join(names).isdigit()):
            raise not_a_graph(self._content)
        self.found.join(*names)

    def _join_all(self, sources: list[str], targets: list[str], weight: str | None = None) -> None:
        if len({*targets}) < len(targets):
            raise InputError(f"The neighbours of {listing(sources)} repeat a name.")
        self.found.spend(len(sources) * len(targets) - 1)
        for name in (*sources, *targets):
            self.found.index(name)
        for a, b in product(sources, targets):
            self.found.join(a, b, weight)
        self.heading = ""

    def _guess(self, text: str) -> None:
        self.found.note(text, Doubt.GUESS, self._line)

    def _refusal(self, shape: str) -> InputError:
        if re.search("-(?![ns])|(?<![ns#])-", shape):
            return InputError(f"The edge in {quoted(self._content)} needs a class at each end.")
        if re.search("-nn|nn-", shape):
            return InputError(
                f"In {quoted(self._content)}, part the classes with commas (“a - b, c”), give a "
                "weight after a colon (“a - b: 2”), or quote a name that holds a space."
            )
        return not_a_graph(self._content)
