"""The yardstick: networkx and matplotlib draw K_y from a JSON file that gives every position."""

import json
import sys
from pathlib import Path

import networkx as nx
from matplotlib.figure import Figure


def draw(plan_path: Path, output: Path) -> None:
    plan = json.loads(plan_path.read_text(encoding="utf-8"))
    graph = nx.Graph(plan["host"])
    figure = Figure(figsize=plan["inches"])
    axes, places = figure.add_axes((0, 0, 1, 1)), plan["places"]
    axes.set_axis_off()
    nx.draw_networkx_edges(graph, places, ax=axes, edge_color="grey", width=0.3, alpha=0.4)
    nx.draw_networkx_edges(graph, places, plan["cycles"], ax=axes, edge_color="blue")
    nx.draw_networkx_nodes(graph, places, ax=axes, node_size=15)
    for x, y, name in plan["names"]:
        axes.text(x, y, name)
    figure.savefig(output, dpi=300)


if __name__ == "__main__":
    draw(Path(sys.argv[1]), Path(sys.argv[2]))
