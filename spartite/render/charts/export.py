"""A Chart of two axes as a file."""

from spartite.render.charts.drawing import SCALE, chart_scene
from spartite.render.charts.model import Chart
from spartite.render.charts.pgfplots import pgfplots_document
from spartite.render.figure import export as figure_export
from spartite.render.latex import latex_notices
from spartite.render.pdf_and_png import font_notices, scene_file
from spartite.render.svg import svg_document
from spartite.scene.text import prose_in

FORMATS = figure_export.FORMATS | {"tex": ("pgfplots", "application/x-tex")}


def export_chart(chart: Chart, suffix: str) -> bytes:
    if suffix == "tex":
        return pgfplots_document(chart).encode()
    scene = chart_scene(chart)
    if suffix == "svg":
        return svg_document(scene, scale=SCALE, title=chart.description).encode()
    return scene_file(scene, "pdf" if suffix == "pdf" else "png", scale=SCALE)


def export_notices(chart: Chart) -> list[str]:
    """Which formats cannot set some of the chart's words."""
    texts = [axis.title for axis in chart.axes] + [series.name for series in chart.legend]
    words = prose_in(*texts, *(note.text for note in chart.notes))
    return font_notices(words) + latex_notices(words)
