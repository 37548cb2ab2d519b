"""From the matching of blossoms that `weighted.py` ends with to a matching of nodes.

A study needs only the cost, so this is left in plain numpy, which takes no time to compile.
"""

import numpy as np

from spartite.experiments.kernel.cardinality import maximum_matching
from spartite.experiments.kernel.jit import NONE, Ints
from spartite.experiments.kernel.weighted import MATE, PARENT, SHARE, TOP, tight_graph


def unfold(edges: Ints, potential: Ints, units: Ints) -> Ints:
    """Each node's partner. `potential` and `units` are used up.

    Choose a tight edge for each matched pair of units. That takes one child of each blossom; open
    the blossoms, match their other children, and repeat one level down.
    """
    nodes = len(potential)
    top, parent, mate = units[TOP, :nodes], units[PARENT], units[MATE]
    partner = np.full(nodes, NONE, np.int32)
    while True:
        tails, heads, costs = edges
        tight = potential[tails] + potential[heads] == costs
        matched = np.flatnonzero(tight & (mate[top[tails]] == top[heads]))
        pairs = np.minimum(top[tails[matched]], top[heads[matched]])
        chosen = matched[np.unique(pairs, return_index=True)[1]]
        partner[tails[chosen]], partner[heads[chosen]] = heads[chosen], tails[chosen]
        if (top < nodes).all():
            return partner

        edges = edges.compress(top[tails] == top[heads], axis=1)
        potential -= units[SHARE, top]
        top = _one_level_down(top, parent)
        taken = np.zeros(len(mate), np.bool_)
        taken[top[partner != NONE]] = True
        mate[taken | ((mate != NONE) & taken[mate])] = NONE
        usable = edges.compress(~taken[top[edges[0]]] & ~taken[top[edges[1]]], axis=1)
        start, adjacent = tight_graph(usable, potential, top, len(mate))
        maximum_matching(start, adjacent, mate, np.zeros(1, np.int8))


def _one_level_down(top: Ints, parent: Ints) -> Ints:
    """For each node, the child of its `top` that holds it; a node in no blossom stays itself."""
    child = np.arange(len(top), dtype=np.int32)
    climbing = np.flatnonzero(child != top)
    while len(climbing := climbing[parent[child[climbing]] != top[climbing]]):
        child[climbing] = parent[child[climbing]]
    return child
