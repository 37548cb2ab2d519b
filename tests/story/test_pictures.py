import re
from dataclasses import replace

import pytest

from benchmarks.followable import picture_case
from benchmarks.legibility import KINDS, faults, random_instance, story_faults
from spartite.examples import EXAMPLES, load_example
from spartite.render.assets import FRONTEND
from spartite.scene import theme
from spartite.scene.geometry import arc
from spartite.scene.shapes import Curve, Dot, Label, Scene
from spartite.scene.text import brief_number, name_text, percentage, plain, say
from spartite.solver import construct
from spartite.story import Story
from spartite.story.summary import answer_scene


@pytest.mark.parametrize("name", [example.name for example in EXAMPLES])
def test_the_examples_are_legible(name):
    assert not story_faults(load_example(name))


@pytest.mark.parametrize("seed", range(12))
def test_automatic_layouts_are_legible(seed):
    assert not story_faults(random_instance(seed))


def test_large_discs_and_their_shading_stay_in_the_answers_frame():
    instance = replace(load_example("half-point"), sizes=(10**6, 10**6, 4))
    scene, note = answer_scene(construct(instance), 600, 460)
    assert "disc" in note
    assert not [fault for fault in faults(scene) if fault[0] == "outside the frame"]


@pytest.mark.parametrize("name", ["petersen", "k5", "triangle"])
def test_crowded_pictures_of_b_and_m_number_each_edge_or_say_why_not(name):
    story = Story(construct(picture_case(name)))
    for stage in ("matching", "euler"):
        step = story.steps(stage)[-1]
        assert not list(faults(step.scene))
        numbered = {s.owner for s in step.scene.shapes if s.role == "number" and s.kind is None}
        used = {
            s.id.removesuffix(":walked")
            for s in step.scene.shapes
            if s.role in ("edge", "cycle") and len(s.ends) == 2
        }
        assert used and (used <= numbered or step.note)


def test_the_audit_sees_each_kind_of_fault():
    shapes = (
        Dot(id="dot", role="node", centre=50 + 50j, radius=8),
        Curve(id="edge", role="edge", points=arc(50j, 140 + 50j)),
        Label(id="one", role="number", centre=50 + 45j, text=say("12")),
        Curve(id="own", role="edge", points=arc(35j, 100 + 35j)),
        Label(id="other", owner="own", role="number", centre=55 + 42j, text=say("34")),
    )
    assert {fault[0] for fault in faults(Scene(100, 100, shapes))} == set(KINDS)


def test_the_browser_has_the_same_inks():
    css = (FRONTEND / "picture" / "picture.css").read_text(encoding="utf-8")
    inks = {ink: pair for ink, *pair in re.findall(r"--(\w+): light-dark\((#\w+), (#\w+)\)", css)}
    assert inks == {ink: [theme.LIGHT[ink], theme.DARK[ink]] for ink in theme.LIGHT}


def test_shortened_numbers_never_claim_too_much():
    assert plain(brief_number(24 * 10**9)) == "2.4×10¹⁰"
    assert plain(brief_number(24 * 10**9 + 1)) == "≈2.4×10¹⁰"
    assert [plain(percentage(k, 10**9)) for k in (0, 1, 10**9 - 1)] == ["0%", "<1%", "99%"]


def test_a_name_is_never_read_as_a_template():
    assert plain(say("{} and $x_1$", name_text("$a_1$ {}"))) == "$a_1$ {} and x₁"
