"""Experiments: the paper's numerical study, on the current instance."""

import streamlit as st

from spartite.ui.component import FRONTEND
from spartite.ui.lab.form import show_form
from spartite.ui.lab.results import show_results
from spartite.ui.lab.session import current_bench

bench = current_bench()
st.html(FRONTEND / "lab" / "page.css")
# In a container, so that a message coming or going does not move the charts to a new place.
with st.container():
    show_form(bench)
if bench.job:
    show_results(bench.job)
