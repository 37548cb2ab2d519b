"""The last stage as a pyvis `Network` that the caller keeps, with a node for each vertex."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

import numpy as np
from pyvis.network import Network

from spartite.errors import InputError
from spartite.instance import MAX_APP_CLASSES, Instance
from spartite.render.network import network_data
from spartite.render.wire import Data
from spartite.scene.layout import automatic_layout, positions_of, sunflower
from spartite.scene.theme import LIGHT, class_ink, cycle_ink
from spartite.scene.vertices import Vertex, vertex_id
from spartite.solver import Run, lift
from spartite.story import Story
from spartite.story.steps import View

MAX_VERTICES = 200_000  # pyvis takes about 1.5 kB for each, with its edge.

_FONT = {"size": 18, "color": LIGHT["ink"], "strokeWidth": 4, "strokeColor": LIGHT["paper"]}
# For vertices that the last stage does not draw one by one, in pixels.
_SPACING, _RADIUS = 14.0, 4.0
_ROOM, _GAP = 1.4, 1.5  # Round a class's disc: times its radius, and then in spacings.
_MOST_SPREAD = 20  # Times the room that the discs need. Beyond it, given places are too uneven.


def pyvis_network(run: Run) -> Network:
    instance = run.instance
    if instance.vertex_count > MAX_VERTICES:
        raise InputError(
            f"The network would have {instance.vertex_count:,} vertices, and the limit for pyvis "
            f"is {MAX_VERTICES:,}. `figure` draws any number."
        )
    vertices = [(i, k) for i, size in enumerate(instance.sizes) for k in range(size)]
    ids = {vertex_id(v): f"{instance.names[v[0]]}[{v[1]}]" for v in vertices}
    spots, strokes = _as_in_last_stage(run) or (dict(_in_discs(instance)), {})
    # vis sets a label below its node, so the lowest vertex of each class bears the name.
    lowest = {v[0]: v for v in sorted(vertices, key=lambda v: spots[vertex_id(v)]["y"])}
    network = Network(cdn_resources="in_line")
    network.toggle_physics(False)
    # `add_node` and `add_edge` search all the others each time, so the lists are filled directly.
    network.nodes = [
        {"id": ids[vertex_id(v)], **spots[vertex_id(v)], **_look(run, v)} for v in vertices
    ]
    network.node_map = {node["id"]: node for node in network.nodes}
    for i, vertex in lowest.items():
        network.node_map[ids[vertex_id(vertex)]] |= {"label": instance.names[i], "font": _FONT}
    network.node_ids = list(network.node_map)
    network.edges = [
        edge | {"from": ids[edge["from"]], "to": ids[edge["to"]]} for edge in _edges(run, strokes)
    ]
    return network


def _as_in_last_stage(run: Run) -> tuple[dict[str, Data], dict[frozenset[str], Data]] | None:
    """Each vertex's place and size, and each edge's stroke, if the stage draws every vertex."""
    if run.instance.class_count > MAX_APP_CLASSES:
        return None
    data = network_data(Story(run, View(companion=False)).steps("cycles")[-1].scene)
    if data is None:
        return None
    spots = {node["id"]: {key: node[key] for key in ("x", "y", "size")} for node in data["nodes"]}
    if len(spots) != run.instance.vertex_count or not all(
        vertex_id((i, 0)) in spots for i, size in enumerate(run.instance.sizes) if size
    ):
        return None
    # A cycle's edge comes after the host edge that it covers, and so takes its place.
    keys = ("from", "to", "width", "smooth")
    return spots, {
        frozenset((edge["from"], edge["to"])): {key: edge[key] for key in keys}
        for edge in data["edges"]
    }


def _in_discs(instance: Instance) -> Iterator[tuple[str, Data]]:
    """Each class fills a disc round its place, and the places move apart until no discs meet."""
    discs = [sunflower(size) for size in instance.sizes]
    radii = np.array([np.abs(disc).max(initial=0) * _ROOM + _GAP for disc in discs])
    for layout in (positions_of, automatic_layout):
        places = np.array([complex(x, -y) for x, y in layout(instance)])
        apart = np.abs(places[:, None] - places) + np.diag(np.full(len(places), np.inf))
        places *= ((radii[:, None] + radii) / np.maximum(apart, 1e-9)).max(initial=0)
        if np.abs(places[:, None] - places).max(initial=0) <= _MOST_SPREAD * radii.sum():
            break
    for i, disc in enumerate(discs):
        for k, spot in enumerate(((places[i] + disc) * _SPACING).tolist()):
            x, y = round(spot.real, 1), round(spot.imag, 1)
            yield vertex_id((i, k)), {"x": x, "y": y, "size": _RADIUS}


def _look(run: Run, vertex: Vertex) -> Data:
    """A vertex that is left out is hollow."""
    i, k = vertex
    name, colour, is_spare = run.instance.names[i], LIGHT[class_ink(i)], k >= run.used[i]
    title = f"{name}[{k}], left out" if is_spare else f"{name}[{k}]"
    return {
        "shape": "dot",
        "label": "",
        # pyvis's page runs every title as HTML once one holds "href". The joiner does not show.
        "title": title.replace("href", "h\u2060ref"),
        "color": {"border": colour, "background": LIGHT["paper"]} if is_spare else colour,
        "borderWidth": 1.5,
    }


def _edges(run: Run, strokes: Mapping[frozenset[str], Data]) -> list[Data]:
    """The host edges that the stage shows, and over them the cycles' edges."""
    on_cycles = {}
    for number, circuit in enumerate(run.circuits):
        visits = [vertex_id(vertex) for vertex in lift(circuit)]
        for a, b in pairwise([*visits, visits[0]]):
            ends = frozenset((a, b))
            stroke = strokes.get(ends) or {"from": a, "to": b, "width": 0.5, "smooth": False}
            on_cycles[ends] = stroke | {"color": LIGHT[cycle_ink(number)], "cycle": number}
    faint = {"color": {"color": LIGHT["faint"], "opacity": 0.5}}
    hosts = [stroke | faint for ends, stroke in strokes.items() if ends not in on_cycles]
    return [*hosts, *on_cycles.values()]
