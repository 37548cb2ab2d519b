"""The dialog that shows a sample with the outcome that the visitor picked."""

from collections import Counter
from dataclasses import dataclass, replace

import streamlit as st

from spartite.experiments import RunResult, Sample, StudyResult, draw_sample
from spartite.instance import Instance
from spartite.scene.text import Text, name_text, plain, say
from spartite.story.pictures.random_graph import MOST_SAMPLE_EDGES, sample_scene
from spartite.story.wording import counted
from spartite.ui.katex import markdown, table
from spartite.ui.picture import show_network

_PICTURE = 1100, 440


@dataclass
class Pick:
    """`result` stays as it was at the click, so that the dialog holds still during a study."""

    result: StudyResult
    run: int
    outcome: int | None
    is_new: bool = True


def pick_sample(result: StudyResult, run: int, outcome: int | None = None) -> None:
    if result.done:
        st.session_state["pick"] = Pick(result, run, outcome)


def has_new_pick() -> bool:
    return "pick" in st.session_state and st.session_state["pick"].is_new


def show_picked_sample() -> None:
    if pick := st.session_state.get("pick"):
        pick.is_new = False
        _dialog(pick)


@st.dialog("A sample", width="large", on_dismiss=lambda: st.session_state.pop("pick", None))
def _dialog(pick: Pick) -> None:
    study = pick.result.study
    with st.container(horizontal=True, vertical_alignment="center"):
        run, outcome = _choice(pick)
        sample = draw_sample(study, run.setting, run.examples[outcome])
        sentence = _sentence(sample)
        st.markdown(markdown(sentence), width="stretch")
    instance = replace(study.instance, sizes=sample.sizes)
    if scene := sample_scene(instance, sample.edges, sample.cycles, *_PICTURE):
        show_network(scene, key="sample", description=plain(sentence))
        note = "Hollow vertices are left out."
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
        format_func=lambda t: f"n(G) = {t:,}, in {plain(counted(counts[t], 'sample'))}",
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
