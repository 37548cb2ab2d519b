"""One guarded pass over GraphML or GEXF. It refuses entities and deep nesting, drops namespaces,
and takes the edges as they stream by, so that they are never held as elements."""

from dataclasses import dataclass, field
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from spartite.errors import InputError
from spartite.formats.draft import WEIGHTS_IGNORED, LineError, placed
from spartite.formats.graphs.nodes import NodeList, check_node_count
from spartite.formats.reading import MAX_DEPTH

_MAX_ELEMENTS = 1_000_000  # Outside the edges.
_PIECE = 1 << 20


@dataclass
class XmlScan:
    graph: NodeList
    nodes: list[tuple[Element, int, Element | None]] = field(default_factory=list)  # Line, parent.
    _builder: TreeBuilder = field(default_factory=TreeBuilder)
    _open: list[tuple[str, Element]] = field(default_factory=list)
    _directed: list[bool] = field(default_factory=lambda: [False])
    _depth_in_edge: int = 0
    _elements: int = 0

    def run(self, text: str) -> Element:
        """The document without its edges."""
        self._parser = parser = expat.ParserCreate("utf-8", "}")
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler, parser.EntityDeclHandler = self._text, _refuse_entity
        start = len(text) - len(text.lstrip())  # A declaration must come first.
        self._lines_before = text.count("\n", 0, start)
        try:
            for offset in range(start, len(text), _PIECE):
                parser.Parse(text[offset : offset + _PIECE].encode(errors="replace"))
            parser.Parse(b"", True)
        except expat.ExpatError as error:
            cause = f"this is not valid XML ({expat.ErrorString(error.code)})."
            raise LineError(error.lineno + self._lines_before, cause) from None
        except InputError as error:
            raise placed(error, self._line()) from None
        return self._builder.close()

    def _line(self) -> int:
        return self._parser.CurrentLineNumber + self._lines_before

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if len(self._open) + self._depth_in_edge > MAX_DEPTH:
            raise InputError("The XML is nested too deeply.")
        if self._depth_in_edge:
            self._depth_in_edge += 1
            return
        name = tag.rpartition("}")[2]
        is_structure = bool(self._open) and self._open[-1][0] in ("graph", "nodes", "edges")
        role = name.lower()
        if is_structure and role == "edge":
            self._edge({key.lower(): value for key, value in attributes.items()})
            return
        self._elements += 1
        if self._elements > _MAX_ELEMENTS:
            raise InputError(f"The XML has more than {_MAX_ELEMENTS:,} elements beside its edges.")
        if role == "hyperedge":
            raise InputError("A skeleton cannot have hyperedges.")
        element = self._builder.start(name, attributes)
        if role == "graph":
            default = attributes.get("edgedefault", attributes.get("defaultedgetype", ""))
            self._directed.append(default.lower() == "directed")
        elif role == "node" and is_structure:
            self._node(element)
        self._open.append((role, element))

    def _node(self, element: Element) -> None:
        if "id" not in element.attrib:
            raise InputError("This node has no “id”.")
        parent = next((above for role, above in reversed(self._open) if role == "node"), None)
        self.nodes.append((element, self._line(), parent))
        check_node_count(len(self.nodes), self.graph.max_classes)

    def _edge(self, attributes: dict[str, str]) -> None:
        self._depth_in_edge = 1
        if "source" not in attributes or "target" not in attributes:
            raise InputError("An edge needs a “source” and a “target”.")
        self.graph.add_edge(attributes["source"], attributes["target"], self._line())
        kind = attributes.get("directed", attributes.get("type"))
        is_arc = self._directed[-1] if kind is None else kind.lower() in ("true", "directed")
        self.graph.found.directed |= is_arc
        if attributes.get("weight", "1") not in ("1", "1.0"):
            self.graph.found.note(WEIGHTS_IGNORED)

    def _end(self, _: str) -> None:
        if self._depth_in_edge:
            self._depth_in_edge -= 1
            return
        role, element = self._open.pop()
        self._builder.end(element.tag)
        if role == "graph":
            self._directed.pop()

    def _text(self, text: str) -> None:
        if not self._depth_in_edge:
            self._builder.data(text)


def _refuse_entity(*_: object) -> None:
    raise InputError("XML entities are not accepted, as they can expand without end.")
