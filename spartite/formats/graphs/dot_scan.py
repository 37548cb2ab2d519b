"""One guarded pass over DOT, before pydot parses it.

pydot takes milliseconds for each statement, and twice as long for each subgraph round it. So the
plain edges, which are the bulk of any large file, are lifted out here, and the rest is limited.
"""

import re
from dataclasses import dataclass, field

from spartite.errors import InputError
from spartite.formats.decoding import line_at
from spartite.formats.draft import WEIGHTS_IGNORED, placed
from spartite.formats.graphs.nodes import NodeList

MAX_WORDS = 50_000  # Left for pydot; those in a subgraph count double, and so on inwards.
_MAX_DEPTH = 10
_STRING = r'"(?:[^"\\]++|\\[\s\S])*+"'
_ID = rf"(?!(?i:node|edge|graph|subgraph)\b)(?:[\w.]++|{_STRING})"
_ATTRIBUTES = rf'\[(?:[^\]\["<#/]++|{_STRING})*+\]'
_PLAIN_EDGE = re.compile(
    rf"({_ID})\s*+-[->]\s*+({_ID})\s*+({_ATTRIBUTES})?+\s*+(?:;|(?=[\w\"}}]))",
)
_TOKEN = re.compile(rf"{_STRING}|//.*|#.*|/\*[\s\S]*?(?:\*/|\Z)|-[->]|-?[\w.]++|\S")
_ANGLE = re.compile("[<>]")
_WEIGHT = re.compile(r'\bweight\s*=\s*"?+(?!1(?:\.0*)?(?![\d.]))')


@dataclass
class DotScan:
    text: str
    graph: NodeList
    _pieces: list[str] = field(default_factory=list)
    _copied: int = 0
    _scopes: list[set[str]] = field(default_factory=list)  # The ends met in each open brace.
    _words: int = 0

    def run(self) -> str:
        """The same lines, where a lifted edge leaves only the first mention of each end."""
        position, previous, in_attributes = 0, "", False
        while token := _TOKEN.search(self.text, position):
            word, position = token[0], token.end()
            if word.startswith(("#", "//", "/*")):
                continue
            is_free = previous.lower() not in ("--", "->", "=", ":", "+", ",", "subgraph")
            may_start = self._scopes and is_free and not in_attributes
            try:
                if may_start and (edge := _PLAIN_EDGE.match(self.text, token.start())):
                    self._lift(edge)
                    word, position = ";", edge.end()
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
            self._scopes.append(set())
            if len(self._scopes) > _MAX_DEPTH:
                raise InputError("The subgraphs are nested too deeply.")
        elif word == "}":
            del self._scopes[-1:]
            if not self._scopes:
                return token.end()
        elif word == '"':
            raise InputError("This quotation mark is never closed.")
        elif word in ("=", ";", ",", "--", "->"):
            return token.end()
        elif word[0] == "-" and len(word) > 1:
            self._replace(token, f'"{word}"')  # pydot knows no negative names.
        self._count(1)
        return self._html_end(token.start()) if word == "<" else token.end()

    def _lift(self, edge: re.Match[str]) -> None:
        self.graph.add_edge(unquoted(edge[1]), unquoted(edge[2]))
        if edge[3] and _WEIGHT.search(edge[3]):
            self.graph.found.note(WEIGHTS_IGNORED)
        new = [end for end in edge.group(1, 2) if end not in self._scopes[-1]]
        self._scopes[-1].update(new)
        self._count(len(new))
        self._replace(edge, "".join(f"{end};" for end in new) + "\n" * edge[0].count("\n"))

    def _replace(self, found: re.Match[str], text: str) -> None:
        self._pieces += [self.text[self._copied : found.start()].strip(" \t") + " ", text]
        self._copied = found.end()

    def _count(self, words: int) -> None:
        self._words += words << max(len(self._scopes) - 1, 0)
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
