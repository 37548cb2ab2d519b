"""A perfect matching of least cost, by Edmonds' primal–dual method.

A *blossom* is an odd set of nodes with a positive `share`. Blossoms nest, and a *unit* is a node or
a blossom: the nodes come first in the numbering. A node's `potential` includes the shares of the
blossoms round it. Between rounds:

1. An edge between two outermost units costs at least the potentials of its ends. It is *tight* if
   it costs exactly that, and `mate` pairs outermost units along tight edges only.
2. Whichever child of a blossom is taken away, the others can be paired along edges that were
   tight when it formed. So a blossom need not remember its cycles: `unfold.py` finds them again.
3. No perfect matching costs less than `bound`, the value of the dual solution.
4. The unmatched units' nodes have potentials of one parity, so every step is a whole number.

Each round finds a maximum matching on the tight edges. If that is perfect it costs `bound`, and
is optimal. If not, the potentials move and `bound` rises by at least 2, so there are few rounds
when the first potentials are good. A round is one maximum matching, started from the last.
"""

import numpy as np

from spartite.experiments.kernel.cardinality import INNER, OUTER, maximum_matching
from spartite.experiments.kernel.graph import adjacency
from spartite.experiments.kernel.jit import NONE, STOPPED, Ints, StopFlag, compiled, internal

# Rows of `units`. TOP is the outermost unit round a node. A unit's PARENT is the blossom just
# round it, NONE if it is outermost, and UNUSED if no blossom has that number at present.
TOP, PARENT, SHARE, MATE = range(4)
UNUSED = -2
NO_LIMIT = 2**30


@compiled
def least_cost(edges: Ints, potential: Ints, mate: Ints, stop: StopFlag) -> tuple[int, Ints]:
    """The least cost, or STOPPED, and the final `units`. `potential` is updated.

    The rows of `edges` are tails, heads and costs. A perfect matching must exist, costs and
    potentials must be even, and `potential` and `mate` must satisfy the first invariant.
    """
    nodes = len(potential)
    units = np.zeros((4, nodes + nodes // 2), np.int32)  # A blossom has three children or more.
    bound = 0
    for unit in range(units.shape[1]):
        units[TOP, unit], units[PARENT, unit], units[MATE, unit] = unit, UNUSED, NONE
    for node in range(nodes):
        units[PARENT, node], units[MATE, node] = NONE, mate[node]
        bound += potential[node]

    count = nodes  # No unit has had a number this high.
    while True:
        start, adjacent = tight_graph(edges, potential, units[TOP], count)
        label, base = maximum_matching(start, adjacent, units[MATE], stop)
        if stop[0]:
            return STOPPED, units
        unmatched = 0
        for unit in range(count):
            unmatched += (units[PARENT, unit] == NONE) & (units[MATE, unit] == NONE)
        if unmatched == 0:
            return bound, units
        step = _longest_step(edges, potential, units, label, base)
        if not 0 < step < NO_LIMIT:
            raise AssertionError("The matching's invariants are broken.")
        bound += step * unmatched
        for node in range(nodes):
            potential[node] += step * label[units[TOP, node]]
        count = _update_blossoms(units, nodes, label, base, step)


@compiled
def tight_graph(edges: Ints, potential: Ints, top: Ints, count: int) -> tuple[Ints, Ints]:
    """The tight edges between outermost units, as a graph on the first `count` units."""
    tails = np.zeros(edges.shape[1], np.int32)
    heads = np.zeros(edges.shape[1], np.int32)
    kept = 0
    for edge in range(edges.shape[1]):
        tail, head = edges[0, edge], edges[1, edge]
        tails[kept], heads[kept] = top[tail], top[head]
        kept += (potential[tail] + potential[head] == edges[2, edge]) & (top[tail] != top[head])
    return adjacency(count, tails[:kept], heads[:kept])


@internal
def _longest_step(edges: Ints, potential: Ints, units: Ints, label: Ints, base: Ints) -> int:
    """How far outer units can rise and inner ones fall, with no slack or share below 0."""
    step = NO_LIMIT
    for edge in range(edges.shape[1]):
        tail, head = edges[0, edge], edges[1, edge]
        one, other = units[TOP, tail], units[TOP, head]
        rate = label[one] + label[other]
        if rate > 0 and base[one] != base[other]:
            step = min(step, (edges[2, edge] - potential[tail] - potential[head]) >> (rate - 1))
    for blossom in range(len(potential), len(label)):
        if label[blossom] == INNER and units[PARENT, blossom] == NONE:
            step = min(step, units[SHARE, blossom])
    return step


@internal
def _update_blossoms(units: Ints, nodes: int, label: Ints, base: Ints, step: int) -> int:
    """Wrap each outer component in a blossom, move the shares, and open those that reach 0.

    Returns the new `count`.
    """
    top, parent, share, mate = units[TOP], units[PARENT], units[SHARE], units[MATE]
    count, spare = len(label), nodes
    for unit in range(len(label)):
        first = base[unit]
        if first == unit:
            continue
        if parent[first] == NONE:
            while parent[spare] != UNUSED:
                spare += 1
            count = max(count, spare + 1)
            parent[first], parent[spare], share[spare] = spare, NONE, 0
            mate[spare], mate[first] = mate[first], NONE
            if mate[spare] != NONE:
                mate[mate[spare]] = spare
        parent[unit] = parent[first]

    for blossom in range(nodes, count):
        if parent[blossom] == NONE:
            share[blossom] += step * (OUTER if share[blossom] == 0 else label[blossom])
            if share[blossom] == 0:
                # Its children keep their old pairs, and the next search joins the two loose ends.
                mate[mate[blossom]] = NONE
                parent[blossom], mate[blossom] = UNUSED, NONE
    for unit in range(count):
        if parent[unit] >= 0 and parent[parent[unit]] == UNUSED:
            parent[unit] = NONE
    for node in range(nodes):
        unit = node if parent[top[node]] == UNUSED else top[node]
        while parent[unit] != NONE:
            unit = parent[unit]
        top[node] = unit
    return count
