"""S in each format that spartite writes. Every one reads back as the same classes and edges."""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING

from spartite.formats.instance_file import dumps, graph_attributes, version_for
from spartite.formats.spreadsheet import csv_text, guarded
from spartite.formats.words import SIZE_LINE
from spartite.instance import Instance

if TYPE_CHECKING:
    import networkx as nx

TEXT_VERSION = 1  # Of the text form and the matrix.
_XML_ID = re.compile(r"[A-Za-z0-9_.:-]+")


def to_networkx(instance: Instance, **more: object) -> nx.Graph:
    import networkx as nx

    graph = nx.Graph(**graph_attributes(instance), **more)
    names = instance.names
    for name, size, position in zip(names, instance.sizes, instance.positions, strict=True):
        graph.add_node(name, class_size=size, **({"pos": position} if position else {}))
    graph.add_edges_from((names[i], names[j]) for i, j in instance.edges)
    return graph


def xml_ids(names: Sequence[str]) -> list[str]:
    """GraphML's schema allows few characters in an id, so other names stand only in `label`."""
    if all(map(_XML_ID.fullmatch, names)):
        return list(names)
    return [f"n{i}" for i in range(len(names))]


def graphml_of(graph: nx.Graph, named_keys: bool) -> str:
    import networkx as nx

    file = io.BytesIO()
    nx.write_graphml_xml(graph, file, named_key_ids=named_keys)
    return file.getvalue().decode()


def _graphml(instance: Instance) -> str:
    import networkx as nx

    graph = to_networkx(instance, spartite=version_for(instance))
    for name, node in graph.nodes(data=True):
        node |= dict(zip("xy", node.pop("pos", ()), strict=False), label=name)
    ids = dict(zip(instance.names, xml_ids(instance.names), strict=True))
    return graphml_of(nx.relabel_nodes(graph, ids), named_keys=True)


def _gml(instance: Instance) -> str:
    import networkx as nx

    graph = to_networkx(instance, spartite=version_for(instance))
    for name, (x, y) in nx.get_node_attributes(graph, "pos").items():
        graph.nodes[name]["graphics"] = {"x": x, "y": y}
        del graph.nodes[name]["pos"]
    text = "\n".join(nx.generate_gml(graph)) + "\n"
    return re.sub(r"(?m)^( +[xy] -?\d+\.)E", r"\g<1>0E", text)  # igraph refuses 1.E-07.


def _dot(instance: Instance) -> str:
    """Written directly: pydot would take a colon in a name for a port."""
    about = {"spartite": version_for(instance)} | graph_attributes(instance)
    lines = [f"{key}={_dot_string(str(value))}" for key, value in about.items()]
    names = [_dot_string(name) for name in instance.names]
    for i, name in enumerate(instance.names):
        attributes = [f"class_size={instance.sizes[i]}"]
        if position := instance.positions[i]:
            attributes.append(f'pos="{position[0]!r},{position[1]!r}"')
        # Graphviz renames a node whose name starts with %, and shows &amp; as &.
        label = re.sub(r"&(?=#?\w+;)", "&amp;", name)
        if label != name or name.startswith("%"):
            attributes.append(f"label={_dot_string(label)}")
        lines.append(f"{names[i]} [{', '.join(attributes)}]")
    lines += [f"{names[i]} -- {names[j]}" for i, j in instance.edges]
    return "graph S {\n" + "".join(f"  {line};\n" for line in lines) + "}\n"


def _dot_string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def to_text(instance: Instance, versioned: bool = False) -> str:
    names = [_typed(name) for name in instance.names]
    sizes = "".join(f"{name}: {size}\n" for name, size in zip(names, instance.sizes, strict=True))
    edges = "".join(f"{names[i]} - {names[j]}\n" for i, j in instance.edges)
    header = f"# spartite text {TEXT_VERSION}\n" if versioned else ""
    return header + sizes + (edges and f"\n{edges}")


def _typed(name: str) -> str:
    is_plain = not {*name} & {*'":'} and SIZE_LINE.fullmatch(f"{name}: 3")
    return name if is_plain else '"' + name.replace('"', '""') + '"'


def _csv(instance: Instance) -> str:
    """The adjacency matrix with names and a size column; the corner cell holds the version."""
    names = [guarded(name) for name in instance.names]
    rows = [bytearray(b"0" * len(names)) for _ in names]
    for i, j in instance.edges:
        rows[i][j] = rows[j][i] = ord("1")
    lines = zip(names, rows, instance.sizes, strict=True)
    body = ([name, *row.decode(), size] for name, row, size in lines)
    return csv_text(chain([[f"spartite matrix {TEXT_VERSION}", *names, "size"]], body))


@dataclass(frozen=True)
class Format:
    label: str
    mime: str
    write: Callable[[Instance], str]


FORMATS = {
    ".json": Format("Instance file", "application/json", dumps),
    ".txt": Format("Text", "text/plain", partial(to_text, versioned=True)),
    ".csv": Format("Matrix", "text/csv", _csv),
    ".graphml": Format("GraphML", "application/graphml+xml", _graphml),
    ".gml": Format("GML", "text/plain", _gml),
    ".dot": Format("DOT", "text/vnd.graphviz", _dot),
}
