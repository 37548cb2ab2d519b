"""A lower bound on the cycles of one region: its classes may be too small to link its branches."""

from collections import Counter
from collections.abc import Sequence

from spartite.instance import edge_between
from spartite.solver.cover import Cover, neighbour_lists
from spartite.solver.euler import unfold
from spartite.solver.goals.forest import flow_around
from spartite.solver.goals.moves import order_of
from spartite.solver.goals.regions import Region
from spartite.solver.pruning import depth_first_edges
from spartite.solver.run import Counts


def least_cycles(sizes: Sequence[int], region: Region, largest: Counts) -> int:
    """No subgraph as large as `largest` has fewer cycles in the region.

    A branch is a piece that the region falls into without some class, and that holds a full class.
    A class of x vertices links at most x of its branches. One cycle would also need c ≥ 2 on every
    bridge with a full class on each side, and the flow tells whether there is room for that.
    """
    if not region.full:
        return 1
    cover = Cover(sizes, neighbour_lists(len(sizes), region.edges))
    root, above_full = min(region.full), set(region.full)
    branches = Counter({i: 1 for edge in region.edges for i in edge if i != root})  # The root's.
    bridges = []
    for parent, node, rise in depth_first_edges(cover.neighbours, [root]):
        if node in above_full:
            above_full.add(parent)
            branches[parent] += rise <= 1
            if rise == 0:
                bridges.append(edge_between(parent, node))
    if (unlinked := max(count - sizes[i] for i, count in branches.items())) > 0:
        return 1 + unlinked
    if bridges and order_of(flow_around(cover, bridges, unfold(largest))) < order_of(largest):
        return 2
    return 1
