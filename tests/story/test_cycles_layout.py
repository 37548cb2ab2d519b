import cmath
import os
import random
import subprocess
import sys
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from benchmarks import followable
from benchmarks.followable import FRAMES, muddled_edges, ordinary_instance, picture_case
from benchmarks.release import CHECKOUT
from spartite.examples import EXAMPLES, load_example
from spartite.instance import Instance
from spartite.scene import theme
from spartite.scene.cycles.muddle import Muddle
from spartite.scene.geometry import arc, bernstein
from spartite.scene.shapes import Box, Dot
from spartite.scene.slab import Slab
from spartite.scene.text import plain
from spartite.solver import construct
from spartite.story import STAGES, Story
from spartite.story.pictures.random_graph import sample_scene
from spartite.story.steps import View

KNOWN = {example.name: load_example(example.name) for example in EXAMPLES}
KNOWN |= {name: picture_case(name) for name in ("k5", "petersen", "power-grid", "triangle")}
ORDINARY = [ordinary_instance(seed, (3, 10), 12) for seed in range(900, 930)]


@pytest.mark.parametrize("name", KNOWN)
def test_no_edge_of_a_known_instance_is_muddled(name):
    run = construct(KNOWN[name])
    muddled = {frame: muddled_edges(run, draw(run)) for frame, draw in FRAMES.items()}
    assert muddled["Export"] == muddled["Player"] == muddled["Draw"] == 0


def test_random_instances_are_clear_and_each_vertex_lies_in_its_own_box_alone():
    runs = list(map(construct, ORDINARY))
    scenes = list(map(FRAMES["Draw"], runs))
    assert sum(map(muddled_edges, runs, scenes)) <= 0.01 * sum(run.order for run in runs)
    for scene in scenes:
        boxes = {s.origin: s.slab for s in scene.shapes if isinstance(s, Box) and s.slab}
        dots = [shape for shape in scene.shapes if isinstance(shape, Dot)]
        for origin, slab in boxes.items():
            inside = slab.distances(np.array([dot.centre for dot in dots])) < 0
            assert inside.tolist() == [dot.origin == origin for dot in dots]
        assert all(abs(a.centre - b.centre) > 2 * a.radius for a, b in combinations(dots, 2))


@pytest.mark.parametrize("seed", range(6))
def test_the_measure_agrees_with_comparing_all_points(seed):
    rng = random.Random(seed)
    dots = np.array([complex(rng.uniform(0, 300), rng.uniform(0, 110)) for _ in range(12)])
    edges = [arc(dots[k - 1], dots[k], rng.choice([0, 0, 15])) for k in range(len(dots))]
    points = np.array(edges) @ bernstein(400)
    expected = []
    for k, own in enumerate(points):
        from_ends = np.minimum(abs(dots - own[0]), abs(dots - own[-1]))
        is_over = (abs(dots[:, None] - own).min(axis=1) < 5 + 1)[from_ends > 5 + 2].any()
        is_beside = abs(own[:, None] - np.delete(points, k, 0).ravel()).min(axis=1) < 2 * 2
        is_beside &= np.minimum(abs(own - own[0]), abs(own - own[-1])) > 2 * 5
        if is_over or is_beside.mean() > 1 / 3:
            expected.append(k)
    assert 0 < len(expected) < len(edges)
    assert Muddle(edges, dots, 5, 2, samples=400).muddled() == expected


@pytest.mark.parametrize("name", ["tour", "paper-study-56", "triangle", "power-grid", "petersen"])
def test_one_more_vertex_does_not_reshuffle_the_picture(name):
    assert max(followable.shifts_on_growth([KNOWN[name]])) < followable.RESHUFFLED


