"""The Draw page's file controls. They run on every edit, so whatever is closed is not built."""

import streamlit as st

from spartite.instance import Instance
from spartite.ui.exchange.downloads import save_menu
from spartite.ui.exchange.imports import current_desk
from spartite.ui.exchange.panel import show_panel
from spartite.ui.exchange.report import show_reminder


def file_controls(instance: Instance) -> None:
    desk = current_desk(instance)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.button("Open or type a graph", key="panel_switch", on_click=desk.toggle)
        save_menu(instance)
        if not desk.is_open:
            show_reminder(desk, instance)
    if desk.is_open:
        show_panel(desk, instance)
