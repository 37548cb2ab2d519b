"""The Draw page. Streamlit hands the editor its drawing; edits and answers then go directly."""

import streamlit as st

from spartite.ui.component import mount
from spartite.ui.draw.files import file_controls, follows_drawing
from spartite.ui.drawing import drawing_of
from spartite.ui.state import current_visit

_STYLES = (
    "picture/picture.css",
    "buttons.css",
    "draw/page.css",
    "draw/editor.css",
    "draw/size-table.css",
)


def show_draw() -> None:
    visit = current_visit()
    version, replaced = visit.version, visit.replaced
    # See frontend/draw/sync.js.
    data = {
        "visit": visit.id,
        "origin": version.origin,
        "revision": version.revision,
        "source": visit.source,
        "drawing": drawing_of(version.instance),
        "replaced": replaced and drawing_of(replaced),
        "isFollowed": follows_drawing(version.instance),
    }
    mount("draw/main.js", key="draw", data=data, css=_STYLES)
    with st.container(
        horizontal=True, horizontal_alignment="distribute", vertical_alignment="center"
    ):
        file_controls(version.instance)
        with st.container(key="onward", width="content"):
            st.page_link("pages/steps.py", label="Watch it step by step →")
