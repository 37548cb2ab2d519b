"""Which drawing of K_x a picture gets, vertex by vertex or one disc a class, and its note."""

from collections.abc import Sequence
from dataclasses import replace

from spartite.instance import host_edge_count
from spartite.scene.cycles.dragged import dragged_to
from spartite.scene.cycles.drawing import CyclesDrawing, draw_cycles
from spartite.scene.cycles.rings import in_rings
from spartite.scene.discs import DiscCycles, draw_discs
from spartite.scene.geometry import Point, Rect
from spartite.scene.placement import MOST_CLASSES, MOST_VERTICES, place_nodes
from spartite.scene.text import Text
from spartite.scene.vertices import MOST_HOST_EDGES, within_frame
from spartite.solver import Run
from spartite.story.context import Context
from spartite.story.steps import Note
from spartite.story.wording import share_used

DISCS_NOTE = Note("Too many vertices to draw: a disc is a class, and a band all edges between two.")

Host = CyclesDrawing | DiscCycles


def host_in(
    context: Context, frame: Rect, values: Sequence[Text] | None, border: Point = 0j
) -> Host:
    """The cycles as the view asks for them. See `draw_cycles` for `values` and `border`."""
    instance, view = context.instance, context.view
    if instance.vertex_count <= MOST_VERTICES and instance.class_count <= MOST_CLASSES:
        cycles = context.cycles
        if view.by_cycle:
            rings = in_rings(instance, frame, cycles)
            return CyclesDrawing(instance, cycles, dragged_to(rings, cycles, view.dragged))
        if found := draw_cycles(instance, cycles, frame, values, border):
            return replace(found, layout=dragged_to(found.layout, cycles, view.dragged))
    placement = place_nodes(instance, frame)
    if len(view.dragged) == instance.class_count:
        placement = replace(placement, places=tuple(within_frame(view.dragged, frame)))
    discs = draw_discs(context.skeleton_in(placement))
    return DiscCycles(discs, context.run.used, context.run.counts, cycle_numbers(context.run))


def host_note(
    context: Context, host: Host, sizes: Sequence[int], most: int = MOST_HOST_EDGES
) -> Note | None:
    if isinstance(host, DiscCycles):
        return DISCS_NOTE
    count = host_edge_count(context.instance.edges, sizes)
    if count <= most:
        return None
    return Note(f"The {count:,} host edges are left out, or hinted at by grey bands.", "host")


def used_of_size(context: Context) -> list[Text]:
    return list(map(share_used, context.run.used, context.instance.sizes))


def cycle_numbers(run: Run) -> dict[int, int]:
    """For each class in use, the number of the cycle that runs through it."""
    return {
        i: number
        for number, circuit in enumerate(run.circuits)
        for stretch in circuit.walk
        for i in stretch.classes
    }
