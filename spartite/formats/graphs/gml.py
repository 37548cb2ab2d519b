"""GML, as networkx, igraph, Gephi and yEd write it. networkx reads only its own dialect."""

import html
import re
from collections.abc import Iterator
from typing import Any

from spartite.errors import InputError, LineError, placed
from spartite.formats.draft import Draft
from spartite.formats.graphs.nodes import NodeList
from spartite.formats.lines import line_at
from spartite.formats.reading import MAX_DEPTH
from spartite.instance import quoted

_PAIR = re.compile(
    r'(?>(?:\s++|#.*)*)(?:(\])|([^\s\[\]"]++)(?>(?:\s++|#.*)*)(\[|"[^"]*+"|[^\s\[\]"]++)|(\S))'
)
_OWN_WORDS = frozenset({"graph", "node", "edge", "id", "source", "target", "directed", "graphics"})


def read(text: str, max_classes: int) -> list[Draft]:
    is_yed = bool(re.match(r'\s*Creator\s+"yFiles', text))
    graph, graphs = NodeList(Draft("GML"), max_classes, y_down=is_yed), []
    for path, record, position in _records(text):
        try:
            if path == ["graph"]:
                graphs.append(record)
            elif path == ["graph", "node"]:
                if isinstance(graphics := record.pop("graphics", None), dict):
                    record["pos"] = graphics.get("x"), graphics.get("y")
                graph.add_node(_take_id(record, "id"), record)
            elif path == ["graph", "edge"]:
                weight = record.get("weight", record.get("value"))
                graph.add_edge(_take_id(record, "source"), _take_id(record, "target"), weight)
        except InputError as error:
            raise placed(error, line_at(text, position)) from None
    if len(graphs) != 1:
        raise InputError(f"The GML must hold one graph, not {len(graphs)}.")
    graph.found.directed = graphs[0].get("directed", "0") != "0"
    return graph.drafts(graphs[0])


def _take_id(record: dict[str, Any], key: str) -> str:
    if key not in record:
        raise InputError(f"This has no “{key}”.")
    return str(record.pop(key))


def _records(text: str) -> Iterator[tuple[list[str], dict[str, Any], int]]:
    """Each list as it closes: the keys that lead to it, what it holds, and where it ends."""
    path: list[str] = []
    records: list[dict[str, Any]] = [{}]
    position = 0
    while found := _PAIR.match(text, position):
        (closes, key, value, stray), position = found.groups(), found.end()
        if len(path) > MAX_DEPTH:
            raise LineError(line_at(text, position), "the GML is nested too deeply.")
        if stray or (closes and not path):
            rest = " ".join(text[found.start() : position + 40].split())
            cause = "a quotation is never closed" if rest.count('"') == 1 else "it is not valid GML"
            raise LineError(line_at(text, position), f"at {quoted(rest)}, {cause}.")
        key = key.lower() if key and key.lower() in _OWN_WORDS else key
        value = re.sub(r"^0+(?=\d+$)", "", value) if key in _OWN_WORDS and value else value
        if closes:
            yield path, records[-1], position
            record = records.pop()
            records[-1][path.pop()] = record
        elif value == "[":
            path.append(key)
            records.append({})
        elif key == "pos" and key in records[-1]:  # networkx writes a list by repeating its key.
            records[-1][key] = f"{records[-1][key]} {value}"[:200]
        else:
            records[-1][key] = re.sub(r"&#?\w+;", lambda x: html.unescape(x[0]), value.strip('"'))
    if path:
        raise InputError("The GML is cut short: a “[” is never closed.")
