"""The picture for a chosen c."""

from dataclasses import replace

from spartite.scene.shapes import Scene, Shape
from spartite.scene.skeleton import node_id
from spartite.scene.text import brief_number, say
from spartite.solver import Run, doubled_degrees
from spartite.story import Story
from spartite.story.context import Context
from spartite.story.pictures.walker import Walker
from spartite.story.steps import View, in_words, notes

STAGES = ("multigraph", "euler", "cycles")

_VIEW = View(820, 410)


def choice_scene(chosen: Run, lifted: Run | None, stage: str) -> tuple[Scene, str]:
    """The end of `stage` for the `lifted` run, with its note; or M alone where there is no cycle.

    Of `chosen` only the instance and c are drawn.
    """
    if lifted and lifted.circuits and not (lifted.short_components and stage == STAGES[0]):
        step = Story(lifted, _VIEW).steps(stage)[-1]
        return step.scene, step.note
    context = Context(chosen, _VIEW)
    drawing = context.multigraph
    degrees = doubled_degrees(chosen.instance.class_count, chosen.counts)
    texts = [say("deg {}", brief_number(degree)) for degree in degrees]
    walker = Walker(drawing, replace(chosen, circuits=()), [[text] for text in texts])
    skeleton = drawing.skeleton
    shapes: list[Shape] = [context.title("left", say("$M$"))]
    unused = (edge for edge in skeleton.curves if edge not in chosen.counts)
    shapes += [replace(skeleton.edge(edge, "faint"), dashed=True) for edge in unused]
    for edge, bundle in drawing.bundles.items():
        shapes += [drawing.arc(edge, k, "muted") for k in range(len(bundle.curves))]
    for node, degree in zip(skeleton.nodes(), degrees, strict=True):
        shapes.append(replace(node, fill="half") if degree % 2 else node)
        if degree % 2:
            ring = replace(node, id=f"{node.id}:odd", role="halo", fill="ring", ink="against")
            shapes.append(replace(ring, radius=node.radius + 5))
    for i, tag in enumerate(walker.tags):
        shapes += tag.labels(node_id(i), texts[i])
    is_condensed = any(bundle.is_condensed for bundle in drawing.bundles.values())
    return context.scene(shapes), in_words(
        notes(walker.note if is_condensed else None, context.crowding_note)
    )
