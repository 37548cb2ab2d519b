"""An animated GIF: each slide for as long as its sentence takes to read."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from PIL import Image

from spartite.render.slides.deck import Deck, Progress, Slide
from spartite.render.slides.gif_encoder import encoded
from spartite.render.slides.motion import between
from spartite.render.slides.pages import pictures
from spartite.scene.text import plain

WIDTH = 960

# Times are in milliseconds.
_FRAME_TIME = 50
_MOVE_TIME = 500
_GLANCE = 700
_READING_PER_LETTER = 30
_PAUSE_AT_END = 2500
_BATCH = 3  # Pages set at once. More would save little time, and take more memory.


@dataclass(frozen=True)
class Shot:
    """A slide, how long the picture takes to move into it, and how long it then stays."""

    slide: Slide
    move: int
    stay: int


def gif_file(deck: Deck, progress: Progress) -> bytes:
    move = _MOVE_TIME if deck.options.motion else 0
    shots = [
        Shot(slide, move, _GLANCE + _READING_PER_LETTER * len(plain(slide.step.sentence)))
        for slide in deck.slides
    ]
    shots[-1] = replace(shots[-1], stay=shots[-1].stay + _PAUSE_AT_END)
    return filmed(deck, shots, progress)


def filmed(deck: Deck, shots: Sequence[Shot], progress: Progress, width: int = WIDTH) -> bytes:
    """The first shot has nothing to move from."""
    count = len(shots) + sum(shot.move // _FRAME_TIME for shot in shots[1:])

    def images() -> Iterator[tuple[Image.Image, int]]:
        frames, done = _frames(shots), 0
        while batch := list(islice(frames, _BATCH)):
            slides, durations = zip(*batch, strict=True)
            for png, duration in zip(pictures(deck, slides, width), durations, strict=True):
                yield Image.open(io.BytesIO(png)), duration
            done += len(batch)
            progress(done / count)

    return b"".join(encoded(images()))


def _frames(shots: Sequence[Shot]) -> Iterator[tuple[Slide, int]]:
    before = None
    for shot in shots:
        step = shot.slide.step
        if before is not None:
            count = shot.move // _FRAME_TIME
            for k in range(1, count + 1):
                scene = between(before, step.scene, k / (count + 1))
                yield replace(shot.slide, step=replace(step, scene=scene)), _FRAME_TIME
        yield shot.slide, shot.stay
        before = step.scene
