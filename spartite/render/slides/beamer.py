"""Beamer source for pdflatex. Each frame stands alone, so that it can move to another talk."""

from itertools import groupby
from pathlib import Path
from string import Template

from spartite.render.latex import escape, latex_text
from spartite.render.looks import COLOUR
from spartite.render.slides.deck import Deck, Progress, Slide
from spartite.render.tikz import tikz_picture
from spartite.scene.metrics import text_width
from spartite.scene.text import Text

_DOCUMENT = Template((Path(__file__).parent / "beamer.tex").read_text(encoding="utf-8"))
_SCALE = 0.405  # Points to a unit of a Scene.
# Beamer's type sizes, and how many ems of text fit in the room below the picture.
_TYPE_SIZES = (("small", 80), ("footnotesize", 130), ("scriptsize", 150))


def beamer_file(deck: Deck, progress: Progress) -> bytes:
    parts, done = [], 0
    for stage, slides in groupby(deck.slides, lambda slide: slide.stage):
        parts.append(f"\\section{{{escape(stage.title)}}}\n")
        for slide in slides:
            parts.append(_frame(slide))
            done += 1
            progress(done / len(deck.slides))
    document = _DOCUMENT.substitute(
        title=escape(deck.footer),
        notice=escape(deck.notice),
        frames="\n".join(parts),
        **{ink: COLOUR.palette[ink][1:].upper() for ink in ("ink", "muted", "accent")},
    )
    return document.encode()


def _frame(slide: Slide) -> str:
    step = slide.step
    note = f"{{\\tiny\\color{{gray!80!black}}{escape(step.note)}\\par}}\n" * bool(step.note)
    return (
        f"\\begin{{frame}}[t]{{{escape(slide.stage.title)}}}"
        f"{{Step {slide.number} of {slide.count}}}\n\\centering\n"
        f"{tikz_picture(step.scene, COLOUR, _SCALE)}\\par\n{note}"
        f"\\vfill\n{{\\{_type_size(step.sentence)} {latex_text(step.sentence)}\\par}}\n"
        "\\vfill\n\\end{frame}\n"
    )


def _type_size(sentence: Text) -> str:
    ems = text_width(sentence, 1)
    return next((name for name, room in _TYPE_SIZES if ems <= room), "tiny")
