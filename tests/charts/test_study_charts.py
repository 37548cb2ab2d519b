import pytest
from plotly.graph_objects import Figure
from scipy.stats import binom, binomtest

from spartite.experiments import PRESETS, plan_study
from spartite.render.charts.plotly_figure import markup, plotly_figure
from spartite.render.charts.study import distribution_chart, hit_rate_chart
from spartite.render.charts.study_words import percent, probability_text, published_rates
from spartite.scene.text import plain, say
from spartite.scene.theme import DARK
from tests.charts.studies import result_with
from tests.solver.reference import instance, study

SMALL, MIDDLE, GROWTH = PRESETS


def marks_named(chart, name):
    return [mark for s in chart.series if plain(s.name).startswith(name) for mark in s.marks]


def test_the_distribution_has_a_mark_to_pick_for_each_outcome_and_falls_to_zero_between():
    result = result_with(plan_study(study(), ["0.2", "0.6"], 10), {0: 6, 1: 3, 20: 1})
    chart = distribution_chart(result, 1)
    marks = marks_named(chart, "0.6")
    assert {m.pick: m.at[1] for m in marks if m.pick} == {(1, 42): 0.6, (1, 41): 0.3, (1, 22): 0.1}
    assert [m.at[0] for m in marks if not m.at[1]] == [23, 40]
    assert [plain(note.text) for note in chart.notes] == ["n* = 42"]
    near = distribution_chart(result, 1, is_near=True)
    assert (
        min(mark.at[0] for series in near.series for mark in series.marks) > near.axes[0].low > 22
    )


def test_hit_rates_carry_wilson_intervals_and_the_published_values_stand_apart():
    chart = hit_rate_chart(result_with(GROWTH.plan(), {0: 30, 1: 70}))
    ours = marks_named(chart, "4 log")
    assert [mark.at for mark in ours] == [(280 * k, 0.3) for k in range(1, 6)]
    assert ours[0].interval == pytest.approx(binomtest(30, 100).proportion_ci(method="wilson"))
    published = marks_named(chart, "published")
    assert len(published) == 15
    assert pytest.approx((1400, 0.0347)) in [mark.at for mark in published]


def test_with_one_scale_the_ceiling_is_a_curve_over_p_that_names_its_class():
    curve = marks_named(hit_rate_chart(result_with(SMALL.plan(), {})), "ceiling, limited by u₅")
    assert len(curve) > 50
    for p, value in (mark.at for mark in curve):
        # The size of each neighbour of the bottleneck, and the vertices that it sees there.
        chances = [binom.sf(1, k, p) ** x for x, k in ((7, 24), (4, 35), (6, 11), (4, 35 - 11))]
        assert value == pytest.approx(chances[0] * chances[1] * chances[2] * chances[3], abs=1e-9)


def test_where_small_classes_keep_below_the_bound_neither_it_nor_a_ceiling_is_drawn():
    result = result_with(plan_study(instance([(0, 1)], [1, 5]), ["0.5"], 1), {0: 1})
    assert [plain(note.text) for note in distribution_chart(result, 1).notes] == ["n(Kₓ) = 0"]
    assert not marks_named(hit_rate_chart(result), "ceiling")


def test_published_values_come_from_the_plot_that_matches_and_only_for_its_graph():
    assert published_rates(MIDDLE.plan())[0] == pytest.approx(0.595)
    assert published_rates(GROWTH.plan())[2] == pytest.approx(0.5916)
    assert published_rates(plan_study(study(), ["0.3", "0,6"], 5)) == {1: pytest.approx(0.996)}
    assert not published_rates(plan_study(study(2), ["0.6"], 5))


@pytest.mark.parametrize("counts", [{}, {0: 1}, {0: 5, 3: 2}])
def test_plotly_accepts_the_figures_at_any_point_of_a_study(counts):
    result = result_with(GROWTH.plan(), counts)
    for chart in (distribution_chart(result, 2), hit_rate_chart(result)):
        assert len(Figure(plotly_figure(chart, DARK)).data) == len(chart.series)


@pytest.mark.parametrize(
    ("typed", "raised"),
    [("n^-0.4", "−0.4"), ("2n^(-1/2)", "−1/2"), ("ln n / n", ""), ("n^-0,4", ""), ("n^-1e-1", "")],
)
def test_only_an_exponent_that_is_plain_to_see_is_raised(typed, raised):
    text = probability_text(typed)
    assert "".join(span.sup for span in text) == raised
    assert raised or plain(text) == typed


def test_rounding_never_makes_a_share_none_or_all():
    shares = [0, 1e-6, 0.356, 1 - 1e-6, 1]
    assert list(map(percent, shares)) == ["0%", "<0.01%", "35.60%", ">99.99%", "100%"]


def test_names_stay_text_in_plotly():
    assert markup(say("{}", "<a href='x'>&")) == "&lt;a href='x'&gt;&amp;"
