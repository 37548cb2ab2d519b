"""Before a repair: drop the edges of S that no cycle of K_x can use."""

from collections.abc import Iterable, Iterator, Sequence

from spartite.instance import Edge, edge_between
from spartite.solver.cover import neighbour_lists


def usable_edges(sizes: Sequence[int], edges: Sequence[Edge]) -> list[Edge]:
    """The edges of S over which K_x has an edge that is no bridge.

    A bridge of S stays one in K_x when it joins two single vertices. Any other bridge of K_x ends
    in a vertex with only one neighbour.
    """
    present = [(i, j) for i, j in edges if sizes[i] > (i == j) and sizes[j]]
    neighbours = neighbour_lists(len(sizes), present)
    leaves = {i for i, row in enumerate(neighbours) if sum(sizes[j] - (i == j) for j in row) < 2}
    tree = depth_first_edges(neighbours, range(len(sizes)))
    bridges = {edge_between(i, j) for i, j, rise in tree if not rise and sizes[i] == sizes[j] == 1}
    return [edge for edge in present if edge not in bridges and leaves.isdisjoint(edge)]


def depth_first_edges(
    neighbours: Sequence[Sequence[int]], roots: Iterable[int]
) -> Iterator[tuple[int, int, int]]:
    """(parent, node, rise) for each edge of a depth-first forest, after all the edges below it.

    Other edges from the node's subtree reach `rise` levels above the node. With 0 this edge is a
    bridge, and with 0 or 1 every way out of the subtree passes through the parent.
    """
    depth = [-1] * len(neighbours)
    highest = [0] * len(neighbours)
    for root in roots:
        if depth[root] >= 0:
            continue
        depth[root] = 0
        stack = [(root, root, iter(neighbours[root]))]
        while stack:
            node, parent, others = stack[-1]
            for other in others:
                if depth[other] < 0:
                    depth[other] = highest[other] = len(stack)
                    stack.append((other, node, iter(neighbours[other])))
                    break
                if depth[other] < highest[node] and other != parent:
                    highest[node] = depth[other]
            else:
                stack.pop()
                highest[parent] = min(highest[parent], highest[node])
                if node != root:
                    yield parent, node, depth[node] - highest[node]
