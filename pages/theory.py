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
for tab, show in zip(
    st.tabs(list(TABS), key="tab", bind="query-params"), TABS.values(), strict=True
):
    if tab.open:
        with tab:
            show(run)
