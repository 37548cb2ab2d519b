"""Graphs as flat arrays.

Edge e joins `tails[e]` and `heads[e]`. The neighbours of v are `adjacent[start[v]:start[v + 1]]`.
"""

import numpy as np

from spartite.experiments.kernel.jit import Bytes, Ints, compiled, internal

# The weight of a vertex outside the 2-core: so low that none of its edges is ever wanted.
OUTSIDE = -8


@compiled
def adjacency(count: int, tails: Ints, heads: Ints) -> tuple[Ints, Ints]:
    """`start` and `adjacent` for a graph on `count` vertices."""
    start = np.zeros(count + 1, np.int32)
    for edge in range(len(tails)):
        start[tails[edge]] += 1
        start[heads[edge]] += 1
    for vertex in range(count):
        start[vertex + 1] += start[vertex]
    adjacent = np.zeros(2 * len(tails), np.int32)
    for edge in range(len(tails)):
        tail, head = tails[edge], heads[edge]
        start[tail] -= 1
        adjacent[start[tail]] = head
        start[head] -= 1
        adjacent[start[head]] = tail
    return start, adjacent


@internal
def peel_to_core(start: Ints, adjacent: Ints, weight: Bytes, degree: Ints) -> None:
    """Give the weight OUTSIDE to each vertex outside the 2-core; no cycle passes through it.

    `degree` is room to work in. A vertex that goes has at most one neighbour left to look at next.
    """
    count = len(weight)
    for vertex in range(count):
        degree[vertex] = start[vertex + 1] - start[vertex]
    for first in range(count):
        vertex = first
        while weight[vertex] != OUTSIDE and degree[vertex] < 2:
            weight[vertex] = OUTSIDE
            for place in range(start[vertex], start[vertex + 1]):
                if weight[adjacent[place]] != OUTSIDE:
                    vertex = adjacent[place]
                    degree[vertex] -= 1
                    break
