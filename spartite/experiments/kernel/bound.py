"""An upper bound on n(G), from a weight of −1, 0 or 1 on each vertex of the 2-core.

Call an edge's weight the sum of the weights of its ends. In a 2-regular subgraph H each vertex
has two edges, so the vertices of H weigh half as much as its edges, and so at most half of P, the
total of all positive edge weights. A vertex left out weighs at most 1. Hence

    vertices of the core left out ≥ (weight of the core) − P/2.

That holds for any weights. Equality needs H to use every positive edge and no negative one, and
to leave out only vertices of weight 1. Weight 1 on a bottleneck I and −1 on N(I) gives n*.
"""

from spartite.experiments.kernel.graph import OUTSIDE
from spartite.experiments.kernel.jit import Bytes, Ints, internal

SWEEPS = 4


@internal
def improve_weights(start: Ints, adjacent: Ints, weight: Bytes) -> None:
    """Change one weight at a time while that tightens the bound.

    This finds, for example, the vertex of N(I) that has fewer than two neighbours in I.
    """
    for _ in range(SWEEPS):
        changed = False
        for vertex in range(len(weight)):
            old = weight[vertex]
            if old == OUTSIDE:
                continue
            heavy = not_light = 0
            for place in range(start[vertex], start[vertex + 1]):
                heavy += weight[adjacent[place]] == 1
                not_light += weight[adjacent[place]] >= 0
                if heavy > 2:
                    break
            # From −1 to 0 the bound gains 1 − heavy/2, and from 0 to 1 it gains 1 − not_light/2.
            least = 1 if not_light < 2 else 0 if heavy < 2 else -1
            most = -1 if heavy > 2 else 0 if not_light > 2 else 1
            weight[vertex] = min(max(old, least), most)
            changed |= weight[vertex] != old
        if not changed:
            return


@internal
def upper_bound(tails: Ints, heads: Ints, weight: Bytes) -> int:
    """No 2-regular subgraph has more vertices than this."""
    positive = 0
    for edge in range(len(tails)):
        positive += max(0, weight[tails[edge]] + weight[heads[edge]])
    bound = positive // 2
    for vertex in range(len(weight)):
        if weight[vertex] != OUTSIDE:
            bound += 1 - weight[vertex]
    return bound
