"""The Draw page's row of file controls."""

import streamlit as st

from spartite.errors import InputError
from spartite.formats import instance_file
from spartite.instance import Instance
from spartite.ui.state import set_instance


def file_controls(instance: Instance) -> None:
    with st.container(horizontal=True, gap="small"):
        with st.popover("Open"):
            st.file_uploader("A graph file", key="upload", on_change=_open)
            if "upload_error" in st.session_state:
                st.text(st.session_state.pop("upload_error"))
        st.download_button(
            "Save", lambda: instance_file.dumps(instance), "skeleton.json", on_click="ignore"
        )


def _open() -> None:
    if (upload := st.session_state["upload"]) is not None:
        try:
            set_instance(instance_file.loads(upload.getvalue().decode(errors="replace")))
        except InputError as error:
            st.session_state["upload_error"] = str(error)
