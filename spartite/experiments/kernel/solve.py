"""n(G) and its cycles, exactly, for a simple graph on the vertices 0, 1, ….

`hint` holds a first weight of −1, 0 or 1 for each vertex (see `bound.py`). It changes only the
speed, never the answer.
"""

import numpy as np

from spartite.experiments.kernel.bound import improve_weights, upper_bound
from spartite.experiments.kernel.gadget import LEFT_OUT, build_gadget
from spartite.experiments.kernel.graph import OUTSIDE, adjacency, peel_to_core
from spartite.experiments.kernel.jit import (
    NONE,
    STOPPED,
    Bytes,
    Ints,
    StopFlag,
    Words,
    compiled,
    inlined,
)
from spartite.experiments.kernel.random_edges import sample_edges
from spartite.experiments.kernel.unfold import unfold
from spartite.experiments.kernel.walk import cycle_order, walk
from spartite.experiments.kernel.weighted import least_cost


def largest_cycles(tails: Ints, heads: Ints, hint: Bytes) -> list[list[int]]:
    """The cycles of a largest 2-regular subgraph."""
    order, weight, links = shortcut(tails, heads, hint)
    if order == NONE:
        links = links_by_matching(tails, heads, weight, links)
    neighbours = links.reshape(-1, 2).tolist()
    unseen = [pair[0] != NONE for pair in neighbours]
    cycles = []
    for first in range(len(hint)):
        cycle, previous, vertex = [], NONE, first
        while unseen[vertex]:
            unseen[vertex] = False
            cycle.append(vertex)
            one, other = neighbours[vertex]
            previous, vertex = vertex, other if one == previous else one
        if cycle:
            cycles.append(cycle)
    return cycles


def links_by_matching(tails: Ints, heads: Ints, weight: Bytes, links: Ints) -> Ints:
    """The links of a largest 2-regular subgraph, starting from any that `walk` may have left."""
    edges, potential, mate, owner = build_gadget(tails, heads, weight, links)
    cost, units = least_cost(edges, potential, mate, np.zeros(1, np.int8))
    partner = unfold(edges, potential, units)

    core = np.flatnonzero(weight != OUTSIDE)
    taken = partner[: 2 * len(core)].reshape(-1, 2)
    used = taken[:, 0] >= 2 * len(core)
    if (partner == NONE).any() or LEFT_OUT * np.count_nonzero(~used) != cost:
        raise AssertionError("The matching does not meet its own bound.")
    links = np.full((len(weight), 2), NONE, np.int32)
    links[core[used]] = owner[taken[used] ^ 1]  # The two halves of an edge are 2k and 2k + 1.
    return links.ravel()


@inlined
def largest_order(tails: Ints, heads: Ints, hint: Bytes, stop: StopFlag) -> int:
    """n(G), or STOPPED."""
    order, weight, links = shortcut(tails, heads, hint)
    if order != NONE:
        return order
    edges, potential, mate, _ = build_gadget(tails, heads, weight, links)
    cost, _ = least_cost(edges, potential, mate, stop)
    if cost == STOPPED:
        return STOPPED
    order = -(cost // LEFT_OUT)
    for vertex in range(len(weight)):
        order += weight[vertex] != OUTSIDE
    return order


@compiled
def shortcut(tails: Ints, heads: Ints, hint: Bytes) -> tuple[int, Bytes, Ints]:
    """n(G) if a quick search meets the upper bound, else NONE; then the weights and the links."""
    start, adjacent = adjacency(len(hint), tails, heads)
    weight = hint.copy()
    peel_to_core(start, adjacent, weight, np.zeros(len(hint), np.int32))
    improve_weights(start, adjacent, weight)
    links = np.zeros(2 * len(hint), np.int32)
    walk(tails, heads, start, adjacent, weight, links)
    order = cycle_order(links)
    return order if order == upper_bound(tails, heads, weight) else NONE, weight, links


@compiled
def solve_samples(
    blocks: Ints,
    survival: Words,
    guide: Ints,
    hint: Bytes,
    seed: int,
    first: int,
    orders: Ints,
    stop: StopFlag,
) -> int:
    """Fill `orders` with n(G) of the samples from `first` on; return how many are done."""
    room = np.zeros((2, 0), np.int32)
    done = 0
    while done < len(orders) and not stop[0]:
        count = sample_edges(blocks, survival, guide, seed, first + done, room)
        if count > room.shape[1]:
            room = np.zeros((2, count + count // 8), np.int32)
            continue
        orders[done] = largest_order(room[0][:count], room[1][:count], hint, stop)
        done += orders[done] != STOPPED
    return done
