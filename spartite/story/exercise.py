"""M laid out for viewers to walk by themselves; the walking happens in the browser."""

from dataclasses import dataclass

from spartite.instance import Edge
from spartite.scene.multigraph import arc_id
from spartite.scene.shapes import Curve, Label, Scene
from spartite.scene.text import Text
from spartite.solver import Run
from spartite.story.context import Context
from spartite.story.pictures.walker import Walker
from spartite.story.steps import View

MOST_EDGES = 48


@dataclass(frozen=True)
class Arc:
    """One edge of M as it looks once walked, and the place for its number."""

    edge: Edge
    curve: Curve
    label: Label


@dataclass(frozen=True)
class Exercise:
    scene: Scene  # With nothing walked yet.
    names: tuple[Text, ...]
    arcs: tuple[Arc, ...]


def exercise_on(run: Run) -> Exercise | None:
    """None unless every edge of M can be drawn and numbered by itself."""
    if not 0 < run.order <= MOST_EDGES:
        return None
    context = Context(run, View())
    walker = Walker(context.multigraph, run)
    numbering = walker.numbering
    if numbering.arcs.keys() != run.counts.keys():
        return None
    arcs = [
        Arc(
            edge,
            walker.drawing.arc(edge, k, "ink", 1.15),
            spot.label(f"{arc_id(edge, k)}:e", "number", numbering.text(1)),
        )
        for edge, spots in sorted(numbering.arcs.items())
        for k, spot in enumerate(spots)
    ]
    return Exercise(context.scene(walker.shapes()), tuple(context.names), tuple(arcs))
