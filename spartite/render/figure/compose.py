"""From a run and the author's settings to one Scene, ready for any format."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spartite.instance import Instance
from spartite.render.figure.caption import caption_of
from spartite.render.figure.panel_sizes import rows_of
from spartite.render.figure.settings import Panel, Settings
from spartite.render.figure.sheet import arranged
from spartite.render.figure.step_source import StepSource
from spartite.render.strokes import POINTS_PER_CM
from spartite.scene.placement import MOST_NAMED_CLASSES
from spartite.scene.shapes import Label, MatrixShape, Scene
from spartite.scene.text import Text, prose_in
from spartite.solver import Run
from spartite.story.steps import Step


@dataclass(frozen=True)
class Figure:
    instance: Instance
    settings: Settings
    scene: Scene
    caption: Text
    notices: tuple[str, ...]

    @property
    def scale(self) -> float:
        """Points to a unit. A picture that overhangs its panel shrinks to stay in the column."""
        return min(self.settings.scale, self.settings.width * POINTS_PER_CM / self.scene.width)

    @property
    def size(self) -> tuple[float, float]:
        """In points."""
        return self.scene.width * self.scale, self.scene.height * self.scale

    @property
    def words(self) -> list[str]:
        """The prose in the picture, which holds whatever is shown of the names."""
        return prose_in(*(shape.text for shape in self.scene.shapes if isinstance(shape, Label)))


def compose(source: StepSource, settings: Settings) -> Figure:
    run = source.run
    rows = [
        [(panel, source.step(panel, view, settings.hidden)) for panel, view in row]
        for row in rows_of(run.instance, settings)
    ]
    shown = [
        (Panel(panel.stage) if panel.step == source.count(panel.stage) else panel, step)
        for row in rows
        for panel, step in row
    ]
    scene = arranged([[step.scene for _, step in row] for row in rows])
    notices = tuple(dict.fromkeys(_notices(run, settings, shown)))
    return Figure(run.instance, settings, scene, caption_of(run, shown), notices)


def _notices(run: Run, settings: Settings, shown: Sequence[tuple[Panel, Step]]) -> Iterator[str]:
    """Where the picture is not what was asked for."""
    more_room = "A greater width or height, or smaller type, gives more room."
    for panel, step in shown:
        shapes = step.scene.shapes
        has_matrices = any(isinstance(shape, MatrixShape) for shape in shapes)
        if settings.matrices and panel.stage == "bipartite" and not has_matrices:
            yield f"Z and Ẑ do not fit. {more_room}"
        names = [shape for shape in shapes if isinstance(shape, Label) and shape.role == "name"]
        expects_names = "names" not in settings.hidden and not (
            settings.by_cycle and panel.stage == "cycles"
        )
        if expects_names and len(names) < run.instance.class_count <= MOST_NAMED_CLASSES:
            yield f"Some names are left out for want of room. {more_room}"
        printed = {span.text for name in names for span in name.text} - {*run.instance.names}
        if any("…" in name for name in printed):
            yield "Long names are shortened in the middle."
        if settings.dragged and panel.stage == "cycles":
            dots = sum(shape.role in ("vertex", "spare") for shape in shapes)
            is_trimmed = "left-over" in settings.hidden and dots == run.order
            if len(settings.dragged) not in (dots, run.instance.vertex_count if is_trimmed else 0):
                yield "The dragged positions are not used: this picture has other dots."
