"""The Draw page's file controls. Whatever is closed is not built."""

import streamlit as st

from spartite.instance import Instance
from spartite.ui.draw.files.downloads import is_save_menu_open, save_menu
from spartite.ui.draw.files.imports import file_panel
from spartite.ui.draw.files.panel import show_panel
from spartite.ui.draw.files.report import show_reminder


def follows_drawing(instance: Instance) -> bool:
    """Whether the controls show anything that an edit could make untrue."""
    panel = file_panel(instance)
    if panel.is_open or is_save_menu_open():
        return True
    if panel.latest is None:
        return False
    return panel.latest.reading is None or panel.latest.reading.network is not None


def file_controls(instance: Instance) -> None:
    panel = file_panel(instance)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.button("Open or type a graph", key="panel_switch", on_click=panel.toggle)
        save_menu(instance)
        if not panel.is_open:
            show_reminder(panel, instance)
    if panel.is_open:
        show_panel(panel, instance)
