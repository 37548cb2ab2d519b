"""The TikZ: pleasant to edit, and accepted by pdflatex wherever authors put it."""

import io
import re
import unicodedata
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image, ImageFilter

from spartite.examples import load_example
from spartite.render.figure.export import environment_of, figure_file
from spartite.render.looks import LOOKS
from tests.figures.support import (
    AWKWARD_NAMES,
    STAGE_IDS,
    compile_latex,
    figure_of,
    needs,
    output_of,
    path_of,
    source_of,
)

SHORTHANDS = ('a"b', "c:d;", "e!f?", "~#\\")


def document(path, preamble, body):
    path.write_text(f"{preamble}\n\\begin{{document}}\n{body}\n\\end{{document}}\n")
    return path


def fragment(instance, stages, **choices):
    return figure_file(figure_of(instance, stages, fragment=True, **choices), "tex").decode()


def test_tikz_has_named_points_a_few_styles_maths_labels_and_round_numbers():
    source = fragment("paper-euler", "bipartite") + fragment("paper-euler", "cycles")
    for expected in (r"\coordinate (u1) at", "(u1) -- (u2)", "{$u_1'$}", r"{$\tau(3)$}"):
        assert expected in source
    assert "documentclass" not in source
    assert 3 <= fragment("paper-euler", "cycles").count("/.style") <= 12
    assert not re.search(r"\.\d{3}", re.sub(r"(?m)^%.*", "", source))


@needs("pdflatex")
def test_every_stage_compiles_with_only_tikz_loaded_and_fits_its_column(tmp_path):
    pieces = []
    for number, stage in enumerate(STAGE_IDS):
        middle = f"{stage}:{source_of('tour').count(stage) // 2 + 1}"
        look = [*LOOKS][number % len(LOOKS)]
        pieces += [fragment("tour", stage, matrices=True), fragment("tour", middle, look=look)]
    instance = load_example("paper-study-56")
    huge = replace(instance, sizes=tuple(size * 10**9 + 1 for size in instance.sizes))
    for stage in ("matching", "rounding:2", "euler", "cycles"):
        pieces.append(fragment(huge, stage))
    preamble = r"\documentclass{article}\usepackage{tikz}\textwidth=15.01cm\parindent=0pt"
    log = compile_latex(document(tmp_path / "stages.tex", preamble, "\n\n".join(pieces)))
    assert "Overfull \\hbox" not in log
    assert "Missing character" not in (tmp_path / "stages.log").read_text(errors="replace")


@needs("pdflatex", "pdftotext")
@pytest.mark.parametrize(("kind", "language"), [("beamer", "french"), ("article", "ngerman")])
def test_awkward_names_print_as_typed_with_babel_and_in_beamer(tmp_path, kind, language):
    names = (*AWKWARD_NAMES, *SHORTHANDS)
    figure = figure_of(path_of(names), "skeleton", width=12, type_size=8, fragment=True)
    body = figure_file(figure, "tex").decode() + fragment("tour", "rounding:3", width=8)
    (tmp_path / "picture.tex").write_text(fragment("paper-bipartite", "bipartite:2", matrices=True))
    pages = [body, environment_of(figure_of(path_of(names), width=8), "picture", is_tikz=True)]
    form = "\\begin{frame}\n%s\n\\end{frame}" if kind == "beamer" else "%s\n\\clearpage"
    preamble = (
        rf"\documentclass{{{kind}}}\usepackage[T1]{{fontenc}}\usepackage{{lmodern}}"
        rf"\usepackage[{language}]{{babel}}\usepackage{{tikz}}"
    )
    path = document(tmp_path / "talk.tex", preamble, "\n".join(form % page for page in pages))
    compile_latex(path)
    text = output_of("pdftotext", "-l", "1", path.with_suffix(".pdf"), "-").decode()
    assert set(names) <= set(unicodedata.normalize("NFC", text).split())


@needs("pdflatex", "pdftoppm")
def test_the_complete_document_is_the_same_picture_as_the_png(tmp_path):
    figure, path = figure_of("tour", "matching:3,rounding:3,cycles", dpi=100), tmp_path / "a.tex"
    path.write_bytes(figure_file(figure, "tex"))
    assert "(1 page," in compile_latex(path)
    ours = Image.open(io.BytesIO(figure_file(figure, "png")))
    theirs = Image.open(io.BytesIO(output_of("pdftoppm", "-r", "100", path.with_suffix(".pdf"))))
    assert theirs.size == pytest.approx(ours.size, abs=3)
    greys = [picture.convert("L").crop((0, 0, *ours.size)) for picture in (ours, theirs)]
    for one, other in (greys, greys[::-1]):
        ink = np.asarray(one) < 170
        near_ink = np.asarray(other.filter(ImageFilter.MinFilter(5))) < 215
        assert (ink & near_ink).sum() > 0.97 * ink.sum()


@needs("pdflatex", "pdftotext")
@pytest.mark.parametrize(("layout", "widths"), [("twocolumn", (8, 16.4)), ("onecolumn", (12.1,))])
def test_files_and_environments_go_into_an_article_as_they_come(tmp_path, layout, widths):
    names, environments = ("Sensors", "R&D; two", "a-"), []
    for number, width in enumerate(widths):
        figure = figure_of(path_of(names), "blowup,cycles", width=width)
        for extension in ("tex", "pdf"):
            (tmp_path / f"{extension}{number}.{extension}").write_bytes(
                figure_file(figure, extension)
            )
            environments.append(environment_of(figure, f"{extension}{number}", extension == "tex"))
    preamble = rf"\documentclass[{layout}]{{article}}\usepackage{{lmodern,tikz,graphicx}}"
    path = document(tmp_path / "paper.tex", preamble, "".join(environments) + "The end.")
    assert "Overfull \\hbox" not in compile_latex(path)
    text = " ".join(output_of("pdftotext", "-raw", path.with_suffix(".pdf"), "-").decode().split())
    assert text.count("Sensors–R&D; two") == len(environments)
    assert "The end." in text
