"""What people type. A text is statements, on lines of their own or several to a line:

    edges       a - b - c    a-b, b-c    1-2 2-3    a -> b, c    {a, b} - {c, d}    a - b: 0.5
    pairs       (a, b), {b, c}    a b    a, b
    neighbours  a: b, c    1: 2 3    N(a) = {b, c}
    sizes       a: 3    a=3 b=4    |a| = 3    x1 = 3
    lists       vertices: a, b    V = {1, …, 5}    edges: a-b    E = {(a, b)}    loops: a
                sizes: 3 4 5    x = (3, 4, 5)
    a class     a

`_GRAMMAR` says the same in the kinds of `tokens`. Bullets, comments, a closing full stop and titles
above the graph are passed over. Anything else is refused: no word is dropped in silence.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, pairwise, product

from spartite.errors import InputError
from spartite.formats.collector import Collector, not_a_graph
from spartite.formats.declared import Declared
from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import Draft, at_line, attempt, placed
from spartite.formats.instance_file import check_version
from spartite.formats.numbers import number, size_from, whole_number
from spartite.formats.reading import listing
from spartite.formats.tables.rows import cleaned, content_lines, masked, outside_quotes, unquoted
from spartite.formats.text.tokens import CLEAR_JOINER, LABEL, LABELS, Lexer, Token
from spartite.formats.words import is_short
from spartite.instance import Instance, quoted

# n is a name, s a set of names, # an amount and - a joiner. V, E, L and X label lists of vertices,
# edges, loops and sizes. The first rule that fits is taken, and read by the method of its name.
_OVER = "(?=,*+(?:[;VELX]|$))"
_GRAMMAR = {
    "separator": "[,;]",
    "label": "[VELX]",
    "size": "(?:n,){0,99}[ns]:#",
    "edges": rf"(?:n,){{0,99}}[ns](?:-[ns])+(?::#)?(?:,n(?![-:n]))*(?=[,;VELX]|[ns]-|$)|n-{_OVER}",
    "neighbours": rf"n:(?:s|-|n(?:,*+n)*|){_OVER}",
    "caption": "n:(?=,*+(?:[ns]-|s))",
    "pair": "s(?::#)?(?![-:n])",
    "row": rf"[n#](?:,*+n)*{_OVER}",
}
_STATEMENT = re.compile("|".join(f"(?P<{name}>{rule})" for name, rule in _GRAMMAR.items()))

VERSION = 1
_OWN_VERSION = re.compile(r"#\s*spartite text (\d{1,6})\s*?(?:\n|$)")
_PLAIN_NAME = r"\w++(?>(?:[ .]\w++)*)['′]*+"
_OWN_SIZE = re.compile(rf'(?!(?i:loops):)({_PLAIN_NAME}|"(?>(?:[^"]|"")+)"): ([0-9]{{1,13}})')
_DECLARATION = re.compile(
    r"(?>(?:[^:=,;\t]{1,300}+[:=] *+[-+]?\d[\d.^*e]*+(?:[ ,]\d{3})*(?:[,;][,; ]*+|$))+)"
    rf"|(?:{LABELS['X']})[\d ,;.()\[\]{{}}]*+|(?:{LABELS['V']}) *+\S.*|(?i:edges):"
)
_NEIGHBOURS_OF = re.compile(r"(?i)(?:n|adj|γ|neighbou?rs)(?: ?[(\[]|(?<=rs) of )(.+?)[)\]]?")
_NUMBER_LIST = re.compile(r"(?m)(?:^|;)[ \t]*+(\d++) *+:[ \t]*+([\d ,]*+)(?=[.;]|$)")
_RANGE = re.compile(
    r"\b([^\W\d]*+)(\d{1,9})(?:, *\1(\d{1,9}))?([-–>→, ]*+)(?:\.\.\.?|…)\4\1(\d{1,9})\b"
)
_BULLET = re.compile(r"^\s*+(?:[•◦▪·]\s*+|[-*–]\s++|\d{1,4}[.)]\s++(?=[^\s:–—-]))")
_FULL_WIDTH = str.maketrans(
    "，、；：＝（）｛｝［］－～。０１２３４５６７８９", ",,;:=(){}[]-~.0123456789"
)
_PREAMBLE = re.compile(r"(?:[Ll]et )?\b\w ?= ?\(V, ?E\)|Graph(?=\[\s*\{)")
_GLANCE = 24  # Lines enough to tell how a text is written.
_MAX_TITLES = 8


def to_text(instance: Instance, versioned: bool = False) -> str:
    names = [_written(name) for name in instance.names]
    sizes = "".join(f"{name}: {size}\n" for name, size in zip(names, instance.sizes, strict=True))
    edges = "".join(f"{names[i]} - {names[j]}\n" for i, j in instance.edges)
    return (f"# spartite text {VERSION}\n" if versioned else "") + sizes + (edges and f"\n{edges}")


def _written(name: str) -> str:
    is_plain = re.fullmatch(_PLAIN_NAME, name) and not re.search(LABEL, f"{name}: a")
    return name if is_plain else '"' + name.replace('"', '""') + '"'


def looks_typed(text: str) -> bool:
    """Beside its sizes, are most of the first lines joined by spaced dashes or arrows?"""
    lines = [line[:500] for _, line in islice(content_lines(text), _GLANCE)]
    rest = [masked(x) for x in lines if not (_OWN_SIZE.fullmatch(x) or is_declaration(x))]
    joined = sum(bool(CLEAR_JOINER.search(x)) and not re.search(r"[,;]\S", x) for x in rest)
    return bool(_OWN_VERSION.match(text) or (lines and 2 * joined >= len(rest)))


def is_declaration(line: str) -> bool:
    """A line of sizes or of classes, which may stand beside a table or pasted code too."""
    return bool(_DECLARATION.fullmatch(line.strip())) and not CLEAR_JOINER.search(line)


def read_typed(text: str, max_classes: int) -> Draft:
    """`1: 2` gives a size, but among lines such as `2: 1 3` a neighbour."""
    if version := _OWN_VERSION.match(text):
        check_version(int(version[1]), VERSION, "text")
        return TextReader(text, Declared(max_classes)).draft(may_be_empty=True)
    numbered = _NUMBER_LIST.findall(text) if ":" in text else []
    heads, lone = {head for head, _ in numbered}, {x for _, x in numbered if x.strip().isdigit()}
    has_lists = any(rest.strip() and whole_number(rest) is None for _, rest in numbered)
    as_lists = has_lists and len(heads) == len(numbered)
    draft = TextReader(text, Declared(max_classes), as_lists).draft()
    if lone and (has_lists or (not draft.listed and lone <= heads)):
        other = attempt(TextReader(text, Declared(max_classes), not as_lists).draft)
        form = f"lists in which a lone number is {'a size' if as_lists else 'a neighbour'}"
        draft.other = replace(other, form=form) if isinstance(other, Draft) else draft.other
    return draft


class TextReader:
    def __init__(self, text: str, declared: Declared, numbers_are_neighbours: bool = False) -> None:
        self.text, self.declared, self._as_lists = text, declared, numbers_are_neighbours
        self.collector = Collector(declared.max_classes)
        self._lexer = Lexer(
            _PREAMBLE.sub("", text if text.isascii() else text.translate(_FULL_WIDTH))
        )
        self._has_letter_labels = ":" in text and len(re.findall("(?m)^V:.*\n+E:.*[-(]", text)) == 1
        self._line, self._content = 0, ""
        self._list = ""  # The label that the next items stand under.
        self._joiner = " - "  # Of the last line that was one edge.
        self._spelt: dict[str, str] = {}  # Each name, as it has been written.
        self._lists: list[tuple[int, str, list[str]]] = []  # Of neighbours.

    def draft(self, may_be_empty: bool = False) -> Draft:
        self.read_lines(numbered_lines(self.text))
        self._check_lists()
        if not (self.collector.found.listed or self.declared.sizes or may_be_empty):
            line, content = next(content_lines(self.text), (1, ""))
            raise placed(not_a_graph(content), line)
        draft = self.collector.draft()
        if self._lexer.doubtful:
            draft.note(f"Read as one name: {listing([*self._lexer.doubtful])}.")
        return self.declared.applied(draft)

    def take_declaration(self, line: int, content: str) -> bool:
        if is_taken := is_declaration(content):
            self.read_lines(iter([(line, content)]))
        if self.collector.seen:
            raise placed(not_a_graph(content), line)
        return is_taken

    def read_lines(self, lines: Iterator[tuple[int, str]]) -> None:
        spelt, add_edge = self._spelt, self.collector.add_edge
        try:
            for self._line, content in lines:
                a, _, b = content.rstrip(" ;,").partition(self._joiner)
                if a in spelt and b in spelt:  # Nearly every line of a long list.
                    add_edge(spelt[a], spelt[b])
                    self._list = ""
                elif size := _OWN_SIZE.fullmatch(content):
                    spelt[size[1]] = name = unquoted(size[1]) if size[1][0] == '"' else size[1]
                    self._give_size(name, size[2], ":")
                elif content := self._whole_line(content, lines):
                    self._read_line(content)
        except InputError as error:
            raise placed(error, self._line) from None

    def _whole_line(self, content: str, lines: Iterator[tuple[int, str]]) -> str:
        """With the further lines that its brackets span."""
        pieces, depth = [], 0
        while True:
            piece = outside_quotes(cleaned(self._line, content), lambda x: x.translate(_FULL_WIDTH))
            pieces.append(_BULLET.sub("", piece))
            depth += sum(
                1 if x in "([{" else -1 for x in re.findall(r"[][(){}]", masked(pieces[-1]))
            )
            if not depth:
                return ", ".join(pieces).strip()
            if depth < 0 or not (content := next(lines, (0, ""))[1]):
                raise InputError("The brackets that start or end here do not match.")

    def _read_line(self, line: str) -> None:
        self._content = line
        if self._is_title(line):
            self.collector.found.skip(self._line, line)
            return
        line = outside_quotes(self._lexer.without_full_stop(line), self._spelt_out)
        if re.search(r"\w\w_\w+\(", line):
            raise not_a_graph(line)
        tokens = _with_sets(list(self._lexer.tokens(line)))
        shape, position = "".join(token.kind for token in tokens), 0
        while position < len(shape):
            if (statement := _STATEMENT.match(shape, position)) is None:
                raise self._refusal(shape[position:])
            getattr(self, f"_{statement.lastgroup}")(tokens[position : statement.end()])
            position = statement.end()
        if re.search("[VELX].", shape) and not line.endswith(","):
            self._list = ""
        if shape.rstrip(",;") == "n-n":
            a, _, b = tokens[:3]
            self._joiner = line.rstrip(" ;,")[len(a.text) : -len(b.text)]
            self._spelt |= {a.text: a.names[0], b.text: b.names[0]}

    def _refusal(self, shape: str) -> InputError:
        if re.search("-(?![ns])|(?<![ns])-", shape):
            return InputError(f"The edge in {quoted(self._content)} needs a class at each end.")
        if re.search("-nn|nn-", shape):
            return InputError(
                f"In {quoted(self._content)}, part the classes with commas (“a - b, c”), give a "
                "weight after a colon (“a - b: 2”), or quote a name that holds a space."
            )
        return not_a_graph(self._content)

    def _is_title(self, line: str) -> bool:
        """Words above the graph, which name none of its classes."""
        is_first = not (self.collector.seen or self.declared.sizes or self._list)
        caption = re.fullmatch(r"(?:[\w .]+:(?= \S+ \S|$)|\w+ \d+:)?([^:=;|{\[\"]*)", line[:300])
        if not is_first or not caption or len(self.collector.found.notices) >= _MAX_TITLES:
            return False
        if CLEAR_JOINER.search(line) or re.search(
            rf"{LABEL}|\(.*,|:.*,|^\w+:$|^\S+ ?\S*[-–—]", line[:300]
        ):
            return False
        words = [
            w
            for w in re.findall(r"\w+", line)
            if not is_short(w) or (":" in line and w in caption[1].split())
        ]
        return len("".join(words)) > 3 and all(self._lexer.uses[w] == words.count(w) for w in words)

    def _spelt_out(self, text: str) -> str:
        """With `1, …, 5` in full, and `|a| = 3` as any other size."""
        text = re.sub("^([VE]):", r"\1 =", text) if self._has_letter_labels else text
        text = re.sub(r"\|([^|]{1,200})\|(?= *=)", r"\1", _PREAMBLE.sub("", text))
        return _RANGE.sub(self._range, text)

    def _range(self, found: re.Match[str]) -> str:
        stem, first, second, between, last = found.groups()
        numbers = range(int(first), int(last) + 1, int(second or int(first) + 1) - int(first) or 1)
        if not 1 < len(numbers) <= self.declared.max_classes or numbers[-1] != int(last):
            raise InputError(f"{quoted(found[0])} must count evenly, within the limit of classes.")
        self.collector.found.spend(100 * len(numbers))
        return (between if between.strip() else ", ").join(f"{stem}{k}" for k in numbers)

    def _separator(self, tokens: list[Token]) -> None:
        pass

    def _label(self, tokens: list[Token]) -> None:
        self._list = tokens[0].kind

    def _size(self, tokens: list[Token]) -> None:
        if len(tokens[-3].names) > 1:
            self._pair(tokens[-3:])
            return
        for name in _names(tokens[:-2]):
            self._give_size(name, tokens[-1].text, tokens[-2].text)

    def _give_size(self, name: str, size: str, sign: str) -> None:
        of = _NEIGHBOURS_OF.fullmatch(name) if sign == "=" and name[0] != "n" else None
        if of or (self._as_lists and sign == ":" and name.isdigit() and self._list != "X"):
            self.collector.add_edge(of[1] if of else name, size)
        else:
            self.declared.add_class(self._line, name, size_from(size, name))
        self._list = "X" if self._list == "X" else ""

    def _edges(self, tokens: list[Token]) -> None:
        ends: list[list[str]] = [[]]
        weight = next((token.text for token in tokens if token.kind == "#"), None)
        for token in tokens:
            if token.kind == "-":
                self.collector.found.directed |= bool(re.fullmatch("[-=]+>|<-+|[→←⟶⇒]", token.text))
                ends.append([])
            elif token.kind == "s" and len(token.names) == 1 and number(token.names[0]) is not None:
                raise not_a_graph(self._content)  # A weight on its edge, as in 1-(4)-2.
            elif token.kind != "#":
                ends[-1] += token.names
        if tokens[1].kind == ",":
            self.collector.found.note(
                f"Each of {listing(ends[0])} was joined to {listing(ends[1])}."
            )
        if not ends[-1] and not (ends[2:] == [] and re.search("[>→]", tokens[1].text)):
            raise self._refusal("-")
        if not ends[-1]:
            self.collector.add_loner(ends[0][0])
        for sources, targets in pairwise(ends):
            self.collector.found.spend(len(sources) * len(targets) - 1)
            for a, b in product(sources, targets):
                self.collector.add_edge(a, b, weight)

    def _neighbours(self, tokens: list[Token]) -> None:
        (name,), others, self._list = tokens[0].names, _names(tokens[2:]), ""
        of, rest = _NEIGHBOURS_OF.fullmatch(name), tokens[-1]
        if (
            rest.kind == "s"
            and not of
            and (re.fullmatch(r"e_?\d+", name) or (tokens[1].text, rest.text) == ("=", "("))
        ):
            self._caption(tokens)
            self._pair([rest])
            return
        others = [] if others in (["∅"], ["none"]) else others
        if len(set(others)) < len(others):
            raise InputError(f"The neighbours of {quoted(name)} repeat a name.")
        self.collector.index(name := of[1] if of else name)
        for other in others:
            self.collector.add_edge(name, other)
        if not of and rest.kind != "s":
            self._lists.append((self._line, name, others))

    def _caption(self, tokens: list[Token]) -> None:
        """A word before edges, as in `triangle: a-b-c-a`. Square brackets there hold a matrix."""
        if self._lexer.uses[tokens[0].text] > 1 or re.search(r":.*:|= *\[", self._content):
            raise not_a_graph(self._content)
        self.collector.found.note(f"{quoted(tokens[0].text)} was read as a label, not a class.")

    def _pair(self, tokens: list[Token]) -> None:
        names = [*tokens[0].names, *(token.text for token in tokens[2:])]
        if self._list in ("V", "L", "X"):
            self._items(names)
        elif names:
            self._edge(names)

    def _row(self, tokens: list[Token]) -> None:
        names = _names(tokens)
        is_listed = all(name in self.declared.sizes for name in names)
        if self._list in ("V", "L", "X") and not (
            self._list != "L" and len(names) == 2 and is_listed
        ):
            self._items(names)
        elif re.fullmatch("nn(?:,nn)+", "".join(token.kind for token in tokens)):
            for i in range(0, len(names), 2):
                self._edge(names[i : i + 2])
        elif names[1:] or (self._list == "E" and " " not in tokens[0].text):
            self._edge(names)
        elif " " in tokens[0].text and not (
            is_listed or tokens[0].text[0] in "\"“'" or self._lexer.is_joined(names[0])
        ):
            self._edge(tokens[0].text.split())
            self._lexer.doubtful.pop(names[0], None)
            self.collector.found.note("was read as an edge.", line=self._line)
        else:
            self.collector.add_loner(names[0])

    def _edge(self, names: list[str]) -> None:
        """Two names with no joiner. Three numbers are more likely a row of a matrix."""
        is_weighted = (
            len(names) == 3 and not "".join(names).isdigit() and number(names[2]) is not None
        )
        if (len(names) != 2 and not is_weighted) or names[0].lower() in ("source", "from"):
            raise not_a_graph(self._content)
        self.collector.add_edge(*names)
        self.collector.has_bare_pairs = True

    def _items(self, names: list[str]) -> None:
        if self._list == "V":
            self.declared.add_classes(self._line, names)
        elif self._list == "L":
            for name in [] if names in (["∅"], ["none"]) else names:
                self.collector.add_edge(name, name)
        elif len(names) % 2 or whole_number(names[0]) is not None:
            self.declared.set_vector(self._line, self.declared.vector + names)
        else:
            for name, size in zip(names[::2], names[1::2], strict=True):
                self._give_size(name, size, "=")

    def _check_lists(self) -> None:
        """`a: three` and `b:` are bad sizes, unless the text shows that it lists neighbours."""
        is_used = self._lexer.recurs
        is_listing = any(others[1:] or any(map(is_used, others)) for _, _, others in self._lists)
        for line, name, others in self._lists:
            if not is_listing or (
                len(others) == 1 and number(others[0]) and not others[0].isdigit()
            ):
                with at_line(line):
                    size_from("".join(others), name)
            is_heading = len(self._lists) == 1 and not is_used(name)
            if is_heading or (
                self.declared.sizes and not (others[1:] or any(map(is_used, others)))
            ):
                self.collector.found.note(
                    f"was read as {quoted(name)} and its neighbours.", line=line
                )


def _with_sets(tokens: list[Token]) -> list[Token]:
    """Brackets round nothing but names make a set; any others only gather what is in them."""
    reduced = []
    for found in re.finditer(r"\([n,]*+\)|.", "".join(token.kind for token in tokens)):
        token = tokens[found.start()]
        if len(found[0]) > 1:
            token = Token("s", token.text, tuple(_names(tokens[found.start() : found.end()])))
        reduced.append(Token(",", "") if token.kind in "()" else token)
    return reduced


def _names(tokens: list[Token]) -> list[str]:
    return [name for token in tokens for name in token.names]
