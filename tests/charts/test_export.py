import re
import struct
import subprocess
from xml.etree import ElementTree

import pytest

from spartite.experiments import PRESETS
from spartite.instance import make_instance
from spartite.render.charts.cone import cone_chart
from spartite.render.charts.export import export_chart, export_notices
from spartite.render.charts.plotly_figure import plotly_figure
from spartite.render.charts.study import distribution_chart, hit_rate_chart
from spartite.render.charts.what_if import what_if_chart
from spartite.scene.theme import LIGHT
from spartite.solver import construct
from spartite.theory.what_if import what_if
from tests.charts.studies import result_with

AWKWARD = r"R&D </svg> 5% \x_{"
SVG = "{http://www.w3.org/2000/svg}"


def growth():
    return result_with(PRESETS[2].plan(), {0: 30, 1: 50, 4: 20})


def named(name, sizes=(3, 5)):
    return make_instance([name, "b"], sizes, [(0, 1), (1, 1)])


def varied(problem):
    return what_if_chart(problem, what_if(problem, 0))


# Each chart, and words that its files must show.
CHARTS = {
    "distribution": (lambda: distribution_chart(growth(), 1), "share of samples"),
    "hit rate": (lambda: hit_rate_chart(growth()), "ceiling, limited by"),
    "cone": (lambda: cone_chart(construct(named(AWKWARD))), AWKWARD),
    "huge": (lambda: varied(named("a", (3, 10**12))), "vertices covered"),
}


def text_of(pdf):
    return subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True).stdout.decode()


@pytest.mark.parametrize("name", CHARTS)
def test_svg_and_pdf_hold_the_words_as_text(name):
    make, words = CHARTS[name]
    root = ElementTree.fromstring(export_chart(make(), "svg"))
    assert any(words in "".join(text.itertext()) for text in root.iter(f"{SVG}text"))
    pdf = export_chart(make(), "pdf")
    assert words in text_of(pdf)
    assert b"/Subtype /Image" not in pdf


@pytest.mark.parametrize("name", CHARTS)
def test_the_pgfplots_file_compiles_to_one_page(name, tmp_path):
    make, words = CHARTS[name]
    (tmp_path / "chart.tex").write_bytes(export_chart(make(), "tex"))
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "chart.tex"]
    log = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    assert "(1 page" in log, log[-1500:]
    assert "pgfplots Warning" not in log
    assert words in text_of((tmp_path / "chart.pdf").read_bytes())


def test_the_pgfplots_file_holds_the_numbers():
    source = export_chart(hit_rate_chart(growth()), "tex").decode("ascii")
    assert "(1400,0.0347)" in source
    above, below = re.search(r"\(280,0.3\) \+= \(0,(.*?)\) -= \(0,(.*?)\)", source).groups()
    assert (0.3 - float(below), 0.3 + float(above)) == pytest.approx((0.2189, 0.3958), abs=1e-4)


def test_the_png_is_large_enough_to_print():
    png = export_chart(hit_rate_chart(growth()), "png")
    assert png.startswith(b"\x89PNG")
    assert struct.unpack(">II", png[16:24]) == (1700, 1150)


def test_a_name_that_a_format_cannot_set_is_announced():
    assert not export_notices(varied(named("Städte")))
    notices = export_notices(varied(named("節点")))
    assert len(notices) == 2
    assert all("節点" in notice for notice in notices)


@pytest.mark.parametrize("name", ["R&D", "&amp;", "<b>x</b>", "a<br>b", "x<sub>1</sub>"])
def test_the_solids_axes_show_names_as_typed(name):
    """WebGL text decodes no entity, and obeys these tags."""
    path = make_instance([name, "b", "c"], [3, 3, 3], [(0, 1), (1, 2)])
    figure = plotly_figure(cone_chart(construct(path)), LIGHT)
    title = figure["layout"]["scene"]["xaxis"]["title"]["text"]
    assert title.replace("\N{WORD JOINER}", "") == f"y({name})"
    assert not re.search("</?(b|i|br|sub|sup)>", title)
