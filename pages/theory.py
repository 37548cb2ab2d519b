"""Theory: the theorem and its geometry, on the current instance."""

import streamlit as st

from spartite.ui.component import FRONTEND
from spartite.ui.state import current_run
from spartite.ui.theory.cone import show_cone
from spartite.ui.theory.hamilton import show_hamilton
from spartite.ui.theory.statement import show_statement
from spartite.ui.theory.what_if import show_what_if

TABS = {
    "Theorem": show_statement,
    "Edge cone": show_cone,
    "What if": show_what_if,
    "Hamilton cycles": show_hamilton,
}

run = current_run()
st.html(FRONTEND / "theory" / "page.css")
# Binding the tabs to the address would stop the shell from writing a changed instance there.
linked = st.query_params.get("tab")
if "tab" not in st.session_state:
    # Set once, since a new default makes new tabs, which lose the keyboard's focus.
    st.session_state["first-tab"] = linked if linked in TABS else None
tabs = st.tabs(list(TABS), default=st.session_state["first-tab"], key="tab", on_change="rerun")
for tab, (title, show) in zip(tabs, TABS.items(), strict=True):
    if tab.open:
        if title != (linked or "Theorem"):
            st.query_params["tab"] = title
        with tab:
            show(run)
