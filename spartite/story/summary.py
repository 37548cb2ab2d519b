"""Single pictures of a finished run, for the Draw page and the gallery."""

from spartite.scene.placement import place_boxes
from spartite.scene.shading import shading, shading_key
from spartite.scene.shapes import RIM, Scene, Shape
from spartite.solver import Run
from spartite.story.context import FOOTER, Context
from spartite.story.pictures.host import DiscHost, VertexHost, class_tags, host_in, used_of_size
from spartite.story.result import bottleneck_captions, reason_sentence, result_sentence
from spartite.story.steps import View, in_words, notes

__all__ = ["answer_scene", "reason_sentence", "result_sentence", "thumbnail_scene"]

# Fewer than the story draws, since this picture is made anew at every edit.
_MOST_HOST_EDGES = 160


def answer_scene(run: Run, width: float, height: float) -> tuple[Scene, str]:
    """K_x with its cycles and the bottleneck shaded, and a note on what that condenses."""
    context = Context(run, View(width, height), FOOTER if run.bottleneck else 0)
    if not run.instance.class_count:
        return context.scene([]), ""
    host = host_in(context, place_boxes(run.instance, context.frame.grown(-2)))
    placer, anchors = host.placer(), list(host.anchors)
    shapes = [
        *host.host_edges(run.instance.edges, run.instance.sizes, _MOST_HOST_EDGES),
        *host.classes(run.used),
    ]
    shapes += host.cover(placer)
    for i in (*run.bottleneck, *run.bottleneck_neighbours):
        side = min(anchors[i].width, anchors[i].height, 170)
        rim = RIM * side / 2 if isinstance(host, DiscHost) else 0  # A disc's, which would hide it.
        margin = rim + (7.0 if len(anchors) <= 32 else 3.0)
        corner = side * (0.3 if isinstance(host, VertexHost) else 0.5) + margin
        anchors[i] = anchors[i].grown(margin)
        shapes.append(shading(f"box{i}", anchors[i], i in run.bottleneck, corner))
    shapes += class_tags(context, placer, anchors, used_of_size(context))
    if run.bottleneck:
        shapes += shading_key(
            bottleneck_captions(run), complex(width / 2, height - FOOTER / 2), width
        )
    note = host.note(run.instance.sizes, _MOST_HOST_EDGES)
    return context.scene(shapes), in_words(
        notes(note, context.crowding_note if isinstance(host, DiscHost) else context.names_note)
    )


def thumbnail_scene(run: Run) -> Scene:
    """The cycles alone, without any text."""
    context = Context(run, View(560, 330), footer=0)
    host = host_in(context, context.placement)
    shapes: list[Shape] = [
        *host.host_edges(run.instance.edges, run.instance.sizes, 60),
        *host.classes(run.used),
    ]
    return context.scene(shapes + [s for s in host.cover(host.placer()) if s.role == "cycle"])
