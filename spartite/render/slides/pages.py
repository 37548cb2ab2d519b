"""Slides as pages, set by typst after slide.typ: all in one PDF, or each as a PNG."""

from collections.abc import Sequence
from pathlib import Path

from spartite.render.looks import COLOUR
from spartite.render.pdf_and_png import Target, compiled, scene_content, settable, text_content
from spartite.render.slides.deck import Deck, Progress, Slide
from spartite.render.wire import Data
from spartite.story import STAGES

_TEMPLATE = (Path(__file__).parent / "slide.typ").read_text(encoding="utf-8")
_PAGE_WIDTH = 960  # Points, as in slide.typ.
_SCALE = 0.87  # Points to a unit of a Scene.


def pdf_file(deck: Deck, progress: Progress) -> bytes:
    pages = []
    for slide in deck.slides:
        pages.append(_page(slide))
        progress(0.5 * len(pages) / len(deck.slides))
    [file] = _set(deck, pages, "pdf", _PAGE_WIDTH)
    return file


def pictures(deck: Deck, slides: Sequence[Slide], width: int) -> list[bytes]:
    """A PNG of each slide, this many pixels wide."""
    return _set(deck, [_page(slide) for slide in slides], "png", width)


def _page(slide: Slide) -> Data:
    return {
        "stage": STAGES.index(slide.stage),
        "number": slide.number,
        "count": slide.count,
        "scene": scene_content(slide.step.scene, COLOUR, _SCALE),
        "note": settable(slide.step.note),
        "sentence": text_content(slide.step.sentence),
    }


def _set(deck: Deck, pages: Sequence[Data], target: Target, width: int) -> list[bytes]:
    data = {
        "title": deck.title,
        "footer": settable(deck.footer),
        "notice": deck.notice,
        "stages": [stage.title for stage in STAGES],
        "inks": dict(COLOUR.palette),
        "pages": pages,
    }
    return compiled(_TEMPLATE, data, target, 72 * width / _PAGE_WIDTH)
