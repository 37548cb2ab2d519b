"""The verifier rejects each kind of broken certificate."""

from dataclasses import replace

import pytest

from spartite.solver import Circuit, Matching, Move, Stretch, construct
from spartite.solver.verify import VerificationError, verified
from tests.solver.reference import instance

# A triangle in class 0, a hexagon between classes 1 and 2, and two vertices of class 2 left out.
RUN = construct(instance([(0, 0), (1, 2)], [3, 3, 5]))


def flow(amounts):
    return {"matching": Matching((), (), {**RUN.matching.flow, **amounts})}


def cycles(*laps, **others):
    walks = [(Stretch(classes, repeats),) for classes, repeats in laps]
    return {"circuits": tuple(Circuit(walk, (), walk) for walk in walks), **others}


FAULTS = {
    "not positive on edges of B": flow({(0, 1): 1}),
    "overfills a class": flow({(2, 1): 4, (1, 2): 2}),
    "does not add up": flow({(0, 0): 2}),
    "holds an edge": {"bottleneck": (1, 2)},
    "has other neighbours": {"bottleneck_neighbours": ()},
    "does not prove the bound": {"bottleneck": (), "bottleneck_neighbours": ()},
    "stretch is empty": cycles(((0,), 0)),
    "fewer than 3 vertices": cycles(((0,), 3), ((1, 2), 1)),
    "share a class": cycles(((0,), 3), ((0,), 3)),
    "leaves the skeleton": cycles(((0, 1, 2), 3)),
    "each edge c times": cycles(((0,), 3), ((1, 2), 2)),
    "each class y times": {"used": (3, 2, 4)},
    "more vertices than a class has": cycles(((1, 2), 4), counts={(1, 2): 8}, used=(0, 4, 4)),
    "bounds are out of order": {"upper_bound": 8},
    "fall below the bound": cycles(((0,), 3), counts={(0, 0): 3}, used=(3, 0, 0)),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_broken_run_is_rejected(fault):
    with pytest.raises(VerificationError, match=fault):
        verified(replace(RUN, **FAULTS[fault]))


FEWEST, LONGEST = (construct(replace(RUN.instance, goal=goal)) for goal in ("fewest", "longest"))


def pursued(run, **changes):
    return replace(run, pursuit=replace(run.pursuit, **changes))


GOAL_FAULTS = {
    "takes an unused edge": pursued(FEWEST, moves=(Move("2-opt", {(0, 1): -1}),)),
    "do not lead to c": pursued(LONGEST, moves=()),
    "has changed the order": replace(LONGEST, instance=FEWEST.instance),
    "fewer cycles than their bound": pursued(FEWEST, bound=3),
    "not just one cycle": replace(FEWEST, instance=LONGEST.instance),
    "may beat all cycles": pursued(LONGEST, start=replace(RUN, upper_bound=5)),
}


@pytest.mark.parametrize("fault", GOAL_FAULTS)
def test_a_broken_answer_to_a_goal_is_rejected(fault):
    with pytest.raises(VerificationError, match=fault):
        verified(GOAL_FAULTS[fault])


def test_every_answer_to_a_goal_goes_through_the_verifier(monkeypatch):
    monkeypatch.setattr("spartite.solver.goals.euler_circuits", lambda _: ())
    with pytest.raises(VerificationError):
        construct(LONGEST.instance)


def test_every_run_goes_through_the_verifier(monkeypatch):
    monkeypatch.setattr("spartite.solver.construction.euler_circuits", lambda _: ())
    with pytest.raises(VerificationError):
        construct(RUN.instance)
