"""n(G) as a perfect matching of least cost.

Each vertex of the 2-core has two *copies*, joined by an edge of cost LEFT_OUT. Each edge has two
*halves*, joined to each other, and each to both copies of its own end, at no cost. In a perfect
matching either both copies of a vertex take a half or neither does, so the edges whose halves
take copies form cycles, and the cost counts the vertices that they miss.
"""

import numpy as np

from spartite.experiments.kernel.graph import OUTSIDE
from spartite.experiments.kernel.jit import NONE, Bytes, Ints, compiled

# With 4, the weights of `bound.py` give even potentials, as `weighted.py` requires.
LEFT_OUT = 4


@compiled
def build_gadget(
    tails: Ints, heads: Ints, weight: Bytes, links: Ints
) -> tuple[Ints, Ints, Ints, Ints]:
    """The gadget's edges (rows: tails, heads, costs), potentials, matching and each node's vertex.

    The copies come first, in pairs, then the halves. The weights become feasible potentials, and
    the links a matching on edges that those make tight.
    """
    copy = np.zeros(len(weight), np.int32)
    copies = halves = 0
    for vertex in range(len(weight)):
        copy[vertex] = copies
        copies += 2 * (weight[vertex] != OUTSIDE)
    for edge in range(len(tails)):
        halves += 2 * (min(weight[tails[edge]], weight[heads[edge]]) != OUTSIDE)

    edges = np.zeros((3, (copies + 5 * halves) // 2), np.int32)
    potential = np.zeros(copies + halves, np.int32)
    owner = np.zeros(copies + halves, np.int32)
    mate = np.full(copies + halves, NONE, np.int32)
    for vertex in range(len(weight)):
        if weight[vertex] != OUTSIDE:
            node = copy[vertex]
            edges[0, node // 2], edges[1, node // 2], edges[2, node // 2] = node, node + 1, LEFT_OUT
            potential[node] = potential[node + 1] = 2 * weight[vertex]
            owner[node] = owner[node + 1] = vertex
            if weight[vertex] == 1 and links[2 * vertex] == NONE:
                mate[node], mate[node + 1] = node + 1, node

    half, place = copies, copies // 2
    for edge in range(len(tails)):
        tail, head = tails[edge], heads[edge]
        if min(weight[tail], weight[head]) == OUTSIDE:
            continue
        potential[half] = -2 * weight[tail]
        potential[half + 1] = 2 * min(weight[tail], -weight[head])
        edges[0, place], edges[1, place] = half, half + 1
        place += 1
        if weight[tail] + weight[head] <= 0 and head not in (links[2 * tail], links[2 * tail + 1]):
            mate[half], mate[half + 1] = half + 1, half
        for end, other in ((tail, head), (head, tail)):
            owner[half] = end
            for side in range(2):
                node = copy[end] + side
                edges[0, place], edges[1, place] = node, half
                place += 1
                if links[2 * end + side] == other:
                    mate[node], mate[half] = half, node
            half += 1
    return edges, potential, mate, owner
