"""GEXF of any version, as Gephi and networkx write it."""

import io
from xml.etree.ElementTree import Element, SubElement, tostring

import networkx as nx

from spartite.errors import InputError
from spartite.formats.draft import Draft, library_errors
from spartite.formats.graphs.nodes import NodeList
from spartite.formats.graphs.xml_scan import XmlNode, XmlScan

_NAMESPACE = "http://www.gexf.net/1.2draft"
_CORE = f"{{{_NAMESPACE}}}"
_VIZ = f"{{{_NAMESPACE}/viz}}"


def read(text: str, max_classes: int) -> Draft:
    graph = NodeList(Draft("GEXF"), max_classes)
    scan = XmlScan(graph, lambda namespace: _NAMESPACE + "/viz" * ("viz" in namespace))
    whole = scan.run(text).find(f"{_CORE}graph")
    if whole is None:
        raise InputError("The GEXF holds no graph.")
    with library_errors("GEXF"):
        decoded = nx.read_gexf(io.BytesIO(_flat_document(whole, scan.nodes)))
    if whole.get("mode") == "dynamic":
        graph.found.note("Times were ignored: every node and edge was kept.")
    for node in scan.nodes:
        name = node.element.attrib["id"]
        attributes = decoded.graph["node_default"] | decoded.nodes[name]
        if position := attributes.pop("viz", {}).get("position"):
            attributes["pos"] = position["x"], position["y"]
        graph.add_node(name, attributes, node.line)
    return graph.draft({"name": whole.get("name")})


def _flat_document(graph: Element, nodes: list[XmlNode]) -> bytes:
    """Only what a skeleton can use, with every value declared as static text."""
    root = Element(f"{_CORE}gexf")
    flat = SubElement(root, f"{_CORE}graph")
    declared = SubElement(flat, f"{_CORE}attributes", {"class": "node"})
    for attribute in graph.findall(f"{_CORE}attributes[@class='node']/{_CORE}attribute"):
        attribute.attrib |= {"type": "string", "title": attribute.get("title", "")}
        declared.append(attribute)
    listed = SubElement(flat, f"{_CORE}nodes")
    for node in nodes:
        kept = {key: value for key, value in node.element.items() if key in ("id", "label")}
        copy = SubElement(listed, f"{_CORE}node", kept)
        copy.extend(e for e in node.element if e.tag in (f"{_CORE}attvalues", f"{_VIZ}position"))
        for value in copy.iter(f"{_CORE}attvalue"):
            value.set("for", value.get("for", value.get("id", "")))  # GEXF 1.0 says "id".
    return tostring(root)
