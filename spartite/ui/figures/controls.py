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
from spartite.ui.figures.desk import Desk

_TITLES = {stage.id: stage.title for stage in STAGES}
_COMPANION = {None: "If there is room", True: "Always", False: "Never"}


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
        following = STAGES[([*_TITLES].index(chosen[-1].stage) + 1) % len(STAGES)]
        st.button(
            "Add a panel",
            icon=":material/add:",
            type="tertiary",
            disabled=len(panels) == MOST_PANELS,
            on_click=_set_panels,
            args=(desk, (*chosen, Panel(following.id))),
        )
    return chosen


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
    st.query_params.pop("stage", None)  # Or the new controls would start from the address.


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
        hint = "A page of one column is about 15 cm wide, and each of two columns about 8.5 cm."
        width = _number(desk, "width", "Column width (cm)", limits.WIDTHS, 0.5, hint)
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
            if dragged and st.toggle("As dragged in Steps", True, key=desk.key("dragged")):
                choices["dragged"] = dragged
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
        "fragment": _switch(desk, "fragment", "TikZ as a fragment, for `\\input`"),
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
