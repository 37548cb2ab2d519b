"""The choices on the Figures page."""

from dataclasses import replace
from typing import Any

import streamlit as st

from spartite.render.figure import settings as limits
from spartite.render.figure.settings import MOST_PANELS, PARTS, Panel, Settings
from spartite.render.figure.sheet import letter
from spartite.render.looks import LOOKS
from spartite.story import STAGES
from spartite.ui.figures.state import FiguresState
from spartite.ui.state import current_visit

_TITLES = {stage.id: stage.title for stage in STAGES}
_COMPANION = {None: "If there is room", True: "Always", False: "Never"}
_ABOUT_WIDTH = (
    "LaTeX's `article` is 12.1 cm wide. With `twocolumn` a column is 8 cm, and both are 16.4 cm. "
    "In any class, `\\the\\columnwidth` prints it in points, 28.45 to the centimetre."
)


def chosen_settings(state: FiguresState) -> Settings:
    """Show the controls, which start from the state's settings."""
    panels = _panels(state)
    choices = _appearance(state) | _for_stages(state, {panel.stage for panel in panels})
    with st.expander("Layout and files"):
        choices |= _details(state)
    return replace(state.settings, panels=panels, **choices)


def _panels(state: FiguresState) -> tuple[Panel, ...]:
    panels = state.settings.panels
    with st.container(gap="xsmall"):
        chosen = tuple(_panel(state, number) for number in range(len(panels)))
        st.button(
            "Add a panel",
            icon=":material/add:",
            type="tertiary",
            disabled=len(panels) == MOST_PANELS,
            on_click=_set_panels,
            args=(state, _with_another(chosen)),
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


def _panel(state: FiguresState, number: int) -> Panel:
    panels = state.settings.panels
    panel, mark = panels[number], f" ({letter(number)})" if len(panels) > 1 else ""
    with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall"):
        stage = st.selectbox(
            f"Stage{mark}",
            list(_TITLES),
            index=[*_TITLES].index(panel.stage),
            format_func=_TITLES.__getitem__,
            key=state.key(f"stage{number}"),
        )
        count = state.source.count(stage)
        step = st.number_input(
            f"Step{mark}, of {count}",
            min_value=1,
            max_value=count,
            value=min(panel.step or count, count) if stage == panel.stage else count,
            key=state.key(f"step{number}-{stage}"),
            width=140,
        )
        if mark:
            st.button(
                f"Remove{mark}",
                icon=":material/close:",
                type="tertiary",
                key=state.key(f"remove{number}"),
                on_click=_set_panels,
                args=(state, panels[:number] + panels[number + 1 :]),
            )
    return Panel(stage, step if step < count else None)


def _set_panels(state: FiguresState, panels: tuple[Panel, ...]) -> None:
    state.reset(replace(state.settings, panels=panels))


def _appearance(state: FiguresState) -> dict[str, Any]:
    settings = state.settings
    look = st.segmented_control(
        "Look",
        list(LOOKS),
        default=settings.look,
        required=True,
        format_func=lambda name: LOOKS[name].title,
        key=state.key("look"),
        width="stretch",
    )
    with st.container(horizontal=True):
        width = _number(state, "width", "Column width (cm)", limits.WIDTHS, 0.5, _ABOUT_WIDTH)
        type_size = _number(state, "type_size", "Type size (pt)", limits.TYPE_SIZES, 1.0)
    shown = st.pills(
        "Show",
        list(PARTS),
        selection_mode="multi",
        default=[part for part in PARTS if part not in settings.hidden],
        format_func=PARTS.__getitem__,
        key=state.key("shown"),
    )
    hidden = frozenset(PARTS.keys() - set(shown))
    return {"look": look, "width": width, "type_size": type_size, "hidden": hidden}


def _for_stages(state: FiguresState, stages: set[str]) -> dict[str, Any]:
    """Only the switches that these stages heed."""
    choices: dict[str, Any] = {"dragged": ()}
    with st.container(horizontal=True):
        if "bipartite" in stages:
            choices["matrices"] = _switch(state, "matrices", "Matrices $Z$ and $\\hat Z$")
        if "cycles" in stages:
            by_cycle = choices["by_cycle"] = _switch(state, "by_cycle", "Each cycle as a ring")
            if dragged := current_visit().dragged_in(state.source.run.instance).get(by_cycle):
                label, key = "As dragged in Steps", state.key("dragged")
                state.uses_dragged = st.toggle(label, state.uses_dragged, key=key)
                choices["dragged"] = dragged if state.uses_dragged else ()
    return choices


def _details(state: FiguresState) -> dict[str, Any]:
    with st.container(horizontal=True):
        height = _number(state, "height", "Panel height (cm)", limits.HEIGHTS, 0.5, optional=True)
        columns = _number(state, "columns", "Panels in a row", limits.COLUMNS, 1, optional=True)
    with st.container(horizontal=True):
        companion = st.selectbox(
            "$M$ beside $K_y$",
            list(_COMPANION.values()),
            index=[*_COMPANION].index(state.settings.companion),
            key=state.key("companion"),
        )
        dpi = _number(state, "dpi", "PNG resolution (dpi)", limits.RESOLUTIONS, 50)
    return {
        "height": height,
        "columns": columns,
        "companion": next(value for value, name in _COMPANION.items() if name == companion),
        "dpi": dpi,
        "transparent": _switch(state, "transparent", "Transparent PNG"),
        "fragment": _switch(state, "fragment", "TikZ without a preamble"),
    }


def _number(
    state: FiguresState,
    name: str,
    label: str,
    bounds: tuple[float, float],
    step: float,
    hint: str | None = None,
    optional: bool = False,
) -> Any:
    """Whole if `step` is."""
    kind, key, value = type(step), state.key(name), getattr(state.settings, name)
    value = None if value is None else kind(value)
    if optional and value is not None and st.session_state.get(key, value) == value:
        # Only a field whose default is empty can be emptied again. Its value has to be set in
        # every run, since the browser may never see the first.
        st.session_state[key] = value
    return st.number_input(
        label,
        *bounds,
        value=None if optional else value,
        step=step,
        format="%g" if kind is float else "%d",
        placeholder="Automatic" if optional else None,
        help=hint,
        key=key,
    )


def _switch(state: FiguresState, name: str, label: str) -> bool:
    return st.toggle(label, getattr(state.settings, name), key=state.key(name))
