"""Tables whose headings say what their columns hold: edges, or classes and their sizes."""

import re
from collections.abc import Iterable
from itertools import chain, product
from typing import NamedTuple

from spartite.errors import InputError, at_line
from spartite.formats.declared import Declared
from spartite.formats.draft import Collector, Draft
from spartite.formats.numbers import are_numbers, size_from
from spartite.formats.tables.rows import Row, end_name, filled
from spartite.formats.words import SIZE_WORDS, TOTAL_WORDS, keyword, tidy_name

MAX_TITLES = 8
_ENDS = (  # The headings of the two ends of an edge.
    *("source target", "source destination", "source cible", "from to", "src dst", "src dest"),
    *("src tgt", "origin destination", "tail head", "von nach", "quelle ziel", "origen destino"),
    "endnodes1 endnodes2",
)
_NOUN = "(?:node|vertex|class|group|block)"
_FILLER = re.compile(rf"^{_NOUN}(?=\D)|{_NOUN}?(?:id|name|label)?$")
_PAIRED = re.compile(rf"({_NOUN}|id|end|name)(?:1|a)")
_WEIGHTS = frozenset({"weight", "w", "value", "p", "prob", "probability", "count", "gewicht"})
_LISTS = re.compile("neighbou?r|adjacen(?:t|cylist)|(?:connected|joined)to|nachbarn|voisins")
_NAMES = ("id", "name", "class", "node", "vertex", "group", "block", "label", "klasse")
# pandas and R count the rows, and head the columns that have no names with numbers.
_INDEXED = re.compile(r"(?:,0,1(?:,2)?|,[VX]1,[VX]2(?:,[VX]3)?)$")


class Columns(NamedTuple):
    """Those of an edge's ends and weight, or of a class, its neighbours and its size."""

    first: int
    second: int | None
    amount: int | None = None
    kind: int | None = None  # Gephi's "Directed" or "Undirected".
    are_classes: bool = False


def read_headed(head: list[Row], rest: Iterable[Row], max_classes: int) -> list[Draft]:
    """Nothing if no row of `head` holds headings. A table of edges may follow one of classes."""
    start, columns = _find_header(head)
    if columns is None:
        return []
    found, declared, header = Collector(max_classes=max_classes), Declared(max_classes), head[start]
    for row in head[:start]:
        found.skip(row.line, " ".join(filled(row)))
    ends = (cell for row in head[start + 1 :] for cell in _cells(row, columns)[:2])
    is_numeric = are_numbers(filter(None, ends))
    for row in chain(head[start + 1 :], rest):
        with at_line(row.line):
            if columns.are_classes and (following := columns_of(row.cells)):
                header, columns = row, following
            elif columns.are_classes and filled(row):
                _add_class(found, declared, row, columns)
            elif row.cells != header.cells:
                _add_edge(found, row, columns, len(header.cells), is_numeric)
    found.is_certain = not found.loners.difference(found.ends)
    if len(filled(header)) > 4 - columns[:4].count(None):
        found.note("Further columns were ignored.")
    return declared.applied([found.finished()]) if declared.sizes else [found.finished()]


def _add_class(found: Collector, declared: Declared, row: Row, columns: Columns) -> None:
    if edge := re.fullmatch("(.+) [-–—] (.+)", " ".join(row.cells)):
        found.join(tidy_name(edge[1]), tidy_name(edge[2]))
        return
    name, others, size, _ = map(tidy_name, _cells(row, columns))
    declared.add_class(row.line, name, None if columns.amount is None else size_from(size, name))
    for other in map(str.strip, re.split("[,;]" if "," in others else "[ ;]", others)):
        if not re.fullmatch(r"(?i)\W*(?:none|null|keine)?\W*", other):
            found.join(name, other)


def _add_edge(found: Collector, row: Row, columns: Columns, width: int, is_numeric: bool) -> None:
    source, target, weight, kind = _cells(row, columns)
    if "".join(row.cells[width:]).strip():
        raise InputError(
            f"This row has {len(row.cells)} cells under {width} headings. Quote a name that holds "
            "a space or a separator."
        )
    if source and target:
        found.directed |= kind.lower() == "directed"
        ends = end_name(source, is_numeric), end_name(target, is_numeric)
        found.join(*ends, weight if weight and are_numbers([weight]) else None)
    elif keyword(source) in TOTAL_WORDS and filled(row)[1:]:
        found.skip(row.line, " ".join(filled(row)), "a total")
    elif source or target:
        found.loners.add(found.index(end_name(source or target, is_numeric)))


def _cells(row: Row, columns: Columns) -> list[str]:
    return ["" if i is None or i >= len(row.cells) else row.cells[i].strip() for i in columns[:4]]


def _find_header(head: list[Row]) -> tuple[int, Columns | None]:
    """The row that heads a table of edges or of classes. Its words must not be classes too."""
    for i, row in enumerate(head[: MAX_TITLES + 1]):
        below = [other.cells for other in head[i + 1 :] if other.cells != row.cells]
        is_counted = below and all(cells[0].isdigit() for cells in below)
        if is_counted and len(below) + 1 != len(row.cells) and _INDEXED.match(",".join(row.cells)):
            return i, Columns(1, 2, 3)
        if (columns := columns_of(row.cells)) is None:
            continue
        keys, others = [*map(keyword, row.cells)], below or [other.cells for other in head[:i]]
        others = others[:1] if columns.are_classes else others
        used = {keyword(cell) for cells in others for cell in cells[:4]}
        first, second = keys[columns.first], keys[columns.second or 0]
        if columns.are_classes:  # Unless they head a matrix.
            if len({*keys} - {""}) < 4 and used.isdisjoint(filter(None, keys)):
                return i, columns
            continue
        # "node1 node2" is an edge among others of its kind.
        is_edge = _PAIRED.fullmatch(first) and (not below or first[:-1] in {x[:-1] for x in used})
        is_title = row.spaced and below and len(keys) > len(below[-1]) + 1
        if not (is_edge or is_title or first in used or second in used):
            return i, columns
    return 0, None


def columns_of(cells: list[str]) -> Columns | None:
    if len(cells) > 100 or re.search(r"[:=] *\d|\s[-–—]\s", " ".join(cells)):
        return None
    keys = [keyword(cell) for cell in cells]
    weight = next((i for i, key in enumerate(keys) if key in _WEIGHTS), None)
    kind = keys.index("type") if "type" in keys else None
    for words, ends in product((keys, [_FILLER.sub("", key) for key in keys]), _ENDS):
        if (source := ends.split()[0]) in words and (target := ends.split()[1]) in words:
            return Columns(words.index(source), words.index(target), weight, kind)
    for i, key in enumerate(keys[:-1]):
        if (first := _PAIRED.fullmatch(key)) and keys[i + 1] in (first[1] + "2", first[1] + "b"):
            heads_matrix = first[1] + "3" in keys or first[1] + "c" in keys
            if not heads_matrix and not any(are_numbers([cell]) for cell in cells):
                return Columns(i, i + 1, weight, kind)
    size_words = SIZE_WORDS if len([*filter(None, keys)]) == 2 else SIZE_WORDS - {"x", "n"}
    names = [keys.index(word) for word in _NAMES if word in keys]
    sizes = [i for i, key in enumerate(keys) if key in size_words]
    lists = [i for i, key in enumerate(keys) if _LISTS.match(key)]
    if not (names and (sizes or lists)):
        return None
    return Columns(names[0], min(lists, default=None), min(sizes, default=None), are_classes=True)
