"""The Slides tab of the Figures page: choices on the left, a slide of each stage on the right."""

import threading
from html import escape

import streamlit as st

from spartite.render.assets import data_url
from spartite.render.figure.export import file_stem
from spartite.render.slides import FORMATS, SlidesFile
from spartite.render.slides.deck import Deck, DeckOptions
from spartite.render.slides.pages import pictures
from spartite.scene.text import plain
from spartite.solver import Run
from spartite.ui.figures.slides_worker import slides_file_apart
from spartite.ui.markdown import escaped
from spartite.ui.state import current_visit

_PURPOSES = {
    ".html": "The player in one file, with no Python and no network",
    ".pdf": "16:9 and vector, a page a step",
    ".pptx": "Shapes that you can edit, with speaker's notes",
    ".tex": "Source for pdflatex, a frame a step",
    ".gif": "An animation for a web page or a chat",
}
_PREVIEW_WIDTH = 800  # Pixels.
# Exports that the server makes at once, for all visitors together.
_TURNS = threading.BoundedSemaphore(2)


def slides_controls(run: Run) -> None:
    dragged = current_visit().dragged_in(run.instance)
    with st.container(horizontal=True, gap="medium", key="slides-columns"):
        choices, preview = st.container(width=400), st.container(key="slides-preview")
    steps, sheet = _overview(run, DeckOptions(dragged=dragged))
    preview.html(sheet)
    with choices:
        extension = st.radio(
            "Format",
            list(FORMATS),
            format_func=lambda key: FORMATS[key].title,
            captions=[_PURPOSES[key] for key in FORMATS],
            key="slides-format",
            persist_state="session",
        )
        last_only = st.radio(
            "Steps",
            (False, True),
            format_func=lambda is_last: "The last of each stage" if is_last else "All",
            captions=[steps, "The slides shown here"],
            key="slides-steps",
            persist_state="session",
        )
        motion = extension == ".gif" and st.checkbox(
            "Move from step to step (slower to make)", key="slides-motion", persist_state="session"
        )
        _make_or_offer(run, extension, DeckOptions(last_only, motion, dragged))


def _make_or_offer(run: Run, extension: str, options: DeckOptions) -> None:
    """Only the visitor's latest file is kept."""
    place, chosen = st.empty(), FORMATS[extension]
    order = run, extension, options
    made, file = st.session_state.get("slides_made", (None, None))
    if made != order:
        if not place.button("Make slides", type="primary", key="slides-make"):
            return
        try:
            with place.container():
                file = _made(run, extension, options)
        except ChildProcessError as error:
            st.error(escaped(f"The slides could not be made: {error}."))
            place.button("Try again")
            return
        st.session_state["slides_made"] = order, file
    stem = file_stem(f"{run.instance.title[:40]} slides".lower())
    place.download_button(
        f"Download {file.slide_count} slides as {chosen.title} ({_size(file)})",
        file.content,
        stem + extension,
        chosen.media_type,
        on_click="ignore",
        type="primary",
        icon=":material/download:",
        key="slides-download",
    )
    for notice in file.notices:
        st.warning(escaped(notice))


def _made(run: Run, extension: str, options: DeckOptions) -> SlidesFile:
    """Streamlit raises in `bar.progress` once the visitor has left or pressed anything else."""
    with st.container(horizontal=True, vertical_alignment="bottom"):
        bar = st.progress(0.0, "Making slides")
        st.button("Stop", key="slides-stop")
    while not _TURNS.acquire(timeout=0.25):
        bar.progress(0.0, "Waiting for other visitors' slides")
    try:
        return slides_file_apart(
            run,
            extension,
            options,
            lambda share: bar.progress(share, f"Making slides: {share:.0%}"),
        )
    finally:
        _TURNS.release()


def _overview(run: Run, options: DeckOptions) -> tuple[str, str]:
    """How many slides there are, in words, and each stage's last as HTML."""
    subject, overview = st.session_state.get("slides_overview", (None, None))
    if subject != (run, options):
        deck = Deck(run, options)
        lasts = [slide for slide in deck.slides if slide.number == slide.count]
        images = [
            f'<img src="{data_url("image/png", png)}" '
            f'alt="{escape(f"{slide.stage.title}. {plain(slide.step.sentence)}")}">'
            for slide, png in zip(lasts, pictures(deck, lasts, _PREVIEW_WIDTH), strict=True)
        ]
        sheet = f'<div class="slides-sheet">{"".join(images)}</div>'
        overview = deck.notice or f"{len(deck.slides)} slides", sheet
        st.session_state["slides_overview"] = (run, options), overview
    return overview


def _size(file: SlidesFile) -> str:
    return f"{max(0.1, len(file.content) / 1e6):.1f} MB"
