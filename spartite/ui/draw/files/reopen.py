"""Opening an exported figure on the Figures page, where its author looks first."""

import streamlit as st

from spartite.instance import Instance
from spartite.ui.draw.files.imports import file_panel
from spartite.ui.draw.files.panel import upload_box
from spartite.ui.draw.files.report import show_report


def reopen_control(instance: Instance) -> None:
    panel = file_panel(instance)
    with st.expander("Reopen an exported figure", key="figure-reopen"):
        upload_box(panel, "Exported figure")
        if (latest := panel.latest) and latest.file_name and latest.is_about(instance):
            show_report(panel, latest)
