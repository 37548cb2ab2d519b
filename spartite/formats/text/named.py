"""Graphs that have names, such as C5, K_{3,3} and Petersen. Sizes and loops may follow."""

import re
import unicodedata
from itertools import chain
from typing import Any

from spartite.errors import LineError, at_line, each_line
from spartite.formats.declared import Declared
from spartite.formats.draft import Draft
from spartite.formats.lines import content_lines
from spartite.formats.numbers import size_from
from spartite.formats.text.typed import TextReader, is_declaration
from spartite.formats.words import numbered_names
from spartite.instance import check_class_count, listing, quoted

_KINDS = {"c": "cycle", "p": "path", "k": "complete", "w": "wheel", "s": "star"}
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


def read_named(text: str, max_classes: int) -> list[Draft]:
    (line, first), *rest = [*content_lines(text)] or [(1, "")]
    written, *more = _MORE.split(first.strip())
    rest = [*((line, part) for part in more), *rest]
    name = unicodedata.normalize("NFKC", written).lower()
    for spelling, meaning in _SPELLINGS.items():
        name = re.sub(spelling, meaning, name)
    if not (_NAME.fullmatch(name) and all(is_declaration(x) or "oop" in x for _, x in rest)):
        return []
    with at_line(line):
        drafts = _drafts(name, max_classes)
    drafts = drafts[::-1] if re.search("vertices|nodes", written) else drafts
    reader = TextReader("\n".join(content for _, content in rest), Declared(max_classes))
    each_line(rest, reader.read_line)
    classes = [name if name[0] == "u" else f"u{name}" for name in reader.found.seen]
    for draft in drafts:
        draft.note(f"{quoted(written)} was taken as {draft.form}.")
        if strays := set(classes) - set(draft.names):
            raise LineError(line, f"it has no {listing([*strays])}, only {listing(draft.names)}.")
        draft.ends.extend(draft.names.index(classes[i]) for i in reader.found.ends)
    return reader.declared.applied(drafts)


def _drafts(name: str, max_classes: int) -> list[Draft]:
    import networkx as nx

    if name.startswith("pe"):
        return [_draft("the Petersen graph", nx.petersen_graph())]
    kind, parts = _KINDS[name[0]], name[1:].split(",")
    check_class_count(count := len(parts) if parts[1:] else int(parts[0]), max_classes)
    if kind in ("wheel", "star"):  # Books differ on whether the number counts the hub.
        graphs = {rim: getattr(nx, f"{kind}_graph")(range(rim + 1)) for rim in (count, count - 1)}
        return [_draft(f"a {kind} with {rim} round u1", graphs[rim]) for rim in graphs]
    draft = _draft(f"a {kind} graph", getattr(nx, f"{kind}_graph")(count))
    if parts[1:]:
        draft.form = "a complete multipartite graph with a class for each part"
        draft.sizes = dict(enumerate(map(size_from, parts, draft.names)))
    return [draft]


def _draft(form: str, graph: Any) -> Draft:
    draft = Draft(form, numbered_names(len(graph)), is_matrix=True)  # So that sizes may name them.
    draft.ends.extend(chain.from_iterable(graph.edges))
    return draft
