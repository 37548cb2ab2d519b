"""The current instance, which all pages share and the address bar keeps."""

import functools
import uuid
from collections import deque
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import streamlit as st

from spartite.errors import InputError
from spartite.examples import load_example, without_borrowed_title
from spartite.formats import link
from spartite.instance import MAX_APP_CLASSES, Edge, Instance, check_class_count
from spartite.solver import construct
from spartite.solver.run import Run
from spartite.ui.drawing import example_name, instance_of
from spartite.ui.launch import OPENING
from spartite.ui.markdown import plain
from spartite.ui.navigation import chosen_page

TIME_LIMIT = 5.0  # Seconds for the repair that small classes may need.

_ADDRESS_KEYS = ("g", "example")
_EDITOR_PAGE = "Draw"

# The query parameter that names an instance, and its value.
Address = tuple[str, str]
# All that the solver reads: sizes, edges and seed.
Problem = tuple[tuple[int, ...], tuple[Edge, ...], int | None]


@dataclass
class Visit:
    """What one browser tab has open."""

    instance: Instance
    # Changes whenever the instance is set from outside the editor; older edits no longer apply.
    origin: str = field(default_factory=lambda: uuid.uuid4().hex)
    source: Literal["address", "broken link", "app"] = "address"  # Of this origin.
    # What Undo should bring back, after changes that were made away from the editor.
    replaced: Instance | None = None
    revision: int = 0  # Of the last edit received.
    wants_tidy: bool = False
    page: str = ""
    # The browser's address lags behind ours, so one that we wrote lately is not a new request.
    seen: deque[int] = field(default_factory=lambda: deque(maxlen=256))
    written: dict[str, str] = field(default_factory=dict)
    address: tuple[Instance, Address] | None = None
    run: Run | None = None
    problem: str = ""
    notice: str = ""

    def open(self, instance: Instance) -> None:
        self.replaced = None if self.page == _EDITOR_PAGE else self.replaced or self.instance
        self.instance = instance
        self.origin, self.source, self.wants_tidy = uuid.uuid4().hex, "app", False


def current_instance() -> Instance:
    return current_visit().instance


def set_instance(instance: Instance) -> None:
    """Make `instance` current, as one step that the editor can undo. Call it in a callback, or
    follow it with `st.rerun()`. Raises InputError past the app's limit of classes."""
    check_class_count(instance.class_count, MAX_APP_CLASSES)
    current_visit().open(without_borrowed_title(instance))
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
    instance, run = visit.instance, visit.run
    if run is None or problem_of(run.instance) != problem_of(instance):
        run = shared_run(problem_of(instance))
    visit.run = run = replace(run, instance=instance)
    return run


def current_query() -> dict[str, str]:
    """The query parameters of a link to the current instance."""
    visit = current_visit()
    instance = visit.instance
    if visit.address is None or visit.address[0] is not instance:
        name = example_name(instance)
        visit.address = instance, ("example", name) if name else ("g", link.encode(instance))
    return dict([visit.address[1]])


def problem_of(instance: Instance) -> Problem:
    return instance.sizes, instance.edges, instance.seed


def shared_run(problem: Problem) -> Run:
    """A run on nameless classes. One that a busy moment cut short is not kept for others."""
    kept = _exact_run_of(problem)
    if kept:
        return kept[0]
    sizes, edges, seed = problem
    names = tuple(str(number) for number in range(1, len(sizes) + 1))
    nameless = Instance(names, sizes, edges, (None,) * len(sizes), seed)
    run = construct(nameless, time_limit=TIME_LIMIT)
    if run.is_exact:
        kept.append(run)
    return run


@functools.lru_cache(maxsize=32)
def _exact_run_of(problem: Problem) -> list[Run]:
    """The place for it, in a cache that all visitors share."""
    return []


def current_visit() -> Visit:
    if "visit" not in st.session_state:
        st.session_state["visit"] = Visit(OPENING.instance)
        if not st.session_state.get("in_shell"):
            # When a server's first request is for a page, Streamlit skips app.py and runs that
            # page alone. Declaring the navigation ends that for good.
            chosen_page()
            st.rerun()
    visit: Visit = st.session_state["visit"]
    return visit


def follow_address(page: str, before_restart: Mapping[str, str]) -> None:
    """Open the instance that the address names, if that is a new request.

    `before_restart` is the query that the browser had when it last found the server again.
    """
    st.session_state["in_shell"] = True
    visit = current_visit()
    address = _address_in(st.query_params.to_dict())
    if not visit.page:
        address = address or _address_in(before_restart)
    is_new = page != visit.page or hash(address) not in visit.seen
    if address and is_new and dict([address]) != current_query():
        _open_address(visit, address)
    if page != visit.page:
        visit.seen.clear()
        if visit.page == _EDITOR_PAGE:
            visit.replaced = None  # The editor's history has it by now.
    visit.page = page
    _remember(visit, address)


def receive_edit(edit: Mapping[str, Any] | None) -> None:
    """Take the editor's latest drawing. It is offered on every run, and applied once."""
    visit = current_visit()
    if not edit or edit["origin"] != visit.origin or edit["revision"] <= visit.revision:
        return
    try:
        visit.instance = instance_of(edit["drawing"])
        visit.wants_tidy, visit.replaced = edit["tidy"], None
    except InputError as error:
        visit.problem = str(error)
        visit.open(visit.instance)
    visit.revision = edit["revision"]


def write_address() -> None:
    query = st.query_params.to_dict()
    others = {key: value for key, value in query.items() if key not in _ADDRESS_KEYS}
    visit, ours = current_visit(), current_query()
    _remember(visit, *ours.items())
    # The browser may report the right address while a different one is still on its way there.
    if query != ours | others or visit.written != ours:
        st.query_params.from_dict(ours | others)
        visit.written = ours


def show_messages() -> None:
    """Say once why a link or an edit was refused, or where a drawing went."""
    visit = current_visit()
    if visit.problem:
        st.toast(plain(visit.problem), icon="⚠️", duration="infinite")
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
        visit.instance = instance
    else:
        visit.open(instance)


def _remember(visit: Visit, address: Address | None) -> None:
    if hash(address) not in visit.seen:
        visit.seen.append(hash(address))
