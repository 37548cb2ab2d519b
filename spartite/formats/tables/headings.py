"""The header rows of edge tables and of class tables."""

import re
from typing import NamedTuple

from spartite.formats.numbers import number
from spartite.formats.tables.rows import Row
from spartite.formats.words import SIZE_WORDS, keyword

MAX_TITLES = 8
_ENDS = {
    "source": ("target", "destination", "cible"),
    "from": ("to",),
    "src": ("dst", "dest", "tgt"),
    "origin": ("destination",),
    "tail": ("head",),
    "von": ("nach",),
    "quelle": ("ziel",),
    "origen": ("destino",),
    "endnodes1": ("endnodes2",),
}
_NOUN = "(?:node|vertex|class|group|block)"
_FILLER = re.compile(rf"^{_NOUN}(?=\D)|{_NOUN}?(?:id|name|label)?$")
_PAIRED = re.compile(rf"({_NOUN}|id|end|name)(?:1|a)")
_WEIGHTS = frozenset({"weight", "w", "value", "p", "prob", "probability", "count", "gewicht"})
_NAMES = ("id", "name", "class", "node", "vertex", "group", "block", "label", "klasse")
# pandas and R count the rows, and head the columns that have no names with numbers.
_INDEXED = re.compile(r",0,1(?:,2)?|,[VX]1,[VX]2(?:,[VX]3)?")


class Columns(NamedTuple):
    """Those of an edge's ends and weight, or of a class, its neighbours and its size."""

    first: int
    second: int | None
    amount: int | None = None
    kind: int | None = None  # Gephi's "Directed" or "Undirected".
    are_classes: bool = False


def find_header(head: list[Row]) -> tuple[int, Columns] | None:
    """The row that heads a table of edges or of classes. Its words must not be classes too."""
    for i, row in enumerate(head[: MAX_TITLES + 1]):
        below = [other.cells for other in head[i + 1 :] if other.cells != row.cells]
        is_counted = len(below) not in (0, len(row.cells) - 1) and all(
            c[0].isdigit() for c in below
        )
        if is_counted and _INDEXED.fullmatch(",".join(row.cells[:5])):
            return i, Columns(1, 2, 3)
        if (columns := columns_of(row.cells)) is None:
            continue
        keys = [keyword(cell) for cell in row.cells]
        used = {keyword(cell) for cells in below for cell in cells[:4]}
        if columns.are_classes:
            is_matrix = below and keyword("".join(below[0][columns.first :][:1])) in {*keys} - {""}
            if not is_matrix and len({*keys} - {""}) < 4:
                return i, columns
            continue
        first, widest = keys[columns.first], len(below[-1]) + 1 if row.spaced and below else 100
        # "node1 node2" is an edge among others of its kind.
        is_edge = _PAIRED.fullmatch(first) and (not below or first[:-1] in {x[:-1] for x in used})
        are_classes_too = not used.isdisjoint((first, keys[columns.second or 0]))
        if len(keys) <= widest and not (is_edge or are_classes_too):
            return i, columns
    return None


def columns_of(cells: list[str]) -> Columns | None:
    if len(cells) > 100 or re.search(r"[:=] *\d|\s[-–—]\s", " ".join(cells)):
        return None
    keys = [keyword(cell) for cell in cells]
    weight = next((i for i, key in enumerate(keys) if key in _WEIGHTS), None)
    kind = keys.index("type") if "type" in keys else None
    for words in (keys, [_FILLER.sub("", key) for key in keys]):
        for source, targets in _ENDS.items():
            if source in words and (found := [t for t in targets if t in words]):
                return Columns(words.index(source), words.index(found[0]), weight, kind)
    for i, key in enumerate(keys[:-1]):
        if (first := _PAIRED.fullmatch(key)) and keys[i + 1] in (first[1] + "2", first[1] + "b"):
            heads_matrix = first[1] + "3" in keys or first[1] + "c" in keys
            if not heads_matrix and all(number(cell) is None for cell in cells):
                return Columns(i, i + 1, weight, kind)
    size_words = SIZE_WORDS if len([*filter(None, keys)]) == 2 else SIZE_WORDS - {"x", "n"}
    names = [keys.index(word) for word in _NAMES if word in keys]
    sizes = [i for i, key in enumerate(keys) if key in size_words]
    lists = [i for i, key in enumerate(keys) if re.match("neighbou?r|adjacen(?:t|cylist)", key)]
    if not (names and (sizes or lists)):
        return None
    return Columns(names[0], min(lists, default=None), min(sizes, default=None), are_classes=True)
