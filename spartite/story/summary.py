"""Single pictures of a finished run, for the Draw page and the gallery."""

from spartite.scene.discs import DiscCycles
from spartite.scene.shading import shading_key
from spartite.scene.shapes import Scene
from spartite.solver import Run
from spartite.story.context import FOOTER, Context
from spartite.story.pictures.host import host_in, host_note, used_of_size
from spartite.story.result import bottleneck_captions
from spartite.story.steps import View, in_words, notes

# Fewer than the story draws, since this picture is made anew at every edit.
_MOST_HOST_EDGES = 160
_THUMBNAIL, _THUMBNAIL_MARGIN = (560, 330), 6.0


def answer_scene(run: Run, width: float, height: float) -> tuple[Scene, str]:
    """K_x with its cycles and the bottleneck shaded, and a note on what that condenses."""
    # The key keeps its room even when it is not shown, or its coming would rearrange the picture.
    context = Context(run, View(width, height))
    if not run.instance.class_count:
        return context.scene([]), ""
    sizes, values = run.instance.sizes, used_of_size(context)
    host = host_in(context, context.frame, values)
    shapes = [
        *host.hosts(sizes, _MOST_HOST_EDGES),
        *host.classes(run.bottleneck, run.bottleneck_neighbours),
        *host.cover(),
        *host.tags(host.placer(), values),
    ]
    if run.bottleneck:
        footer = complex(width / 2, height - FOOTER / 2)
        shapes += shading_key(bottleneck_captions(run), footer, width)
    crowding = context.crowding_note if isinstance(host, DiscCycles) else context.names_note
    note = notes(host_note(context, host, sizes, _MOST_HOST_EDGES), crowding)
    return context.scene(shapes), in_words(note)


def thumbnail_scene(run: Run) -> Scene:
    """The cycles alone, without any text."""
    context = Context(run, View(*_THUMBNAIL), footer=0)
    host = host_in(context, context.frame.grown(-_THUMBNAIL_MARGIN), None)
    return context.scene([*host.classes(), *(s for s in host.cover() if s.role == "cycle")])
