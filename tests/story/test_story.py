"""What holds of every story, checked on the pictures themselves."""

import json
import random
from collections import Counter
from dataclasses import replace
from itertools import cycle

import networkx as nx
import pytest

from benchmarks.legibility import random_instance
from spartite.examples import load_example
from spartite.instance import Instance
from spartite.render.script import script_data
from spartite.render.wire import primitives, shape_data
from spartite.scene.text import plain
from spartite.solver import construct
from spartite.story import STAGES, Story
from spartite.story.steps import View


def instance_of(sizes, edges):
    names = tuple(f"u{i + 1}" for i in range(len(sizes)))
    return Instance(names, tuple(sizes), tuple(edges), (None,) * len(sizes), None)


def scaled(instance, factor):
    return replace(instance, sizes=tuple(factor * size for size in instance.sizes))


ODD_ONES = [
    instance_of([], []),
    instance_of([3, 0, 2], []),
    instance_of([0, 0], [(0, 0), (0, 1)]),
    instance_of([1], [(0, 0)]),
    instance_of([10**12, 1, 2], [(0, 1), (1, 2), (2, 2)]),
    replace(instance_of([3, 3, 3], [(0, 1), (1, 2)]), positions=((0, 0), (0, 0), (1e-9, 0))),
]
RANDOM_ONES = [replace(random_instance(seed), seed=seed) for seed in range(1000, 1016)]
WITH_GOALS = [
    replace(instance, goal=goal)
    for instance, goal in zip(ODD_ONES + RANDOM_ONES[:8], cycle(["fewest", "longest"]))
]


@pytest.mark.parametrize("instance", ODD_ONES + RANDOM_ONES + WITH_GOALS)
def test_every_step_is_whole_and_keeps_its_invariants(instance):
    story = Story(construct(instance))
    for stage in STAGES:
        assert story.steps(stage.id)
        for step in story.steps(stage.id):
            ids = [shape.id for shape in primitives(step.scene.shapes)]
            assert len(ids) == len(set(ids))
            assert plain(step.sentence).strip().endswith((".", "?"))
            assert 0 <= step.line < len(stage.lines(instance.goal))
            # This only shows that none is marked false; test_invariants.py works them out again.
            if stage.id != "skeleton":  # Its one invariant is the assumption of 3 a class.
                assert all(fact.holds is not False for fact in step.invariants)


@pytest.mark.parametrize("instance", RANDOM_ONES)
def test_the_last_picture_shows_real_cycles_of_the_right_order(instance):
    run = construct(instance)
    shapes = Story(run, View(companion=False)).steps("cycles")[-1].scene.shapes
    drawn = nx.MultiGraph(shape.ends for shape in shapes if shape.role == "cycle")
    assert len(drawn) == run.order == nx.Graph(drawn).number_of_edges()
    assert all(degree == 2 for _, degree in drawn.degree)
    for ends in drawn.edges():
        assert tuple(sorted(int(end[1:].split(".")[0]) for end in ends)) in instance.edges
    roles = Counter(shape.role for shape in shapes)
    assert (roles["vertex"], roles["spare"]) == (run.order, instance.vertex_count - run.order)


@pytest.mark.parametrize("instance", RANDOM_ONES[:6])
def test_a_step_number_means_the_same_in_every_view(instance):
    run = construct(instance)
    usual, narrow = Story(run), Story(run, View(330, 520, True, False, True))
    for stage in STAGES:
        told = [[step.sentence for step in story.steps(stage.id)] for story in (usual, narrow)]
        assert told[0] == told[1]


def test_the_script_replays_to_the_storys_scenes():
    run = construct(load_example("tour"))
    story = Story(run)
    for stage in script_data(run)["stages"]:
        shown = {}
        for frame, step in zip(stage["films"][0]["frames"], story.steps(stage["id"]), strict=True):
            shown = {key: shape for key, shape in shown.items() if key not in frame["drop"]}
            shown |= {shape["id"]: shape for shape in frame["put"]}
            assert shown == {s.id: shape_data(s) for s in primitives(step.scene.shapes)}


def test_the_script_does_not_grow_with_the_sizes():
    study = load_example("paper-study-56")
    small, huge = (len(json.dumps(script_data(construct(scaled(study, k))))) for k in (1, 10**9))
    assert huge < small


def test_a_crowded_skeleton_is_condensed_and_says_so():
    chance = random.Random(1)
    edges = [(i, j) for i in range(200) for j in range(i, 200) if chance.random() < 0.3]
    story = Story(construct(instance_of([chance.randint(3, 10**6) for _ in range(200)], edges)))
    for stage in STAGES:
        steps = story.steps(stage.id)
        assert len(steps) <= 60
        assert all(len(step.scene.shapes) < 5000 and "Only" in step.note for step in steps)


def test_questions_have_the_runs_answers():
    story = Story(construct(load_example("tour")))
    questions = [step.question for s in STAGES for step in story.steps(s.id) if step.question]
    assert [question.answer for question in questions] == [16, 3, 3, {0, 2}, 2]
