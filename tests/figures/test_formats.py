"""The files, as other programs read them."""

import io
import re
import zipfile
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

from spartite.errors import InputError
from spartite.render.figure.export import FORMATS, figure_file, format_notices, stages_zip
from spartite.render.figure.settings import Settings
from spartite.render.latex import latex_text
from spartite.render.pdf_and_png import scene_file
from spartite.render.svg import svg_document
from spartite.scene.geometry import petal
from spartite.scene.shapes import Curve, Label, Scene
from spartite.scene.text import inked, say
from tests.figures.support import (
    AWKWARD_NAMES,
    STAGE_IDS,
    SVG,
    figure_of,
    needs,
    output_of,
    path_of,
    source_of,
    svg_texts,
    through_libreoffice,
)


def picture_of(figure):
    return Image.open(io.BytesIO(figure_file(figure, "png")))


def test_svg_has_real_text_a_size_in_points_and_no_style_sheet():
    figure = figure_of("paper-euler")
    content = figure_file(figure, "svg")
    root = ElementTree.fromstring(content)
    assert float(root.get("width").removesuffix("pt")) == pytest.approx(figure.size[0], abs=0.01)
    assert {f"τ({visit})" for visit in range(8)} <= set(svg_texts(content))
    tags = {element.tag.removeprefix(SVG) for element in root.iter()}
    assert tags <= {"svg", "metadata", "title", "g", "path", "circle", "rect", "text", "tspan"}


def test_svg_has_no_closed_curve_and_no_centred_runs_which_libreoffice_spoils():
    root = ElementTree.fromstring(figure_file(figure_of("tour", "blowup,euler,cycles"), "svg"))
    strokes = [path.get("d") for path in root.iter(f"{SVG}path") if "Z" not in path.get("d")]
    ways = [re.findall(r"[-\d.]+,[-\d.]+", stroke) for stroke in strokes]
    assert {len(points) for points in ways if points[0] == points[-1]} == {7}
    anchors = {
        text.get("text-anchor")
        for text in root.iter(f"{SVG}text")
        if len(list(text.itertext())) > 1
    }
    assert anchors == {root.get("text-anchor")} == {None}


@needs("soffice", "pdftotext", "pdftoppm")
def test_libreoffice_draws_a_loop_and_sets_the_runs_of_a_label_side_by_side(tmp_path):
    loop = Curve(id="loop", role="edge", points=petal(100 + 90j, -np.pi / 2, 70, 0.6), width=6)
    label = Label(id="size", role="name", centre=100 + 150j, text=say("$x$ is $K$ too"), size=30)
    path = tmp_path / "figure.svg"
    path.write_text(svg_document(Scene(200, 200, (loop, label)), scale=1))
    pdf = through_libreoffice(path)
    assert output_of("pdftotext", pdf, "-").decode().split() == ["x", "is", "K", "too"]
    page = Image.open(io.BytesIO(output_of("pdftoppm", "-r", "72", pdf))).convert("L")
    assert page.getpixel((100, 20)) < 100 < page.getpixel((100, 50))


def test_pdf_is_of_the_version_that_pdflatex_includes_without_warning():
    assert figure_file(figure_of("tour", "skeleton"), "pdf").startswith(b"%PDF-1.5")


@needs("pdffonts", "pdfimages", "pdfinfo")
def test_pdf_is_one_cropped_vector_page_with_embedded_fonts(tmp_path):
    figure, path = figure_of("tour"), tmp_path / "figure.pdf"
    path.write_bytes(figure_file(figure, "pdf"))
    info = output_of("pdfinfo", path).decode()
    assert re.search(r"Pages: +1\n", info)
    size = re.search(r"Page size: +([\d.]+) x ([\d.]+)", info).groups()
    assert tuple(map(float, size)) == pytest.approx(figure.size, abs=0.01)
    fonts = output_of("pdffonts", path).decode().splitlines()[2:]
    assert fonts
    assert all("NewCM" in font and font.split()[-5] == "yes" for font in fonts)
    assert output_of("pdfimages", "-list", path).splitlines()[2:] == []


def test_png_is_tagged_with_its_resolution_and_may_be_transparent():
    figure = figure_of("paper-euler", width=7)
    picture = picture_of(figure)
    assert picture.info["dpi"] == pytest.approx((300, 300), abs=0.01)
    assert picture.width == pytest.approx(figure.size[0] / 72 * 300, abs=1)
    assert picture.convert("RGBA").getpixel((0, 0)) == (255, 255, 255, 255)
    clear = picture_of(figure_of("paper-euler", width=7, dpi=96, transparent=True))
    assert clear.info["dpi"] == pytest.approx((96, 96), abs=0.02)
    assert clear.getpixel((0, 0))[3] == 0


