"""The cone and the optimal face, against scipy's linear programs on Z itself."""

import random
from itertools import combinations, combinations_with_replacement

import numpy as np
import pytest
from plotly.graph_objects import Figure
from scipy.optimize import linprog

from spartite.examples import load_example
from spartite.render.charts.cone import cone_chart
from spartite.render.charts.plotly_figure import plotly_figure
from spartite.scene.text import plain
from spartite.scene.theme import LIGHT
from spartite.solver import construct
from spartite.theory.cone import cone_within, optimal_face, whole_points_between
from tests.solver.reference import flow_value, instance


def every_skeleton(class_count):
    chance = random.Random(class_count)
    pairs = list(combinations_with_replacement(range(class_count), 2))
    for count in range(len(pairs) + 1):
        for edges in combinations(pairs, count):
            yield instance(edges, [chance.randint(0, 7) for _ in range(class_count)])


def farthest(problem, direction):
    if not problem.edges:
        return 0
    z = np.array([[e.count(i) / 2 for e in problem.edges] for i in range(problem.class_count)])
    return -linprog(-direction @ z, A_ub=z, b_ub=problem.sizes).fun


@pytest.mark.parametrize("class_count", [2, 3])
def test_the_corners_reach_as_far_as_the_linear_program_in_every_direction(class_count):
    chance = np.random.default_rng(0)
    for problem in every_skeleton(class_count):
        corners = np.array(cone_within(problem, problem.sizes).corners, float)
        for direction in chance.normal(size=(5, class_count)):
            assert max(corners @ direction) == pytest.approx(farthest(problem, direction), abs=1e-7)


@pytest.mark.parametrize("class_count", [2, 3])
def test_the_optimal_face_is_a_point_or_a_segment_with_whole_corners(class_count):
    for problem in every_skeleton(class_count):
        face = optimal_face(problem)
        assert len(face) in (1, 2)
        assert {sum(corner) for corner in face} == {flow_value(problem)}
        assert all(y.denominator == 1 for corner in face for y in corner)
        assert len(cone_chart(construct(problem)).axes) == class_count


def test_a_solid_keeps_eulers_formula():
    for problem in every_skeleton(3):
        solid = cone_within(problem, problem.sizes)
        if len(solid.faces) > 1:
            assert len(solid.corners) - len(solid.edges) + len(solid.faces) == 2


def test_the_path_of_three_shows_its_half_point_being_rounded():
    chart = cone_chart(construct(load_example("half-point")))
    places = {plain(series.name): [mark.at for mark in series.marks] for series in chart.legend}
    assert places["optimal face"] == [(0, 3, 3), (3, 3, 0)]
    assert places["before rounding"] == [(1.5, 3, 1.5)]
    assert places["this run"] == [(2, 3, 1)]


def test_plotly_gets_every_edge_and_face_of_a_solid_in_a_few_traces():
    problem = instance([(0, 0), (1, 1), (2, 2)], [3, 4, 5])
    traces = Figure(plotly_figure(cone_chart(construct(problem)), LIGHT)).data
    faces, edges = [trace for trace in traces if trace.name == "feasible"]
    corners = np.column_stack([faces.x, faces.y, faces.z])
    a, b, c = (corners[list(column)] for column in (faces.i, faces.j, faces.k))
    assert np.linalg.norm(np.cross(b - a, c - a), axis=1).sum() / 2 == 2 * (12 + 15 + 20)
    points = np.array([edges.x, edges.y, edges.z], float)
    assert np.nansum(np.linalg.norm(np.diff(points), axis=0)) == 4 * (3 + 4 + 5)


def test_a_long_face_does_not_list_its_whole_points():
    face = optimal_face(instance([(0, 1), (1, 2)], [10**12] * 3))
    assert face == ((0, 10**12, 10**12), (10**12, 10**12, 0))
    assert whole_points_between(*face, most=30) == []
