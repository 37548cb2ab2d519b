"""The picture of one random S-partite graph, with the cycles found in it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from spartite.instance import Instance
from spartite.scene.blowup import Cycle, box_id, draw_blow_up
from spartite.scene.clusters import Vertex
from spartite.scene.geometry import Rect
from spartite.scene.placement import place_boxes
from spartite.scene.shapes import Scene, Shape, in_layers
from spartite.scene.tags import place_tags
from spartite.story.wording import share_used

MOST_SAMPLE_EDGES = 3000
_MOST_VERTICES = 1500  # More than in the player, since nothing here is animated.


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
    frame = Rect(0, 0, width, height)
    placement = place_boxes(instance, frame, most=_MOST_VERTICES)
    if placement.clusters is None:
        return None
    drawing = draw_blow_up(instance, placement, cycles)
    covered = {vertex for cycle in cycles for vertex in cycle}
    strokes = [edge for cycle in drawing.cycle_edges(cycles) for edge in cycle]
    shapes: list[Shape] = [*drawing.class_boxes(), *strokes]
    shapes += [drawing.dot(vertex, vertex not in covered) for vertex in drawing.vertices]
    if len(edges) <= MOST_SAMPLE_EDGES:
        on_cycles = {frozenset(edge.ends) for edge in strokes}
        hosts = (drawing.host_edge(*edge, len(edges)) for edge in edges)
        shapes += [replace(e, origin=None) for e in hosts if frozenset(e.ends) not in on_cycles]
    placer, boxes = drawing.placer(), list(drawing.boxes.values())
    placer.avoid([edge.points for edge in strokes], 1.5)
    for box in boxes:
        placer.block(box)
    used = Counter(i for i, _ in covered)
    values = [share_used(used[i], size) for i, size in enumerate(instance.sizes)]
    for i, tag in enumerate(place_tags(placer, instance.names, boxes, [[v] for v in values])):
        shapes += tag.labels(box_id(i), values[i])
    return Scene(width, height, in_layers(shapes), frame)
