"""A Chart as a Plotly figure, in the JSON form that plotly.js and `plotly.graph_objects` take."""

import html
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import accumulate, groupby, pairwise
from typing import Any

from spartite.render.charts.model import Annotation, Axis, Chart, Series
from spartite.scene.text import Span, Text, plain

Data = dict[str, Any]
Palette = Mapping[str, str]

_FAMILIES = {"variable": "spartite-italic, serif", "symbol": "spartite-roman, serif"}
_DASHES = {"solid": "solid", "dashed": "dash", "dotted": "dot"}
_SYMBOLS = {"triangle": "triangle-up", "wedge": "triangle-down"}
_SIDES = {
    "above": ("y", "bottom", 1),
    "below": ("y", "top", -1),
    "left": ("x", "right", -1),
    "right": ("x", "left", 1),
}
_EYE = {"x": 1.75, "y": -1.15, "z": 0.75}


def plotly_figure(chart: Chart, palette: Palette) -> Data:
    is_solid = len(chart.axes) == 3
    listed = {id(series) for series in chart.legend}
    traces = []
    if is_solid:
        # Each WebGL trace compiles its own shaders, so series that look alike share one.
        for _, group in groupby(chart.series, lambda series: replace(series, marks=())):
            alike = list(group)
            traces.append(_solid_trace(alike, palette, id(alike[0]) in listed))
    else:
        traces = [_flat_trace(s, palette) | _common(s, id(s) in listed) for s in chart.series]
    axes = {
        f"{letter}axis": (_solid_axis if is_solid else _flat_axis)(axis, palette)
        for letter, axis in zip("xyz", chart.axes, strict=False)
    }
    plot = axes | {"annotations": [_annotation(note, palette) for note in chart.notes]}
    layout = {
        "font": {"family": "Source Sans, sans-serif", "size": 15, "color": palette["ink"]},
        "paper_bgcolor": palette["paper"],
        "plot_bgcolor": palette["paper"],
        "margin": {"l": 4, "r": 12, "t": 8, "b": 4},
        "showlegend": True,
        "legend": {"orientation": "h", "x": 0, "y": 1.01, "yanchor": "bottom"}
        | {"traceorder": "normal", "itemdoubleclick": False},
        "hovermode": "closest",
        "hoverlabel": {"bgcolor": palette["paper"], "font": {"size": 15, "color": palette["ink"]}},
        "uirevision": "kept",  # The camera and hidden series survive new data.
    }
    if not is_solid:
        return {"data": traces, "layout": layout | plot | {"dragmode": False}}
    view = {"aspectmode": "cube", "camera": {"eye": _EYE, "center": {"x": 0, "y": 0, "z": -0.12}}}
    return {"data": traces, "layout": layout | {"scene": plot | view}}


def markup(text: Text) -> str:
    """Plotly's own subset of HTML."""
    return "".join(map(_span, text))


def _span(span: Span) -> str:
    scripts = {"sup": "′" * span.primes + span.sup, "sub": span.sub}
    return _run(span.text, span.kind) + "".join(
        f"<{tag}>{_run(script, 'variable' if script.isalpha() else 'symbol')}</{tag}>"
        for tag, script in scripts.items()
        if script
    )


def _run(text: str, kind: str) -> str:
    safe = html.escape(text, quote=False)
    return f'<span style="font-family:{_FAMILIES[kind]}">{safe}</span>' if kind != "prose" else safe


def _common(series: Series, is_listed: bool) -> Data:
    columns = zip(*(mark.at for mark in series.marks), strict=True)
    trace: Data = {"x": [None], "y": [None]}  # An empty trace would drop out of the legend.
    trace |= {letter: list(column) for letter, column in zip("xyz", columns, strict=False)}
    trace |= {"name": markup(series.name), "showlegend": is_listed, "hoverinfo": "skip"}
    if series.name:
        trace["legendgroup"] = plain(series.name)
    if any(mark.hover for mark in series.marks):
        trace |= {"hoverinfo": "text", "hovertext": [markup(mark.hover) for mark in series.marks]}
    if any(mark.pick for mark in series.marks):
        trace["customdata"] = [list(mark.pick) for mark in series.marks]
    return trace


