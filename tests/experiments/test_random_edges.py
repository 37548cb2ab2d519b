"""The random graphs: their distribution, and that a seed always gives the same ones."""

import hashlib
from collections import Counter
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from scipy.stats import binom, chisquare

from spartite import InputError, blow_up
from spartite.experiments import draw_sample, plan_study, run_study
from spartite.experiments.model import make_model
from spartite.instance import make_instance
from tests.experiments.graphs import PAPER_56, PAPER_280, assert_cycles_of

LOOPED = make_instance("abcd", [4, 0, 3, 1], [(0, 0), (0, 1), (0, 2), (2, 3), (3, 3)])


def samples(instance, p, count, seed=0):
    study = plan_study(instance, [p], count, seed=seed)
    model = make_model(study, study.settings[0])
    return [list(map(tuple, np.transpose(model.edges(k)).tolist())) for k in range(count)]


def test_with_p_1_a_sample_is_the_complete_graph_and_with_p_0_it_is_empty():
    study = plan_study(LOOPED, ["1", "0"], 1)
    full, empty = (draw_sample(study, setting, 0) for setting in study.settings)
    complete = blow_up(nx.Graph(LOOPED.edges), dict(enumerate(LOOPED.sizes)))
    assert sorted(map(sorted, full.edges)) == sorted(map(sorted, complete.edges))
    assert (empty.edges, empty.cycles, len(empty.left_out)) == ((), (), 8)


@pytest.mark.parametrize("p", [0.03, 0.5, 0.9])
def test_each_edge_and_each_pair_of_edges_is_kept_as_often_as_independence_says(p):
    count = 4000
    (complete,) = samples(LOOPED, "1", 1)
    drawn = samples(LOOPED, str(p), count)
    for together in (1, 2):
        seen = Counter(group for edges in drawn for group in combinations(edges, together))
        low, high = binom.interval(1 - 1e-6, count, p**together)
        assert all(low <= seen[group] <= high for group in combinations(complete, together))


def test_the_edge_counts_of_successive_samples_are_binomial_and_unrelated():
    counts = np.array([len(edges) for edges in samples(LOOPED, "0.5", 4000)])
    limits = np.arange(6, 15)
    expected = np.diff([0, *binom.cdf(limits, 21, 0.5), 1]) * len(counts)
    assert chisquare(np.bincount(np.searchsorted(limits, counts)), expected).pvalue > 1e-3
    assert abs(np.corrcoef(counts[:-1], counts[1:])[0, 1]) < 0.05


def test_gaps_longer_than_the_table_are_right_among_billions_of_pairs():
    huge = make_instance("ab", [50_000, 50_000], [(0, 1)])
    ends = np.concatenate(samples(huge, "4e-6", 4))
    assert len(ends) == pytest.approx(40_000, abs=800)
    assert ends.mean(axis=0) == pytest.approx([25_000, 75_000], abs=300)


@pytest.mark.parametrize(
    ("instance", "p", "seed", "digest"),
    [
        (PAPER_56, "0.6", 0, "74cf89cdeb45"),
        (PAPER_280, "0.08", 1, "36c7136e9a81"),
        (PAPER_280, "0.001", 1 - 2**53, "659ff9258158"),
    ],
)
def test_recorded_seeds_give_the_recorded_graphs(instance, p, seed, digest):
    """Users cite seeds. If this fails, the results' format needs a new version."""
    drawn = repr(samples(instance, p, 5, seed))
    assert hashlib.sha256(drawn.encode()).hexdigest()[:12] == digest


def test_the_example_of_each_outcome_can_be_drawn_again():
    study = plan_study(PAPER_56, ["n^-0.5"], 300, scales=[1, 3], seed=4)
    for run in run_study(study).runs:
        assert len(run.examples) > 10
        for outcome, index in run.examples.items():
            sample = draw_sample(study, run.setting, index)
            cycles = nx.compose_all(map(nx.cycle_graph, sample.cycles))
            assert_cycles_of(nx.Graph(sample.edges), cycles)
            assert sample.order == len(cycles) == outcome
            assert len({*cycles, *sample.left_out}) == outcome + len(sample.left_out)
            assert outcome + len(sample.left_out) == run.setting.n


def test_a_sample_with_a_negative_number_is_refused():
    study = plan_study(PAPER_56, ["0.6"], 1)
    with pytest.raises(InputError, match="number must be from 0"):
        draw_sample(study, study.settings[0], -1)
