"""The tab that draws the linear program."""

from dataclasses import replace

import streamlit as st

from spartite.examples import load_example
from spartite.render.charts.cone import cone_chart, point_of, point_text
from spartite.scene.text import Text, say
from spartite.solver import Run, construct, rounding_seed
from spartite.theory.cone import DRAWN_CLASS_COUNTS, optimal_face
from spartite.ui.chart import chart_downloads, show_chart
from spartite.ui.katex import markdown
from spartite.ui.state import open_example, set_instance
from spartite.ui.theory.fields import size_field

_EXAMPLE = "half-point"


def show_cone(run: Run) -> None:
    class_count = run.instance.class_count
    is_own = class_count in DRAWN_CLASS_COUNTS
    shown = run if is_own else construct(load_example(_EXAMPLE))
    chart = cone_chart(shown)
    side, picture = st.columns((1, 2.4), gap="large")
    with side:
        if is_own:
            for i in range(class_count):
                size_field(run.instance, i)
        else:
            notice = (
                "The picture needs two or three classes, and you have {}. "
                "This is a path of three classes of size 3."
            )
            st.info(markdown(say(notice, class_count)))
            st.button("Open this example", on_click=open_example, args=(_EXAMPLE,))
        st.markdown(markdown(_face_sentence(shown)))
        st.markdown(markdown(_run_sentence(shown)))
        if not shown.rounding_paths and (seed := rounding_seed(shown)) is not None:
            seeded = replace(shown.instance, seed=seed)
            st.button("Find a run that needs rounding", on_click=set_instance, args=(seeded,))
        if len(chart.axes) == 2:
            chart_downloads(chart, "edge-cone")
        else:
            st.caption("Drag the picture to turn it.")
    with picture:
        show_chart(chart, key=f"cone-{len(chart.axes)}", height="max(420px, 100vh - 150px)")


def _face_sentence(run: Run) -> Text:
    corners = [point_text(corner) for corner in optimal_face(run.instance)]
    if len(corners) == 1:
        face = say("at the one whole point {}", corners[0])
    else:
        face = say("all along the segment between the whole corners {} and {}", *corners)
    return say("Within the cone and the box, $Σy$ reaches $n^* = {}$ {}.", run.lp_value, face)


def _run_sentence(run: Run) -> Text:
    half, whole = (point_text(point_of(run, counts)) for counts in (run.folded, run.rounded))
    sentence = say("The flow lands on {}.", half)
    if run.rounding_paths:
        sentence = say("The flow lands on {}, and rounding slides that to {}.", half, whole)
    if run.order < run.lp_value:
        sentence += say(" With classes this small, real cycles cover only {}.", run.order)
    return sentence
