"""A GIF moves as the player does: slides/motion.py and picture/picture.js get the same scenes."""

import json
from itertools import pairwise
from pathlib import Path

import pytest

from spartite.render.slides.bundle import import_map
from spartite.render.slides.deck import Deck, DeckOptions
from spartite.render.slides.motion import between
from spartite.render.wire import scene_data
from spartite.scene.geometry import point_on
from tests.slides.cases import example

POSES = (Path(__file__).parent / "poses.js").read_text(encoding="utf-8")
TIMES = (0.15, 0.55, 0.85)


def outline(at, grown=1):
    """Three points on the part of a curve that is drawn, and its width."""
    points = tuple(complex(x, y) for x, y in zip(at[0:8:2], at[1:8:2], strict=True))
    return [*(point_on(points, share * grown) for share in (0, 0.5, 1)), at[8]]


def sways(at):
    """A box's turn and bend, as how far they move a point 100 units from its centre."""
    *lengths, turn, bend = at
    return [*lengths, 100 * turn, 100**2 / 2 * bend]


@pytest.mark.parametrize("name", ["tour", "splice"], ids=["turned boxes", "bent boxes"])
def test_each_shape_is_where_the_player_has_it(browser, name):
    scenes = [slide.step.scene for slide in Deck(example(name), DeckOptions()).slides]
    pairs = list(pairwise(scenes))
    with browser.new_context() as context:
        page = context.new_page()
        page.set_content(f'<script type="importmap">{import_map("picture/picture.js")}</script>')
        # As text, since Playwright is slow to pass large objects.
        given = json.dumps([list(pairwise(map(scene_data, scenes))), TIMES])
        played = json.loads(page.evaluate(POSES, given))
    for pair, moments in zip(pairs, played, strict=True):
        for time, poses in zip(TIMES, moments, strict=True):
            ours = {(s["id"], s["type"]): s for s in scene_data(between(*pair, time))["shapes"]}
            theirs = {(p["id"], p["type"]): p for p in poses if p["opacity"] and p["grown"]}
            assert ours.keys() == theirs.keys()
            for key, pose in theirs.items():
                at, true = ours[key]["at"], pose["at"]
                if pose["type"] == "curve":
                    at, true = outline(at), outline(true, pose["grown"])
                if pose["type"] == "box":
                    at, true = sways(at), sways(true)
                assert at == pytest.approx(true, abs=0.3), (key, time)
                assert ours[key].get("opacity", 1) == pytest.approx(pose["opacity"], abs=0.02), key
