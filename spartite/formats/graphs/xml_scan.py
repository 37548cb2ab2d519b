"""One guarded pass over GraphML or GEXF. It refuses entities and deep nesting, drops namespaces,
and takes the edges as they stream by, so that they are never held as elements."""

from dataclasses import dataclass, field
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from spartite.errors import InputError, LineError, placed
from spartite.formats.graphs.nodes import NodeList, check_node_count
from spartite.formats.reading import MAX_DEPTH

_MAX_ELEMENTS = 1_000_000  # That are held at one time.


@dataclass
class XmlScan:
    graph: NodeList
    nodes: list[tuple[Element, int, Element | None]] = field(default_factory=list)  # Line, parent.
    _builder: TreeBuilder = field(default_factory=TreeBuilder)
    _open: list[tuple[Element, int]] = field(default_factory=list)  # And how many came before it.
    _elements: int = 0

    def run(self, text: str) -> Element:
        """The document without its edges."""
        self._parser = parser = expat.ParserCreate("utf-8", "}")
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler, parser.EntityDeclHandler = self._builder.data, _refuse_entity
        self._blank_lines = text.count("\n", 0, text.find("<"))  # A declaration must come first.
        try:
            parser.Parse(text.lstrip().encode(errors="replace"), True)
        except expat.ExpatError as error:
            cause = f"this is not valid XML ({expat.ErrorString(error.code)})."
            raise LineError(self._line(), cause) from None
        except InputError as error:
            raise placed(error, self._line()) from None
        return self._builder.close()

    def _line(self) -> int:
        return self._parser.CurrentLineNumber + self._blank_lines

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        element = self._builder.start(tag.rpartition("}")[2], attributes)
        if len(self._open) > MAX_DEPTH:
            raise InputError("The XML is nested too deeply.")
        if self._elements >= _MAX_ELEMENTS:
            raise InputError(f"The XML has more than {_MAX_ELEMENTS:,} elements beside its edges.")
        if self._is_part(element, "hyperedge"):
            raise InputError("A skeleton cannot have hyperedges.")
        if self._is_part(element, "node"):
            if "id" not in attributes:
                raise InputError("This node has no “id”.")
            self.nodes.append((element, self._line(), self._innermost("node")))
            check_node_count(len(self.nodes), self.graph.max_classes)
        self._open.append((element, self._elements))
        self._elements += 1

    def _end(self, _: str) -> None:
        element, earlier = self._open.pop()
        self._builder.end(element.tag)
        if not self._is_part(element, "edge"):
            return
        del self._open[-1][0][-1]
        self._elements, edge = earlier, {key.lower(): value for key, value in element.items()}
        if "source" not in edge or "target" not in edge:
            raise InputError("An edge needs a “source” and a “target”.")
        self.graph.add_edge(edge["source"], edge["target"], edge.get("weight"), self._line())
        about = {} if (graph := self._innermost("graph")) is None else graph.attrib
        default = about.get("edgedefault", about.get("defaultedgetype", ""))
        kind = edge.get("directed", edge.get("type", default))
        self.graph.found.directed |= kind.lower() in ("true", "directed")

    def _is_part(self, element: Element, tag: str) -> bool:
        """Of the graph itself: a program's own data may use any tag."""
        parent = self._open[-1][0].tag.lower() if self._open else ""
        return element.tag.lower() == tag and parent in ("graph", "nodes", "edges")

    def _innermost(self, tag: str) -> Element | None:
        return next((x for x, _ in reversed(self._open) if x.tag.lower() == tag), None)


def _refuse_entity(*_: object) -> None:
    raise InputError("XML entities are not accepted, as they can expand without end.")
