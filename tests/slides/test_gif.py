"""The GIF, as Pillow's reader sees it, and the motion between steps."""

import io
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from PIL import Image, ImageSequence

from scripts import tour_gif
from spartite.render.slides import slides_file
from spartite.render.slides.deck import Deck, DeckOptions
from spartite.render.slides.gif import WIDTH
from spartite.render.slides.gif_encoder import encoded
from spartite.render.slides.motion import between
from spartite.render.slides.pages import pictures
from spartite.scene.geometry import arc, point_on
from spartite.scene.shapes import Curve, Dot, Scene
from spartite.scene.text import plain
from spartite.scene.theme import LIGHT
from spartite.story import STAGES
from tests.slides.cases import example


def frames_of(content):
    with Image.open(io.BytesIO(content)) as gif:
        assert gif.info["loop"] == 0
        return [
            (np.array(f.convert("RGB")), f.info["duration"]) for f in ImageSequence.Iterator(gif)
        ]


def scene_of(*shapes):
    return Scene(100, 100, shapes)


def test_each_frame_is_its_slide_and_stays_long_enough_to_read():
    run, options = example("tour"), DeckOptions(last_only=True)
    deck, frames = Deck(run, options), frames_of(slides_file(run, ".gif", options).content)
    pngs = pictures(deck, deck.slides, WIDTH)
    for (frame, duration), png, slide in zip(frames, pngs, deck.slides, strict=True):
        true = np.array(Image.open(io.BytesIO(png)).convert("RGB"), int)
        assert frame.shape == (540, 960, 3)
        assert (frame[(true == 255).all(axis=2)] == 255).all()
        assert np.abs(frame - true).mean() < 1
        assert duration > 25 * len(plain(slide.step.sentence))


def test_motion_adds_frames_between_the_same_slides():
    run = example("half-point")
    stills, moving = (
        frames_of(slides_file(run, ".gif", DeckOptions(last_only=True, motion=motion)).content)
        for motion in (False, True)
    )
    held = [frame for frame, duration in moving if duration > 500]
    assert len(moving) > 5 * len(stills)
    assert all(np.array_equal(a, b) for a, (b, _) in zip(held, stills, strict=True))


def test_the_encoder_keeps_inks_exactly_through_any_changes():
    random = np.random.default_rng(0)
    inks = np.array(
        [[*bytes.fromhex(LIGHT[ink][1:])] for ink in ("paper", "ink", "accent")], np.uint8
    )
    images = [inks[random.integers(3, size=(30, 40))]]
    for share in (0.0, 0.01, 0.3, 1.0, 0.0):
        changed = random.random((30, 40, 1)) < share
        images.append(np.where(changed, inks[random.integers(3, size=(30, 40))], images[-1]))
    frames = frames_of(b"".join(encoded((Image.fromarray(image), 70) for image in images)))
    for (frame, duration), image in zip(frames, images, strict=True):
        assert duration == 70 and np.array_equal(frame, image)


def test_motion_ends_on_the_next_picture():
    for before, after in pairwise(Deck(example("tour"), DeckOptions()).slides):
        end = between(before.step.scene, after.step.scene, 1.0)
        for ours, true in zip(end.shapes, after.step.scene.shapes, strict=True):
            assert (ours.id, ours.ink) == (true.id, true.ink)
            assert ours.opacity == pytest.approx(true.opacity)
            assert ours.bounds.corners == pytest.approx(true.bounds.corners, abs=0.2)


def test_halfway_an_edge_is_half_drawn_and_the_marker_is_at_its_tip():
    way = arc(0j, 80 + 0j, bend=20)
    marker = Dot(id="marker", role="marker", centre=0j, radius=5)
    edge = Curve(id="edge", role="path", points=way, grows=True)
    after = scene_of(edge, replace(marker, centre=way[-1], route=(way,)))
    drawn, moved = between(scene_of(marker), after, 0.5).shapes
    assert drawn.points[-1] == moved.centre == pytest.approx(40 + 20j)
    assert point_on(drawn.points, 0.5) == pytest.approx(point_on(way, 0.25))


def test_a_shape_comes_out_of_its_origin_and_goes_back_into_it():
    node = Dot(id="node", role="node", centre=0j, radius=8)
    vertex = Dot(id="vertex", role="vertex", centre=60j, radius=4, origin="node")
    for before, after in ((node, vertex), (vertex, node)):
        shapes = {
            shape.id: shape for shape in between(scene_of(before), scene_of(after), 0.5).shapes
        }
        assert (shapes["vertex"].centre, shapes["vertex"].radius) == (30j, 6)


def test_the_readme_film_visits_every_stage_and_ends_on_the_answer():
    run = example("tour")
    shots = list(tour_gif.shots(Deck(run, DeckOptions())))
    assert tuple(dict.fromkeys(shot.slide.stage for shot in shots)) == STAGES
    assert f"{run.order} of {run.instance.vertex_count}" in plain(shots[-1].slide.step.sentence)
    assert all(shot.stay >= 20 for shot in shots)  # Browsers stretch any shorter frame.
