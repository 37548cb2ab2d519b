"""GML, as networkx, igraph, Gephi and yEd write it."""

import re
from collections.abc import Iterator

import networkx as nx

from spartite.errors import InputError
from spartite.formats.decoding import line_at
from spartite.formats.draft import WEIGHTS_IGNORED, Draft, library_errors, line_error, placed
from spartite.formats.graphs.nodes import NodeList, check_node_count
from spartite.formats.reading import MAX_DEPTH

_TOKEN = re.compile(r'"[^"]*+"|#.*|[\[\]]|[^\s\[\]"]++|"')
_NUMBER = re.compile(r"[-+]?(?:\d{1,30}|(?:\d++\.\d*+|\.\d++)(?:[eE][-+]?\d++)?)", re.ASCII)
_OWN_WORDS = frozenset({"graph", "node", "edge", "id", "source", "target", "directed", "graphics"})
_NETWORKX_WORDS = frozenset({"key", "multigraph", "self"})
_PLACE = re.compile(r"The GML cannot be read: (.*) at \((\d+), \d+\)\.")


def read(text: str, max_classes: int) -> Draft:
    lines = _regular_lines(text, max_classes)
    try:
        with library_errors("GML"):
            decoded = nx.parse_gml(lines, label=None)
    except InputError as error:
        place = _PLACE.fullmatch(str(error))
        if place is None:
            raise
        raise line_error(int(place[2]), f"this is not valid GML ({place[1]}).") from None
    is_yed = bool(re.match(r'\s*Creator\s+"yFiles', text))
    graph = NodeList(Draft("GML", directed=decoded.is_directed()), max_classes, y_down=is_yed)
    for node, attributes in decoded.nodes(data=True):
        if isinstance(graphics := attributes.get("graphics"), dict):
            attributes["pos"] = graphics.get("x"), graphics.get("y")
        graph.add_node(str(node), _with_brackets_as_text(attributes))
    for source, target, attributes in decoded.edges(data=True):
        graph.add_edge(str(source), str(target))
        if attributes.get("weight", attributes.get("value", 1)) != 1:
            graph.found.note(WEIGHTS_IGNORED)
    return graph.draft(_with_brackets_as_text(decoded.graph))


def _with_brackets_as_text(attributes: dict[str, object]) -> dict[str, object]:
    """networkx reads the texts "()" and "[]" as empty collections."""
    return {key: str(value) if value in ((), []) else value for key, value in attributes.items()}


def _regular_lines(text: str, max_classes: int) -> list[str]:
    """The same lines in the strict GML that networkx reads, and with repeated edges allowed."""
    pieces, end = [], 0
    for token, regular in _regular_tokens(text, max_classes):
        if regular != token[0]:
            pieces += [text[end : token.start()], regular]
            end = token.end()
    return "".join([*pieces, text[end:]]).split("\n")


def _regular_tokens(text: str, max_classes: int) -> Iterator[tuple[re.Match[str], str]]:
    depth, nodes, key = 0, 0, ""
    for token in _TOKEN.finditer(text):
        word = token[0]
        if word[0] == "#":
            yield token, ""
        elif word == "[":
            depth, nodes = depth + 1, nodes + (depth == 1 and key == "node")
            try:
                check_node_count(nodes, max_classes)
                if depth > MAX_DEPTH:
                    raise InputError("The GML is nested too deeply.")
            except InputError as error:
                raise placed(error, line_at(text, token.start())) from None
            yield token, "[ multigraph 1 " if depth == 1 and key == "graph" else word
            key = ""
        elif word == "]":
            depth, key = depth - 1, ""
        elif word == '"':
            raise line_error(line_at(text, token.start()), "this quotation mark is never closed.")
        elif key:
            yield token, _regular_value(word, key)
            key = ""
        else:
            key = _regular_key(word)
            yield token, key


def _regular_key(word: str) -> str:
    """Only the format's own words lose their case; an attribute keeps its name."""
    if word.lower() in _OWN_WORDS:
        return word.lower()
    if word in _NETWORKX_WORDS:
        return f"{word}_"
    return re.sub(r"^_", "x_", re.sub(r"(?a)\W", "_", word)) if word[0] not in '"+-.' else word


def _regular_value(word: str, key: str) -> str:
    if word[0] != '"':
        return word if _NUMBER.fullmatch(word) else f'"{word}"'
    if key in ("id", "source", "target") and re.fullmatch(r'"(?:0|[1-9][0-9]{0,17})"', word):
        return word[1:-1]
    return word.replace("\n", " ") + "\n" * word.count("\n")
