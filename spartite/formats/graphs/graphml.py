"""GraphML, as networkx, igraph, Gephi, Cytoscape and yEd write it."""

from typing import Any
from xml.etree.ElementTree import Element

from spartite.errors import InputError
from spartite.formats.draft import WEIGHTS_IGNORED, Draft
from spartite.formats.graphs.nodes import NodeList
from spartite.formats.graphs.xml_scan import XmlScan
from spartite.formats.numbers import number
from spartite.formats.words import tidy_label
from spartite.instance import listing


def read(text: str, max_classes: int) -> list[Draft]:
    graph = NodeList(Draft("GraphML"), max_classes)
    scan = XmlScan(graph)
    root = scan.run(text)
    graph.y_down = any(part.tag in ("Geometry", "RectD", "NodeLabel") for part in root.iter())
    if len(graphs := root.findall("graph")) != 1:
        raise InputError(f"The GraphML must hold one graph, not {len(graphs)}.")
    names, defaults = {}, {}
    for key in root.findall("key"):
        names[key.get("id")] = name = key.get("attr.name", key.get("id", ""))
        if key.get("for") == "edge" and name.lower() == "weight":
            graph.found.note(WEIGHTS_IGNORED)
        if key.get("for", "all") in ("node", "all") and (default := key.findtext("default")):
            defaults[name] = default

    def data(element: Element) -> dict[str, str]:
        plain = (part for part in element.findall("data") if not len(part))
        return {names.get(part.get("key"), ""): part.text or "" for part in plain}

    # yEd's groups are frames round other nodes; one that has no edge of its own is no class.
    parents = dict.fromkeys(parent for _, _, parent in scan.nodes if parent is not None)
    frames = {p: _label(p) for p in parents if p.get("id") not in graph.mentioned}
    for node, line, parent in scan.nodes:
        if node not in frames:
            frame = {} if parent is None else {"frame": frames.get(parent) or _label(parent)}
            graph.add_node(node.attrib["id"], defaults | _drawn(node) | data(node) | frame, line)
    if frames:
        graph.found.note(f"The frames {listing([*frames.values()])} were not taken as classes.")
    return graph.drafts(data(graphs[0]))


def _drawn(node: Element) -> dict[str, Any]:
    """The label and the centre of one of yEd's nodes."""
    drawn: dict[str, Any] = {}
    for part in (part for data in node.findall("data") for part in data.iter()):
        if part.tag in ("NodeLabel", "Label", "Label.Text"):
            if label := part.get("Text") or (part.text or "").strip():
                drawn.setdefault("label", label)
        elif part.tag in ("Geometry", "RectD"):
            box = {key.lower(): number(value) or 0 for key, value in part.items()}
            x, y, width, height = (box.get(key, 0) for key in ("x", "y", "width", "height"))
            drawn.setdefault("pos", (x + width / 2, y + height / 2))
    return drawn


def _label(node: Element) -> str:
    return tidy_label(_drawn(node).get("label", node.attrib["id"]))
