"""Graphs that have names, such as C5, K_{3,3} and Petersen. Sizes and loops may follow."""

import re
import unicodedata
from itertools import combinations

from spartite.formats.declared import Declared
from spartite.formats.draft import Draft, LineError, at_line, numbered_names
from spartite.formats.numbers import size_from
from spartite.formats.reading import listing
from spartite.formats.tables.rows import content_lines
from spartite.formats.text.grammar import TextReader, is_declaration
from spartite.instance import Edge, check_class_count, quoted
from spartite.plurals import counted

_KINDS = {"c": "a cycle", "p": "a path", "k": "a complete graph", "w": "a wheel", "s": "a star"}
# Each way to say it, and the letter and numbers that it stands for.
_SPELLINGS = {
    r"[$_{}()\[\]]|^[gs] ?= ?|^(?:the|a) |[ -]?graph|\.$| (?:vertices|nodes|leaves|spokes)": "",
    r"^(?:cycle|path|wheel|star|complete(?: \w+partite)?) (?=[cpkws] ?\d)": "",
    r"^(?:(c)ycle|(p)ath|(w)heel|(s)tar)(?: on| of| with|(?<=e) of length)?(?= ?\d)": r"\1\2\3\4",
    r"^complete(?: \w+partite)?(?: on| of| with)?": "k",
    r"^(\d+)-cycle$": r"c\1",
    r"^triangle$": "c3",
    r"(?<=\d) (?=\d)": ",",
}
_NAME = re.compile(
    r"(?:[cw] ?(?![0-2]$)|[kps] ?(?!0$))\d{1,13}|k ?\d{1,13}(?:, ?\d{1,13})+|peters[eo]n"
)
_MORE = re.compile(r"(?:[,;]| with| and| \+) (?:an? )?(?=(?:class )?sizes?\b|x ?=|(?:self.)?loop)")


def read_named(text: str, max_classes: int) -> Draft | None:
    (line, first), *rest = [*content_lines(text)] or [(1, "")]
    written, *more = _MORE.split(first.strip())
    rest = [*((line, part) for part in more), *rest]
    name = unicodedata.normalize("NFKC", written).lower()
    for spelling, meaning in _SPELLINGS.items():
        name = re.sub(spelling, meaning, name)
    if not (_NAME.fullmatch(name) and all(is_declaration(x) or "oop" in x for _, x in rest)):
        return None
    with at_line(line):
        drafts = _drafts(name, max_classes)
    drafts = drafts[::-1] if re.search("vertices|nodes", written) else drafts
    reader = TextReader("\n".join(content for _, content in rest), Declared(max_classes))
    reader.read_lines(iter(rest))
    classes = [name if name[0] == "u" else f"u{name}" for name in reader.collector.seen]
    for draft in drafts:
        count = counted(len(draft.names), "class")
        draft.note(f"{quoted(written)} was taken as {draft.form}, of {count}.")
        if strays := set(classes) - set(draft.names):
            cause = f"it has no class {listing([*strays])}, only {listing(draft.names)}."
            raise LineError(line, cause)
        draft.ends.extend(draft.names.index(classes[i]) for i in reader.collector.found.ends)
    drafts[0].other = drafts[1] if drafts[1:] else None
    return reader.declared.applied(drafts[0])


def _drafts(name: str, max_classes: int) -> list[Draft]:
    if name.startswith("pe"):
        inner = [(5 + i, j) for i in range(5) for j in (i, 5 + (i + 2) % 5)]
        return [_draft("the Petersen graph", 10, _edges("c", 5) + inner)]
    letter, parts = name[0], name[1:].split(",")
    check_class_count(count := len(parts) if parts[1:] else int(parts[0]), max_classes)
    if letter in "ws":  # Books differ on whether the number counts the hub.
        rims = [rim for rim in (count, count - 1) if rim > (2 if letter == "w" else 0)]
        form = _KINDS[letter] + " with {} round its hub"
        return [_draft(form.format(rim), rim + 1, _edges(letter, rim)) for rim in rims]
    draft = _draft(_KINDS[letter], count, _edges(letter, count))
    if parts[1:]:
        draft.form = "a complete multipartite graph with a class for each part"
        draft.sizes = dict(enumerate(map(size_from, parts, draft.names)))
    return [draft]


def _edges(letter: str, count: int) -> list[Edge]:
    if letter == "k":
        return [*combinations(range(count), 2)]
    rim, spokes = [(i, (i + 1) % count) for i in range(count)], [(i, count) for i in range(count)]
    return {"c": rim, "p": rim[:-1], "s": spokes, "w": rim + spokes}[letter]


def _draft(form: str, count: int, edges: list[Edge]) -> Draft:
    draft = Draft(form, numbered_names(count), is_matrix=True)  # So that sizes may name them.
    draft.ends.extend(end for edge in edges for end in edge)
    return draft
