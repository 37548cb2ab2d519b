"""The picture of one random S-partite graph, with the cycles found in it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from spartite.instance import Instance
from spartite.scene.cycles import Cycle, moves_of
from spartite.scene.cycles.drawing import draw_cycles
from spartite.scene.geometry import Rect
from spartite.scene.placement import MOST_CLASSES
from spartite.scene.shapes import Scene, Shape, in_layers
from spartite.scene.vertices import Vertex
from spartite.story.wording import share_used

MOST_SAMPLE_EDGES = 3000
# More and closer than in the player, since nothing here is animated and the viewer can zoom.
_MOST_VERTICES = 1500
_LEAST_SPACING = 1.0


def sample_scene(
    instance: Instance,
    edges: Sequence[tuple[Vertex, Vertex]],
    cycles: Sequence[Cycle],
    width: float = 940,
    height: float = 450,
) -> Scene | None:
    """`instance` has the sample's sizes. None if its vertices are too many to draw.

    Past `MOST_SAMPLE_EDGES`, only the edges on cycles are drawn.
    """
    if instance.vertex_count > _MOST_VERTICES or not 0 < instance.class_count <= MOST_CLASSES:
        return None
    frame, used = Rect(0, 0, width, height), Counter(i for cycle in cycles for i, _ in cycle)
    values = [share_used(used[i], size) for i, size in enumerate(instance.sizes)]
    drawing = draw_cycles(instance, cycles, frame, values, least_spacing=_LEAST_SPACING)
    if drawing is None:
        return None
    shapes: list[Shape] = [*drawing.classes(), *drawing.cover()]
    shapes += drawing.tags(drawing.placer(), values)
    if len(edges) <= MOST_SAMPLE_EDGES:
        on_cycles = {frozenset(move) for cycle in cycles for move in moves_of(cycle)}
        others = drawing.quiet_edges(edge for edge in edges if frozenset(edge) not in on_cycles)
        shapes += [replace(edge, origin=None) for edge in others]
    return Scene(width, height, in_layers(shapes), frame)
