"""The row of fields, and what the page says about a request that has not started."""

from dataclasses import asdict

import streamlit as st

from spartite.experiments import PRESETS, Preset, duration_text
from spartite.experiments.plan import MAX_VERTICES
from spartite.ui.experiments.request import Request, preset_request
from spartite.ui.experiments.session import studied_instance
from spartite.ui.experiments.state import ExperimentsState, estimate
from spartite.ui.markdown import escaped
from spartite.ui.state import current_instance, open_example

# The label, width and placeholder of each field.
_FIELDS = {
    "p": ("Probabilities", None, "0.6; n^-0.4; 4 log n / n"),
    "samples": ("Samples", 130, None),
    "scale": ("Scales of the sizes", 170, "1"),
    "seed": ("Seed", 90, "0"),
}


def show_form(state: ExperimentsState) -> None:
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.markdown(
            "Keep each edge of $K_x$ with probability $p$. Do cycles still cover $n^*$ vertices?",
            width="stretch",
        )
        with st.container(
            horizontal=True, vertical_alignment="center", gap="xsmall", width="content"
        ):
            st.caption("The paper's plots:", width="content")
            for preset in PRESETS:
                st.button(escaped(preset.title), on_click=_run_preset, args=(state, preset))
    with (
        st.form("request", border=False),
        st.container(horizontal=True, vertical_alignment="bottom"),
    ):
        for name, text in asdict(state.request).items():
            label, width, hint = _FIELDS[name]
            st.text_input(
                label, text, key=_key(state, name), width=width or "stretch", placeholder=hint
            )
        st.form_submit_button("Run", type="primary", width=90, on_click=_run, args=(state,))
    if state.problem:
        _show_problem(state)
    if state.waiting:
        graphs, time = state.waiting.total_samples, duration_text(estimate(state.waiting))
        with st.container(horizontal=True, vertical_alignment="center"):
            st.info(f"Solving {graphs:,} graphs will take about {time}. Stop keeps what is done.")
            st.button("Start", type="primary", width=90, on_click=state.start)


def _show_problem(state: ExperimentsState) -> None:
    """Red only for what the visitor asked for, and not for the page's own first try."""
    vertex_count, advice = current_instance().vertex_count, ""
    if vertex_count > MAX_VERTICES:
        advice = "Choose smaller sizes on Draw, or run one of the paper's plots above."
    elif vertex_count and not state.was_asked:
        advice = "Change the fields or the sizes on Draw, or run one of the paper's plots above."
    show = st.error if state.was_asked else st.info
    show(escaped(f"{state.problem} {advice}"))


def _run(state: ExperimentsState) -> None:
    typed = {name: st.session_state[_key(state, name)] for name in asdict(state.request)}
    state.submit(Request(**typed), studied_instance())


def _run_preset(state: ExperimentsState, preset: Preset) -> None:
    open_example(preset.example)
    instance = studied_instance()
    state.presets_run += 1
    state.submit(preset_request(preset), instance)


def _key(state: ExperimentsState, field: str) -> str:
    """A preset brings new fields, since the old ones would keep what was typed in them."""
    return f"experiments-{field}-{state.presets_run}"
