"""Published answers, and the recorded choices on which published figures depend."""

import hashlib
from pathlib import Path

import pytest

from spartite.solver import construct, visits
from spartite.solver.seeded_random import SeededRandom
from tests.solver.reference import CASES, assert_real_cycles, instance, random_instances, study

RECORDED = Path(__file__).parents[1] / "data" / "run_fingerprints.txt"


@pytest.mark.parametrize("seed", [None, 0, 1])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_known_instance(case, seed):
    run = construct(instance(case["edges"], case["sizes"], seed))
    assert (run.lp_value, run.order, run.is_exact) == (case["lp_value"], case["order"], True)
    assert_real_cycles(run)


def test_the_generator_is_splitmix64():
    chance = SeededRandom(0)
    published = [0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F]
    assert [chance.below(2**64) for _ in published] == published


@pytest.mark.parametrize(
    ("seed", "used", "from_u1_to_u3"),
    [
        (None, (15, 7, 4, 6, 6, 4), 8),
        (0, (13, 7, 4, 8, 6, 4), 4),
        (1, (15, 7, 4, 6, 6, 4), 7),
        (3, (14, 7, 4, 7, 6, 4), 5),
        (-1, (12, 7, 4, 9, 6, 4), 1),
    ],
)
def test_a_seed_keeps_its_recorded_run(seed, used, from_u1_to_u3):
    run = construct(study(seed=seed))
    assert (run.used, run.folded[0, 2]) == (used, from_u1_to_u3)


def fingerprint(run):
    record = sorted(run.matching.flow.items()), [list(visits(c.walk)) for c in run.circuits]
    return hashlib.sha256(repr(record).encode()).hexdigest()[:8]


def test_hundreds_of_runs_keep_their_recorded_matchings_and_circuits():
    """If this fails, saved links and figures now show other runs than their authors saw."""
    problems = random_instances(200, range(2, 12), range(3, 10))
    recorded = RECORDED.read_text("utf-8").split()
    changed = [
        f"run {number}: edges {problem.edges}, sizes {problem.sizes}, seed {problem.seed}"
        for number, (problem, known) in enumerate(zip(problems, recorded, strict=True))
        if fingerprint(construct(problem)) != known
    ]
    assert not changed, "\n".join(changed)
