"""A visitor's figure settings, and how the address and a reopened figure change them."""

from dataclasses import dataclass, field

import streamlit as st

from spartite.errors import InputError
from spartite.render.figure.block import settings_from
from spartite.render.figure.settings import Settings
from spartite.render.figure.step_source import StepSource
from spartite.solver import Run
from spartite.ui.figures import address
from spartite.ui.markdown import escaped
from spartite.ui.state import current_visit, page_state


@dataclass
class FiguresState:
    """It outlives the controls, which Streamlit forgets when the visitor leaves the page."""

    source: StepSource
    settings: Settings = field(default_factory=Settings)
    edition: int = 0  # Part of each control's key, so that a new one resets them all.
    reopened: object = None  # The figure block that was applied last.
    arrival: object = None  # Likewise the query with which the visitor came to the page.
    uses_dragged: bool = True

    def key(self, name: str) -> str:
        return f"figure-{name}-{self.edition}"

    def reset(self, settings: Settings) -> None:
        self.settings, self.edition = settings, self.edition + 1


def figures_state(run: Run) -> FiguresState:
    """Each change is marked as done only at its end, so that an abandoned run is made up for."""
    state = page_state("Figures", lambda: FiguresState(StepSource(run)))
    block, arrival = st.session_state.get("figure_block"), current_visit().arrival
    if state.source.run != run:
        state.source = StepSource(run)
        state.reset(state.settings)
    try:
        if block is not None and block is not state.reopened:
            _take_settings(state, settings_from(block), with_dragged=True)
        if arrival is not state.arrival:
            linked = address.settings_in(arrival, state.settings)
            if linked != state.settings:
                _take_settings(state, linked, with_dragged="figure" in arrival)
    except InputError as error:
        st.warning(escaped(str(error)))
    state.reopened, state.arrival = block, arrival
    return state


def _take_settings(state: FiguresState, settings: Settings, with_dragged: bool) -> None:
    if with_dragged:
        # The player and the slides then show the vertices where this figure has them.
        current_visit().keep_dragged(settings.by_cycle, settings.dragged)
        state.uses_dragged = True
    state.reset(settings)
