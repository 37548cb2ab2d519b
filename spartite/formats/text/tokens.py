"""The tokens of a typed line, and the shorthands that are written out before it is scanned."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from spartite.errors import InputError
from spartite.formats.lines import QUOTED, outside_quotes
from spartite.formats.words import AGE_BAND
from spartite.instance import MAX_CLASSES, quoted

DASH = "[-–—~∼‐‑‒]"
_ARROW = r"<[-=]{1,3}>|[-=]{1,3}>|<--?|--+|——+|─+|[→←↔⟶⟷⇒⇔↦]"
CLEAR_JOINER = re.compile(rf"{_ARROW}|\s{DASH}\s")
# A dash with a name tight on both sides may be a hyphen, and is left to `names`.
_JOINER = (
    rf"{_ARROW}|(?:(?<=[)\]}}\"”'])|(?<=[^\s,;:=(\[{{>→-]\s)){DASH}"  # {a}-b and a -b
    rf"|{DASH}(?=[(\[{{\"“']|\s++(?!{DASH}[-\s>]|[:=<→↔])\S)"  # a-{b} and a- b
)
_HEADINGS = {
    "V": "(?:isolated )?(?:v[eé]rtices|nodes)|(?:vertex|node) set|classes|knoten|sommets|顶点",
    "E": "edges|edge list|edge set|arcs|links|kanten|arêtes|aristas|archi|边",
    "L": "(?:self[- ]?)?loops|schleifen|boucles",
    "X": "(?:all |class |block )?sizes|größen|tailles|effectifs|tamaños|大小",
}
_NOT_A_COUNT = r"(?!\s*+\d++\s*+(?:$|[,;]? \w++ ?[:=]))"  # As “nodes: 5” is.
_NO_EDGE_FOLLOWS = rf"(?:\s*+$| (?![^,;]*(?:{DASH}|[:→]))(?:at |on |are )?)"  # loops at a
_LOOP = "(?:self[- ]?)?loop"
LABEL = (
    rf"(?<![^\s,;])(?i:(?:{_HEADINGS['V']}|{_HEADINGS['E']}|{_LOOP})\s*+[:=]{_NOT_A_COUNT}"
    rf"|(?:{_HEADINGS['L']}|{_HEADINGS['X']})\s*+[:=]|{_LOOP}s? (?:at|on) "
    # With no colon, a heading is a label only at the start of a statement.
    rf"|(?:^|(?<=[,;.] )|(?:and|with) )(?:(?:{'|'.join(_HEADINGS.values())}|{_LOOP})"
    rf"{_NO_EDGE_FOLLOWS}|(?:the )?edges (?:are |(?!{DASH}|[<→:=]))))"
)
# 1 000, 0,5, or anything else that starts like a number.
_AMOUNT = r"(?:[1-9]\d{0,2}(?:[ ,]\d{3})+(?![\d:=])|0,\d+|[-+]?\.?\d(?>(?:[\w^*+]|\.\w|(?<=e)-)*))"
# A small word of a sentence beside the short name of a class, as in “b is” and “between 1”.
_SMALL_WORD = "(?:and|or|to|is|has|with|between|on|at|have|where|sizes?|vertices|neighbou?rs)"
SENTENCE = rf"(?:(?<!\S)\w\d* {_SMALL_WORD} |\b{_SMALL_WORD} \w\d*(?![^\s,.]))"
UNIT = r"(?: (?:vertices|vertex|nodes?)\b)?"
_WORD = (
    rf"(?>(?:://|(?!{_JOINER})[^\s,;:=|(){{}}\[\]∅]){{1,300}})"
    r"(?:\[\w{1,9}\]| ?\([\w .]{0,60}\))?"  # u[0], Paris (FR)
)
_TOKEN = re.compile(
    rf"(?P<quoted>{QUOTED.pattern})|(?P<label>{LABEL})|(?P<joiner>{_JOINER})"
    rf"|(?::?=|:)\s*+(?P<amount>{_AMOUNT}){UNIT}(?!\s*+(?:{DASH}|[<→↔]))"  # a: 3
    r"|\.(?!\S)"  # A full stop.
    rf"|(?P<phrase>{_WORD}(?>(?: (?!{LABEL}|[\"“]){_WORD}){{0,300}}))"  # New York
    r"|:=|\S"  # Any other mark.
)
_MARKS = dict(zip(",;.:=|([{)]}∅", ",;;:::((()))s", strict=True)) | {":=": ":"}

_FULL_WIDTH = str.maketrans(
    "，、；：＝（）｛｝［］⟨⟩－～。０１２３４５６７８９", ",,;:=(){}[]()-~.0123456789"
)
_BULLET = re.compile(r"^\s*+(?:[•◦▪·]|[-*–]\s|(?:\d{1,4}[.)]|\(?\w\))\s++(?=[^\s:–—-]))")
_SHORTHANDS = {
    r"(?:[Ll]et )?\b\w ?= ?\(V, ?E\)|\be_?\d+ ?[=:] ?(?=[({])": "",  # Let G = (V, E), and e1 =
    r"`|(?<![\w*])\*\*(\S[^*]*)\*\*": r"\1",  # Markdown.
    rf"\b(\w++)(?: ?[-–—] ?\1)? \({_LOOP}\)": r"\1 - \1",  # a - a (loop)
    rf"(?:^|(?<=[,;.] ))(\w\d*) (?:has a )?{_LOOP}(?=[,;.]|$)": r"\1 - \1",  # a has a loop
    r"Graph\[\s*(\{[^{}]*\})(?:, *[A-Z]\w+ *->.*)?\]": r"\1",  # Mathematica's.
    r"(?:^(?=\[\w+\](?: - \[|: \d))|(?<=\] - ))\[\w+\]": r'"\g<0>"',  # [a] - [b]
    r"_\{(\w+)\}": r"_\1",  # u_{1}
    # A full stop between two edges, but not that of “St. Louis”.
    r"((?<=[-–—> ])(?:[a-z]|\d+)|(?<=[-–>])[A-Z]|\b(\w+)(?=\. \2\b))\. (?=\w)": r"\1; ",
    # Vertices: 1-5
    r"((?i:vertices|nodes|classes|\bV) ?[:=] ?\{?\d+) ?(?:[-–]|to) ?(?=\d+ *(?:[;.}]|$))": r"\1..",
    r"^\w ?= ?\((\{[^{}]*\}), *(\{.*\})\)": r"V = \1, E = \2",  # G = ({a, b}, {ab})
    rf"(?<=[({{])({AGE_BAND.pattern}), ?({AGE_BAND.pattern})(?=[)}}])": r'"\1", "\2"',  # (0-4, 5-9)
    r"^V ?= ?\[(\d+)\]": r"V = {1, …, \1}",  # V = [5]
    r"^([A-Z] \d+)[-–]([A-Z] \d+)$": r'"\1" - "\2"',  # A 1–B 2
    r"\|([^|]{1,200})\|(?= *=)": r"\1",  # |a| = 3
    r"(?<=\w) ?= ?(?=(?:[^\W\d]\w{0,20} ?= ?){1,99}\d)| ?∪ ?": ", ",  # a = b = 3
    r"(?<=\s)-+[\d.]+-+>?(?=\s)|-\([\d.]+\)-": " ? ",  # a -2- b is no path through a class 2.
    r"(?:(?<=[:=]) ?\(?(?i:none|null|nil)\)?|(?<=[>→]) ?NULL)(?=[,;.]|$)": " ∅",
}
# A stem, its first number, perhaps the second, what parts them, dots, and the last number.
_RANGE = re.compile(
    r"\b([^\W\d]{0,30}+)(\d{1,9})(?:, *\1(\d{1,9}))?([-–>→, ]{0,9}+)(?:\.\.\.?|…)\4\1(\d{1,9})\b"
)
# Edges with no joiner, as in E = {ab, bc} and 12, 23, 31.
_END = r"[^\W\d_₀-₉]_?[\d₀-₉]*+|\d"
RUN_TOGETHER = re.compile(
    rf"(?:^(?!\w+ \w+,|\w+,\w+ )|(\b(?:E(?:\(\w\))? ?[:=]|(?i:{_HEADINGS['E']}) ?[:=]?) ?\{{? ?))"
    rf"((?:(?:{_END}){{2}}\b[, ]*+){{2,999}})(?=[}}.;]|$)"
)


class Token(NamedTuple):
    """`kind` is a letter of the grammar, or p for words that `names` has yet to make names of."""

    kind: str
    text: str
    names: tuple[str, ...] = ()


def plain_line(line: str) -> str:
    """Without its bullet, and with the punctuation and digits of ASCII."""
    if not line.isascii():
        line = outside_quotes(line, lambda part: part.translate(_FULL_WIDTH))
    return _BULLET.sub("", line).strip()


def scan(line: str) -> Iterator[Token]:
    for found in _TOKEN.finditer(outside_quotes(line, _written_out)):
        text, group = found[0], found.lastgroup
        if group == "amount":
            yield from (Token(":", text[0]), Token("#", found[group], (found[group],)))
        elif group == "label":
            kinds = (kind for kind, words in _HEADINGS.items() if re.search(words, text.lower()))
            yield Token(next(kinds, "L"), text)
        elif group is None:
            yield Token(_MARKS.get(text, "?"), text)
        else:
            yield Token("-" if group == "joiner" else "p", text)


def with_sets(tokens: list[Token]) -> list[Token]:
    """Brackets round nothing but names make a set; any others only gather what is in them."""
    reduced = []
    for found in re.finditer(r"\((?:n;n|[n,]*+)\)|.", "".join(token.kind for token in tokens)):
        first, *inside = tokens[found.start() : found.end()]
        reduced.append(Token("s", first.text, tuple(names_of(inside))) if inside else first)
    return reduced


def names_of(tokens: list[Token]) -> list[str]:
    return [name for token in tokens for name in token.names]


def _written_out(text: str) -> str:
    for shorthand, meaning in _SHORTHANDS.items():
        text = re.sub(shorthand, meaning, text)
    return RUN_TOGETHER.sub(edges_apart, _RANGE.sub(_range, text, count=20))


def edges_apart(found: re.Match[str]) -> str:
    """With no label, they must share their classes, as words such as “to be or” do not."""
    pairs = re.findall(f"({_END})({_END})", found[2].replace("_", ""))
    is_dense = len({end for pair in pairs for end in pair}) <= len(pairs) + 1 > 3
    edges = ", ".join(map(" - ".join, pairs))
    return f"{found[1] or ''}{edges}" if pairs and (found[1] or is_dense) else found[0]


def _range(found: re.Match[str]) -> str:
    """`1, …, 5`, `u2, u4, ..., u10` or `1 - … - 5`."""
    stem, first, second, between, last = found.groups()
    numbers = range(int(first), int(last) + 1, int(second or int(first) + 1) - int(first) or 1)
    is_in_edge = "," in between and re.search("[-–>] ?$", found.string[: found.start()][-2:])
    if is_in_edge or not 1 < len(numbers) <= MAX_CLASSES or numbers[-1] != int(last):
        raise InputError(f"{quoted(found[0])} must count classes evenly, within their limit.")
    return (between if between.strip() else ", ").join(f"{stem}{k}" for k in numbers)
