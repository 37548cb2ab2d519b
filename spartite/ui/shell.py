"""What every page shares: the frame, the bar, and the visit."""

import streamlit as st

from spartite.render.assets import FRONTEND
from spartite.ui import state
from spartite.ui.component import mount
from spartite.ui.memory import collect_now_and_then
from spartite.ui.navigation import chosen_page
from spartite.ui.picture import load_maths_fonts
from spartite.ui.visit import Visit

_ICON = (FRONTEND / "shell" / "icon.svg").read_text(encoding="utf-8")


def run_app() -> None:
    page = chosen_page()
    st.set_page_config(page_title=f"{page.title} · spartite", page_icon=_ICON, layout="wide")
    st.html(FRONTEND / "shell" / "page.css")
    load_maths_fonts()
    # An edit that may not have come directly in time arrives here, on whichever page is next.
    values = dict.fromkeys(("edit", "query"), lambda: None)
    shell = mount("shell/main.js", key="shell", data=None, on_change=values)
    state.follow_address(page.title, shell.get("query") or {})
    visit = state.current_visit()
    _note_connection(visit)
    if edit := shell.get("edit"):
        visit.receive_edit(edit)
    state.write_address()
    state.show_messages()
    page.run()
    collect_now_and_then()


def _note_disconnection(visit: Visit) -> None:
    visit.is_connected = False


@st.cache_resource(scope="session", on_release=_note_disconnection, show_spinner=False)
def _note_connection(_visit: Visit) -> Visit:
    """Streamlit empties a session's cache when its connection drops."""
    _visit.is_connected = True
    return _visit
