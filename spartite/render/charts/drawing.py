"""A Chart of two axes as a Scene for SVG, PDF and PNG, as wide as an article's text block."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from spartite.render.charts.model import Annotation, Chart, Line, Marker, Series
from spartite.scene.geometry import Point, Rect
from spartite.scene.metrics import text_width
from spartite.scene.shapes import Box, Dot, Label, Polyline, Scene, Shape, in_layers
from spartite.scene.text import Text

WIDTH, HEIGHT = 680.0, 460.0
SCALE = 0.6  # Points to a unit, so that the type prints at 9 pt.

_TYPE = 15.0
_ROW = 22.0
_KEY = 30.0  # The width of a series' sample in the legend.
_DASHES: dict[Line, tuple[float, ...]] = {"solid": (), "dashed": (7, 4), "dotted": (2, 3)}
_GRID = Polyline(id="", role="host", ink="faint", opacity=0.35, points=(), width=0.8)
_RULE = Polyline(id="", role="edge", ink="muted", points=())
_CORNERS: dict[Marker, tuple[Point, ...]] = {
    "square": (-0.9 - 0.9j, 0.9 - 0.9j, 0.9 + 0.9j, -0.9 + 0.9j),
    "diamond": (-1.25, -1.25j, 1.25, 1.25j),
    "triangle": (-1.15 + 0.7j, -1.3j, 1.15 + 0.7j),
    "wedge": (-1.15 - 0.7j, 1.3j, 1.15 - 0.7j),
}


@dataclass(frozen=True)
class _Plot:
    chart: Chart
    frame: Rect

    def place(self, at: Sequence[float]) -> Point:
        x, y = (
            (value - axis.low) / (axis.high - axis.low)
            for value, axis in zip(at, self.chart.axes, strict=True)
        )
        frame = self.frame
        return complex(frame.left + x * frame.width, frame.bottom - y * frame.height)


def chart_scene(chart: Chart) -> Scene:
    keys = _legend_places(chart)
    widest = max((text_width(label, _TYPE) for _, label in chart.axes[1].ticks), default=0)
    top = max((place.imag for _, place in keys), default=0) + 2 * _ROW
    plot = _Plot(chart, Rect(widest + 14, top, WIDTH - 30, HEIGHT - 52))
    shapes = [*_axes(plot), *(_note(plot, note) for note in chart.notes)]
    for series in chart.series:
        shapes += _series(plot, series)
    for series, place in keys:
        shapes += [*_key(series, place), _label(series.name, place + _KEY + 6, 1)]
    return Scene(WIDTH, HEIGHT, in_layers(shapes))


def _legend_places(chart: Chart) -> list[tuple[Series, Point]]:
    places: list[tuple[Series, Point]] = []
    x, y = 4.0, _ROW / 2
    for series in chart.legend:
        width = _KEY + 6 + text_width(series.name, _TYPE)
        if places and x + width > WIDTH:
            x, y = 4.0, y + _ROW
        places.append((series, complex(x, y)))
        x += width + 18
    return places


def _axes(plot: _Plot) -> Iterator[Shape]:
    across, up = plot.chart.axes
    for x, text in across.ticks:
        foot = plot.place((x, up.low))
        yield replace(_GRID, points=(foot, plot.place((x, up.high))))
        yield replace(_RULE, points=(foot, foot + 4j))
        yield _label(text, foot + 16j)
    for y, text in up.ticks:
        foot = plot.place((across.low, y))
        yield replace(_GRID, points=(foot, plot.place((across.high, y))))
        yield replace(_RULE, points=(foot, foot - 4))
        yield _label(text, foot - 8, -1)
    corners = (across.low, up.high), (across.low, up.low), (across.high, up.low)
    yield replace(_RULE, points=tuple(map(plot.place, corners)))
    yield _label(across.title, complex(plot.frame.centre.real, HEIGHT - 13))
    yield _label(up.title, complex(4, plot.frame.top - 15), 1)


def _series(plot: _Plot, series: Series) -> Iterator[Shape]:
    points = [plot.place(mark.at) for mark in series.marks]
    if series.tint:
        yield _area(series.ink, points, series.tint)
    if series.line and points[1:]:
        yield _line(series, points)
    for mark in series.marks:
        if mark.interval:
            low, high = (plot.place((mark.at[0], y)) for y in mark.interval)
            bar = low - 3, low + 3, low, high, high - 3, high + 3
            yield Polyline(id="", role="path", ink=series.ink, points=bar)
    if series.marker:
        yield from (_marker(series, point, series.size) for point in points)


def _key(series: Series, left: Point) -> Iterator[Shape]:
    if series.tint:
        corners = left - 6j, left + _KEY - 6j, left + _KEY + 6j, left + 6j
        yield _area(series.ink, corners, series.tint)
    if series.line:
        yield _line(series, [left, left + _KEY])
    if series.marker:
        yield _marker(series, left + _KEY / 2, min(series.size, 14))


def _area(ink: str, corners: Iterable[Point], opacity: float = 1.0) -> Polyline:
    return Polyline(id="", role="path", ink=ink, opacity=opacity, points=(*corners,), filled=True)


def _line(series: Series, points: Iterable[Point]) -> Polyline:
    stroke = Polyline(id="", role="path", ink=series.ink, points=(*points,))
    return replace(stroke, width=0.85 * series.width, dashes=_DASHES[series.line or "solid"])


def _marker(series: Series, centre: Point, size: float) -> Shape:
    ink, radius = series.ink, size / 2
    if series.marker in _CORNERS:
        return _area(ink, (centre + corner * radius for corner in _CORNERS[series.marker]))
    if series.hollow:
        return Dot(id="", role="path", ink=ink, centre=centre, radius=radius + 1, fill="ring")
    # A Dot's rim of paper would hide a short interval.
    bounds = Rect.around(centre, size, size)
    return Box(id="", role="path", ink=ink, bounds=bounds, corner=radius, tint=1.0, width=0.0)


def _note(plot: _Plot, note: Annotation) -> Label:
    way = {"above": -1j, "below": 1j, "left": -1, "right": 1}[note.side]
    step = way * note.gap + 1j * way.imag * _TYPE / 2
    return _label(note.text, plot.place(note.at) + step, way.real, note.ink)


def _label(text: Text, point: Point, side: float = 0, ink: str = "ink") -> Label:
    """Centred on `point`, or to its left or right for a `side` of −1 or 1; always on the page."""
    half = text_width(text, _TYPE) / 2
    centre = complex(min(max(point.real + side * half, half), WIDTH - half), point.imag)
    return Label(id="", role="name", ink=ink, centre=centre, text=text, size=_TYPE)
