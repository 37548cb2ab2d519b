"""Experiments: the paper's numerical study, on the current instance."""

import streamlit as st

from spartite.render.assets import FRONTEND
from spartite.ui.experiments.form import show_form
from spartite.ui.experiments.results import show_results
from spartite.ui.experiments.session import experiments_state

state = experiments_state()
st.html(FRONTEND / "experiments" / "page.css")
# In a container, so that a message coming or going does not move the charts to a new place.
with st.container():
    show_form(state)
if state.job:
    show_results(state, state.job)
