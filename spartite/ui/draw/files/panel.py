"""The panel beside the canvas: the upload, the graph as text, and what was read."""

import streamlit as st

from spartite.formats.reading import MAX_UPLOAD_BYTES
from spartite.instance import Instance
from spartite.render.assets import FRONTEND
from spartite.ui.draw.files.imports import FilePanel, file_panel
from spartite.ui.draw.files.report import show_report
from spartite.ui.drawing import content_of

_HINT = (
    "Type `a: 3` for a size and `a - b` for an edge, or paste a matrix or an edge list; "
    "Ctrl+Enter applies it. Files may also be Excel, GraphML, DOT, an exported figure and more."
)
_EXAMPLES = ("a-b, b-c, c-a\na: 4, b: 5, c: 6", "K_{3,4,5}", "0 1 1\n1 0 0\n1 0 1")


def show_panel(panel: FilePanel, instance: Instance) -> None:
    st.html(FRONTEND / "draw" / "files.css")
    with st.container(key="graph_panel", gap="xsmall"):
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            st.markdown("**Open or type a graph**", width="stretch")
            st.button("Close", type="tertiary", on_click=panel.toggle)
        _upload_box(panel, "Graph file")
        _text_box(panel, instance)
        with st.container(key="graph_report", gap="xsmall"):
            if panel.latest is not None and panel.latest.is_about(instance):
                show_report(panel, panel.latest)
                if panel.latest.reading and panel.latest.reading.figure_block:
                    st.page_link("pages/figures.py", label="Change this figure →")
            else:
                st.caption(_HINT)


def reopen_control(instance: Instance) -> None:
    """The upload alone, for the Figures page, where a figure's author looks first."""
    panel = file_panel(instance)
    with st.expander("Reopen an exported figure", key="figure-reopen"):
        _upload_box(panel, "Exported figure")
        if (latest := panel.latest) and latest.file_name and latest.is_about(instance):
            show_report(panel, latest)


def _upload_box(panel: FilePanel, label: str) -> None:
    key = f"graph_upload_{panel.uploads}"
    st.file_uploader(
        label,
        key=key,
        on_change=panel.take_upload,
        args=(key,),
        max_upload_size=MAX_UPLOAD_BYTES // 1_000_000,
        label_visibility="collapsed",
    )


def _text_box(panel: FilePanel, instance: Instance) -> None:
    """A text that was read stays as it was typed, until the drawing changes in another way."""
    from spartite.formats.writer import to_text

    if panel.text_is_of != content_of(instance):
        panel.text, panel.text_is_of = to_text(instance), content_of(instance)
        panel.text_edition += 1
    key = f"graph_text_{panel.text_edition}"
    st.text_area(
        "Graph as text",
        panel.text,
        key=key,
        on_change=panel.take_text,
        args=(key,),
        placeholder="\n\nor\n\n".join(_EXAMPLES),
        label_visibility="collapsed",
    )
