"""Ties the page's state to the visit and to the address bar."""

from dataclasses import asdict, replace

from spartite.instance import DEFAULT_GOAL, Instance
from spartite.ui import precompile
from spartite.ui.experiments.job import Presence
from spartite.ui.experiments.request import Request, linked_request
from spartite.ui.experiments.state import ExperimentsState
from spartite.ui.state import current_instance, current_visit, page_state, write_query

_PAGE = "Experiments"


def experiments_state() -> ExperimentsState:
    precompile.stop()
    state = page_state(_PAGE, _new_state)
    state.follow(studied_instance())
    _write_address(state.request)
    return state


def studied_instance() -> Instance:
    """The study is about the most vertices, whatever goal is chosen on Draw."""
    return replace(current_instance(), goal=DEFAULT_GOAL)


def _new_state() -> ExperimentsState:
    visit = current_visit()

    def presence() -> Presence:
        """Asks the server, since a browser stops the timers of a tab that is merely hidden."""
        if not visit.is_connected or visit.page_states.get(_PAGE) is not state:
            return "gone"
        return "here" if visit.page == _PAGE else "elsewhere"

    state = ExperimentsState(linked_request(visit.arrival), presence)
    return state


def _write_address(request: Request) -> None:
    """The seed fixes every sample, so the link brings back the very same results."""
    usual = asdict(Request())
    ours = {name: text for name, text in asdict(request).items() if text != usual[name]}
    write_query(ours, tuple(usual))
