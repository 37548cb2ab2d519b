"""Opening an exported figure on the Figures page, where its author looks first."""

import streamlit as st

from spartite.instance import Instance
from spartite.ui.exchange.imports import current_desk
from spartite.ui.exchange.panel import upload_box
from spartite.ui.exchange.report import show_report


def reopen_control(instance: Instance) -> None:
    desk = current_desk(instance)
    with st.expander("Reopen an exported figure", key="figure-reopen"):
        upload_box(desk, "Exported figure")
        if (latest := desk.latest) and latest.file_name and latest.is_about(instance):
            show_report(desk, latest)
