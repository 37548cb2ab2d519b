"""The player on the Steps page, and the few things that it has to ask of Python."""

import base64
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import streamlit as st

from spartite.errors import InputError
from spartite.render.assets import vis_script
from spartite.render.figure.compose import compose
from spartite.render.figure.export import FORMATS, figure_file, format_notices, stem_of
from spartite.render.figure.settings import Settings, parse_panels
from spartite.render.figure.step_source import StepSource
from spartite.render.script import DRAGGED_STAGE, PLAYER_CSS
from spartite.render.wire import Data
from spartite.solver import another_seed, rounding_seed
from spartite.story import STAGES
from spartite.story.steps import View
from spartite.ui.component import mount, served_url
from spartite.ui.state import current_query, current_run, current_visit, page_state, set_instance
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
        "vis": served_url(vis_script()),
        "formats": {extension: name for extension, (name, _) in FORMATS.items()},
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
    current_visit().keep_dragged(bool(request["byCycle"]), request["shares"])
    return {}


def _export(request: Request) -> Data:
    """A file that shows the step just as the player does."""
    run, by_cycle, extension = current_run(), bool(request["byCycle"]), request["extension"]
    settings = Settings(
        panels=parse_panels(f"{request['stage']}:{request['step']}"),
        height=round(Settings.width * View.height / View.width, 3),
        matrices=bool(request["matrices"]),
        companion=True,
        by_cycle=by_cycle,
        dragged=current_visit().dragged_in(run.instance).get(by_cycle, ()),
    )
    figure = compose(StepSource(run), settings)
    return {
        "name": f"{stem_of(figure)}.{extension}",
        "content": base64.b64encode(figure_file(figure, extension)).decode(),
        "notices": format_notices(figure, extension),
    }
