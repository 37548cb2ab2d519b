from itertools import pairwise

from spartite.instance import resized
from spartite.render.charts.what_if import what_if_chart
from spartite.scene.text import plain
from spartite.theory.what_if import what_if
from tests.solver.reference import (
    flow_value,
    host_graph,
    instance,
    order_by_matching,
    random_instances,
    study,
)


def test_each_piece_is_the_maximum_flow_and_its_bottleneck_proves_it():
    for problem in random_instances(40, range(1, 7), range(3, 10)):
        curve = what_if(problem, 0)
        assert all(a.slope > b.slope and a.end == b.start for a, b in pairwise(curve.pieces))
        for piece in curve.pieces:
            inside = set(piece.bottleneck)
            around = {j for e in problem.edges for i, j in (e, e[::-1]) if i in inside}
            assert not inside & around
            for size in (piece.start, piece.start + 1, piece.end or 500):
                changed = resized(problem, 0, size)
                surplus = sum(
                    x * ((i in inside) - (i in around)) for i, x in enumerate(changed.sizes)
                )
                assert piece.at(size) == flow_value(changed) == changed.vertex_count - surplus


def test_the_answers_with_small_classes_agree_with_a_matching_on_the_whole_graph():
    short = 0
    for problem in random_instances(14, (2, 3, 4), (1, 2, 3)):
        curve = what_if(problem, 0)
        short += len(curve.short_sizes)
        for size in range(5):
            assert curve.answers[size] == order_by_matching(host_graph(resized(problem, 0, size)))
    assert short


def test_huge_sizes_give_exact_breakpoints_from_few_points():
    curve = what_if(study(10**10), 1)
    assert [piece.start for piece in curve.pieces] == [0, 20 * 10**10]
    assert len(curve.answers) < 50


def test_sizes_left_unsolved_in_time_get_no_answer():
    curve = what_if(instance([(0, 1)], [1, 5]), 1, time_limit=1e-9)
    assert curve.unsolved
    assert set(curve.answers.values()) <= {0}


def test_the_chart_names_bottlenecks_and_shows_where_the_bound_overshoots():
    problem = instance([(0, 1)], [3, 5])
    chart = what_if_chart(problem, what_if(problem, 0))
    assert {plain(note.text) for note in chart.notes} == {"t = 5", "I: u₂", "I: u₁"}
    [short] = [series for series in chart.legend if "below" in plain(series.name)]
    assert [mark.at for mark in short.marks] == [(1, 0)]
