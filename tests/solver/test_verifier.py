"""The verifier rejects each kind of broken certificate."""

from dataclasses import replace

import pytest

from spartite.solver import Circuit, Matching, Stretch, construct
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


def test_every_run_goes_through_the_verifier(monkeypatch):
    monkeypatch.setattr("spartite.solver.construction.euler_circuits", lambda _: ())
    with pytest.raises(VerificationError):
        construct(RUN.instance)
