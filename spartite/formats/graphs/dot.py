"""Graphviz's DOT, by the grammar at graphviz.org/doc/info/lang.html.

pydot takes milliseconds for each statement, and differs from Graphviz on lists of nodes, reopened
subgraphs and negative names.
"""

import html
import re
from dataclasses import dataclass, field
from itertools import pairwise, product

from spartite.errors import InputError, placed
from spartite.formats.draft import Draft
from spartite.formats.graphs.nodes import NodeList, check_node_count
from spartite.formats.lines import line_at
from spartite.formats.reading import MAX_DEPTH
from spartite.instance import quoted

_TOKEN = re.compile(
    r"\s*+(?://.*|#.*|/\*[\s\S]*?(?:\*/|\Z)|"  # A comment.
    r'("(?>(?:[^"\\]++|\\[\s\S])*)"|<(?>(?:[^<>]++|<[^<>]*+>)*)>'  # A string, or HTML.
    r"|-[->]|-?[\w.\x80-\U0010ffff]++|\S|\Z))"
)
_MARK = re.compile(r"|-[->]|[^\w\x80-\U0010ffff]")
_KEYWORDS = frozenset({"strict", "graph", "digraph", "subgraph", "node", "edge"})
_INLINE_TAG = re.compile(r"(?i)</?(?:su[bp]|[biuos]|font)\b[^<>]*>")

Attributes = dict[str, str]  # The values are as written.


def read(text: str, max_classes: int) -> list[Draft]:
    parser = _Parser(text, NodeList(Draft("DOT"), max_classes))
    try:
        about = {key: _unquoted(value) for key, value in parser.whole().items()}
    except InputError as error:
        raise placed(error, line_at(text, parser.position)) from None
    for written, attributes in parser.nodes.values():
        values = {key: _unquoted(value) for key, value in attributes.items()}
        if "label" in attributes or ("spartite" not in about and "name" not in attributes):
            values["label"] = _shown(attributes.get("label", '"\\N"'), written)
        parser.graph.add_node(_unquoted(written), values)
    return parser.graph.drafts(about)


@dataclass
class _Scope:
    defaults: Attributes  # For nodes.
    attributes: Attributes = field(default_factory=dict)
    members: dict[str, None] = field(default_factory=dict)


@dataclass
class _Parser:
    text: str
    graph: NodeList
    position: int = 0
    token: str = ""
    nodes: dict[str, tuple[str, Attributes]] = field(default_factory=dict)  # And its id as written.
    _subgraphs: dict[str, _Scope] = field(default_factory=dict)

    def whole(self) -> Attributes:
        self._next()
        self._takes("strict")
        self.graph.found.directed = self.token.lower() == "digraph"
        self._expect("digraph" if self.graph.found.directed else "graph")
        if self.token != "{":
            self._id()
        self._block(scope := _Scope({}), 0)
        self._takes(";")
        if self.token.lower() in _KEYWORDS:
            raise InputError("The DOT must hold one graph, but a second starts here.")
        self._expect("")
        return scope.attributes

    def _block(self, scope: _Scope, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise InputError("The subgraphs are nested too deeply.")
        self._expect("{")
        while not self._takes("}"):
            if self._takes("graph"):
                scope.attributes |= self._attributes()
            elif self._takes("node"):
                scope.defaults = scope.defaults | self._attributes()
            elif self._takes("edge"):
                self._attributes()
            elif not self._takes(";"):
                self._statement(scope, depth)

    def _statement(self, scope: _Scope, depth: int) -> None:
        first = None if self.token.lower() in ("{", "subgraph") else self._id()
        if first is not None and self._takes("="):
            scope.attributes[_unquoted(first)] = self._id()
            return
        ends = [self._end(scope, depth, first)]
        while self._takes("--") or self._takes("->"):
            ends.append(self._end(scope, depth))
        attributes = self._attributes()
        if len(ends) == 1 and first is not None:
            for node in ends[0]:
                self.nodes[node][1].update(attributes)
        for sources, targets in pairwise(ends):
            self.graph.found.spend(len(sources) * len(targets) - 1)
            for source, target in product(sources, targets):
                self.graph.add_edge(source, target, _unquoted(attributes.get("weight", "1")))

    def _end(self, scope: _Scope, depth: int, first: str | None = None) -> list[str]:
        """The nodes of a subgraph, or of a list such as `a, b:port`."""
        if first is None and self.token.lower() in ("{", "subgraph"):
            members = self._subgraph(scope, depth)
        else:
            members = [self._node(first or self._id(), scope)]
            while self._takes(","):
                members.append(self._node(self._id(), scope))
        scope.members |= dict.fromkeys(members)
        return members

    def _subgraph(self, outer: _Scope, depth: int) -> list[str]:
        name = _unquoted(self._id()) if self._takes("subgraph") and self.token != "{" else ""
        scope = _Scope(outer.defaults)
        scope = self._subgraphs.setdefault(name, scope) if name else scope
        self._block(scope, depth + 1)
        self.graph.found.spend(len(scope.members))
        if name.startswith("cluster"):
            label = _shown(scope.attributes.get("label", ""), name) or name
            for member in scope.members:
                self.nodes[member][1].setdefault("cluster", label)
        return [*scope.members]

    def _node(self, written: str, scope: _Scope) -> str:
        while self._takes(":"):
            self._id()
        if (name := _unquoted(written)) not in self.nodes:
            self.nodes[name] = written, dict(scope.defaults)
            check_node_count(len(self.nodes), self.graph.max_classes)
        return name

    def _attributes(self) -> Attributes:
        attributes = {}
        while self._takes("["):
            while not self._takes("]"):
                key = _unquoted(self._id())
                attributes[key] = self._id() if self._takes("=") else ""
                self._takes("," if self.token == "," else ";")
        return attributes

    def _id(self) -> str:
        word = self.token
        if _MARK.fullmatch(word) or word.lower() in _KEYWORDS:
            raise self._unexpected()
        self._next()
        while word[0] == '"' and self._takes("+"):
            word = word[:-1] + self.token[1:]
            self._next()
        return word

    def _takes(self, word: str) -> bool:
        if found := self.token.lower() == word:
            self._next()
        return found

    def _expect(self, word: str) -> None:
        if not self._takes(word):
            raise self._unexpected()

    def _unexpected(self) -> InputError:
        if self.token in ('"', "<"):
            return InputError(f"This {quoted(self.token)} is never closed.")
        place = quoted(self.token) if self.token else "its end"
        return InputError(f"This is not valid DOT, at {place}.")

    def _next(self) -> None:
        while found := _TOKEN.match(self.text, self.position):
            self.position, self.token = found.end(), found[1]
            if self.token is not None:
                return


def _unquoted(word: str) -> str:
    if word.startswith("<"):
        return _shown(word, "")
    if not word.startswith('"'):
        return word
    return re.sub(r'\\([\\"])|\\\n', r"\1", word[1:-1]) if "\\" in word else word[1:-1]


def _shown(label: str, node: str) -> str:
    """The label as Graphviz draws it: \\N is the node's name, and \\n, \\l and \\r end lines."""
    if label.startswith("<"):
        return html.unescape(re.sub("<[^<>]*>", " ", _INLINE_TAG.sub("", label[1:-1])))
    escapes = {"N": _unquoted(node), "\n": ""} | dict.fromkeys("nlr", " ")
    text = label.removeprefix('"').removesuffix('"')
    text = re.sub(r"(?s)\\(.)", lambda mark: escapes.get(mark[1], mark[1]), text)
    return re.sub(r"&#?\w+;", lambda entity: html.unescape(entity[0]), text)
