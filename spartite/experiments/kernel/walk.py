"""A quick random search for cycles that meet the bound of `bound.py`.

It keeps a subgraph of degree at most 2: vertex v is linked to `links[2v]` and `links[2v + 1]`, and
the second of these is NONE if the first is. It links the positive edges for good, and after that
only edges of weight 0. A vertex is *short* if it has one link, or none and a weight below 1.
Once no vertex is short, the links are cycles that meet the bound.

Nothing rests on its success: the caller checks the links, and otherwise starts the exact method
from them.
"""

from spartite.experiments.kernel.graph import OUTSIDE
from spartite.experiments.kernel.jit import NONE, Bytes, Ints, internal

EVICTIONS_PER_VERTEX = 4


@internal
def walk(tails: Ints, heads: Ints, start: Ints, adjacent: Ints, weight: Bytes, links: Ints) -> None:
    """Give each short vertex a link, if need be at the cost of another, which is short in turn."""
    count = len(weight)
    for place in range(2 * count):
        links[place] = NONE
    for edge in range(len(tails)):
        tail, head = tails[edge], heads[edge]
        if weight[tail] + weight[head] > 0 and _has_room(links, tail) and _has_room(links, head):
            _link(links, tail, head)

    evictions = EVICTIONS_PER_VERTEX * count
    dice = 1
    for first in range(2 * count):
        vertex = first % count
        while _is_short(links, weight, vertex):
            dice = (dice * 1664525 + 1013904223) & 0xFFFFFFFF
            other = _choose(start, adjacent, weight, links, vertex, dice)
            if other != NONE and _has_room(links, other):
                _link(links, vertex, other)
                if _is_short(links, weight, other):
                    vertex = other
                continue
            evictions -= 1
            if evictions < 0:
                break
            may_leave = weight[vertex] == 1 and weight[links[2 * vertex]] == -1
            if may_leave and (other == NONE or dice >> 12 & 3 == 0):
                other = links[2 * vertex]
                _unlink(links, vertex, other)
                vertex = other
                continue
            if other == NONE:
                break
            side = dice >> 15 & 1
            if weight[other] + weight[links[2 * other + side]] > 0:
                side = 1 - side
            evicted = links[2 * other + side]
            if weight[other] + weight[evicted] == 0:
                _unlink(links, other, evicted)
                _link(links, vertex, other)
                vertex = evicted


@internal
def cycle_order(links: Ints) -> int:
    """How many vertices the links cover if they form cycles, and otherwise NONE."""
    order = 0
    for vertex in range(len(links) // 2):
        if links[2 * vertex + 1] != NONE:
            order += 1
        elif links[2 * vertex] != NONE:
            return NONE
    return order


@internal
def _choose(start: Ints, adjacent: Ints, weight: Bytes, links: Ints, vertex: int, dice: int) -> int:
    """A new neighbour across an edge of weight 0, one with room if there is any, or NONE."""
    begin, end = start[vertex], start[vertex + 1]
    place = begin + (dice * (end - begin) >> 32)
    wanted, linked = -weight[vertex], links[2 * vertex]
    choice = NONE
    for _ in range(end - begin):
        other = adjacent[place]
        if weight[other] == wanted and other != linked:
            if links[2 * other + 1] == NONE:
                return other
            if choice == NONE:
                choice = other
        place = place + 1 if place + 1 < end else begin
    return choice


@internal
def _has_room(links: Ints, vertex: int) -> bool:
    return links[2 * vertex + 1] == NONE


@internal
def _is_short(links: Ints, weight: Bytes, vertex: int) -> bool:
    needed = (links[2 * vertex] != NONE) | ((weight[vertex] > OUTSIDE) & (weight[vertex] < 1))
    return needed & (links[2 * vertex + 1] == NONE)


@internal
def _link(links: Ints, one: int, other: int) -> None:
    links[2 * one + (links[2 * one] != NONE)] = other
    links[2 * other + (links[2 * other] != NONE)] = one


@internal
def _unlink(links: Ints, one: int, other: int) -> None:
    links[2 * one] = links[2 * one + (links[2 * one] == other)]
    links[2 * other] = links[2 * other + (links[2 * other] == one)]
    links[2 * one + 1] = links[2 * other + 1] = NONE
