"""The dialog that shows a sample with the outcome that the visitor picked."""

from collections import Counter
from dataclasses import replace

import streamlit as st

from spartite.experiments import RunResult, Sample, draw_sample
from spartite.instance import Instance
from spartite.plurals import counted
from spartite.scene.text import Text, name_text, plain, say
from spartite.story.pictures.random_graph import MOST_SAMPLE_EDGES, sample_scene
from spartite.ui.experiments.state import ExperimentsState, Pick
from spartite.ui.katex import markdown, table
from spartite.ui.picture import show_picture

_PICTURE = 1100, 440


def show_picked_sample(state: ExperimentsState) -> None:
    def close() -> None:
        state.pick = None

    if pick := state.pick:
        st.dialog("A sample", width="large", on_dismiss=close)(_dialog)(pick)
        pick.is_new = False


def _dialog(pick: Pick) -> None:
    study = pick.result.study
    with st.container(horizontal=True, vertical_alignment="center"):
        run, outcome = _choice(pick)
        sample = draw_sample(study, run.setting, run.examples[outcome])
        sentence = _sentence(sample)
        st.markdown(markdown(sentence), width="stretch")
    instance = replace(study.instance, sizes=sample.sizes)
    if scene := sample_scene(instance, sample.edges, sample.cycles, *_PICTURE):
        show_picture(scene, key="sample", description=plain(sentence), with_pyvis=True)
        note = (
            "Hollow vertices are left out. A class may be drawn once for each cycle that visits it."
        )
        if len(sample.edges) > MOST_SAMPLE_EDGES:
            note += " Only the edges on cycles are drawn."
    else:
        st.markdown(_by_class(instance, sample))
        note = "This graph has too many vertices to draw."
    st.caption(f"Sample {run.examples[outcome]:,} of seed {study.seed}. {note}")


def _choice(pick: Pick) -> tuple[RunResult, int]:
    runs = pick.result.runs
    numbers = [number for number, run in enumerate(runs) if run.samples]
    number = st.selectbox(
        "Run",
        numbers,
        numbers.index(pick.run) if pick.run in numbers else 0,
        format_func=lambda k: f"n = {runs[k].setting.n:,}, p = {runs[k].setting.expression}",
        label_visibility="collapsed",
        width=250,
    )
    counts = runs[number].counts
    outcomes = sorted(counts, reverse=True)
    outcome = st.selectbox(
        "Outcome",
        outcomes,
        next((k for k, t in enumerate(outcomes) if t == pick.outcome), 0),
        format_func=lambda t: f"n(G) = {t:,}, in {counted(counts[t], 'sample')}",
        label_visibility="collapsed",
        width=280,
    )
    return runs[number], outcome


def _sentence(sample: Sample) -> Text:
    return say(
        "{} of {} vertices in {}, with {} left out. $G$ has {}.",
        sample.order,
        sum(sample.sizes),
        counted(len(sample.cycles), "cycle"),
        len(sample.left_out) or "none",
        counted(len(sample.edges), "edge"),
    )


def _by_class(instance: Instance, sample: Sample) -> str:
    left_out = Counter(i for i, _ in sample.left_out)
    rows = [
        [markdown(name_text(name)), f"{size - left_out[i]:,}", f"{left_out[i]:,}"]
        for i, (name, size) in enumerate(zip(instance.names, sample.sizes, strict=True))
    ]
    return table(["Class", "Covered", "Left out"], rows, "<>>")
