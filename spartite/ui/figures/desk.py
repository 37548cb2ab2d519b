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
class Desk:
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
            _take_dragged(desk)
        if is_arriving:
            linked = address.settings_in(st.query_params.to_dict(), desk.settings)
            if linked != desk.settings:
                desk.reset(linked)
                if "figure" in st.query_params:
                    _take_dragged(desk)
    except InputError as error:
        st.warning(plain(str(error)))
    return desk


def write_settings(settings: Settings) -> None:
    query = st.query_params.to_dict()
    others = {name: value for name, value in query.items() if name not in address.KEYS}
    if query != (wanted := others | address.query_of(settings)):
        st.query_params.from_dict(wanted)


def _take_dragged(desk: Desk) -> None:
    """The player and the slides then show the vertices where this figure has them."""
    keep_dragged(desk.source.run, desk.settings.by_cycle, desk.settings.dragged)
    desk.uses_dragged = True
