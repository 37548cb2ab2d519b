"""The first tab: the problem, the theorem and its proof."""

import streamlit as st

from spartite.plurals import counted
from spartite.scene.text import Text, name_text, plain, say
from spartite.solver import Run
from spartite.story import stage_named
from spartite.story.result import result_sentence
from spartite.story.summary import answer_scene
from spartite.story.wording import listed
from spartite.theory.control import stabilisable_states
from spartite.ui.katex import markdown
from spartite.ui.picture import show_picture
from spartite.ui.state import current_query
from spartite.ui.theory.formulas import Formulas
from spartite.ui.theory.proof import PROOF, ProofStep

_PROBLEM = r"""
### The problem
Blow each of the $q$ nodes of a skeleton $S$ up into a class of $x_i$ vertices, and join classes
fully along the edges of $S$. How many vertices of this graph $K_x$ can disjoint cycles cover?
"""
_THEOREM = r"""
**Theorem** (Yiyang Jiang and Xudong Chen). Let $Z$ be the incidence matrix of $S$, and

$$
n^* = \max\,\{\, \mathbf 1^{\!\top} y \;:\; y = Zc,\;\; c \ge 0,\;\; y \le x \,\}.
$$

1. Every corner of the set of optimal $y$ is whole.
2. A whole optimal $y$ can be found in $O(q^3)$ steps, whatever the sizes.
3. If all $x_i \ge 3$, at most $q$ cycles cover $n^*$ vertices, and no cycles cover more.
"""
_CONTROL = r"""
### Why control theory cares
Let each vertex be a state of a system $\dot\xi = A\xi$, coupled along the edges, and let exactly
the states in looped classes have feedback of their own. The largest part that can be made stable
then has as many states as $n^*$ of the components of $S$ that hold a loop.
"""


def show_statement(run: Run) -> None:
    words, picture = st.columns(2, gap="large")
    with words:
        st.markdown(_PROBLEM)
        with st.container(border=True, key="theorem"):
            st.markdown(_THEOREM)
        if small := _small_classes(run):
            st.caption(markdown(small))
        st.markdown(_CONTROL + markdown(_stable_part(run)))
    with picture:
        answer = result_sentence(run)
        scene, note = answer_scene(run, 600, 460)
        show_picture(scene, key="theory-answer", description=plain(answer))
        st.markdown(markdown(answer), text_alignment="center")
        if note:
            st.caption(note, text_alignment="center")
    st.markdown("### The proof, on this instance")
    formulas = Formulas(run.instance)
    for number, step in enumerate(PROOF, start=1):
        with st.container(key=f"proof-{number}"):
            _show_step(number, step, run, formulas)


def _show_step(number: int, step: ProofStep, run: Run, formulas: Formulas) -> None:
    idea, here = st.columns((2, 3), gap="large")
    with idea:
        st.markdown(f"**{number}. {step.title}**\n\n{step.idea}")
        st.page_link(
            "pages/steps.py",
            label=f"Watch: {stage_named(step.stage).title}",
            query_params=current_query() | {"stage": step.stage},
        )
    if run.instance.class_count:
        with here:
            displays, sentence = step.filled(run, formulas)
            for display in displays:
                st.latex(display)
            st.caption(markdown(sentence), text_alignment="center")


def _small_classes(run: Run) -> Text:
    instance = run.instance
    small = [name_text(a) for a, x in zip(instance.names, instance.sizes, strict=True) if 0 < x < 3]
    if not small:
        return ()
    if run.order == run.lp_value:
        outcome = say("but the cycles reach $n^* = {}$ all the same", run.lp_value)
    else:
        found = "cover only {}" if run.is_exact else "found so far cover {}"
        outcome = say("and with $n^* = {}$ the cycles " + found, run.lp_value, run.order)
    return say(
        "Here {} {} fewer than {}. Part 3 does not apply, {}.",
        listed(small),
        "has" if len(small) == 1 else "have",
        counted(3, "vertex"),
        outcome,
    )


def _stable_part(run: Run) -> Text:
    states = stabilisable_states(run)
    if not states:
        return say("Here no state has feedback of its own, so no part can be made stable.")
    total = counted(run.instance.vertex_count, "state")
    sentence = say("Here that is {} of {}.", states, total)
    if states < run.lp_value:
        sentence += say(
            " The rest of $n^* = {}$ has no path to a state with feedback.", run.lp_value
        )
    elif states > run.order:
        sentence += say(" For stability, “cycles” of one or two states count too.")
    return sentence
