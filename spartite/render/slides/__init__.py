"""The story as slides. deck.py chooses the steps, and one module for each format writes them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from spartite.errors import InputError
from spartite.render.files import checked_ending
from spartite.render.latex import latex_notices
from spartite.render.pdf_and_png import font_notices
from spartite.render.slides.beamer import beamer_file
from spartite.render.slides.deck import MOST_SLIDES, Deck, DeckOptions, Progress
from spartite.render.slides.gif import gif_file
from spartite.render.slides.pages import pdf_file
from spartite.render.slides.powerpoint import powerpoint_file
from spartite.render.slides.web import html_file
from spartite.solver import Run

_POWERPOINT = "application/vnd.openxmlformats-officedocument.presentationml.presentation"
_STORY_SHARE = 0.125  # Of an export's progress, for telling the story that it then writes.


@dataclass(frozen=True)
class SlidesFormat:
    title: str
    media_type: str
    write: Callable[[Deck, Progress], bytes]
    name_notices: Callable[[Iterable[str]], list[str]] = lambda names: []


FORMATS = {
    ".html": SlidesFormat("HTML", "text/html", html_file),
    ".pdf": SlidesFormat("PDF", "application/pdf", pdf_file, font_notices),
    ".pptx": SlidesFormat("PowerPoint", _POWERPOINT, powerpoint_file),
    ".tex": SlidesFormat("Beamer", "application/x-tex", beamer_file, latex_notices),
    ".gif": SlidesFormat("GIF", "image/gif", gif_file, font_notices),
}


@dataclass(frozen=True)
class SlidesFile:
    content: bytes
    slide_count: int
    notices: tuple[str, ...]


def slides_ending(path: Path, options: DeckOptions) -> str:
    """The key of `FORMATS` for a file to be written with these options."""
    ending = checked_ending(path, FORMATS)
    if options.motion and ending != ".gif":
        raise InputError("Motion is for a .gif file.")
    return ending


def slides_file(
    run: Run, extension: str, options: DeckOptions, progress: Progress = lambda share: None
) -> SlidesFile:
    """`extension` is a key of `FORMATS`. The same run always gives the same bytes."""
    progress(0.0)
    deck, chosen = Deck(run, options), FORMATS[extension]
    progress(_STORY_SHARE)
    content = chosen.write(deck, lambda share: progress(_STORY_SHARE + share * (1 - _STORY_SHARE)))
    progress(1.0)
    notices = chosen.name_notices([*run.instance.names, deck.footer])
    if deck.notice:
        notices.insert(0, f"{deck.notice}: a deck has at most {MOST_SLIDES} slides.")
    return SlidesFile(content, len(deck.slides), tuple(notices))
