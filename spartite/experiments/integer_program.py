"""The paper's own method: the 2-core, its components, and an integer program for each.

It shares no code with the kernel, so each is a check on the other.
"""

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse.csgraph import connected_components

Ends = NDArray[np.integer]


def largest_order(count: int, tails: Ends, heads: Ends) -> int:
    """n(G) for the simple graph on `count` vertices whose edge e joins tails[e] and heads[e]."""
    tails, heads = two_core(count, tails, heads)
    if len(tails) == 0:
        return 0
    graph = sparse.coo_array((np.ones(len(tails)), (tails, heads)), shape=(count, count))
    component = connected_components(graph, directed=False)[1][tails]
    return sum(_solve(tails[component == k], heads[component == k]) for k in np.unique(component))


def two_core(count: int, tails: Ends, heads: Ends) -> tuple[Ends, Ends]:
    """The edges that remain when vertices of degree below 2 are deleted, again and again."""
    while True:
        degree = np.bincount(tails, minlength=count) + np.bincount(heads, minlength=count)
        kept = (degree[tails] >= 2) & (degree[heads] >= 2)
        if kept.all():
            return tails, heads
        tails, heads = tails[kept], heads[kept]


def _solve(tails: Ends, heads: Ends) -> int:
    """Maximise Σ s(v) over 0–1 values, with Σ h(e) = 2 s(v) at each v and h(e) ≤ s at its ends."""
    vertices, ends = np.unique(np.concatenate([tails, heads]), return_inverse=True)
    n, m = len(vertices), len(tails)
    halves = np.arange(2 * m)
    vertex_of = sparse.csr_array((np.ones(2 * m), (halves, ends)), shape=(2 * m, n))
    edge_of = sparse.csr_array((np.ones(2 * m), (halves, halves % m)), shape=(2 * m, m))
    result = milp(
        np.concatenate([-np.ones(n), np.zeros(m)]),
        integrality=np.ones(n + m),
        bounds=Bounds(0, 1),
        constraints=[
            LinearConstraint(
                sparse.hstack([-2 * sparse.eye_array(n), vertex_of.T @ edge_of]), 0, 0
            ),
            LinearConstraint(sparse.hstack([-vertex_of, edge_of]), -np.inf, 0),
        ],
        options={"mip_rel_gap": 0},
    )
    if not result.success:
        raise RuntimeError(f"The integer program was not solved: {result.message}")
    return round(-result.fun)
