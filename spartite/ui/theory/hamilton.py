"""The tab on which the visitor chooses c, and sees whether one cycle can do it."""

from dataclasses import dataclass, field, replace

import streamlit as st

from spartite.instance import MAX_SIZE, Edge, Instance
from spartite.plurals import counted
from spartite.scene.text import Text, half_number, name_text, plain, say
from spartite.solver import Run, run_with_counts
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


@dataclass
class ChosenCounts:
    """The c being chosen, kept for as long as the skeleton has these edges."""

    edges: tuple[Edge, ...]
    changed: dict[Edge, int] = field(default_factory=dict)
    start: dict[Edge, int] = field(default_factory=dict)  # The solver's c, until the first change.

    @property
    def counts(self) -> dict[Edge, int]:
        return self.start | self.changed


def show_hamilton(run: Run) -> None:
    if not run.instance.edges:
        st.info("The skeleton has no edge to put $c$ on. Join two classes on the Draw page.")
        return
    _show_choice(run)
    with st.container(key="proof-beyond"):
        show_one_cycle(run)


def _show_choice(run: Run) -> None:
    instance = run.instance
    draft = _draft(run)
    choice = choose(instance.class_count, draft.counts)
    lifted = None if choice.halves else run_with_counts(instance, choice.counts)
    side, picture = st.columns((1, 2.1), gap="large")
    with side:
        st.markdown("Choose any $c$. Three conditions give one cycle through all of $K_y$.")
        with st.container(key="conditions", gap="xxsmall"):
            for holds, sentence in _conditions(instance, choice):
                st.markdown(f"{':green[✓]' if holds else ':red[✗]'} {markdown(sentence)}")
        _inputs(instance, draft)
        st.button(
            "Back to the solver's $c$", on_click=draft.changed.clear, disabled=not draft.changed
        )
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


def _draft(run: Run) -> ChosenCounts:
    draft: ChosenCounts | None = st.session_state.get("choice-draft")
    if draft is None or draft.edges != run.instance.edges:
        draft = st.session_state["choice-draft"] = ChosenCounts(run.instance.edges)
    if not draft.changed:
        draft.start = dict(run.counts)
    return draft


def _inputs(instance: Instance, draft: ChosenCounts) -> None:
    """A field for each edge or, among many, for the edge between two chosen classes."""
    if len(instance.edges) <= _MOST_INPUTS:
        with st.container(horizontal=True, gap="xsmall"):
            for edge in instance.edges:
                _count_input(instance, draft, edge)
        return
    name = [option_text(name) for name in instance.names].__getitem__
    with st.container(horizontal=True, wrap=False):
        joined = sorted({i for edge in instance.edges for i in edge})
        first = st.selectbox("Edge from", joined, format_func=name, key="choice-from")
        others = [i + j - first for i, j in instance.edges if first in (i, j)]
        second = st.selectbox("to", others, format_func=name, key=f"choice-to-{first}")
    _count_input(instance, draft, (min(first, second), max(first, second)))


def _count_input(instance: Instance, draft: ChosenCounts, edge: Edge) -> None:
    def changed(count: int) -> None:
        draft.changed[edge] = count

    label = say("$c$ on {}", chained([name_text(instance.names[i]) for i in edge]))
    count = draft.counts.get(edge, 0)
    width = 116 if count < 10**4 and len(plain(label)) < 20 else 250
    number_field(label, count, 2 * MAX_SIZE, f"choice-{edge[0]}-{edge[1]}", changed, width)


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
