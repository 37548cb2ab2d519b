"""Draw: the editor and size table, with the answer beside them."""

import streamlit as st

from spartite.ui.draw.files import file_controls
from spartite.ui.draw.page import fill_in_gains, show_editor_and_answer
from spartite.ui.state import current_run

run = current_run()
show_editor_and_answer(run)
with st.container(horizontal=True, horizontal_alignment="distribute", vertical_alignment="center"):
    file_controls(run.instance)
    with st.container(key="onward", width="content"):
        st.page_link("pages/steps.py", label="Watch it step by step →")
fill_in_gains(run)
