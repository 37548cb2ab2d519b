"""The Figures page: choices on the left; the preview, its files and its caption on the right."""

from functools import partial
from html import escape

import streamlit as st

from spartite.errors import InputError
from spartite.render.assets import data_url
from spartite.render.figure.compose import Figure, compose
from spartite.render.figure.export import (
    FORMATS,
    caption_notices,
    environment_of,
    figure_file,
    file_stem,
    format_notices,
    stages_zip,
    stem_of,
)
from spartite.render.figure.step_source import StepSource
from spartite.render.looks import LOOKS
from spartite.render.pdf_and_png import check_resolution, scene_file
from spartite.render.strokes import POINTS_PER_CM
from spartite.scene.text import plain
from spartite.solver import Run
from spartite.ui.draw.files.panel import reopen_control
from spartite.ui.figures import address
from spartite.ui.figures.controls import chosen_settings
from spartite.ui.figures.state import FiguresState
from spartite.ui.katex import markdown
from spartite.ui.markdown import escaped
from spartite.ui.state import write_query


def show_figures(state: FiguresState) -> None:
    with st.container(horizontal=True, gap="medium", key="figure-columns"):
        with st.container(width=400):
            state.settings = chosen_settings(state)
            reopen_control(state.source.run.instance)
        write_query(address.query_of(state.settings), address.KEYS)
        with st.container(key="figure-result"):
            try:
                figure = compose(state.source, state.settings)
            except InputError as error:
                st.warning(escaped(str(error)))
                return
            _downloads(figure, state.source.run)
            st.html(_preview(figure))
            _caption(figure)


def _downloads(figure: Figure, run: Run) -> None:
    """A file is made only once its button is pressed, and on a thread of its own."""
    notices, available = format_notices(figure, *FORMATS), set(FORMATS)
    try:
        check_resolution(*figure.size, figure.settings.dpi)
    except InputError as error:
        notices.append(str(error))
        available.remove("png")
    with st.container(horizontal=True, gap="xsmall"):
        for extension, (name, media_type) in FORMATS.items():
            st.download_button(
                name,
                partial(figure_file, figure, extension),
                f"{stem_of(figure)}.{extension}",
                media_type,
                on_click="ignore",
                type="primary",
                icon=":material/download:",
                disabled=extension not in available,
                key=f"figure-{extension}",
            )
        st.space("stretch")
        st.download_button(
            "Every stage as a zip",
            lambda: stages_zip(StepSource(run), figure.settings)[0],
            f"{file_stem(f'{run.instance.title[:40]} stages'.lower())}.zip",
            "application/zip",
            on_click="ignore",
            icon=":material/folder_zip:",
            key="figure-zip",
        )
    for notice in notices:
        st.warning(escaped(notice))


def _preview(figure: Figure) -> str:
    """Set as the PDF is, and shown within its column, on paper in either theme."""
    settings, (width, height) = figure.settings, (side / POINTS_PER_CM for side in figure.size)
    outlined = scene_file(figure.scene, "svg", LOOKS[settings.look], figure.scale)
    source = data_url("image/svg+xml", outlined)
    description = escape(f"Preview. {plain(figure.caption)}")
    sizes = f"--column:{settings.width:.2f};--width:{width:.2f};--height:{height:.2f}"
    return (
        f'<div class="figure-paper" style="{sizes}"><div class="figure-column">'
        f'<img src="{source}" alt="{description}">'
        f"<p>{width:.1f} × {height:.1f} cm, in a column of {settings.width:g} cm</p></div></div>"
    )


def _caption(figure: Figure) -> None:
    st.markdown(markdown(figure.caption))
    # With a key, it stays open while notices come and go above it.
    with st.expander("Copy it into your paper", key="figure-caption"):
        with_pdf, with_tikz, in_words = st.tabs(["LaTeX with PDF", "LaTeX with TikZ", "Plain text"])
        for tab, is_tikz in ((with_pdf, False), (with_tikz, True)):
            source = environment_of(figure, stem_of(figure), is_tikz)
            tab.code(source, language="latex", wrap_lines=True)
        in_words.code(plain(figure.caption), language=None, wrap_lines=True)
        for notice in caption_notices(figure):
            st.caption(escaped(notice))
