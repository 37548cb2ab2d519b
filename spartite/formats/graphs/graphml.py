"""GraphML, as networkx, igraph, Gephi, Cytoscape and yEd write it."""

from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring

import networkx as nx

from spartite.errors import InputError
from spartite.formats.draft import WEIGHTS_IGNORED, Draft, library_errors, listing
from spartite.formats.graphs.nodes import NodeList
from spartite.formats.graphs.xml_scan import XmlNode, XmlScan
from spartite.formats.values import tidy_label

NAMESPACE = "http://graphml.graphdrawing.org/xmlns"
_YWORKS = "http://www.yworks.com/xml/graphml"
_CORE = f"{{{NAMESPACE}}}"


def read(text: str, max_classes: int) -> Draft:
    graph = NodeList(Draft("GraphML"), max_classes)
    scan = XmlScan(graph, lambda namespace: _YWORKS if "yworks" in namespace else NAMESPACE)
    root = scan.run(text)
    graphs = root.findall(f"{_CORE}graph")
    if len(graphs) != 1:
        raise InputError(f"The GraphML must hold one graph, not {len(graphs)}.")
    keys = root.findall(f"{_CORE}key")
    if any(
        key.get("attr.name", "").lower() == "weight" for key in keys if key.get("for") == "edge"
    ):
        graph.found.note(WEIGHTS_IGNORED)
    with library_errors("GraphML"):
        decoded = nx.parse_graphml(_flat_document(keys, graphs[0], scan.nodes))
    graph.y_down = root.find(f".//{{{_YWORKS}}}*") is not None
    # yEd's groups are frames round other nodes; one that has no edge of its own is no class.
    parents = (node.parent for node in scan.nodes if node.parent is not None)
    frames = {p: _label(p) for p in dict.fromkeys(parents) if p.get("id") not in graph.mentioned}
    for node in scan.nodes:
        if node.element not in frames:
            name = node.element.attrib["id"]
            attributes = decoded.graph["node_default"] | _drawn(node.element) | decoded.nodes[name]
            if node.parent is not None:
                attributes["frame"] = frames.get(node.parent) or _label(node.parent)
            graph.add_node(name, attributes, node.line)
    if frames:
        graph.found.note(f"The frames {listing([*frames.values()])} were not taken as classes.")
    return graph.draft(decoded.graph)


def _flat_document(keys: list[Element], graph: Element, nodes: list[XmlNode]) -> str:
    """Every value is declared as text, so that one odd number cannot spoil the whole file."""
    root = Element(f"{_CORE}graphml")
    for key in keys:
        name = key.get("id", "")
        declared = {"id": name, "attr.name": key.get("attr.name", name), "attr.type": "string"}
        scope = "node" if key.get("for", "all") == "all" else key.attrib["for"]
        copy = SubElement(root, key.tag, declared | {"for": scope})
        copy.extend(default for default in key if default.text)
    flat = SubElement(root, f"{_CORE}graph")
    flat.extend(graph.findall(f"{_CORE}data"))
    for node in nodes:
        copy = SubElement(flat, f"{_CORE}node", id=node.element.attrib["id"])
        copy.extend(node.element.findall(f"{_CORE}data"))
    return tostring(root, encoding="unicode")


def _drawn(node: Element) -> dict[str, Any]:
    """The label and the centre of the kinds of yEd node that networkx passes over."""
    drawn: dict[str, Any] = {}
    for part in (part for data in node.findall(f"{_CORE}data") for part in data.iter()):
        name = part.tag.removeprefix(f"{{{_YWORKS}}}")
        if name in ("NodeLabel", "Label", "Label.Text"):
            if label := part.get("Text") or (part.text or "").strip():
                drawn.setdefault("label", label)
        elif name in ("Geometry", "RectD"):
            box = {key.lower(): value for key, value in part.items()}
            with library_errors("GraphML"):
                x, y, width, height = (float(box.get(k, 0)) for k in ("x", "y", "width", "height"))
            drawn.setdefault("pos", (x + width / 2, y + height / 2))
    return drawn


def _label(node: Element) -> str:
    return tidy_label(_drawn(node).get("label", node.attrib["id"]))
