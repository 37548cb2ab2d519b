"""Theory: the theorem and its geometry, on the current instance."""

from functools import partial

import streamlit as st

from spartite.render.assets import FRONTEND
from spartite.ui.state import current_run
from spartite.ui.tabs import show_tabs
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

run = current_run().largest  # The theorem is about the most vertices, whatever the goal.
st.html(FRONTEND / "theory" / "page.css")
show_tabs({title: partial(show, run) for title, show in TABS.items()})
