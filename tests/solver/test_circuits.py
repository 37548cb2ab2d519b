"""Euler circuits with repeat counts, and their lift to cycles of K_x."""

from collections import Counter
from functools import reduce
from itertools import islice

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spartite import InputError
from spartite.solver import Stretch, construct, lift, run_with_counts, spliced, visits
from spartite.solver.euler import euler_circuits, unfold
from spartite.solver.fold import fold
from tests.solver.reference import (
    assert_real_cycles,
    instance,
    instances,
    path,
    quick,
    random_instances,
    study,
)

closed_walks = st.lists(st.tuples(st.lists(st.integers(0, 7), min_size=1), st.integers(1, 6)))


def edge_counts(walks):
    steps = [step for walk in walks for step in nx.utils.pairwise(walk, cyclic=True)]
    return dict(Counter((min(step), max(step)) for step in steps))


def edge_by_edge(counts, start):
    """Hierholzer's method on a plain list, leaving each class by the next neighbour after it."""
    left = Counter(counts)

    def walk_from(here):
        walk = []
        while exits := [i + j - here for i, j in +left if here in (i, j)]:
            walk.append(here)
            here = min(exits, key=lambda j, here=here: (j <= here, j))
            left[min(walk[-1], here), max(walk[-1], here)] -= 1
        return walk

    circuit = walk_from(start)
    for position, _ in enumerate(circuit):
        circuit[position:position] = walk_from(circuit[position])
    return circuit


def test_the_papers_example_gives_its_circuit_and_its_lift():
    (circuit,) = construct(instance([(0, 1), (1, 2), (0, 2)], [3, 3, 2])).circuits
    assert circuit.walk == (Stretch((0, 1, 2), 2), Stretch((0, 1), 1))
    assert list(lift(circuit)) == [(0, 0), (1, 0), (2, 0), (0, 1), (1, 1), (2, 1), (0, 2), (1, 2)]


@quick(150)
@given(closed_walks)
def test_taking_laps_at_once_gives_the_circuit_of_single_steps(laps):
    counts = edge_counts([walk * times for walk, times in laps])
    circuits = euler_circuits(counts)
    walks = [list(visits(circuit.walk)) for circuit in circuits]
    starts = sorted(map(min, nx.connected_components(nx.Graph(list(counts)))))
    assert walks == [edge_by_edge(counts, start) for start in starts]
    assert edge_counts(walks) == counts == fold(unfold(counts))
    for circuit, walk in zip(circuits, walks, strict=True):
        assert list(visits(reduce(spliced, circuit.splices, circuit.first))) == walk


@quick(150)
@given(instances(st.just(0) | st.integers(3, 20)))
def test_with_classes_of_three_or_more_real_cycles_reach_the_bound(problem):
    run = construct(problem)
    assert run.order == run.lp_value
    assert not run.short_components
    assert_real_cycles(run)


def test_a_circuit_takes_a_few_stretches_for_each_edge_whatever_the_sizes():
    for problem in random_instances(60, range(2, 40), range(3, 10**12), degree=5):
        run = construct(problem)
        assert sum(len(circuit.walk) for circuit in run.circuits) <= 5 * len(run.counts)


def test_a_cycle_of_billions_streams():
    circuit = construct(study(10**10)).circuits[0]
    assert circuit.length == 3 * 10**11
    assert list(islice(lift(circuit), 4)) == [(0, 0), (1, 0), (0, 1), (1, 1)]


def test_chosen_counts_give_their_own_cycles():
    run = run_with_counts(path(5), {(0, 1): 4, (1, 2): 0, (2, 3): 4, (3, 4): 2})
    assert run.used == run.instance.sizes == (2, 2, 2, 3, 1)
    assert [circuit.length for circuit in run.circuits] == [4, 6]
    assert_real_cycles(run)


def test_chosen_counts_never_count_a_short_component():
    run = run_with_counts(path(4), {(0, 1): 2, (2, 3): 4})
    assert (run.order, run.short_components, run.is_exact) == (4, ((0, 1),), False)


@pytest.mark.parametrize(
    ("counts", "cause"),
    [({(0, 2): 2}, "edges of the skeleton"), ({(0, 1): -2}, "negative"), ({(0, 1): 3}, "half")],
)
def test_impossible_counts_are_refused(counts, cause):
    with pytest.raises(InputError, match=cause):
        run_with_counts(path(3), counts)
