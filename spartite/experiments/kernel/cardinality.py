"""A maximum matching in any graph: Edmonds' blossom search, with Gabow's labels.

Alternating trees grow from all unmatched nodes at once. A node is OUTER if an alternating path
of even length joins it to its root, and INNER if only an odd one is known. An edge between outer
nodes of two trees augments the matching. Within one tree it closes an odd cycle, whose nodes all
become outer and share a *base*, the one nearest the root.
"""

import numpy as np

from spartite.experiments.kernel.jit import NONE, Ints, StopFlag, compiled, internal

# An outer node's potential will rise and an inner node's fall, so the labels are those signs.
OUTER, UNREACHED, INNER = 1, 0, -1

# Rows of the forest. An inner node was reached from SOURCE. If it became outer later, the edge
# from NEAR to FAR closed the cycle. SEEN marks a base in the search for a common ancestor.
LABEL, BASE, ROOT, SOURCE, NEAR, FAR, SEEN, QUEUE = range(8)


@compiled
def maximum_matching(start: Ints, adjacent: Ints, mate: Ints, stop: StopFlag) -> tuple[Ints, Ints]:
    """Enlarge `mate` to a maximum matching, and return each node's label and base.

    These give the Gallai–Edmonds decomposition: the outer nodes with one base are a component of
    those that some maximum matching misses, and the inner nodes are their neighbours.
    """
    count = len(start) - 1
    forest = np.zeros((8, count), np.int32)
    pending = np.zeros(2 * count + 4, np.int32)
    while _search(start, adjacent, mate, forest, pending) and not stop[0]:
        pass
    for node in range(count):
        forest[BASE, node] = _base(forest, node)
    return forest[LABEL], forest[BASE]


@internal
def _search(start: Ints, adjacent: Ints, mate: Ints, forest: Ints, pending: Ints) -> bool:
    """Grow a forest, and say whether it augmented. A tree rests once its root is matched."""
    queued = 0
    for node in range(len(start) - 1):
        forest[BASE, node] = forest[ROOT, node] = node
        forest[NEAR, node] = forest[SEEN, node] = NONE
        forest[LABEL, node] = OUTER if mate[node] == NONE else UNREACHED
        forest[QUEUE, queued] = node
        queued += mate[node] == NONE

    augmented = False
    scanned = cycles = 0
    while scanned < queued:
        node = forest[QUEUE, scanned]
        scanned += 1
        root = forest[ROOT, node]
        if mate[root] != NONE:
            continue
        for place in range(start[node], start[node + 1]):
            other = adjacent[place]
            if forest[LABEL, other] == UNREACHED:
                forest[LABEL, other], forest[LABEL, mate[other]] = INNER, OUTER
                forest[ROOT, other] = forest[ROOT, mate[other]] = root
                forest[SOURCE, other] = node
                forest[QUEUE, queued] = mate[other]
                queued += 1
            elif forest[LABEL, other] == OUTER and mate[forest[ROOT, other]] == NONE:
                if forest[ROOT, other] != root:
                    _augment(mate, forest, pending, node, other)
                    augmented = True
                    break
                if _base(forest, node) != _base(forest, other):
                    cycles += 1
                    queued = _close_cycle(mate, forest, node, other, cycles, queued)
    return augmented


@internal
def _base(forest: Ints, node: int) -> int:
    """The `find` of a union–find structure, halving the path as it goes."""
    while forest[BASE, node] != node:
        forest[BASE, node] = forest[BASE, forest[BASE, node]]
        node = forest[BASE, node]
    return node


@internal
def _close_cycle(mate: Ints, forest: Ints, near: int, far: int, stamp: int, queued: int) -> int:
    """Merge the cycle that this edge closes, queue its inner nodes, and return the new `queued`."""
    # Climb from both ends in turn, so that the cost is in proportion to the cycle.
    ancestor, waiting = _base(forest, near), _base(forest, far)
    while ancestor == NONE or forest[SEEN, ancestor] != stamp:
        if ancestor != NONE:
            forest[SEEN, ancestor] = stamp
            inner = mate[ancestor]
            ancestor = NONE if inner == NONE else _base(forest, forest[SOURCE, inner])
        ancestor, waiting = waiting, ancestor

    for end in (near, far):
        base = _base(forest, end)
        while base != ancestor:
            inner = mate[base]
            forest[BASE, base] = forest[BASE, inner] = ancestor
            forest[LABEL, inner], forest[NEAR, inner], forest[FAR, inner] = OUTER, near, far
            forest[QUEUE, queued] = inner
            queued += 1
            base = _base(forest, forest[SOURCE, inner])
    return queued


@internal
def _augment(mate: Ints, forest: Ints, pending: Ints, near: int, far: int) -> None:
    """Match two outer nodes of different trees, and flip the path from each to its root."""
    pending[0], pending[1], pending[2], pending[3] = near, far, far, near
    size = 4
    while size:
        size -= 2
        node = pending[size]
        old = mate[node]
        mate[node] = pending[size + 1]
        if old == NONE or mate[old] != node:
            continue  # The root, or the end of a stretch that is flipped already.
        if forest[NEAR, node] == NONE:
            mate[old] = forest[SOURCE, old]
            pending[size], pending[size + 1] = forest[SOURCE, old], old
            size += 2
        else:
            pending[size] = pending[size + 3] = forest[NEAR, node]
            pending[size + 1] = pending[size + 2] = forest[FAR, node]
            size += 4
