"""The player on the Steps page, and the few things that it has to ask of Python."""

import base64
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import streamlit as st

from spartite.errors import InputError
from spartite.render.script import PLAYER_CSS
from spartite.render.wire import Data
from spartite.solver import another_seed, rounding_seed
from spartite.story import STAGES
from spartite.story.steps import View
from spartite.ui.component import mount
from spartite.ui.dragged import dragged_positions, keep_dragged
from spartite.ui.picture import vis_url
from spartite.ui.state import current_query, current_run, current_visit, page_state, set_instance
from spartite.ui.steps.story import DRAGGED_STAGE
from spartite.ui.worker import STORIES

Request = Mapping[str, Any]


def show_player() -> None:
    """The player fetches its script directly; see story.py."""
    STORIES.start()
    visit = current_visit()
    dragged = visit.dragged_in(visit.instance)
    data = {
        "visit": visit.id,
        "stamp": visit.version.stamp,
        "stages": [stage.id for stage in STAGES],
        "dragging": {DRAGGED_STAGE: str(hash(tuple(dragged.items())))} if dragged else {},
        "reply": _latest_reply(),
        "vis": vis_url(),
    }
    handlers = {"seed": _reseed, "dragged": _drag, "export": _export}
    player = mount(
        "steps/main.js",
        key="player",
        data=data,
        css=(*PLAYER_CSS, "steps/page.css"),
        on_change={name: _callback(name, handle) for name, handle in handlers.items()}
        | {"figures": lambda: None},
    )
    if place := player.get("figures"):
        query = current_query() | {"stage": str(place["stage"]), "step": str(place["step"])}
        st.switch_page("pages/figures.py", query_params=query)


def _latest_reply() -> Data:
    """Sent with every run, since the one that made it may never reach the browser."""
    return page_state("Steps", dict)


def _callback(name: str, handle: Callable[[Request], Data]) -> Callable[[], None]:
    def receive() -> None:
        if request := st.session_state["player"].get(name):
            kept = _latest_reply()
            try:
                reply = handle(request)
            except InputError as error:
                reply = {"notices": [str(error)], "failed": True}
            kept.clear()
            kept.update(reply, id=request["id"])

    return receive


def _reseed(request: Request) -> Data:
    run = current_run()
    seed = rounding_seed(run) if request["needsRounding"] else another_seed(run)
    if seed is None:
        raise InputError("No other such matching was found.")
    set_instance(replace(run.instance, seed=seed))
    return {}


def _drag(request: Request) -> Data:
    keep_dragged(current_run(), bool(request["byCycle"]), request["shares"])
    return {}


def _export(request: Request) -> Data:
    from spartite.ui.figures.step_file import step_file

    run, by_cycle = current_run(), bool(request["byCycle"])
    view = View(
        matrices=bool(request["matrices"]),
        by_cycle=by_cycle,
        dragged=dragged_positions(run, by_cycle),
    )
    name, content, notices = step_file(
        run, request["stage"], request["step"], request["extension"], view
    )
    return {"name": name, "content": base64.b64encode(content).decode(), "notices": list(notices)}
