"""Examples: the gallery."""

import streamlit as st

from spartite.ui.state import current_instance

st.text(current_instance().title)
