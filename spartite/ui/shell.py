"""What every page shares: the frame, the bar, and the line from the editor to the session."""

import streamlit as st

from spartite.ui import state
from spartite.ui.component import FRONTEND, mount
from spartite.ui.memory import collect_now_and_then, share_one_heap
from spartite.ui.navigation import chosen_page
from spartite.ui.picture import load_maths_fonts

_ICON = (FRONTEND / "shell" / "icon.svg").read_text(encoding="utf-8")


def run_app() -> None:
    share_one_heap()
    page = chosen_page()
    st.set_page_config(page_title=f"{page.title} · spartite", page_icon=_ICON, layout="wide")
    st.html(FRONTEND / "shell" / "page.css")
    load_maths_fonts()
    # Edits arrive here rather than through the editor, whose state a page switch would drop.
    values = dict.fromkeys(("edit", "query"), lambda: None)
    shell = mount("shell/main.js", key="shell", data=None, on_change=values)
    state.follow_address(page.title, shell.get("query") or {})
    state.receive_edit(shell.get("edit"))
    state.write_address()
    state.show_messages()
    page.run()
    collect_now_and_then()
