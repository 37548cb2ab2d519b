"""From halves to a whole y, and the seeds that offer other runs."""

from dataclasses import replace

import pytest

from spartite.instance import MAX_SEED
from spartite.solver import (
    another_seed,
    apply_rounding,
    construct,
    doubled_degrees,
    is_only_matching,
    rounding_seed,
)
from spartite.solver.fold import fold
from spartite.solver.rounding import round_halves
from tests.solver.reference import all_maximum_matchings, path, random_instances, study


def halves(class_count, counts):
    return {i for i, degree in enumerate(doubled_degrees(class_count, counts)) if degree % 2}


def with_seed(run, seed):
    return construct(replace(run.instance, seed=seed), time_limit=0)


@pytest.fixture(scope="module")
def tiny_runs():
    """Each with all of its maximum b-matchings."""
    problems = random_instances(300, range(2, 7), [0, 1, 1, 2, 2, 3], degree=1.4)
    return [(construct(p, time_limit=0), all_maximum_matchings(p)) for p in problems]


def test_one_path_of_four_edges_rounds_the_path_of_five():
    paths, rounded = round_halves(5, {(i, i + 1): 3 for i in range(4)})
    assert paths == ((0, 1, 2, 3, 4),)
    assert list(rounded.values()) == [4, 2, 4, 2]


def test_four_halves_pair_up_and_emptied_edges_leave_the_support():
    folded = {(0, 4): 1, (1, 4): 1, (1, 5): 2, (2, 4): 1, (3, 4): 1, (2, 5): 2}
    paths, rounded = round_halves(6, folded)
    assert paths == ((0, 4, 1), (2, 4, 3))
    assert rounded == {(0, 4): 2, (1, 5): 2, (2, 4): 2, (2, 5): 2}


def test_each_path_is_even_lies_in_the_support_and_removes_two_halves():
    lengths = set()
    for problem in random_instances(400, range(3, 16), range(3, 10)):
        run, count = construct(problem), problem.class_count
        counts = run.folded
        for route in run.rounding_paths:
            after = apply_rounding(counts, route)
            assert halves(count, after) == halves(count, counts) - {route[0], route[-1]}
            assert set(after) <= set(counts)
            assert sum(after.values()) == run.lp_value
            lengths.add(len(route) - 1)
            counts = after
        assert counts == run.rounded == run.counts
        assert not halves(count, counts)
    assert {2, 4} <= lengths <= {2, 4, 6, 8, 10, 12, 14}


def test_a_rounding_seed_is_offered_just_when_some_maximum_matching_has_halves(tiny_runs):
    offered = 0
    for run, matchings in tiny_runs:
        seed = rounding_seed(run)
        assert (seed is not None) == any(halves(len(run.used), fold(d)) for d in matchings)
        if seed is not None:
            assert with_seed(run, seed).rounding_paths
            offered += 1
    assert 10 <= offered < len(tiny_runs)


def test_another_seed_is_offered_just_when_there_is_another_maximum_matching(tiny_runs):
    for run, matchings in tiny_runs:
        assert run.matching.flow in matchings
        seed = another_seed(run)
        assert is_only_matching(run) == (len(matchings) == 1) == (seed is None)
        if seed is not None:
            assert with_seed(run, seed).matching.flow != run.matching.flow


@pytest.mark.parametrize("problem", [study(), study(5), path(3, size=4), path(3, seed=MAX_SEED)])
def test_rounding_is_found_even_where_no_shuffle_gives_it(problem):
    run = construct(problem)
    seed = rounding_seed(run)
    assert 0 <= seed <= MAX_SEED
    assert with_seed(run, seed).rounding_paths
