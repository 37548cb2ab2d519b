"""Ties a ExperimentsState to the visitor's session and to the address bar."""

from collections.abc import Callable
from dataclasses import asdict

import streamlit as st
from streamlit import runtime
from streamlit.runtime.scriptrunner import get_script_run_ctx

from spartite.ui.experiments.job import Presence
from spartite.ui.experiments.request import Request, linked_request
from spartite.ui.experiments.state import ExperimentsState
from spartite.ui.state import current_instance, current_visit


def experiments_state() -> ExperimentsState:
    instance = current_instance()
    if "experiments" not in st.session_state:
        st.session_state["experiments"] = ExperimentsState(
            linked_request(st.query_params), _presence()
        )
    state: ExperimentsState = st.session_state["experiments"]
    state.follow(instance)
    _write_address(state.request)
    return state


def _presence() -> Callable[[], Presence]:
    """Asks the server, since a browser stops the timers of a tab that is merely hidden."""
    visit, context = current_visit(), get_script_run_ctx()
    page, session = visit.page, context.session_id if context else ""

    def presence() -> Presence:
        if not runtime.get_instance().is_active_session(session):
            return "gone"
        return "here" if visit.page == page else "elsewhere"

    return presence


def _write_address(request: Request) -> None:
    """The seed fixes every sample, so the link brings back the very same results."""
    query, usual = st.query_params.to_dict(), asdict(Request())
    others = {name: text for name, text in query.items() if name not in usual}
    ours = {name: text for name, text in asdict(request).items() if text != usual[name]}
    if query != others | ours:
        st.query_params.from_dict(others | ours)
