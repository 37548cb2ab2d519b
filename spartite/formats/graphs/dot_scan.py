"""One guarded pass over DOT, before pydot parses it.

pydot takes milliseconds for each statement, and twice as long for each subgraph round it. So the
plain edges and nodes, the bulk of any large file, are lifted out here, and the rest is limited.
"""

import re
from dataclasses import dataclass, field

from spartite.errors import InputError
from spartite.formats.decoding import line_at
from spartite.formats.draft import WEIGHTS_IGNORED, placed
from spartite.formats.graphs.nodes import NodeList, check_node_count

STAND_IN = "\x01"  # Starts the name of a node that stands for a run of lifted statements.
MAX_WORDS = 15_000  # Left for pydot; those in a subgraph count double, and so on inwards.
_MAX_DEPTH = 10
_STRING = r'"(?:[^"\\]++|\\[\s\S])*+"'
_ID = rf"(?!(?i:node|edge|graph|subgraph)\b)(?:[\w.]++|{_STRING})"
_ATTRIBUTES = rf'\[(?:[^\]\["<#/]++|{_STRING})*+\]'
_VALUE = rf"(?:-?[\w.]++|{_STRING})"
_END = r'\s*+(?:;|(?=[\w"}]))'
_PAIR = re.compile(rf"({_VALUE})\s*+=\s*+({_VALUE})")
_PLAIN_EDGE = re.compile(rf"({_ID})\s*+-[->]\s*+({_ID})\s*+({_ATTRIBUTES})?+{_END}")
_PLAIN_NODE = re.compile(rf"({_ID})\s*+(\[\s*+(?:{_VALUE}\s*+=\s*+{_VALUE}[\s,;]*+)*+\])?+{_END}")
_TOKEN = re.compile(rf"{_STRING}|//.*|#.*|/\*[\s\S]*?(?:\*/|\Z)|-[->]|-?[\w.]++|\S")
_ANGLE = re.compile("[<>]")
_WEIGHT = re.compile(r'\bweight\s*=\s*"?+(?!1(?:\.0*)?(?![\d.]))')

Run = dict[str, dict[str, str]]  # The nodes that some statements name, with their attributes.


@dataclass
class DotScan:
    text: str
    graph: NodeList
    runs: list[Run] = field(default_factory=list)
    _pieces: list[str] = field(default_factory=list)
    _copied: int = 0
    _depth: int = 0
    _words: int = 0

    def run(self) -> str:
        """The same lines, with one stand-in for each run of lifted statements."""
        position, previous, in_attributes = 0, "", False
        while token := _TOKEN.search(self.text, position):
            word, position = token[0], token.end()
            if word.startswith(("#", "//", "/*")):
                continue
            is_free = previous.lower() not in ("--", "->", "=", ":", "+", ",", "subgraph")
            may_start = self._depth > 0 and is_free and not in_attributes
            try:
                if may_start and (edge := _PLAIN_EDGE.match(self.text, token.start())):
                    self._lift_edge(edge, previous == STAND_IN)
                    word, position = STAND_IN, edge.end()
                elif may_start and (node := _PLAIN_NODE.match(self.text, token.start())):
                    self._lift_node(node, previous == STAND_IN)
                    word, position = STAND_IN, node.end()
                elif word in "[]":
                    in_attributes = word == "["
                else:
                    position = self._take(token, in_attributes)
            except InputError as error:
                raise placed(error, line_at(self.text, token.start())) from None
            previous = word
        return "".join([*self._pieces, self.text[self._copied :]])

    def _take(self, token: re.Match[str], in_attributes: bool) -> int:
        word = token[0]
        if word == "{":
            self._depth += 1
            if self._depth > _MAX_DEPTH:
                raise InputError("The subgraphs are nested too deeply.")
        elif word == "}":
            self._depth -= 1
            if self._depth <= 0:
                return token.end()
        elif word == '"':
            raise InputError("This quotation mark is never closed.")
        elif word in ("=", ";", ",", "--", "->"):
            return token.end()
        elif word[0] == "-" and len(word) > 1:
            self._replace(token, f'"{word}"')  # pydot knows no negative names.
        self._count(1)
        return self._html_end(token.start()) if word == "<" else token.end()

    def _lift_edge(self, edge: re.Match[str], continues_run: bool) -> None:
        self.graph.add_edge(unquoted(edge[1]), unquoted(edge[2]))
        if edge[3] and _WEIGHT.search(edge[3]):
            self.graph.found.note(WEIGHTS_IGNORED)
        run = self._run_for(edge, continues_run)
        for end in edge.group(1, 2):
            run.setdefault(end, {})

    def _lift_node(self, node: re.Match[str], continues_run: bool) -> None:
        run = self._run_for(node, continues_run)
        run.setdefault(node[1], {}).update(_PAIR.findall(node[2] or ""))
        check_node_count(len(run), self.graph.max_classes)

    def _run_for(self, statement: re.Match[str], continues_run: bool) -> Run:
        stand_in = "" if continues_run else f'"{STAND_IN}{len(self.runs)}";'
        if stand_in:
            self.runs.append({})
            self._count(1)
        self._replace(statement, stand_in + "\n" * statement[0].count("\n"))
        return self.runs[-1]

    def _replace(self, found: re.Match[str], text: str) -> None:
        self._pieces += [self.text[self._copied : found.start()].strip(" \t") + " ", text]
        self._copied = found.end()

    def _count(self, words: int) -> None:
        self._words += words << max(self._depth - 1, 0)
        if self._words > MAX_WORDS:
            raise InputError(
                "The DOT has too many nodes, attributes or subgraphs. Save the graph as GraphML."
            )

    def _html_end(self, start: int) -> int:
        depth = 0
        for angle in _ANGLE.finditer(self.text, start):
            depth += 1 if angle[0] == "<" else -1
            if depth == 0:
                return angle.end()
        raise InputError("This “<” is never closed.")


def unquoted(word: str) -> str:
    if not word.startswith('"'):
        return word
    return re.sub(r'\\([\\"])|\\\n', r"\1", word[1:-1]) if "\\" in word else word[1:-1]
