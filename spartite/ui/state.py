"""The visit as the pages see it: its instance, each page's own state, and the address bar.

Streamlit may abandon a run at any of its commands. So whatever must last is plain data on the
Visit, and is never inferred from which widgets exist.
"""

from collections.abc import Callable, Mapping
from typing import TypeVar

import streamlit as st

from spartite.errors import InputError
from spartite.examples import load_example
from spartite.formats import link
from spartite.instance import Instance
from spartite.solver.run import Run
from spartite.ui.drawing import example_name
from spartite.ui.launch import LAUNCH
from spartite.ui.markdown import escaped
from spartite.ui.navigation import chosen_page
from spartite.ui.visit import EDITOR_PAGE, Version, Visit

_ADDRESS_KEYS = ("g", "example")

# The query parameter that names an instance, and its value.
Address = tuple[str, str]
State = TypeVar("State")


def current_instance() -> Instance:
    return current_visit().instance


def set_instance(instance: Instance) -> None:
    """As `Visit.open`. Call it in a callback, or follow it with `st.rerun()`."""
    current_visit().open(instance)
    write_address()


def open_example(name: str) -> None:
    """As `set_instance`. A visitor whose own drawing gives way is told how to get it back."""
    visit = current_visit()
    if visit.instance.class_count and not example_name(visit.instance):
        visit.replaced = visit.instance
        visit.notice = "The example replaced your drawing. It is one Undo away on Draw."
    set_instance(load_example(name))


def current_run() -> Run:
    """The verified run on the current instance. Check `is_exact`: there is a time limit."""
    visit = current_visit()
    return visit.run_on(visit.instance)


def current_query() -> dict[str, str]:
    """The query parameters of a link to the current instance."""
    return current_visit().version.query


def page_state(page: str, make: Callable[[], State]) -> State:
    """What `page` keeps for the whole visit. After an unforeseen error there, it is made anew."""
    states = current_visit().page_states
    return states[page] if page in states else states.setdefault(page, make())


def current_visit() -> Visit:
    if not st.session_state.get("in_shell"):
        # When a server's first request is for a page, Streamlit skips app.py and runs that
        # page alone. Declaring the navigation ends that for good.
        chosen_page()
        st.rerun()
    if "visit" not in st.session_state:
        st.session_state["visit"] = Visit(Version(LAUNCH.instance))
    visit: Visit = st.session_state["visit"]
    return visit


def follow_address(page: str, before_restart: Mapping[str, str]) -> None:
    """Open the instance that the address names, if that is a new request.

    `before_restart` is the query that the browser had when it last found the server again.
    """
    st.session_state["in_shell"] = True
    visit, query = current_visit(), st.query_params.to_dict()
    address = _address_in(query)
    if not visit.page:
        address = address or _address_in(before_restart)
    is_new = page != visit.page or hash(address) not in visit.seen
    if address and is_new and dict([address]) != visit.version.query:
        _open_address(visit, address)
    if page != visit.page:
        visit.seen.clear()
        if visit.page == EDITOR_PAGE:
            visit.replaced = None  # The editor's history has it by now.
        visit.page, visit.arrival = page, query
    _remember(visit, address)


def write_address() -> None:
    visit, ours = current_visit(), current_query()
    _remember(visit, *ours.items())
    # The browser may report the right address while a different one is still on its way there.
    write_query(ours, _ADDRESS_KEYS, is_forced=visit.written != ours)
    visit.written = ours


def write_query(
    values: Mapping[str, str], own_keys: tuple[str, ...], is_forced: bool = False
) -> None:
    """Of the parameters in `own_keys`, the address is left with just `values`."""
    query = st.query_params.to_dict()
    wanted = {key: value for key, value in query.items() if key not in own_keys} | dict(values)
    if is_forced or query != wanted:
        instance_first = sorted(wanted.items(), key=lambda item: item[0] not in _ADDRESS_KEYS)
        st.query_params.from_dict(dict(instance_first))


def show_messages() -> None:
    """Say once why a link or an edit was refused, or where a drawing went."""
    visit = current_visit()
    if visit.problem:
        st.toast(escaped(visit.problem), icon="⚠️", duration="infinite")
        visit.problem = ""
    if visit.notice:
        st.toast(visit.notice, duration="long")
        visit.notice = ""


def _address_in(query: Mapping[str, str]) -> Address | None:
    return next(((key, query[key]) for key in _ADDRESS_KEYS if key in query), None)


def _open_address(visit: Visit, address: Address) -> None:
    key, value = address
    is_arriving = not visit.page
    try:
        instance = link.decode(value) if key == "g" else load_example(value)
    except InputError as error:
        visit.problem = str(error)
        if is_arriving:
            visit.source = "broken link"
        return
    if is_arriving:
        visit.version = Version(instance)
    else:
        visit.open(instance)


def _remember(visit: Visit, address: Address | None) -> None:
    if hash(address) not in visit.seen:
        visit.seen.append(hash(address))
