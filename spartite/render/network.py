"""The graph within a Scene's `network` panel, built by pyvis for its vis-network to draw.

pyvis's own HTML templates need the internet and run some titles as HTML, so only its data is used.
Colours are given as the names of inks, which the browser resolves for its theme.
"""

import json

import numpy as np

from spartite.render.wire import Data, rect_data
from spartite.scene.geometry import Cubic, point_on
from spartite.scene.shapes import Curve, Dot, Scene

_OPTIONS = {
    "physics": False,
    "layout": {"improvedLayout": False, "randomSeed": 0},
    "interaction": {"hover": True, "tooltipDelay": 120, "zoomSpeed": 0.5},
    "edges": {"hoverWidth": 0.3, "selectionWidth": 0.3},
}

# How far the middle of one of vis's curved edges lies off its chord, as a share of the chord.
_ROUNDNESS = np.linspace(0, 1, 101)
_BEND = (1 + _ROUNDNESS) / 4 * np.sin(_ROUNDNESS * np.pi / 2)


def panel_data(scene: Scene) -> Data:
    """Where the pyvis view lies, and what it draws."""
    return {"panel": scene.network and rect_data(scene.network), "network": network_data(scene)}


def network_data(scene: Scene) -> Data | None:
    """Nodes, edges and options for `new vis.Network`, with the ids of the Scene's shapes."""
    # Imported here because pyvis loads IPython, which the Draw page should not wait for.
    from pyvis.network import Network

    if scene.network is None:
        return None
    # An undirected Network drops parallel edges, and takes quadratic time to find them.
    network = Network(directed=True)
    network.options = _OPTIONS
    for dot in scene.shapes:
        if isinstance(dot, Dot) and dot.role in ("vertex", "spare"):
            network.add_node(
                dot.id,
                x=round(dot.centre.real, 1),
                y=round(dot.centre.imag, 1),
                size=round(dot.radius, 1),
                color=dot.ink,
                title=dot.tooltip,
            )
    for curve in scene.shapes:
        if isinstance(curve, Curve) and len(set(curve.ends) & network.node_map.keys()) == 2:
            network.add_edge(
                *curve.ends,
                id=curve.id,
                color=curve.ink,
                width=round(curve.width, 2),
                smooth=_smoothness(curve.points),
                arrows="",
            )
    nodes, edges, *_, options = network.get_network_data()
    return {"nodes": nodes, "edges": edges, "options": json.loads(options)}


def _smoothness(curve: Cubic) -> Data | bool:
    chord = curve[3] - curve[0]
    bend = ((point_on(curve, 0.5) - curve[0]) / chord).imag if chord else 0.0
    if abs(bend) < 1e-3:
        return False
    roundness = round(float(np.interp(abs(bend), _BEND, _ROUNDNESS)), 3)
    return {"type": "curvedCCW" if bend > 0 else "curvedCW", "roundness": roundness}
