"""A visitor's figure settings, and how the address and a reopened figure change them."""

from dataclasses import dataclass, field, replace

import streamlit as st

from spartite.errors import InputError
from spartite.render.figure.block import settings_from
from spartite.render.figure.parts import StepSource
from spartite.render.figure.settings import Panel, Settings, parse_panels
from spartite.solver import Run
from spartite.ui.dragged import keep_dragged
from spartite.ui.markdown import plain


@dataclass
class Desk:
    """It outlives the controls, which Streamlit forgets when the visitor leaves the page."""

    source: StepSource
    settings: Settings = field(default_factory=Settings)
    edition: int = 0  # Part of each control's key, so that a new one resets them all.
    reopened: object = None  # The figure block that was applied last.

    def key(self, name: str) -> str:
        return f"figure-{name}-{self.edition}"

    def reset(self, settings: Settings) -> None:
        self.settings, self.edition = settings, self.edition + 1


def open_desk(run: Run) -> Desk:
    desk: Desk = st.session_state.setdefault("figure_desk", Desk(StepSource(run)))
    is_arriving = desk.key("look") not in st.session_state
    if desk.source.run != run:
        desk.source = StepSource(run)
        desk.reset(desk.settings)
    try:
        block = st.session_state.get("figure_block")
        if block is not None and block is not desk.reopened:
            desk.reopened = block
            desk.reset(settings_from(block))
            keep_dragged(run, desk.settings.by_cycle, desk.settings.dragged)
        if is_arriving and "stage" in st.query_params:
            desk.reset(replace(desk.settings, panels=_panels_in_address()))
    except InputError as error:
        st.warning(plain(str(error)))
    return desk


def write_panels(panels: tuple[Panel, ...]) -> None:
    """A lone panel is written as the player writes it, and several as for `--stage`."""
    ours = {"stage": ",".join(map(str, panels))}
    if len(panels) == 1 and panels[0].step:
        ours = {"stage": panels[0].stage, "step": str(panels[0].step)}
    for name in ("stage", "step"):
        if name not in ours:
            st.query_params.pop(name, None)
        elif st.query_params.get(name) != ours[name]:
            st.query_params[name] = ours[name]


def _panels_in_address() -> tuple[Panel, ...]:
    step = st.query_params.get("step", "")
    return parse_panels(st.query_params["stage"] + f":{step}" * bool(step))
