"""How much room each panel gets. Type keeps its size, so the story is drawn anew for that room."""

from spartite.errors import InputError
from spartite.instance import Instance
from spartite.render.figure.settings import Panel, Settings
from spartite.scene.matrix import matrix_extent
from spartite.scene.metrics import SMALL
from spartite.scene.text import say
from spartite.story import stage_named
from spartite.story.context import FOOTER
from spartite.story.steps import View

GUTTER = 24.0

# Widths, in the units of a Scene.
_NARROWEST = 200.0
_TWO_COLUMNS = 660.0
_THREE_COLUMNS = 1700.0
_WIDE = 500.0  # Two graphs fit side by side.
_WIDE_WITH_COMPANION = 700.0

_TALLEST = 1100.0
_ROW_OF_B = 34.0

PanelRow = list[tuple[Panel, View]]


def rows_of(instance: Instance, settings: Settings) -> list[PanelRow]:
    """The panels in reading order. One that shows two graphs takes a whole row if it must."""
    total = settings.units(settings.width)
    columns = min(settings.columns or _columns(total, len(settings.panels)), len(settings.panels))
    cell = (total - GUTTER * (columns - 1)) / columns
    if cell < _NARROWEST:
        raise InputError(
            f"With {settings.type_size:g} pt type a panel must be at least "
            f"{settings.width * _NARROWEST / total:.1f} cm wide. Choose a greater width, "
            "smaller type or fewer columns."
        )
    companion = settings.companion
    if companion is None:
        companion = len(settings.panels) == 1 and total >= _WIDE_WITH_COMPANION
    groups: list[tuple[float, list[Panel]]] = []
    for panel in settings.panels:
        is_cramped = settings.columns is None and cell < _width_wanted(panel, companion)
        width = total if is_cramped else cell
        if groups and groups[-1][0] == width != total and len(groups[-1][1]) < columns:
            groups[-1][1].append(panel)
        else:
            groups.append((width, [panel]))
    if len(groups) == len(settings.panels):
        groups = [(total, panels) for _, panels in groups]
    return [_row(instance, settings, panels, width, companion) for width, panels in groups]


def _row(
    instance: Instance, settings: Settings, panels: list[Panel], width: float, companion: bool
) -> PanelRow:
    if settings.height is None:
        height = max(_height(instance, settings, panel, width, companion) for panel in panels)
    else:
        height = max(_NARROWEST * 0.75, settings.units(settings.height))
    view = View(
        width=width,
        height=round(height),
        matrices=settings.matrices,
        companion=companion,
        by_cycle=settings.by_cycle,
        dragged=settings.dragged,
        visits="visits" not in settings.hidden,
    )
    return [(panel, view) for panel in panels]


def _columns(total: float, count: int) -> int:
    return 1 + (total >= _TWO_COLUMNS) + (total >= _THREE_COLUMNS and count != 4)


def _width_wanted(panel: Panel, companion: bool) -> float:
    if panel.stage == "cycles" and companion:
        return _WIDE_WITH_COMPANION
    return _WIDE if _shows_b(panel) else 0.0


def _shows_b(panel: Panel) -> bool:
    return stage_named(panel.stage).shows_b(panel.step)


def _height(
    instance: Instance, settings: Settings, panel: Panel, width: float, companion: bool
) -> float:
    """The player's own at its width, and less where there is less to show."""
    screen = View()
    height = screen.height * max(width / screen.width, (width / screen.width) ** 0.45)
    if _shows_b(panel):
        height = max(height, min(_ROW_OF_B * (instance.class_count + 2), _TALLEST))
    elif instance.vertex_count > 24 or instance.class_count > 6:
        height = max(height, min(screen.height, 0.85 * width))
    is_stacked = panel.stage != "matching" and width < 0.8 * _width_wanted(panel, companion)
    if panel.stage == "bipartite" and settings.matrices:
        links = 2 * len(instance.edges) - instance.loop_count
        across, down = matrix_extent(say("$Ẑ = $"), 2 * instance.class_count, links, SMALL)
        if across < width and down < _TALLEST / 4:
            height = max(height, 2.4 * down + 2 * _ROW_OF_B)
            is_stacked = is_stacked or across > 0.46 * width
    # The story stacks its two graphs in a view that is taller than it is wide.
    if is_stacked:
        return max(2 * height, width + 2 * FOOTER)
    return min(height, width) if panel.stage != "matching" else height
