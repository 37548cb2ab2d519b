"""The file behind the player's export button."""

from spartite.render.figure.compose import compose
from spartite.render.figure.export import figure_file, format_notices, stem_of
from spartite.render.figure.parts import StepSource
from spartite.render.figure.settings import Settings, parse_panels
from spartite.render.strokes import POINTS_PER_CM, PRINT_SCALE
from spartite.solver import Run
from spartite.story.steps import View


def step_file(
    run: Run, stage_id: str, step_number: int, extension: str, view: View
) -> tuple[str, bytes, list[str]]:
    """The name, content and notices of a file that shows the step just as `view` does."""
    cm_per_unit = PRINT_SCALE / POINTS_PER_CM
    settings = Settings(
        panels=parse_panels(f"{stage_id}:{step_number}"),
        width=round(view.width * cm_per_unit, 9),
        height=round(view.height * cm_per_unit, 3),
        matrices=view.matrices,
        companion=view.companion,
        by_cycle=view.by_cycle,
        dragged=view.dragged,
    )
    figure = compose(StepSource(run), settings)
    content = figure_file(figure, extension)
    return f"{stem_of(figure)}.{extension}", content, format_notices(figure, extension)
