"""Stage 1: S with its loops and the sizes."""

from collections.abc import Iterator

from spartite.plurals import counted
from spartite.scene.shapes import Shape
from spartite.scene.skeleton import node_id
from spartite.scene.text import brief_equation, say
from spartite.story.context import Context
from spartite.story.stage import Stage
from spartite.story.steps import Invariant, Step
from spartite.story.wording import listed

PSEUDOCODE = (say("take a graph $S$, loops allowed"), say("take a size $x_i$ for each class"))


def steps(context: Context) -> Iterator[Step]:
    instance, drawing = context.instance, context.skeleton
    sizes = [brief_equation("x", size) for size in instance.sizes]
    shapes: list[Shape] = [
        *drawing.nodes(),
        *map(drawing.edge, drawing.curves),
        context.title("left", say("$S$")),
    ]
    for i, tag in enumerate(drawing.tags(drawing.placer(), [[size] for size in sizes])):
        shapes += tag.labels(node_id(i), sizes[i])
    loops = instance.loop_count
    parts = [
        counted(instance.class_count, "class"),
        counted(len(instance.edges) - loops, "edge"),
        counted(loops, "loop"),
    ]
    sentence = say(
        "The skeleton $S$ has {}. The sizes add up to $n = {}$. "
        "How many vertices can disjoint cycles cover?",
        listed([say("{}", part) for part in parts[: 3 if loops else 2]]),
        instance.vertex_count,
    )
    invariant = Invariant(say("every $x_i ≥ 3$, as the theorem assumes"), min(instance.sizes) >= 3)
    yield Step(context.scene(shapes), sentence, 1, (invariant,), context.crowding_note)


STAGE = Stage(
    number=1,
    id="skeleton",
    title="Skeleton",
    pseudocode=PSEUDOCODE,
    steps=steps,
    subject=say("The skeleton $S$"),
)
