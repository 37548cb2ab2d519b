"""The player on the Steps page, and the file that its Export button saves."""

import base64
from collections.abc import Mapping
from typing import Any

import streamlit as st

from spartite.render.assets import vis_script
from spartite.render.figure.compose import compose
from spartite.render.figure.export import FORMATS, figure_file, format_notices, stem_of
from spartite.render.figure.settings import Settings, parse_panels
from spartite.render.figure.step_source import StepSource
from spartite.render.script import DRAGGED_STAGE, PLAYER_CSS
from spartite.render.wire import Data
from spartite.story import STAGES
from spartite.story.steps import View
from spartite.ui.component import mount, served_url
from spartite.ui.state import current_query, current_visit
from spartite.ui.visit import Visit
from spartite.ui.worker import STORIES


def show_player() -> None:
    """The player asks for its script, and for all else, directly; see direct.py."""
    STORIES.start()
    visit = current_visit()
    data = {
        "visit": visit.id,
        "stamp": visit.version.stamp,
        "stages": [stage.id for stage in STAGES],
        "dragging": {DRAGGED_STAGE: visit.drag_stamp},
        "vis": served_url(vis_script()),
        "formats": {extension: name for extension, (name, _) in FORMATS.items()},
    }
    player = mount(
        "steps/main.js",
        key="player",
        data=data,
        css=(*PLAYER_CSS, "steps/page.css"),
        on_change={"figures": lambda: None},
    )
    if place := player.get("figures"):
        query = current_query() | {"stage": str(place["stage"]), "step": str(place["step"])}
        st.switch_page("pages/figures.py", query_params=query)


def step_file(visit: Visit, request: Mapping[str, Any]) -> Data:
    """A file that shows the step just as the player does."""
    run = visit.run_on(visit.instance)
    by_cycle, extension = bool(request["byCycle"]), request["extension"]
    settings = Settings(
        panels=parse_panels(f"{request['stage']}:{request['step']}"),
        height=round(Settings.width * View.height / View.width, 3),
        matrices=bool(request["matrices"]),
        companion=True,
        by_cycle=by_cycle,
        dragged=visit.dragged_in(run.instance).get(by_cycle, ()),
    )
    figure = compose(StepSource(run), settings)
    return {
        "name": f"{stem_of(figure)}.{extension}",
        "content": base64.b64encode(figure_file(figure, extension)).decode(),
        "notices": format_notices(figure, extension),
    }
