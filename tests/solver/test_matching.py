"""The b-matching, its events, and the bottleneck that proves it maximum."""

from collections import Counter
from itertools import combinations

from hypothesis import given
from hypothesis import strategies as st

from spartite.instance import MAX_SIZE
from spartite.solver import construct
from tests.solver.reference import (
    arcs,
    flow_value,
    instance,
    instances,
    quick,
    random_instances,
    study,
)


@quick(150)
@given(instances(st.integers(0, 12) | st.integers(0, MAX_SIZE)))
def test_the_bound_is_networkxs_maximum_flow(problem):
    assert construct(problem).lp_value == flow_value(problem)


def test_the_bound_is_networkxs_maximum_flow_over_many_phases():
    runs = [construct(p) for p in random_instances(30, range(20, 80), range(3, 1000), degree=3.5)]
    assert max(len(run.matching.phases) for run in runs) >= 5
    for run in runs:
        assert run.order == run.lp_value == flow_value(run.instance)
        assert len(run.matching.phases) <= run.instance.class_count


def test_replaying_the_events_gives_the_matching_and_never_overfills_a_class():
    rerouted = exchanged = 0
    for problem in random_instances(400, range(2, 14), range(3, 10)):
        matching = construct(problem).matching
        changes = [(phase.raised, phase.lowered) for phase in matching.phases]
        changes += [({(e.taker, e.via): 1}, {(e.giver, e.via): 1}) for e in matching.exchanges]
        flow = Counter()
        for raised, lowered in changes:
            flow.update(raised)
            flow.subtract(lowered)
            assert set(flow) <= set(arcs(problem))
            assert min(flow.values()) >= 0
            loads = Counter(end for arc in flow.elements() for end in enumerate(arc))
            assert all(load <= problem.sizes[i] for (_, i), load in loads.items())
        assert +flow == matching.flow
        rerouted += any(phase.lowered for phase in matching.phases)
        exchanged += bool(matching.exchanges)
    assert min(rerouted, exchanged) >= 20


def test_scaling_the_sizes_scales_the_flow_and_adds_no_phase():
    plain, scaled = construct(study()).matching, construct(study(10**10)).matching
    assert scaled.flow == {arc: 10**10 * amount for arc, amount in plain.flow.items()}
    assert len(scaled.phases) == len(plain.phases)


def test_an_odd_ring_of_the_largest_classes_is_covered_whole():
    sizes = [MAX_SIZE - 1] * 1999
    run = construct(instance([(i, (i + 1) % 1999) for i in range(1999)], sizes))
    assert run.order == sum(sizes)


def test_the_papers_study_is_held_back_by_u1_and_u4():
    run = construct(study())
    assert (run.bottleneck, run.bottleneck_neighbours) == ((0, 3), (1, 2, 4, 5))


def test_the_bottleneck_is_the_smallest_set_with_the_largest_surplus():
    for problem in random_instances(300, range(1, 8), range(8)):
        sizes, both_ways = problem.sizes, arcs(problem)
        surpluses = {}
        for count in range(len(sizes) + 1):
            for chosen in combinations(range(len(sizes)), count):
                beside = {j for i, j in both_ways if i in chosen}
                if beside.isdisjoint(chosen):
                    surpluses[chosen] = sum(sizes[i] for i in chosen) - sum(
                        sizes[j] for j in beside
                    )
        smallest = max(surpluses, key=surpluses.get)
        run = construct(problem, time_limit=0)
        assert run.bottleneck == smallest
        assert surpluses[smallest] == sum(sizes) - run.lp_value
