"""GEXF of any version, as Gephi and networkx write it."""

from spartite.errors import InputError
from spartite.formats.draft import Draft
from spartite.formats.graphs.nodes import NodeList
from spartite.formats.graphs.xml_scan import XmlScan


def read(text: str, max_classes: int) -> list[Draft]:
    graph = NodeList(Draft("GEXF"), max_classes)
    scan = XmlScan(graph)
    if (whole := scan.run(text).find("graph")) is None:
        raise InputError("The GEXF holds no graph.")
    if whole.get("mode") == "dynamic":
        graph.found.note("Times were ignored: every node and edge was kept.")
    keys = whole.findall("attributes[@class='node']/attribute")
    titles = {k.get("id", ""): k.get("title", "") for k in keys}
    defaults = {k.get("title", ""): given for k in keys if (given := k.findtext("default"))}
    for node, line, _ in scan.nodes:
        attributes: dict[str, object] = {**defaults}
        for value in node.findall("attvalues/attvalue"):
            key = value.get("for") or value.get("id") or ""  # GEXF 1.0 says "id".
            attributes[titles.get(key, key)] = value.get("value")
        if (position := node.find("position")) is not None:
            attributes["pos"] = position.get("x"), position.get("y")
        label = node.get("label", attributes.get("label"))
        graph.add_node(node.attrib["id"], attributes | {"label": label}, line)
    return graph.drafts({"name": whole.get("name")})
