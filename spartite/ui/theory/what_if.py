"""The tab that varies one class's size."""

import functools
from dataclasses import replace

import streamlit as st

from spartite.instance import Instance
from spartite.plurals import counted
from spartite.render.charts.what_if import what_if_chart
from spartite.scene.text import Text, name_text, say
from spartite.solver import Run
from spartite.story.result import result_sentence
from spartite.story.wording import is_symbol, listed
from spartite.theory.what_if import Piece, WhatIf, what_if
from spartite.ui.chart import chart_downloads, show_chart
from spartite.ui.katex import markdown, table
from spartite.ui.theory.fields import option_text, set_size, size_field

# Seconds for all the sizes that small classes make us solve one by one: at first, and on request.
_TIME_LIMIT, _LONGER_LIMIT = 3.0, 20.0


def show_what_if(run: Run) -> None:
    instance = run.instance
    if not instance.class_count:
        st.info("The skeleton has no class to vary. Add one on the Draw page.")
        return
    side, picture = st.columns((1, 2.1), gap="large")
    with side:
        with st.container(horizontal=True, wrap=False):
            varied = _chosen_class(run)
            size_field(instance, varied)
        st.markdown(f"**{markdown(result_sentence(run))}**")
        question = replace(instance, positions=(), seed=None), varied
        is_patient = st.session_state.get("patient-for") == question
        curve = _curve(*question, _LONGER_LIMIT if is_patient else _TIME_LIMIT)
        rows = [[markdown(cell) for cell in _row(instance, piece)] for piece in curve.pieces]
        st.markdown(table(["Size $t$", "Bound $n^*$", "Bottleneck $I$"], rows, "<<<"))
        st.caption(markdown(_remarks(instance, curve)))
        if curve.unsolved and not is_patient:
            st.button(
                "Try for longer",
                on_click=st.session_state.update,
                args=({"patient-for": question},),
            )
        chart = what_if_chart(instance, curve)
        chart_downloads(chart, "what-if")
    with picture:
        show_chart(
            chart,
            key="what-if",
            height="clamp(400px, 100vh - 160px, 46vw)",
            on_pick=functools.partial(set_size, varied),
        )


def _chosen_class(run: Run) -> int:
    """At first a neighbour of the bottleneck, since its curve tends to have the most to show."""
    names = run.instance.names
    if (last := st.session_state.get("varied")) not in names:
        last = names[min(run.bottleneck_neighbours, default=0)]
    st.session_state["varied"] = chosen = st.selectbox(
        "Class", names, names.index(last), option_text, key=f"varied-{hash(names)}"
    )
    return names.index(chosen)


@functools.lru_cache(maxsize=16)
def _curve(instance: Instance, varied: int, time_limit: float) -> WhatIf:
    return what_if(instance, varied, time_limit)


def _row(instance: Instance, piece: Piece) -> list[Text]:
    span = say("from {}", piece.start)
    if piece.end is not None:
        span = say("{} to {}", piece.start, piece.end)
    line = say("${}$", piece.offset)
    if piece.slope:
        line = say("$2t$" if piece.slope == 2 else "$t$")
        if piece.offset:
            line += say("$ + {}$", piece.offset)
    inside = [name_text(instance.names[i]) for i in piece.bottleneck]
    names = listed(inside, most=5 if all(map(is_symbol, inside)) else 2)
    return [span, line, names or say("none")]


def _remarks(instance: Instance, curve: WhatIf) -> Text:
    remarks = say("Click a dot to take that size.") if curve.answers else ()
    if curve.short_sizes:
        remarks += say(" The bound overshoots where it counts “cycles” of 1 or 2 vertices.")
    if instance.sizes[curve.varied] > curve.reach:
        remarks += say(" The present size lies far to the right, on the last piece.")
    if curve.unsolved:
        remarks += say(" Time ran out for {}, left without a dot.", counted(curve.unsolved, "size"))
    return remarks
