"""Figures: any step as a picture for a paper, and the whole construction as slides."""

import streamlit as st

from spartite.render.assets import FRONTEND
from spartite.ui.figures.page import show_figures
from spartite.ui.figures.state import figures_state
from spartite.ui.state import current_run
from spartite.ui.tabs import show_tabs


def show_slides() -> None:
    from spartite.ui.figures.slides import slides_controls

    slides_controls(run)


run = current_run()
st.html(FRONTEND / "figures" / "page.css")
state = figures_state(run)
show_tabs({"Figure": lambda: show_figures(state), "Slides": show_slides})
