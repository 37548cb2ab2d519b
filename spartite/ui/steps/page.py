"""The player on the Steps page, and the few things that it has to ask of Python."""

import base64
import uuid
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import streamlit as st

from spartite.errors import InputError
from spartite.instance import checked_size
from spartite.render.script import PLAYER_CSS, script_data, with_dragged
from spartite.render.wire import Data, text_data
from spartite.scene.text import name_text, plain
from spartite.scene.theme import class_ink
from spartite.solver import Run, another_seed, is_only_matching, rounding_seed
from spartite.story.result import result_sentence
from spartite.story.steps import View
from spartite.ui.component import mount
from spartite.ui.dragged import dragged_positions, keep_dragged
from spartite.ui.picture import vis_url
from spartite.ui.state import current_instance, current_query, current_run, set_instance

Request = Mapping[str, Any]


def show_player(run: Run) -> None:
    handlers = {"sizes": _resize, "seed": _reseed, "dragged": _drag, "export": _export}
    player = mount(
        "steps/main.js",
        key="player",
        data=_player_data(run),
        css=PLAYER_CSS,
        on_change={name: _callback(name, handle) for name, handle in handlers.items()}
        | {"figures": lambda: None},
    )
    if place := player.get("figures"):
        query = current_query() | {"stage": str(place["stage"]), "step": str(place["step"])}
        st.switch_page("pages/figures.py", query_params=query)
    # Replies travel apart, so that a file does not bring the whole script with it.
    mount("steps/replies.js", key="replies", data=st.session_state.pop("player_reply", None))


def _player_data(run: Run) -> Data:
    """Kept for the visitor's latest instance, with and without the dragging."""
    kept = st.session_state.get("player_data")
    if kept is None or kept["run"] != run:
        script = script_data(run) | _what_can_change(run)
        kept = st.session_state["player_data"] = {"run": run, "plain": script}
    dragged = {by_cycle: dragged_positions(run, by_cycle) for by_cycle in (False, True)}
    if kept.get("dragged") != dragged:
        script = with_dragged(kept["plain"], run, dragged) | {"edition": uuid.uuid4().hex}
        kept |= {"dragged": dragged, "script": script}
    return {"script": kept["script"], "vis": vis_url()}


def _what_can_change(run: Run) -> Data:
    instance = run.instance
    classes = [
        {"name": name, "label": text_data(name_text(name)), "ink": class_ink(i), "size": size}
        for i, (name, size) in enumerate(zip(instance.names, instance.sizes, strict=True))
    ]
    offers = {
        "another": not is_only_matching(run),
        "rounding": rounding_seed(run) is not None,
        "isRounded": bool(run.rounding_paths),
    }
    return {"classes": classes, "offers": offers, "result": plain(result_sentence(run))}


def _callback(name: str, handle: Callable[[Request], Data]) -> Callable[[], None]:
    def receive() -> None:
        if request := st.session_state["player"].get(name):
            try:
                reply = handle(request)
            except InputError as error:
                reply = {"notices": [str(error)], "failed": True}
            st.session_state["player_reply"] = reply | {"id": request["id"]}

    return receive


def _resize(request: Request) -> Data:
    instance = current_instance()
    sizes = tuple(map(checked_size, request["sizes"], instance.names))
    if len(sizes) != instance.class_count:
        raise InputError("The classes have changed since these sizes were chosen.")
    set_instance(replace(instance, sizes=sizes))
    return {}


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
