"""The Save menu. A file is written only when its button is pressed."""

import re
from collections.abc import Callable
from functools import partial

import streamlit as st

from spartite.instance import Instance
from spartite.ui.markdown import plain
from spartite.ui.state import current_run


def save_menu(instance: Instance) -> None:
    menu = st.popover("Save", key="save_menu", on_change="rerun")
    if menu.open:
        with menu, st.container(gap=None, width=250):
            stem = re.sub(r"\W+", "-", instance.title[:60]).strip("-").lower() or "skeleton"
            _skeleton_files(instance, stem)
            _answer_files(f"{stem}-cycles")


def _skeleton_files(instance: Instance, stem: str) -> None:
    from spartite.formats.writer import FORMATS

    st.caption("The skeleton and its sizes")
    for extension, kind in FORMATS.items():
        _entry(kind.label, stem, extension, kind.mime, partial(kind.write, instance))


def _answer_files(stem: str) -> None:
    from spartite.formats.answer import ANSWER_FORMATS

    run = current_run()
    st.space("small")
    st.caption("The answer" if run.is_exact else "The best cycles found within the time limit")
    for extension, kind in ANSWER_FORMATS.items():
        if refusal := kind.refusal(run):
            st.caption(_with_subscript(plain(refusal)))
        else:
            _entry(kind.label, stem, extension, kind.mime, partial(kind.write, run))


def _entry(label: str, stem: str, extension: str, mime: str, write: Callable[[], str]) -> None:
    st.download_button(
        f"{_with_subscript(label)} ({extension})",
        write,
        stem + extension,
        mime,
        on_click="ignore",
        type="tertiary",
    )


def _with_subscript(markdown: str) -> str:
    return re.sub(r"K\\?_y", "$K_y$", markdown)
