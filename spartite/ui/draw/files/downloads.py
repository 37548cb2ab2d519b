"""The Save menu. A file is written when its button is pressed, from the drawing as it is then."""

import re
from collections.abc import Callable
from typing import Any

import streamlit as st

from spartite.instance import Instance
from spartite.solver import Run
from spartite.ui.markdown import escaped
from spartite.ui.state import current_run, current_visit

_KEY = "save_menu"
_ANSWER_LABELS = {".graphml": "$K_y$ with its cycles", ".csv": "The cycles"}  # Markdown.


def is_save_menu_open() -> bool:
    return bool(st.session_state.get(_KEY))


def save_menu(instance: Instance) -> None:
    menu = st.popover("Save", key=_KEY, on_change="rerun")
    if menu.open:
        with menu, st.container(gap=None, width=250):
            stem = re.sub(r"\W+", "-", instance.title[:60]).strip("-").lower() or "skeleton"
            _skeleton_files(stem)
            _answer_files(f"{stem}-cycles")


def _skeleton_files(stem: str) -> None:
    from spartite.formats.writer import FORMATS

    visit = current_visit()
    st.caption("The skeleton and its sizes")
    for extension, kind in FORMATS.items():
        _entry(kind.label, kind, stem, extension, lambda: visit.instance)


def _answer_files(stem: str) -> None:
    from spartite.formats.answer import ANSWER_FORMATS

    visit, run = current_visit(), current_run()
    st.space("small")
    st.caption("The answer" if run.is_exact else "The best cycles found within the time limit")
    for extension, kind in ANSWER_FORMATS.items():
        if refusal := kind.refusal(run):
            st.caption(escaped(refusal))
        else:
            label = _ANSWER_LABELS[extension]
            _entry(label, kind, stem, extension, lambda: visit.run_on(visit.instance))


def _entry(
    label: str, kind: Any, stem: str, extension: str, latest: Callable[[], Instance | Run]
) -> None:
    """`kind` is a format for what `latest` gives."""
    st.download_button(
        f"{label} ({extension})",
        lambda: kind.write(latest()),
        stem + extension,
        kind.mime,
        on_click="ignore",
        type="tertiary",
    )
