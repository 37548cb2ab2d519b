"""The choices on the Figures page."""

from dataclasses import replace
from typing import Any

import streamlit as st

from spartite.render.figure import settings as limits
from spartite.render.figure.settings import MOST_PANELS, PARTS, Panel, Settings
from spartite.render.figure.sheet import letter
from spartite.render.looks import LOOKS
from spartite.story import STAGES
from spartite.ui.dragged import dragged_positions
from spartite.ui.figures.desk import Desk, write_settings

_TITLES = {stage.id: stage.title for stage in STAGES}
_COMPANION = {None: "If there is room", True: "Always", False: "Never"}
_ABOUT_WIDTH = (
    "LaTeX's `article` is 12.1 cm wide. With `twocolumn` a column is 8 cm, and both are 16.4 cm. "
    "In any class, `\\the\\columnwidth` prints it in points, 28.45 to the centimetre."
)


def chosen_settings(desk: Desk) -> Settings:
    """Show the controls, which start from the desk's settings."""
    panels = _panels(desk)
    choices = _appearance(desk) | _for_stages(desk, {panel.stage for panel in panels})
    with st.expander("Layout and files"):
        choices |= _details(desk)
    return replace(desk.settings, panels=panels, **choices)


def _panels(desk: Desk) -> tuple[Panel, ...]:
    panels = desk.settings.panels
    with st.container(gap="xsmall"):
        chosen = tuple(_panel(desk, number) for number in range(len(panels)))
        st.button(
            "Add a panel",
            icon=":material/add:",
            type="tertiary",
            disabled=len(panels) == MOST_PANELS,
            on_click=_set_panels,
            args=(desk, _with_another(chosen)),
        )
    return chosen


def _with_another(panels: tuple[Panel, ...]) -> tuple[Panel, ...]:
    """The next stage or, since nothing follows the cycles, an earlier one ahead of them."""
    stages = [*_TITLES]
    if later := stages[stages.index(panels[-1].stage) + 1 :]:
        return *panels, Panel(later[0])
    shown = {panel.stage for panel in panels}
    unused = next((stage for stage in stages if stage not in shown), stages[-1])
    return *panels[:-1], Panel(unused), panels[-1]


def _panel(desk: Desk, number: int) -> Panel:
    panels = desk.settings.panels
    panel, mark = panels[number], f" ({letter(number)})" * (len(panels) > 1)
    with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall"):
        stage = st.selectbox(
            f"Stage{mark}",
            list(_TITLES),
            index=[*_TITLES].index(panel.stage),
            format_func=_TITLES.__getitem__,
            key=desk.key(f"stage{number}"),
        )
        count = desk.source.count(stage)
        step = st.number_input(
            f"Step{mark}, of {count}",
            min_value=1,
            max_value=count,
            value=min(panel.step or count, count) if stage == panel.stage else count,
            key=desk.key(f"step{number}-{stage}"),
            width=140,
        )
        if mark:
            st.button(
                f"Remove{mark}",
                icon=":material/close:",
                type="tertiary",
                key=desk.key(f"remove{number}"),
                on_click=_set_panels,
                args=(desk, panels[:number] + panels[number + 1 :]),
            )
    return Panel(stage, step if step < count else None)


def _set_panels(desk: Desk, panels: tuple[Panel, ...]) -> None:
    desk.reset(replace(desk.settings, panels=panels))
    write_settings(desk.settings)  # Or the new controls would start from the old address.


def _appearance(desk: Desk) -> dict[str, Any]:
    settings = desk.settings
    look = st.segmented_control(
        "Look",
        list(LOOKS),
        default=settings.look,
        required=True,
        format_func=lambda name: LOOKS[name].title,
        key=desk.key("look"),
        width="stretch",
    )
    with st.container(horizontal=True):
        width = _number(desk, "width", "Column width (cm)", limits.WIDTHS, 0.5, _ABOUT_WIDTH)
        type_size = _number(desk, "type_size", "Type size (pt)", limits.TYPE_SIZES, 1.0)
    shown = st.pills(
        "Show",
        list(PARTS),
        selection_mode="multi",
        default=[part for part in PARTS if part not in settings.hidden],
        format_func=PARTS.__getitem__,
        key=desk.key("shown"),
    )
    hidden = frozenset(PARTS.keys() - set(shown))
    return {"look": look, "width": width, "type_size": type_size, "hidden": hidden}


def _for_stages(desk: Desk, stages: set[str]) -> dict[str, Any]:
    """Only the switches that these stages heed."""
    choices: dict[str, Any] = {"dragged": ()}
    with st.container(horizontal=True):
        if "bipartite" in stages:
            choices["matrices"] = _switch(desk, "matrices", "Matrices $Z$ and $\\hat Z$")
        if "cycles" in stages:
            by_cycle = choices["by_cycle"] = _switch(desk, "by_cycle", "Each cycle as a ring")
            dragged = dragged_positions(desk.source.run, by_cycle)
            if dragged:
                label, key = "As dragged in Steps", desk.key("dragged")
                desk.uses_dragged = st.toggle(label, desk.uses_dragged, key=key)
                choices["dragged"] = dragged if desk.uses_dragged else ()
    return choices


def _details(desk: Desk) -> dict[str, Any]:
    with st.container(horizontal=True):
        height = _number(desk, "height", "Panel height (cm)", limits.HEIGHTS, 0.5, optional=True)
        columns = _number(desk, "columns", "Panels in a row", limits.COLUMNS, 1, optional=True)
    with st.container(horizontal=True):
        companion = st.selectbox(
            "$M$ beside $K_y$",
            list(_COMPANION.values()),
            index=[*_COMPANION].index(desk.settings.companion),
            key=desk.key("companion"),
        )
        dpi = _number(desk, "dpi", "PNG resolution (dpi)", limits.RESOLUTIONS, 50)
    return {
        "height": height,
        "columns": columns,
        "companion": next(value for value, name in _COMPANION.items() if name == companion),
        "dpi": dpi,
        "transparent": _switch(desk, "transparent", "Transparent PNG"),
        "fragment": _switch(desk, "fragment", "TikZ without a preamble"),
    }


def _number(
    desk: Desk,
    name: str,
    label: str,
    bounds: tuple[float, float],
    step: float,
    hint: str | None = None,
    optional: bool = False,
) -> Any:
    """Whole if `step` is. A field that starts empty is the only kind that can be emptied again."""
    kind, key, value = type(step), desk.key(name), getattr(desk.settings, name)
    if key not in st.session_state:
        st.session_state[key] = None if value is None else kind(value)
    return st.number_input(
        label,
        *bounds,
        value=None if optional else "min",
        step=step,
        format="%g" if kind is float else "%d",
        placeholder="Automatic" if optional else None,
        help=hint,
        key=key,
    )


def _switch(desk: Desk, name: str, label: str) -> bool:
    return st.toggle(label, getattr(desk.settings, name), key=desk.key(name))