def test_every_process_draws_the_same_picture():
    program = (
        "from benchmarks.followable import *\n"
        "for seed in range(6):\n"
        "    print(FRAMES['Draw'](construct(ordinary_instance(seed, (6, 10), 12))))"
    )
    printed = {
        subprocess.check_output(
            [sys.executable, "-c", program], cwd=CHECKOUT, env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for seed in "12"
    }
    assert len(printed) == 1


def test_long_names_never_cost_the_vertices_their_place():
    for instance in ORDINARY[:12]:
        run = construct(replace(instance, names=tuple(f"Substation {n}" for n in instance.names)))
        vertices = [s for s in FRAMES["Draw"](run).shapes if s.role in ("vertex", "spare")]
        assert len(vertices) == instance.vertex_count


def test_parts_stand_as_the_user_drew_them():
    for places in [((0, 0), (5, 0)), ((5, 0), (0, 0)), ((0, 0), (0, 5)), ((0, 5), (0, 0))]:
        instance = Instance(("a", "b"), (4, 4), ((0, 0), (1, 1)), places, None)
        a, b = (
            s.slab.centre for s in FRAMES["Draw"](construct(instance)).shapes if s.role == "box"
        )
        drawn = complex(*places[1]) - complex(*places[0])
        assert abs(cmath.phase((b - a) / drawn.conjugate())) < 0.3


@pytest.mark.parametrize("by_cycle", [False, True])
def test_within_a_picture_a_colour_has_one_job(by_cycle):
    run = construct(KNOWN["tour"])
    story = Story(run, View(by_cycle=by_cycle))
    scenes = [step.scene for stage in STAGES for step in story.steps(stage.id)]
    for scene in [FRAMES["Draw"](run), *scenes]:
        inks = {shape.ink for shape in scene.shapes}
        assert not {"class", "cycle"} <= {ink[:5] for ink in inks}
        for palette in (theme.LIGHT, theme.DARK):
            assert len({palette[ink] for ink in inks}) == len(inks)


def test_with_two_cycles_no_visit_or_edge_is_named_twice():
    last = Story(construct(KNOWN["paper-two-cycles"])).steps("cycles")[-1].scene
    texts = [plain(shape.text) for shape in last.shapes if shape.role in ("visit", "number")]
    assert len(set(texts)) == len(texts) == 18
    assert {"τ(0)", "τ′(0)", "e₁", "e′₁"} <= set(texts)


def test_a_box_follows_a_dragged_vertex_and_stays_in_the_panel():
    rng = random.Random(5)
    lace = Instance(("a", "b", "c"), (1, 4, 3), ((0, 2), (1, 2)), (None,) * 3, None)
    for run in [construct(lace), construct(KNOWN["k5"])] * 10:
        before = Story(run).steps("cycles")[-1].scene
        panel, dots = before.network, _by_class(before)
        offsets = [dot.centre - panel.corners[0] for dot in dots]
        shares = [(z.real / panel.width, z.imag / panel.height) for z in offsets]
        moved = rng.randrange(len(shares))
        x, y = shares[moved] = rng.uniform(0.05, 0.95), rng.uniform(0.05, 0.95)
        after = Story(run, View(dragged=tuple(shares))).steps("cycles")[-1].scene
        dot = _by_class(after)[moved]
        assert dot.centre == pytest.approx(
            panel.corners[0] + complex(x * panel.width, y * panel.height)
        )
        box = next(s.slab for s in after.shapes if s.role == "box" and s.origin == dot.origin)
        assert box.distances(np.array([dot.centre]))[0] < 0
        assert all(map(panel.grown(8).contains, box.bounds.corners))


def _by_class(scene):
    dots = [shape for shape in scene.shapes if shape.role in ("vertex", "spare")]
    return sorted(dots, key=lambda dot: [int(number) for number in dot.id[1:].split(".")])


def test_discs_may_be_dragged_onto_each_other():
    run = construct(replace(KNOWN["triangle"], sizes=(10**6,) * 3))
    scene = Story(run, View(dragged=((0.5, 0.5),) * 3)).steps("cycles")[-1].scene
    assert len({shape.centre for shape in scene.shapes if shape.kind == "disc"}) == 1


def test_a_samples_cycles_stand_apart_though_they_share_classes():
    instance = Instance(("a", "b"), (5, 4), ((0, 1),), (None, None), None)
    cycles = [[(0, 0), (1, 0), (0, 4), (1, 3)], [(0, 1), (1, 1), (0, 2), (1, 2)]]
    shapes = sample_scene(instance, [((0, 3), (1, 1))], cycles).shapes
    dots = {shape.id: shape for shape in shapes if isinstance(shape, Dot)}
    for number, cycle in enumerate(cycles):
        walked = [
            dots[s.ends[0]].tooltip for s in shapes if s.role == "cycle" and s.cycle == number
        ]
        assert walked == [f"{'ab'[i]}, vertex {k + 1}" for i, k in cycle]
    (host,) = (shape for shape in shapes if shape.role == "host")
    assert [dots[end].tooltip for end in host.ends] == ["a, vertex 4: left out", "b, vertex 2"]
    first, second = ([d.centre.real for d in dots.values() if d.cycle == n] for n in (0, 1))
    assert max(first) < min(second)


@pytest.mark.parametrize("bend", [0, 1 / 60, -1 / 200])
def test_a_slabs_outline_is_where_its_distance_is_zero(bend):
    slab = Slab(40 + 30j, 300, 24, 12, turn=0.7, bend=bend)
    points = (np.array(slab.outline) @ bernstein(9)).ravel()
    assert abs(slab.distances(points)).max() < 1.5
    assert slab.placed(slab.local(points)) == pytest.approx(points)
    assert slab.distances(np.array([slab.centre]))[0] == pytest.approx(-12)
