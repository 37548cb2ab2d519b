"""M laid out for viewers to walk by themselves; the walking happens in the browser."""

from dataclasses import dataclass

from spartite.instance import Edge
from spartite.scene.shapes import Curve, Label, Scene
from spartite.scene.text import Text
from spartite.solver import Run
from spartite.story.context import Context
from spartite.story.pictures.walker import Walker
from spartite.story.steps import View

MOST_EDGES = 48


@dataclass(frozen=True)
class DrawnEdge:
    """One edge of M as it looks once walked, and the place for its number if there is room."""

    edge: Edge
    curve: Curve
    label: Label | None


@dataclass(frozen=True)
class Exercise:
    scene: Scene  # With nothing walked yet.
    names: tuple[Text, ...]
    arcs: tuple[DrawnEdge, ...]


def exercise_on(run: Run) -> Exercise | None:
    """None unless every edge of M can be drawn by itself."""
    if not 0 < run.order <= MOST_EDGES:
        return None
    context = Context(run, View())
    walker = Walker(context.multigraph, run)
    drawing, numbering = walker.drawing, walker.numbering
    if any(bundle.is_condensed for bundle in drawing.bundles.values()):
        return None
    arcs = [
        DrawnEdge(
            edge,
            drawing.arc(edge, k, "ink", 1.15),
            numbering.number(edge, k, "e", numbering.text(1)) if edge in numbering.arcs else None,
        )
        for edge, bundle in drawing.bundles.items()
        for k in range(bundle.count)
    ]
    return Exercise(context.scene(walker.shapes()), tuple(context.names), tuple(arcs))
