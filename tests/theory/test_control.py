"""The largest part that can be made stable, against matrices and their eigenvalues."""

from itertools import combinations

import numpy as np
import pytest

from spartite.examples import load_example
from spartite.solver import construct
from spartite.theory.control import stabilisable_states
from tests.solver.reference import instance, random_instances


def pattern_of(problem):
    """Where A may be other than 0. A loop gives each state of its class feedback of its own."""
    classes = [i for i, size in enumerate(problem.sizes) for _ in range(size)]
    joined = [[(min(a, b), max(a, b)) in problem.edges for b in classes] for a in classes]
    return np.array(joined, bool).reshape(len(classes), len(classes))


def is_never_stable(pattern, rng):
    """Some component has trace 0, or the determinant is 0 whatever the entries."""
    reach = np.linalg.matrix_power(pattern | np.eye(len(pattern), dtype=bool), len(pattern))
    generic = pattern * rng.uniform(1, 2, pattern.shape)
    return not (reach @ pattern.diagonal()).all() or np.linalg.matrix_rank(generic) < len(pattern)


def has_a_stable_matrix(pattern, rng):
    """Tries couplings that keep the energy, with damping wherever there is feedback."""
    weights = np.triu(pattern * rng.uniform(0.2, 2, (20, *pattern.shape)), 1)
    matrices = weights - weights.transpose(0, 2, 1) - np.diag(1.0 * pattern.diagonal())
    return np.linalg.eigvals(matrices).real.max(axis=1).min() < -1e-8


def test_so_many_states_have_a_stable_matrix_and_no_more_can():
    rng, kinds = np.random.default_rng(0), set()
    for problem in random_instances(300, range(2, 8), (0, 1, 1, 1, 2, 3), degree=1.8):
        if problem.vertex_count > 9:
            continue
        run, pattern = construct(problem), pattern_of(problem)
        claimed = stabilisable_states(run)

        def parts(size, pattern=pattern):
            return (pattern[np.ix_(p, p)] for p in combinations(range(len(pattern)), size))

        assert not claimed or any(has_a_stable_matrix(part, rng) for part in parts(claimed))
        for size in range(claimed + 1, len(pattern) + 1):
            assert all(is_never_stable(part, rng) for part in parts(size))
        kinds.add((claimed > run.order, claimed < run.lp_value))
    assert len(kinds) == 4


@pytest.mark.parametrize(
    ("problem", "states"),
    [
        (instance([(0, 1)], [3, 4]), 0),  # Cycles cover 6.
        (instance([(0, 1), (1, 1)], [3, 4]), 7),
        (instance([(0, 0), (0, 1), (1, 2), (2, 3)], [3, 0, 3, 3]), 3),
        (load_example("tour"), 16),
    ],
)
def test_only_what_is_linked_to_a_loop_counts(problem, states):
    assert stabilisable_states(construct(problem)) == states
