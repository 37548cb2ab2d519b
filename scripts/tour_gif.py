"""Makes the README's opening picture: `python scripts/tour_gif.py [OUT]`.

It is the GIF export of the example `tour`, cut short: fewer steps, and a caption for each stage.
"""

import sys
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from spartite.examples import load_example
from spartite.render.files import write_atomically
from spartite.render.slides.deck import Deck, DeckOptions, Slide, key_steps
from spartite.render.slides.gif import Shot, filmed
from spartite.scene.text import Text, say
from spartite.solver import construct
from spartite.story import Story
from spartite.story.result import result_sentence
from spartite.story.steps import View

OUT = Path(__file__).resolve().parents[1] / "docs" / "images" / "tour.gif"
WIDTH = 832


class Part(NamedTuple):
    """How a stage is shown. Times are in milliseconds."""

    caption: str
    most_steps: int
    move: int
    stay: int


PARTS = {
    "skeleton": Part("A skeleton $S$, and a size for each class.", 1, 0, 0),
    "blowup": Part("How many vertices of its blow-up can disjoint cycles cover?", 2, 500, 500),
    "bipartite": Part("Make two copies of each class.", 1, 0, 0),
    "matching": Part("Send as much as possible from one side to the other.", 8, 350, 250),
    "rounding": Part("Fold the flow back onto $S$, and round the halves away.", 5, 250, 700),
    "multigraph": Part("Each count becomes that many parallel edges.", 1, 0, 0),
    "euler": Part("Walk along every edge once.", 24, 150, 50),
    "cycles": Part("Each visit takes a fresh vertex, so each walk gives a cycle.", 24, 150, 50),
}
MOVE_TO_STAGE = 350
PAUSE_AFTER_STAGE = 1400
MOVE_TO_RINGS = 700
PAUSE_AT_END = 4000


def shots(deck: Deck) -> Iterator[Shot]:
    for stage, group in groupby(deck.slides, lambda slide: slide.stage):
        slides, part = list(group), PARTS[stage.id]
        shown = key_steps([slide.step.line for slide in slides], part.most_steps)
        for k in shown:
            yield Shot(
                captioned(slides[k], say(part.caption)),
                move=MOVE_TO_STAGE if k == shown[0] else part.move,
                stay=PAUSE_AFTER_STAGE if k == shown[-1] else part.stay,
            )
    rings = Story(deck.run, View(by_cycle=True, companion=False)).steps("cycles")[-1]
    answer = say("The most there can be: {}.", result_sentence(deck.run))
    yield Shot(captioned(replace(deck.slides[-1], step=rings), answer), MOVE_TO_RINGS, PAUSE_AT_END)


def captioned(slide: Slide, caption: Text) -> Slide:
    return replace(slide, step=replace(slide.step, sentence=caption))


def main(out: Path) -> None:
    deck = Deck(construct(load_example("tour")), DeckOptions())
    content = filmed(deck, list(shots(deck)), lambda share: None, WIDTH)
    out.parent.mkdir(parents=True, exist_ok=True)
    write_atomically(out, content)
    print(f"Wrote {out}, {len(content) / 1e6:.1f} MB.")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else OUT)
