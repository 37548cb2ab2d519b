"""Beyond the paper: the fewest cycles and the longest cycle of the current instance."""

from dataclasses import dataclass

import streamlit as st

from spartite.formats import link
from spartite.instance import Instance
from spartite.scene.shapes import Scene
from spartite.scene.text import plain
from spartite.solver import Run, pursue
from spartite.solver.deadline import Deadline
from spartite.story.result import goal_sentence, result_sentence
from spartite.story.summary import answer_scene
from spartite.ui.katex import markdown
from spartite.ui.picture import show_picture
from spartite.ui.visit import TIME_LIMIT

_QUESTION = r"""
### Beyond the paper: can one cycle do it?
The paper promises at most $q$ cycles, one for each component of $S_c$. Another optimal $c$ may have
fewer components, and $K_x$ is **Hamiltonian** just when one cycle covers all its vertices. Finding
the fewest cycles, or the longest one, is NP-hard in $q$. Yet the sizes still cost nothing, and
simple means settle most instances.
"""
_MEANS = (
    r"""
    **Exchanges join cycles.** Edges $ab$ and $cd$ of two cycles become $ac$ and $bd$. Or a spare
    vertex, from a class on one cycle, stands in for a vertex of another.
    """,
    r"""
    **The flow gives a bound.** Keep the edges of $S$ that some optimal $c$ uses. If cycles reach
    $n^*$, each component of those edges needs a cycle of its own, and more if its classes are too
    small to link its branches.
    """,
    r"""
    **A search settles the rest.** A best $c$ lies close to one that the flow gives, so an integer
    program with small numbers finds it, whatever the sizes.
    """,
)
_TITLES = {
    "most": "The paper's construction",
    "fewest": "The fewest cycles",
    "longest": "The longest cycle",
}
_PICTURE_SIZE = (600, 360)


@dataclass(frozen=True)
class _Answer:
    run: Run
    scene: Scene
    note: str


def show_one_cycle(run: Run) -> None:
    st.markdown(_QUESTION)
    for column, words in zip(st.columns(len(_MEANS), gap="large"), _MEANS, strict=True):
        column.markdown(words)
    if not run.circuits:
        st.markdown("Here $K_x$ has no cycle at all." if run.is_exact else "No cycle was found.")
        return
    answers = _answers(run.largest)
    for column, answer in zip(st.columns(len(answers), border=True), answers, strict=True):
        with column:
            _show_answer(answer)


def _answers(largest: Run) -> list[_Answer]:
    """The two answers worth comparing. They are kept, since each change of c runs the tab again."""
    kept: tuple[Instance, list[_Answer]] | None = st.session_state.get("one-cycle")
    if kept is None or kept[0] != largest.instance:
        deadline = Deadline.after(TIME_LIMIT)
        fewest = pursue(largest, "fewest", deadline)
        if len(fewest.circuits) > 1:
            runs = [fewest, pursue(largest, "longest", deadline)]
        else:
            runs = [largest, fewest] if len(largest.circuits) > 1 else [fewest]
        answers = [_Answer(run, *answer_scene(run, *_PICTURE_SIZE)) for run in runs]
        kept = st.session_state["one-cycle"] = largest.instance, answers
    return kept[1]


def _show_answer(answer: _Answer) -> None:
    instance, result = answer.run.instance, result_sentence(answer.run)
    st.markdown(
        f"**{_TITLES[instance.goal]}:** {markdown(result)}. {markdown(goal_sentence(answer.run))}"
    )
    with st.container(horizontal_alignment="center"), st.container(width=_PICTURE_SIZE[0]):
        show_picture(answer.scene, key=f"one-cycle-{instance.goal}", description=plain(result))
    if answer.note:
        st.caption(answer.note, text_alignment="center")
    query = {"g": link.encode(instance), "stage": "rounding"}
    st.page_link("pages/steps.py", label="Watch it step by step", query_params=query)
