"""The tab on which the visitor chooses c, and sees whether one cycle can do it."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import streamlit as st

from spartite.instance import MAX_SIZE, Edge, Instance, edge_between
from spartite.plurals import counted
from spartite.scene.text import Text, half_number, name_text, plain, say
from spartite.solver import Counts, Run, run_with_counts
from spartite.story import stage_named
from spartite.story.wording import chained, listed
from spartite.theory.hamilton import Choice, choose
from spartite.ui.katex import markdown
from spartite.ui.picture import show_picture
from spartite.ui.theory.choice_scene import STAGES, choice_scene
from spartite.ui.theory.fields import number_field, option_text
from spartite.ui.theory.formulas import Formulas
from spartite.ui.theory.one_cycle import show_one_cycle

_MOST_INPUTS = 10


def show_hamilton(run: Run) -> None:
    if not run.instance.edges:
        st.info("The skeleton has no edge to put $c$ on. Join two classes on the Draw page.")
        return
    _show_choice(run)
    with st.container(key="proof-beyond"):
        show_one_cycle(run)


def _show_choice(run: Run) -> None:
    instance = run.instance
    own = _own_counts(instance)
    counts = own or run.counts

    def change(edge: Edge, count: int) -> None:
        own.update({**(own or run.counts), edge: count})

    choice = choose(instance.class_count, counts)
    lifted = None if choice.halves else run_with_counts(instance, choice.counts)
    side, picture = st.columns((1, 2.1), gap="large")
    with side:
        st.markdown("Choose any $c$. Three conditions give one cycle through all of $K_y$.")
        with st.container(key="conditions", gap="xxsmall"):
            for holds, sentence in _conditions(instance, choice):
                st.markdown(f"{':green[✓]' if holds else ':red[✗]'} {markdown(sentence)}")
        _inputs(instance, counts, change)
        st.button("Back to the solver's $c$", on_click=own.clear, disabled=not own)
    with picture:
        has_cycles = bool(lifted and lifted.circuits)
        verdict = _verdict(choice, lifted)
        with st.container(horizontal=True, vertical_alignment="center", key="verdict"):
            st.markdown(f"**{markdown(verdict)}**", width="stretch")
            stage = st.segmented_control(
                "Show",
                STAGES,
                default=STAGES[-1],
                required=True,
                format_func=lambda stage: stage_named(stage).title,
                key="choice-stage",
                disabled=not has_cycles,
                label_visibility="collapsed",
            )
        scene, note = choice_scene(replace(run, counts=choice.counts), lifted, stage or STAGES[-1])
        show_picture(scene, key="choice", description=plain(verdict))
        if lifted and has_cycles:
            formulas = Formulas(instance)
            st.latex(formulas.circuits(lifted.circuits))
            note = f"{markdown(formulas.key)} {note}".strip()
        if note:
            st.caption(note, text_alignment="center")


def _own_counts(instance: Instance) -> dict[Edge, int]:
    """The visitor's c: empty until the first change, and kept while S has these edges."""
    edges, counts = st.session_state.get("choice-counts", (None, {}))
    if edges != instance.edges:
        counts = {}
        st.session_state["choice-counts"] = instance.edges, counts
    return counts


def _inputs(instance: Instance, counts: Counts, change: Callable[[Edge, int], None]) -> None:
    """A field for each edge or, among many, for the edge between two chosen classes."""

    def field(edge: Edge) -> None:
        label = say("$c$ on {}", chained([name_text(instance.names[i]) for i in edge]))
        count, key = counts.get(edge, 0), f"choice-{edge[0]}-{edge[1]}"
        width = 116 if count < 10**4 and len(plain(label)) < 20 else 250
        number_field(label, count, 2 * MAX_SIZE, key, partial(change, edge), width)

    if len(instance.edges) <= _MOST_INPUTS:
        with st.container(horizontal=True, gap="xsmall"):
            for edge in instance.edges:
                field(edge)
        return
    name = [option_text(name) for name in instance.names].__getitem__
    with st.container(horizontal=True, wrap=False):
        joined = sorted({i for edge in instance.edges for i in edge})
        first = st.selectbox("Edge from", joined, format_func=name, key="choice-from")
        others = [i + j - first for i, j in instance.edges if first in (i, j)]
        second = st.selectbox("to", others, format_func=name, key=f"choice-to-{first}")
    field(edge_between(first, second))


def _conditions(instance: Instance, choice: Choice) -> list[tuple[bool, Text]]:
    whole, connected = say("$y = Zc$ is whole"), say("$M$ is connected")
    if choice.halves:
        held = [
            say("{} holds {}", name_text(instance.names[i]), half_number(choice.degrees[i]))
            for i in choice.halves
        ]
        whole = say("$y$ is not whole: {}", listed(held, most=3))
    if not choice.is_connected:
        count = len(choice.components)
        connected = say("$M$ has {}", counted(count, "component") if count else "no edge")
    total = say(
        "$Σc = {}$ is " + ("at least 3" if choice.is_long_enough else "below 3"), choice.length
    )
    return [
        (not choice.halves, whole),
        (choice.is_connected, connected),
        (choice.is_long_enough, total),
    ]


def _verdict(choice: Choice, lifted: Run | None) -> Text:
    if lifted is None:
        return say("An odd degree leaves $M$ with no Euler circuit.")
    if choice.gives_hamilton_cycle:
        return say("One cycle runs through all {} vertices.", choice.length)
    if not lifted.circuits:
        return say("A cycle needs at least 3 vertices.")
    sentence = say("This $c$ gives {}", counted(len(lifted.circuits), "separate cycle"))
    if short := len(lifted.short_components):
        cycles, rest = counted(len(lifted.circuits), "cycle"), counted(short, "component")
        return say("This $c$ gives {}, and {} too short for one.", cycles, rest)
    return say("{}.", sentence)
