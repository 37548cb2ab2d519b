"""A visitor's figure settings, and how the address and a reopened figure change them."""

from dataclasses import dataclass, field

import streamlit as st

from spartite.errors import InputError
from spartite.render.figure.block import settings_from
from spartite.render.figure.parts import StepSource
from spartite.render.figure.settings import Settings
from spartite.solver import Run
from spartite.ui.dragged import keep_dragged
from spartite.ui.figures import address
from spartite.ui.markdown import plain


@dataclass
class FiguresState:
    """It outlives the controls, which Streamlit forgets when the visitor leaves the page."""

    source: StepSource
    settings: Settings = field(default_factory=Settings)
    edition: int = 0  # Part of each control's key, so that a new one resets them all.
    reopened: object = None  # The figure block that was applied last.
    uses_dragged: bool = True

    def key(self, name: str) -> str:
        return f"figure-{name}-{self.edition}"

    def reset(self, settings: Settings) -> None:
        self.settings, self.edition = settings, self.edition + 1


def figures_state(run: Run) -> FiguresState:
    state: FiguresState = st.session_state.setdefault("figure_state", FiguresState(StepSource(run)))
    is_arriving = state.key("look") not in st.session_state
    if state.source.run != run:
        state.source = StepSource(run)
        state.reset(state.settings)
    try:
        block = st.session_state.get("figure_block")
        if block is not None and block is not state.reopened:
            state.reopened = block
            state.reset(settings_from(block))
            _take_dragged(state)
        if is_arriving:
            linked = address.settings_in(st.query_params.to_dict(), state.settings)
            if linked != state.settings:
                state.reset(linked)
                if "figure" in st.query_params:
                    _take_dragged(state)
    except InputError as error:
        st.warning(plain(str(error)))
    return state


def write_settings(settings: Settings) -> None:
    query = st.query_params.to_dict()
    others = {name: value for name, value in query.items() if name not in address.KEYS}
    if query != (wanted := others | address.query_of(settings)):
        st.query_params.from_dict(wanted)


def _take_dragged(state: FiguresState) -> None:
    """The player and the slides then show the vertices where this figure has them."""
    keep_dragged(state.source.run, state.settings.by_cycle, state.settings.dragged)
    state.uses_dragged = True
