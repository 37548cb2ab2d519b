"""S in each format that spartite writes. Every one reads back as the same classes and edges."""

from __future__ import annotations

import io
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from spartite.formats.instance_file import dumps, graph_attributes, version_for
from spartite.instance import Instance

if TYPE_CHECKING:
    import networkx as nx

EXCEL_MARK = "\ufeff"  # Without it, Excel reads UTF-8 as a code page.


def to_networkx(instance: Instance) -> nx.Graph:
    import networkx as nx

    graph = nx.Graph(**graph_attributes(instance))
    names = instance.names
    for name, size, position in zip(names, instance.sizes, instance.positions, strict=True):
        graph.add_node(name, class_size=size, **({"pos": position} if position else {}))
    graph.add_edges_from((names[i], names[j]) for i, j in instance.edges)
    return graph


def graphml_of(graph: nx.Graph) -> str:
    import networkx as nx

    file = io.BytesIO()
    nx.write_graphml_xml(graph, file, named_key_ids=True)
    return file.getvalue().decode()


def _versioned_graph(
    instance: Instance, place: Callable[[float, float], dict[str, Any]]
) -> nx.Graph:
    graph = to_networkx(instance)
    graph.graph["spartite"] = version_for(instance)
    for _, attributes in graph.nodes(data=True):
        if "pos" in attributes:
            attributes |= place(*attributes.pop("pos"))
    return graph


def _graphml(instance: Instance) -> str:
    return graphml_of(_versioned_graph(instance, lambda x, y: {"x": x, "y": y}))


def _gml(instance: Instance) -> str:
    import networkx as nx

    graph = _versioned_graph(instance, lambda x, y: {"graphics": {"x": x, "y": y}})
    return "\n".join(nx.generate_gml(graph)) + "\n"


def _dot(instance: Instance) -> str:
    """Written directly: pydot would take a colon in a name for a port."""
    about = {"spartite": version_for(instance)} | graph_attributes(instance)
    lines = [f"{key}={_dot_string(str(value))}" for key, value in about.items()]
    names = [_dot_string(name) for name in instance.names]
    for name, size, position in zip(names, instance.sizes, instance.positions, strict=True):
        place = "" if position is None else f', pos="{position[0]!r},{position[1]!r}"'
        lines.append(f"{name} [class_size={size}{place}]")
    lines += [f"{names[i]} -- {names[j]}" for i, j in instance.edges]
    return "graph S {\n" + "".join(f"  {line};\n" for line in lines) + "}\n"


def _dot_string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _text(instance: Instance) -> str:
    from spartite.formats.text.own_forms import to_text

    return to_text(instance, versioned=True)


def _csv(instance: Instance) -> str:
    from spartite.formats.text.own_forms import to_csv

    return EXCEL_MARK + to_csv(instance)


@dataclass(frozen=True)
class Format:
    label: str
    mime: str
    write: Callable[[Instance], str]


FORMATS = {
    ".json": Format("Instance file", "application/json", dumps),
    ".txt": Format("Text", "text/plain", _text),
    ".csv": Format("Matrix", "text/csv", _csv),
    ".graphml": Format("GraphML", "application/graphml+xml", _graphml),
    ".gml": Format("GML", "text/plain", _gml),
    ".dot": Format("DOT", "text/vnd.graphviz", _dot),
}
