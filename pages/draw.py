"""Draw: the editor and size table, with the answer beside them."""

import streamlit as st

from spartite.ui.board import fill_in_gains, show_board
from spartite.ui.exchange import file_controls
from spartite.ui.state import current_run

run = current_run()
show_board(run)
with st.container(horizontal=True, horizontal_alignment="distribute", vertical_alignment="center"):
    file_controls(run.instance)
    with st.container(key="onward", width="content"):
        st.page_link("pages/steps.py", label="Watch it step by step →")
fill_in_gains(run)
