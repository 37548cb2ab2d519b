"""A Chart of two axes as SVG with real text, as wide as an article's text block."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape

from spartite.render.charts.model import Chart, Line, Marker, Note, Series
from spartite.render.strokes import rounded
from spartite.render.svg import svg_document
from spartite.scene.geometry import Point, Rect
from spartite.scene.metrics import text_width
from spartite.scene.shapes import Label, Scene
from spartite.scene.text import Text
from spartite.scene.theme import LIGHT

WIDTH, HEIGHT = 680.0, 460.0
SCALE = 0.6  # Points to a unit, so that the type prints at 9 pt.

_TYPE = 15.0
_ROW = 22.0
_KEY = 30.0  # The width of a series' sample in the legend.
_DASHES: dict[Line, str] = {"solid": "none", "dashed": "7 4", "dotted": "2 3"}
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


def chart_svg(chart: Chart, with_text: bool = True) -> str:
    """A Scene has no polygons, so it brings only the page and the text, which lies on top."""
    shapes, labels = chart_parts(chart)
    root, text = svg_document(labels, scale=SCALE, with_text=with_text).split("\n", 1)
    return "\n".join([root, f"<title>{escape(chart.description)}</title>", *shapes, text])


def chart_parts(chart: Chart) -> tuple[list[str], Scene]:
    """The SVG elements of all but the text, and the text."""
    keys = _legend_places(chart)
    widest = max((text_width(label, _TYPE) for _, label in chart.axes[1].ticks), default=0)
    top = max((place.imag for _, place in keys), default=0) + 2 * _ROW
    plot = _Plot(chart, Rect(widest + 14, top, WIDTH - 30, HEIGHT - 52))
    shapes = list(_axes(plot))
    for series in chart.series:
        shapes += _series(plot, series)
    for series, place in keys:
        shapes += _key(series, place)
    labels = [*_axis_labels(plot), *(_note(plot, note) for note in chart.notes)]
    labels += [_label(series.name, place + _KEY + 6, 1) for series, place in keys]
    return shapes, Scene(WIDTH, HEIGHT, tuple(labels))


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


def _axes(plot: _Plot) -> Iterator[str]:
    across, up = plot.chart.axes
    grid = f'stroke="{LIGHT["faint"]}" stroke-opacity="0.35" stroke-width="0.8"'
    rule = f'stroke="{LIGHT["muted"]}"'
    for x, _ in across.ticks:
        foot = plot.place((x, up.low))
        yield _path([foot, plot.place((x, up.high))], grid) + _path([foot, foot + 4j], rule)
    for y, _ in up.ticks:
        foot = plot.place((across.low, y))
        yield _path([foot, plot.place((across.high, y))], grid) + _path([foot, foot - 4], rule)
    corners = (across.low, up.high), (across.low, up.low), (across.high, up.low)
    yield _path([plot.place(corner) for corner in corners], rule)


def _axis_labels(plot: _Plot) -> Iterator[Label]:
    across, up = plot.chart.axes
    for x, text in across.ticks:
        yield _label(text, plot.place((x, up.low)) + 16j)
    for y, text in up.ticks:
        yield _label(text, plot.place((across.low, y)) - 8, -1)
    yield _label(across.title, complex(plot.frame.centre.real, HEIGHT - 13))
    yield _label(up.title, complex(4, plot.frame.top - 15), 1)


def _series(plot: _Plot, series: Series) -> Iterator[str]:
    points = [plot.place(mark.at) for mark in series.marks]
    if series.tint:
        yield _area(series, points)
    if series.line and points[1:]:
        yield _line(series, points)
    for mark in series.marks:
        if mark.interval:
            low, high = (plot.place((mark.at[0], y)) for y in mark.interval)
            bar = [low - 3, low + 3, low, high, high - 3, high + 3]
            yield _path(bar, f'stroke="{LIGHT[series.ink]}"')
    if series.marker:
        yield from (_marker(series, point, series.size) for point in points)


def _key(series: Series, left: Point) -> Iterator[str]:
    if series.tint:
        yield _area(series, [left - 6j, left + _KEY - 6j, left + _KEY + 6j, left + 6j])
    if series.line:
        yield _line(series, [left, left + _KEY])
    if series.marker:
        yield _marker(series, left + _KEY / 2, min(series.size, 14))


def _area(series: Series, corners: Sequence[Point]) -> str:
    return _path(corners, f'fill="{LIGHT[series.ink]}" fill-opacity="{series.tint}"', "Z")


def _line(series: Series, points: Sequence[Point]) -> str:
    paint = f'stroke="{LIGHT[series.ink]}" stroke-width="{rounded(0.85 * series.width, 2)}"'
    dashes = _DASHES[series.line or "solid"]
    return _path(points, f'{paint} stroke-linejoin="round" stroke-dasharray="{dashes}"')


def _marker(series: Series, centre: Point, size: float) -> str:
    colour = LIGHT[series.ink]
    paint = f'stroke="{colour}" stroke-width="1.3"' if series.hollow else f'fill="{colour}"'
    if series.marker in _CORNERS:
        return _path([centre + corner * size / 2 for corner in _CORNERS[series.marker]], paint, "Z")
    x, y = rounded(centre.real), rounded(centre.imag)
    return f'<circle cx="{x}" cy="{y}" r="{rounded(size / 2)}" {paint}/>'


def _path(points: Sequence[Point], paint: str, end: str = "") -> str:
    way = " ".join(f"{rounded(point.real)},{rounded(point.imag)}" for point in points)
    return f'<path d="M{way}{end}" {paint}/>'


def _note(plot: _Plot, note: Note) -> Label:
    way = {"above": -1j, "below": 1j, "left": -1, "right": 1}[note.side]
    step = way * note.gap + 1j * way.imag * _TYPE / 2
    return _label(note.text, plot.place(note.at) + step, way.real, note.ink)


def _label(text: Text, point: Point, side: float = 0, ink: str = "ink") -> Label:
    """Centred on `point`, or to its left or right for a `side` of −1 or 1; always on the page."""
    half = text_width(text, _TYPE) / 2
    centre = complex(min(max(point.real + side * half, half), WIDTH - half), point.imag)
    return Label(id="", role="name", ink=ink, centre=centre, text=text, size=_TYPE)