@pytest.mark.parametrize("stage", STAGE_IDS)
def test_the_picture_is_cropped_closely_and_nothing_is_clipped(stage):
    ink = np.asarray(picture_of(figure_of("tour", stage, dpi=144)).convert("L")) < 250
    for lines in (ink.any(axis=0), ink.any(axis=1)):
        used = np.flatnonzero(lines)
        assert 0 < used[0] < 20
        assert 0 < len(lines) - 1 - used[-1] < 20


def test_scripts_do_not_move_the_baseline_and_words_keep_their_ink():
    def pixels(text):
        label = Label(id="text", role="name", centre=100 + 50j, text=text, size=30)
        png = scene_file(Scene(200, 100, (label,)), "png", scale=1, dpi=72)
        return np.asarray(Image.open(io.BytesIO(png)).convert("RGB")).astype(int)

    def top(text):
        return np.flatnonzero((pixels(text).min(axis=2) < 128).any(axis=1))[0]

    assert top(say("$K$")) == top(say("$K_y$"))
    assert np.ptp(pixels(inked(say("word"), "accent")), axis=2).max() > 100


def test_black_and_white_has_no_hue_and_tells_cycles_apart_by_dashes():
    figure = figure_of("paper-two-cycles", ",".join(STAGE_IDS), look="mono", dpi=72)
    assert np.ptp(np.asarray(picture_of(figure).convert("RGB")), axis=2).max() == 0
    content = figure_file(figure_of("paper-two-cycles", look="mono"), "svg")
    [layer] = ElementTree.fromstring(content).findall(f"{SVG}g[@class='cycle']")
    assert {group.get("stroke-dasharray") is None for group in layer} == {True, False}


def test_awkward_names_stay_text_in_svg():
    figure = figure_of(path_of(AWKWARD_NAMES), "skeleton")
    assert set(AWKWARD_NAMES) <= set(svg_texts(figure_file(figure, "svg")))
    assert not format_notices(figure, *FORMATS)


@needs("pdftotext")
def test_awkward_names_print_as_typed_in_pdf(tmp_path):
    names, path = (*AWKWARD_NAMES, "#x--y", "*b*"), tmp_path / "figure.pdf"
    path.write_bytes(figure_file(figure_of(path_of(names), "skeleton", width=20), "pdf"))
    assert set(names) <= set(output_of("pdftotext", path, "-").decode().split())


def test_a_script_that_a_format_cannot_set_gets_a_notice():
    figure = figure_of(path_of(["東京", "Москва", "a"]), "skeleton")
    assert format_notices(figure, "svg") == []
    [fonts], [latex] = format_notices(figure, "png"), format_notices(figure, "tex")
    assert "東京" in fonts
    assert "Москва" not in fonts
    assert "“東京”, “Москва”" in latex
    assert figure_file(figure, "tex").isascii()
    assert not format_notices(figure_of(figure.instance, "skeleton", ["names"]), *FORMATS)


def test_maths_is_written_as_an_author_would():
    assert latex_text(say("$u'_1$, $τ({})$ and $Ẑ$", 3)) == r"$u_1'$, $\tau(3)$ and $\hat{Z}$"


@pytest.mark.parametrize("extension", FORMATS)
def test_the_same_figure_is_the_same_file(extension):
    one, other = (figure_of("paper-euler", "euler", dpi=72) for _ in range(2))
    assert figure_file(one, extension) == figure_file(other, extension)


def test_a_png_past_the_limit_is_refused_with_a_resolution_that_works():
    with pytest.raises(InputError, match=r"at most \d+ dpi"):
        figure_file(figure_of("tour", dpi=2400), "png")


def test_the_zip_holds_every_stage_in_every_format():
    settings = Settings(dpi=50, look="paper")
    content, notices = stages_zip(source_of("paper-euler"), settings)
    archive = zipfile.ZipFile(io.BytesIO(content))
    stems = [f"{number}-{stage}" for number, stage in enumerate(STAGE_IDS, 1)]
    assert not notices
    assert archive.namelist() == [*(f"{s}.{e}" for s in stems for e in FORMATS), "figures.tex"]
    alone = figure_of("paper-euler", "euler", dpi=50, look="paper")
    assert archive.read("7-euler.svg") == figure_file(alone, "svg")
    assert re.findall(r"includegraphics\{(.*)\}", archive.read("figures.tex").decode()) == stems


def test_a_zip_says_what_it_leaves_out():
    content, _ = stages_zip(source_of("paper-euler"), replace(Settings(width=40), dpi=2400))
    archive = zipfile.ZipFile(io.BytesIO(content))
    assert "8-cycles.png" not in archive.namelist()
    assert "8-cycles.png is left out" in archive.read("notices.txt").decode()


@pytest.mark.parametrize("example", ["tour", "paper-study-280"])
@pytest.mark.parametrize("stages", ["euler,cycles", "cycles,euler"])
def test_the_crop_cuts_no_label(example, stages):
    png = figure_file(figure_of(example, stages, dpi=150), "png")
    greys = np.asarray(Image.open(io.BytesIO(png)).convert("L"))
    assert min(greys[:, [0, -1]].min(), greys[[0, -1]].min()) > 240
