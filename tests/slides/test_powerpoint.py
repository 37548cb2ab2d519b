"""The PowerPoint file, as python-pptx and LibreOffice read it."""

import cmath
import io
import math
from functools import cache

import numpy as np
import pytest
from PIL import Image, ImageFilter
from pptx import Presentation
from pptx.enum.shapes import MSO_SHAPE_TYPE

from spartite.render.slides import slides_file
from spartite.render.slides.deck import Deck, DeckOptions
from spartite.scene.shapes import Box, Dot, Label
from spartite.scene.text import plain
from tests.figures.support import needs, output_of, through_libreoffice
from tests.slides.cases import AWKWARD_NAMES, AWKWARD_TITLE, awkward, empty, example

LAST = DeckOptions(last_only=True)


def opened(run, options=LAST):
    return Presentation(io.BytesIO(slides_file(run, ".pptx", options).content))


@cache
def half_point():
    run = example("half-point")
    return list(
        zip(opened(run, DeckOptions()).slides, Deck(run, DeckOptions()).slides, strict=True)
    )


def named(page, name):
    [shape] = [shape for shape in page.shapes if shape.name == name]
    return shape


def typed(text):
    return "".join(span.text + "′" * span.primes + span.sup + span.sub for span in text)


def test_each_step_is_a_slide_with_its_sentence_as_text_and_its_line_and_invariants_as_notes():
    for page, slide in half_point():
        step, notes = slide.step, page.notes_slide.notes_text_frame.text
        assert page.shapes.title.text == slide.stage.title
        assert named(page, "Sentence").text == typed(step.sentence)
        assert plain(slide.stage.pseudocode[step.line]).strip() in notes
        assert all(plain(invariant.statement) in notes for invariant in step.invariants)


def test_the_picture_is_native_shapes_with_ids_of_their_own():
    for page, slide in half_point():
        shapes = list(named(page, "Picture").shapes)
        native = {MSO_SHAPE_TYPE.AUTO_SHAPE, MSO_SHAPE_TYPE.FREEFORM}
        assert {shape.shape_type for shape in shapes} <= native
        ids = [shape.shape_id for shape in (*page.shapes, *shapes)]
        assert len(set(ids)) == len(ids)
        by_id = {shape.name.partition(" ")[2]: shape for shape in shapes}
        for wanted in slide.step.scene.shapes:
            found = by_id[wanted.id]
            if isinstance(wanted, Label):
                assert found.text == typed(wanted.text)
            if isinstance(wanted, Dot):
                centre = complex(found.left + found.width / 2, found.top + found.height / 2)
                assert centre / 12_700 / 0.87 == pytest.approx(wanted.centre, abs=0.01)


@pytest.mark.parametrize(
    ("name", "kind"), [("tour", MSO_SHAPE_TYPE.AUTO_SHAPE), ("splice", MSO_SHAPE_TYPE.FREEFORM)]
)
def test_a_turned_box_is_a_rounded_rectangle_and_a_bent_one_a_freeform(name, kind):
    run = example(name)
    shapes = {shape.name: shape for shape in named(opened(run).slides[-1], "Picture").shapes}
    scene = Deck(run, LAST).slides[-1].step.scene
    boxes = [s for s in scene.shapes if isinstance(s, Box) and s.slab and not s.slab.is_upright]
    assert kind in {shapes[f"box {box.id}"].shape_type for box in boxes}
    for box in boxes:
        points = np.array(points_on_outline(shapes[f"box {box.id}"])) / 12_700 / 0.87
        assert box.slab.distances(points) == pytest.approx(0, abs=0.5)


def points_on_outline(shape):
    """The ends of a freeform's curves, or the middles of a rectangle's sides."""
    corner, half = complex(shape.left, shape.top), complex(shape.width, shape.height) / 2
    if ends := shape.element.xpath(".//a:cubicBezTo/a:pt[3]"):
        return [corner + complex(int(end.get("x")), int(end.get("y"))) for end in ends]
    spokes = half.real, -half.real, 1j * half.imag, -1j * half.imag
    return [corner + half + s * cmath.rect(1, math.radians(shape.rotation)) for s in spokes]


def test_subscripts_are_real_and_variables_italic():
    shapes = named(half_point()[0][0], "Picture").shapes
    [label] = [shape for shape in shapes if shape.text == "u1"]
    letter, index = label.text_frame.paragraphs[0].runs
    assert (letter.font.italic, index.font.italic) == (True, None)
    assert int(index.font._element.get("baseline")) < 0


def test_names_stay_text_in_a_wide_deck_that_says_nothing_of_its_template():
    presentation = opened(awkward())
    assert presentation.slide_width * 9 == presentation.slide_height * 16
    about, first = presentation.core_properties, presentation.slides[0]
    assert (about.title, about.last_modified_by, about.modified) == (AWKWARD_TITLE, "", None)
    assert set(AWKWARD_NAMES) <= {shape.text for shape in named(first, "Picture").shapes}
    assert named(first, "Footer").text == AWKWARD_TITLE


def test_a_condensed_deck_says_so_on_its_slides(monkeypatch):
    monkeypatch.setattr("spartite.render.slides.deck.MOST_SLIDES", 12)
    pages = opened(example("half-point"), DeckOptions()).slides
    assert 8 <= len(pages) <= 12
    assert all(f"Condensed to {len(pages)} of" in named(page, "Footer").text for page in pages)


def test_an_empty_skeleton_gives_slides_with_no_picture():
    assert all("is empty" in named(page, "Sentence").text for page in opened(empty()).slides)


@needs("soffice", "pdftoppm")
def test_libreoffice_draws_the_pictures_of_the_pdf_deck(tmp_path):
    def ink(path, page, top):
        crop = ["-r", "72", "-f", page, "-l", page, "-y", top, "-H", "390", "-W", "960"]
        image = Image.open(io.BytesIO(output_of("pdftoppm", *map(str, crop), path))).convert("L")
        return np.asarray(image) < 170, np.asarray(image.filter(ImageFilter.MinFilter(9))) < 235

    for name in ("ours.pdf", "talk.pptx"):
        path = tmp_path / name
        path.write_bytes(slides_file(example("tour"), path.suffix, LAST).content)
    converted = through_libreoffice(tmp_path / "talk.pptx")
    for page in range(1, 9):
        ours, near_ours = ink(tmp_path / "ours.pdf", page, 43)
        theirs, near_theirs = ink(converted, page, 46)
        assert near_theirs[ours].mean() > 0.95
        assert near_ours[theirs].mean() > 0.95
