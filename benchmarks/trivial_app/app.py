"""The least that a Streamlit component app can be: a button whose count goes through Python."""

from pathlib import Path

import streamlit as st

script = Path(__file__).with_name("counter.js").read_text(encoding="utf-8")
counter = st.components.v2.component("counter", js=script)
count = st.session_state.get("counter", {}).get("count", 0)
counter(key="counter", data={"count": count}, on_count_change=lambda: None)
