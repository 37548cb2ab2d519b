"""What was read, each liberty taken, and the other ways to read it."""

from collections.abc import Callable, Sequence
from typing import Any

import streamlit as st

from spartite.formats.decoding import CODE_PAGES
from spartite.formats.reading import Reading
from spartite.instance import Instance, quoted
from spartite.ui.draw.files.imports import FilePanel, Import
from spartite.ui.markdown import escaped
from spartite.ui.state import current_run

_NAMES_SHOWN = 12


def show_report(panel: FilePanel, latest: Import) -> None:
    reading, options = latest.reading, latest.options
    if latest.error:
        source = f"{quoted(latest.file_name)} was not opened. " if latest.file_name else ""
        st.error(escaped(source + latest.error))
    if latest.is_refused_text:
        st.button("Discard this text", on_click=panel.discard_text, type="tertiary")
    if reading is not None:
        st.success(escaped(f"Read {reading.summary}. {_classes(reading.instance.names)}"))
        if reading.network is not None:
            st.info(_bound(latest, reading))
        if reading.other:
            st.button(
                escaped(f"Instead read {reading.other}"),
                on_click=lambda: panel.read_as(other_reading=not options.other_reading),
                wrap=True,
            )
    if latest.groups:
        _choice(
            panel,
            "group_by",
            "The nodes fall into groups. Make a class of",
            [None, *latest.groups],
            options.group_by,
            lambda key: "each node" if key is None else f"each group by {quoted(key)}",
        )
    if reading is not None:
        if reading.notices:
            st.markdown("\n".join(f"- {escaped(str(notice))}" for notice in reading.notices))
        if latest.is_encoding_open:
            used = options.encoding or reading.guessed_encoding
            _choice(panel, "encoding", "Text encoding", [*CODE_PAGES], used, CODE_PAGES.__getitem__)
        st.button("Undo this import", on_click=panel.undo, type="tertiary")


def show_reminder(panel: FilePanel, instance: Instance) -> None:
    """With the panel closed, a refusal must not be missed, nor a bound taken for the answer."""
    latest = panel.latest
    if latest is None or not latest.is_about(instance):
        return
    if latest.reading is None:
        if not latest.is_passed_over:
            st.caption(escaped(f"Not read. {latest.error}"), width="stretch")
    elif latest.reading.network is not None:
        st.caption(_bound(latest, latest.reading), width="stretch")


def _classes(names: Sequence[str]) -> str:
    """Seeing the names is the quickest check that the text was read as it was meant."""
    shown = ", ".join(name if name.isalnum() else quoted(name) for name in names[:_NAMES_SHOWN])
    more = f" and {len(names) - _NAMES_SHOWN:,} more" if names[_NAMES_SHOWN:] else ""
    return f"Classes: {shown}{more}." if names else ""


def _choice(
    panel: FilePanel,
    option: str,
    label: str,
    values: Sequence[Any],
    chosen: object,
    describe: Callable[[Any], str],
) -> None:
    key = f"{option}_{panel.uploads}_{panel.text_edition}_{chosen}"
    st.selectbox(
        label,
        values,
        values.index(chosen),
        describe,
        key=key,
        on_change=lambda: panel.read_as(**{option: st.session_state[key]}),
    )


def _bound(latest: Import, reading: Reading) -> str:
    assert reading.network is not None
    if latest.network_answer is None:
        from spartite.experiments import largest_2_regular_subgraph

        with st.spinner("Solving the network itself…"):
            latest.network_answer = len(largest_2_regular_subgraph(reading.network))
    run = current_run().largest
    bound = run.order if run.is_exact else run.lp_value
    return (
        f"The skeleton's **{bound:,}** is only an upper bound for this network. Its own exact "
        f"answer is **{latest.network_answer:,}** of {len(reading.network):,} vertices."
    )
