"""Show a Chart on any page, and offer it as files."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from spartite.render.assets import plotly_script
from spartite.render.charts.export import FORMATS, export_chart, export_notices
from spartite.render.charts.model import Chart
from spartite.render.charts.plotly_figure import plotly_figure
from spartite.scene.theme import DARK, LIGHT
from spartite.ui.component import mount, served_url
from spartite.ui.markdown import escaped


def show_chart(
    chart: Chart, *, key: str, height: str, on_pick: Callable[..., None] | None = None
) -> None:
    """`height` is a CSS length. A click on a mark calls `on_pick` with the numbers in its `pick`.

    `st.plotly_chart` builds the plot anew for each change, which flickers and loses the camera,
    and it learns of a change of theme only at the next run.
    """

    def picked() -> None:
        if on_pick and (pick := st.session_state[key].get("picked")):
            on_pick(*map(int, pick))

    data = {
        "script": served_url(plotly_script()),
        "description": chart.description,
        "height": height,
        "light": plotly_figure(chart, LIGHT),
        "dark": plotly_figure(chart, DARK),
    }
    mount(
        "chart/main.js", key=key, data=data, css=("chart/chart.css",), on_change={"picked": picked}
    )


def chart_downloads(chart: Chart, stem: str) -> None:
    """A row of buttons. Each file is made when it is asked for."""
    with st.container(horizontal=True, gap="xsmall", width="content", key=f"files-{stem}"):
        for suffix, (label, media_type) in FORMATS.items():
            st.download_button(
                label,
                partial(export_chart, chart, suffix),
                f"{stem}.{suffix}",
                media_type,
                key=f"{stem}-{suffix}",
                on_click="ignore",
            )
    for notice in export_notices(chart):
        st.caption(escaped(notice))
