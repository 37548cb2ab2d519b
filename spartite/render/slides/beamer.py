"""Beamer source for pdflatex. Each frame stands alone, so that it can move to another talk."""

import math
from itertools import groupby
from pathlib import Path
from string import Template
from typing import NamedTuple

from spartite.render.latex import escape, latex_text
from spartite.render.looks import COLOUR
from spartite.render.slides.deck import Deck, Progress, Slide
from spartite.render.tikz import tikz_picture
from spartite.scene.metrics import text_width
from spartite.scene.text import Text

_DOCUMENT = Template((Path(__file__).parent / "beamer.tex").read_text(encoding="utf-8"))
_SCALE = 0.39  # Points to a unit of a Scene.
_SANS_TO_ROMAN = 0.96  # Of the width of a sentence.
_SLACK = 4  # Ems, since lines break only between words.


class _TypeSize(NamedTuple):
    name: str
    ems_in_line: float
    most_lines: int


_TYPE_SIZES = (
    _TypeSize("small", 41, 2),
    _TypeSize("footnotesize", 45, 2),
    _TypeSize("scriptsize", 48, 3),
    _TypeSize("tiny", 64, 4),
)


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
    step, place = slide.step, f"Step {slide.number} of {slide.count}"
    lines = [
        rf"\begin{{frame}}[t]{{{escape(slide.stage.title)}}}{{{place}}}",
        r"\centering",
        tikz_picture(step.scene, COLOUR, _SCALE) + r"\par",
        r"\vfill",
        _sentence(step.sentence) + r"\par",
        r"\vfill",
    ]
    if step.note:
        lines.append(rf"{{\tiny\color{{black!60}}{escape(step.note)}\par}}")
    return "\n".join([*lines, "\\end{frame}\n"])


def _sentence(sentence: Text) -> str:
    """In the largest type that fits below the picture, with lines of about equal length."""
    ems = _SANS_TO_ROMAN * text_width(sentence, 1)
    fitting = (size for size in _TYPE_SIZES if ems + _SLACK <= size.ems_in_line * size.most_lines)
    size = next(fitting, _TYPE_SIZES[-1])
    lines = math.ceil(ems / size.ems_in_line)
    share = min(1, (ems / lines + _SLACK) / size.ems_in_line) if lines > 1 else 1
    return rf"\parbox{{{share:.2f}\linewidth}}{{\centering\{size.name} {latex_text(sentence)}\par}}"
