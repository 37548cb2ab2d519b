"""The header rows of edge tables and of class tables."""

import re
from dataclasses import dataclass

from spartite.formats.numbers import number
from spartite.formats.values import SIZE_WORDS, keyword

_ENDS = (
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("source", "destination"),
    ("origin", "destination"),
    ("tail", "head"),
    ("von", "nach"),
    ("quelle", "ziel"),
    ("origen", "destino"),
    ("source", "cible"),
    ("endnodes1", "endnodes2"),
)
_NOUN = "(?:node|vertex|class|group|block)"
_FILLER = re.compile(rf"^{_NOUN}(?=\D)|{_NOUN}?(?:id|name|label)?$")
_PAIRED = re.compile(rf"({_NOUN}|id|end|name)(?:1|a)")
_WEIGHTS = frozenset({"weight", "w", "value", "p", "prob", "probability", "count", "gewicht"})
_NAMES = ("id", "name", "class", "node", "vertex", "group", "block", "label", "klasse")


@dataclass(frozen=True)
class EdgeColumns:
    source: int
    target: int
    weight: int | None = None
    kind: int | None = None  # Gephi's "Directed" or "Undirected".
    certain: bool = True  # "node1 node2" might as well be an edge.


@dataclass(frozen=True)
class ClassColumns:
    name: int
    size: int | None
    label: int | None = None


def edge_columns(cells: list[str]) -> EdgeColumns | None:
    if len(cells) > 100:
        return None
    keys = [keyword(cell) for cell in cells]
    weight = next((i for i, key in enumerate(keys) if key in _WEIGHTS), None)
    kind = keys.index("type") if "type" in keys else None
    for words in (keys, [_FILLER.sub("", key) for key in keys]):
        for source, target in _ENDS:
            if source in words and target in words:
                return EdgeColumns(words.index(source), words.index(target), weight, kind)
    for i, key in enumerate(keys[:-1]):
        if (first := _PAIRED.fullmatch(key)) and keys[i + 1] in (first[1] + "2", first[1] + "b"):
            heads_matrix = first[1] + "3" in keys or first[1] + "c" in keys
            if not heads_matrix and all(number(cell) is None for cell in cells):
                return EdgeColumns(i, i + 1, weight, kind, certain=False)
    return None


def class_columns(cells: list[str], needs_size: bool = True) -> ClassColumns | None:
    keys = [keyword(cell) for cell in cells[:100]]
    name = next((keys.index(word) for word in _NAMES if word in keys), None)
    sizes = [i for i, key in enumerate(keys) if key in SIZE_WORDS and key not in ("x", "n")]
    if not sizes and len([key for key in keys if key]) == 2:
        sizes = [i for i, key in enumerate(keys) if key in SIZE_WORDS]
    if name is None or (needs_size and not sizes):
        return None
    label = next((i for i, key in enumerate(keys) if key in ("label", "name") and i != name), None)
    return ClassColumns(name, sizes[0] if sizes else None, label)