def _strokes(series: Series, palette: Palette, line_scale: float, marker_scale: float) -> Data:
    colour, shape = palette[series.ink], series.marker or "circle"
    parts = [part for part, kind in (("lines", series.line), ("markers", series.marker)) if kind]
    return {
        "mode": "+".join(parts) or "none",
        "line": {
            "color": colour,
            "width": series.width * line_scale,
            "dash": _DASHES[series.line or "solid"],
        },
        "marker": {
            "color": colour,
            "size": series.size * marker_scale,
            "symbol": _SYMBOLS.get(shape, shape) + ("-open" if series.hollow else ""),
            "line": {"color": colour, "width": 1.6 if series.hollow else 0},
        },
    }


def _flat_trace(series: Series, palette: Palette) -> Data:
    trace = {"type": "scatter", "cliponaxis": False} | _strokes(series, palette, 1, 1)
    colour = palette[series.ink]
    if series.tint:
        trace |= {"fill": "toself", "fillcolor": _faded(colour, series.tint)}
    if any(mark.interval for mark in series.marks):
        spans = [(m.at[1], *(m.interval or (m.at[1], m.at[1]))) for m in series.marks]
        trace["error_y"] = {
            "array": [high - y for y, _, high in spans],
            "arrayminus": [y - low for y, low, _ in spans],
        } | {"color": colour, "thickness": 1.2, "width": 3}
    return trace


def _solid_trace(alike: Sequence[Series], palette: Palette, is_listed: bool) -> Data:
    series = replace(alike[0], marks=tuple(mark for each in alike for mark in each.marks))
    trace = _common(series, is_listed)
    spans = list(pairwise(accumulate((len(each.marks) for each in alike), initial=0)))
    if not series.tint:
        for start, _ in reversed(spans[1:]):
            for column in trace.keys() & {"x", "y", "z", "hovertext"}:
                trace[column].insert(start, None)  # Lifts the pen.
        # WebGL draws lines thinner than SVG does, and markers larger.
        return trace | {"type": "scatter3d"} | _strokes(series, palette, 2, 0.62)
    fans = [(start, k, k + 1) for start, end in spans for k in range(start + 1, end - 1)]
    return trace | {
        "type": "mesh3d",
        **dict(zip("ijk", zip(*fans, strict=True), strict=True)),
        "color": palette[series.ink],
        "opacity": series.tint,
        "lighting": {"ambient": 1, "diffuse": 0, "specular": 0, "fresnel": 0},
    }


def _scale(axis: Axis, palette: Palette) -> Data:
    return {
        "range": [axis.low, axis.high],
        "tickvals": [value for value, _ in axis.ticks],
        "gridcolor": _faded(palette["faint"], 0.3),
        "linecolor": palette["muted"],
        "showline": True,
        "zeroline": False,
    }


def _flat_axis(axis: Axis, palette: Palette) -> Data:
    return _scale(axis, palette) | {
        "title": {"text": markup(axis.title), "standoff": 8, "font": {"size": 17}},
        "ticktext": [markup(label) for _, label in axis.ticks],
        "ticks": "outside",
        "tickcolor": palette["muted"],
        "automargin": True,
        "fixedrange": True,
    }


def _solid_axis(axis: Axis, palette: Palette) -> Data:
    """WebGL text decodes no entity, but obeys tags such as <b>. An unseen joiner breaks those."""
    title = plain(axis.title).replace("<", "<\N{WORD JOINER}")
    return _scale(axis, palette) | {
        "title": {"text": title, "font": {"size": 18}},
        "ticktext": [plain(label) for _, label in axis.ticks],
        "tickfont": {"size": 13, "color": palette["muted"]},
        "showspikes": False,
    }


def _annotation(note: Annotation, palette: Palette) -> Data:
    place: Data = dict(zip("xyz", note.at, strict=False))
    letter, anchor, sign = _SIDES[note.side]
    place |= {f"{letter}anchor": anchor, f"{letter}shift": sign * note.gap}
    font = {"color": palette[note.ink], "size": 16}
    return place | {"text": markup(note.text), "font": font, "showarrow": False}


def _faded(colour: str, opacity: float) -> str:
    red, green, blue = bytes.fromhex(colour.removeprefix("#"))
    return f"rgba({red},{green},{blue},{opacity})"
