"""A Chart of two axes as a file."""

from collections.abc import Iterator

from spartite.render.charts.drawing import SCALE, chart_scene
from spartite.render.charts.model import Chart
from spartite.render.charts.pgfplots import pgfplots_document
from spartite.render.latex import latex_notices
from spartite.render.pdf_and_png import font_notices, scene_file
from spartite.render.svg import svg_document

# By suffix: the name on the button, and the media type.
FORMATS = {
    "svg": ("SVG", "image/svg+xml"),
    "pdf": ("PDF", "application/pdf"),
    "png": ("PNG", "image/png"),
    "tex": ("pgfplots", "application/x-tex"),
}


def export_chart(chart: Chart, suffix: str) -> bytes:
    if suffix == "tex":
        return pgfplots_document(chart).encode()
    scene = chart_scene(chart)
    if suffix == "svg":
        return svg_document(scene, scale=SCALE, title=chart.description).encode()
    return scene_file(scene, "pdf" if suffix == "pdf" else "png", scale=SCALE)


def export_notices(chart: Chart) -> list[str]:
    """Which formats cannot set some of the chart's words."""
    words = list(dict.fromkeys(_words(chart)))
    return font_notices(words) + latex_notices(words)


def _words(chart: Chart) -> Iterator[str]:
    texts = [axis.title for axis in chart.axes] + [series.name for series in chart.legend]
    for text in (*texts, *(note.text for note in chart.notes)):
        yield from (span.text for span in text if span.kind == "prose" and not span.text.isascii())
