"""Figures: any step as a picture for a paper, and the whole construction as slides."""

import streamlit as st

from spartite.ui.component import FRONTEND
from spartite.ui.figures.page import show_figures
from spartite.ui.figures.state import figures_state
from spartite.ui.state import current_run

run = current_run()
st.html(FRONTEND / "figures" / "page.css")
state = figures_state(run)
figure, slides = st.tabs(["Figure", "Slides"], key="tab", bind="query-params")
if figure.open:
    with figure:
        show_figures(state)
if slides.open:
    from spartite.ui.figures.slides import slides_controls

    with slides:
        slides_controls(run)
