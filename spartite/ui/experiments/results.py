"""The progress line, the two charts and their files, which follow a running study."""

from functools import partial

import streamlit as st

from spartite.experiments import StudyResult, duration_text, is_compiled, to_csv, to_json
from spartite.plurals import counted
from spartite.render.charts.model import Chart
from spartite.render.charts.study import distribution_chart, hit_rate_chart
from spartite.ui.chart import chart_downloads, show_chart
from spartite.ui.drawing import content_of
from spartite.ui.experiments.job import Job
from spartite.ui.experiments.sample_dialog import show_picked_sample
from spartite.ui.experiments.state import ExperimentsState
from spartite.ui.experiments.table import numbers_table
from spartite.ui.state import current_instance

_REFRESH_SECONDS = 0.5
_FIRST_WAIT_SECONDS = 0.15  # A study that ends this soon is shown finished at once.
_STOP_WAIT_SECONDS = 1.0
_CHART_HEIGHT = "clamp(340px, 100vh - 345px, 32vw)"
_TERMS = (
    "A hit is a sample whose cycles cover as much as those of $K_x$. The ceiling is the chance "
    "that every neighbour of the bottleneck keeps two edges into it, which a hit needs. "
    "Click a mark to see such a sample."
)


def show_results(state: ExperimentsState, job: Job) -> None:
    if not job.result.done:
        job.wait(_FIRST_WAIT_SECONDS)
    show_picked_sample(state)
    is_live = job.is_running
    st.fragment(_results, run_every=_REFRESH_SECONDS if is_live else None)(state, job, is_live)


def _results(state: ExperimentsState, job: Job, is_live: bool) -> None:
    if is_live != job.is_running or (state.pick and state.pick.is_new):
        st.rerun()  # Only a run of the whole page ends the refreshing, or opens the dialog.
    if job.failure:
        raise job.failure
    result = job.result
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        status = st.container(key="experiments-status")
        scale, is_near = _view(result)
        charts = distribution_chart(result, scale, is_near), hit_rate_chart(result)
        pick = partial(state.pick_sample, result)
        shown = [k for k, run in enumerate(result.runs) if run.setting.scale == scale]
        st.button("See a sample", on_click=pick, args=(shown[0],), disabled=not result.done)
        if is_live:
            st.button("Stop", on_click=_stop, args=(job,), width=120)
        else:
            _downloads(result, *charts)
    with status:
        share = result.done / job.study.total_samples
        st.progress(share, _live_status(job) if is_live else _final_status(result))
    for column, chart, key in zip(st.columns(2), charts, ("distribution", "hit-rate"), strict=True):
        with column:
            show_chart(chart, key=key, height=_CHART_HEIGHT, on_pick=pick)
    with st.container(key="experiments-numbers"):
        st.markdown(numbers_table(result, scale))
    st.caption(_TERMS)


def _view(result: StudyResult) -> tuple[int, bool]:
    """The scale whose distribution is shown, and whether only its top end is."""
    orders = {run.setting.scale: run.setting.n for run in result.runs}
    scale = min(orders)
    if len(orders) > 1:
        scale = st.selectbox(
            "Distribution at",
            list(orders),
            format_func=lambda scale: f"n = {orders[scale]:,}",
            label_visibility="collapsed",
            width=130,
        )
    with st.container(key="experiments-near", width="content"):
        return scale, st.toggle("Near $n^*$", key="experiments-is-near")


def _live_status(job: Job) -> str:
    if not is_compiled():
        return "Preparing the solver. The first time it is compiled, which can take a minute."
    done, total = job.result.done, job.study.total_samples
    return f"{done:,} of {total:,} graphs, about {duration_text(job.seconds_left)} left"


def _final_status(result: StudyResult) -> str:
    total = result.study.total_samples
    status = f"Done: {counted(total, 'graph')} in {result.seconds:,.1f} s."
    if result.is_partial:
        status = f"Stopped at {result.done:,} of {total:,} graphs."
    if content_of(result.study.instance) != content_of(current_instance()):
        status += " **These results are for your earlier instance.**"
    return status


def _stop(job: Job) -> None:
    job.stop()
    job.wait(_STOP_WAIT_SECONDS)


def _downloads(result: StudyResult, distribution: Chart, hit_rate: Chart) -> None:
    with st.popover("Download", width=120):
        st.caption("Data")
        with st.container(horizontal=True, gap="xsmall", key="files-study"):
            for suffix, write in (("csv", to_csv), ("json", to_json)):
                file = partial(write, result)
                st.download_button(suffix.upper(), file, f"study.{suffix}", on_click="ignore")
        st.caption("Distribution")
        chart_downloads(distribution, "distribution")
        st.caption("Hit rate")
        chart_downloads(hit_rate, "hit-rate")
