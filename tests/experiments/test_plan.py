"""What is known before any sampling: the settings, the limits, the ceiling and the estimate."""

import math

import pytest
from scipy.stats import binom, binomtest

from spartite import InputError
from spartite.examples import load_example
from spartite.experiments import (
    PRESETS,
    duration_text,
    estimated_seconds,
    plan_study,
    wilson_interval,
)
from spartite.instance import make_instance
from tests.experiments.graphs import PAPER_56, PAPER_280


def setting(instance, p, scale=1):
    return plan_study(instance, [p], 1, [scale]).settings[0]


def test_each_scale_has_its_own_n_and_p():
    study = plan_study(PAPER_56, ["7/n", "0.6"], 10, scales=[1, 5])
    found = [(each.n, each.p, each.order) for each in study.settings]
    assert found == [(56, 1 / 8, 42), (56, 0.6, 42), (280, 1 / 40, 210), (280, 0.6, 210)]
    assert study.total_samples == 40


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"probabilities": []}, "at least one probability"),
        ({"scales": []}, "at least one scale"),
        ({"samples": 0}, "samples must be a whole number from 1"),
        ({"samples": 2.5}, "samples must be a whole number"),
        ({"samples": 10**9 + 1}, "to 1,000,000,000"),
        ({"scales": [1, -2]}, "A scale must be"),
        ({"scales": range(1, 202)}, "201 runs"),
        ({"scales": [1, 2000], "probabilities": ["1/n"]}, "scale 2,000 the graphs have 112,000"),
        ({"scales": [100]}, "edges, and a study's limit is 2,000,000"),
        ({"scales": [40], "method": "ilp"}, "the ilp method's limit is 250,000"),
        ({"scales": [1, 2], "probabilities": ["n/100"]}, "is 1.12 at n = 112"),
        ({"method": "greedy"}, "matching or ilp"),
        ({"seed": 2**64}, "seed"),
    ],
)
def test_bad_plans_are_refused(change, cause):
    with pytest.raises(InputError, match=cause):
        plan_study(PAPER_56, **({"probabilities": ["0.6"], "samples": 10} | change))


@pytest.mark.parametrize("scale", [1, 5])
@pytest.mark.parametrize("p", ["4 log n / n", "n^-0.4", "0.01"])
def test_the_ceiling_is_a_product_of_binomial_tails_and_names_u5(p, scale):
    planned = setting(PAPER_280, p, scale)
    x1, x2, x3, x4, x5, x6 = planned.sizes
    reach_and_size = [(x1, x2), (x1 + x4, x3), (x4, x5), (x1, x6)]
    product = math.prod(binom.sf(1, reach, planned.p) ** size for reach, size in reach_and_size)
    assert planned.ceiling.value == pytest.approx(product, rel=1e-9, abs=0)
    assert PAPER_280.names[planned.ceiling.limiting_class] == "u5"


def test_the_ceiling_at_the_ends_of_its_range():
    assert [setting(PAPER_56, p).ceiling.value for p in ("0", "1")] == [0, 1]
    no_bottleneck = setting(make_instance("a", [5], [(0, 0)]), "0.5").ceiling
    assert (no_bottleneck.value, no_bottleneck.limiting_class) == (1, None)


def test_there_is_no_ceiling_when_small_classes_keep_the_order_below_the_bound():
    star = setting(make_instance("ab", [1, 5], [(0, 1)]), "0.5")
    assert (star.order, star.lp_value, star.ceiling) == (0, 2, None)


@pytest.mark.parametrize(("hits", "samples"), [(0, 1), (1, 1), (3, 10), (0, 500), (9992, 10_000)])
def test_the_interval_is_that_of_wilson(hits, samples):
    expected = binomtest(hits, samples).proportion_ci(method="wilson")
    assert wilson_interval(hits, samples) == pytest.approx(tuple(expected))


def test_the_presets_are_the_whole_study_on_the_gallery_instances():
    assert sum(preset.plan().total_samples for preset in PRESETS) == 1_150_000
    for preset in PRESETS:
        example = load_example(preset.example)
        assert (example.sizes, example.edges) == (preset.instance.sizes, preset.instance.edges)


def test_a_published_rate_belongs_to_its_own_graph_and_p_however_written():
    growth = PRESETS[2]
    doubled = setting(PAPER_280, "4*ln(n)/n", 2)
    assert growth.published_rate(PAPER_280, doubled) == pytest.approx(0.0894)
    assert growth.published_rate(PAPER_280, setting(PAPER_280, "5 log n / n")) is None
    assert growth.published_rate(PAPER_56, setting(PAPER_56, "4 log n / n", 5)) is None


def test_the_estimate_follows_the_samples_the_workers_and_the_method():
    def estimate(samples=100, workers=1, method="matching"):
        return estimated_seconds(plan_study(PAPER_56, ["0.6"], samples, method=method), workers)

    assert estimate(samples=400, workers=2) == pytest.approx(2 * estimate())
    assert estimate(samples=1, workers=8) == estimate(samples=1)
    assert estimate(method="ilp") > 100 * estimate()


def test_durations_are_rounded_to_one_unit():
    texts = [duration_text(seconds) for seconds in (0, 40.2, 89, 700, 11_000, 10**6)]
    assert texts == ["1 second", "40 seconds", "89 seconds", "12 minutes", "3 hours", "12 days"]
