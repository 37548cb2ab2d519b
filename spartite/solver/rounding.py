"""Stage 5: remove the halves from y, two at a time, along even paths of S_c."""

from collections import deque
from collections.abc import Mapping, Sequence
from itertools import pairwise

from spartite.instance import Edge, edge_between
from spartite.solver.cover import neighbour_lists
from spartite.solver.fold import doubled_degrees
from spartite.solver.run import Counts

Path = tuple[int, ...]


def round_halves(class_count: int, folded: Counts) -> tuple[tuple[Path, ...], Counts]:
    """The paths taken, and the c they lead to. `folded` must be optimal.

    A component of S_c holds an even number of halves, and a path between two of them is even, or
    else the update would raise the optimum. Each path is a shortest one from the first half left.
    """
    halves = {i for i, degree in enumerate(doubled_degrees(class_count, folded)) if degree % 2}
    if not halves:
        return (), folded
    neighbours = neighbour_lists(class_count, sorted(folded))
    counts = dict(folded)
    paths = []
    for start in sorted(halves):
        if start in halves:
            halves.remove(start)
            path = _path_to_nearest(start, halves, neighbours, counts)
            halves.remove(path[-1])
            _alternate(counts, path)
            paths.append(path)
    return tuple(paths), counts


def apply_rounding(counts: Counts, path: Sequence[int]) -> Counts:
    """c after +1, −1, … along `path`: its first class gains a half and its last loses one."""
    changed = dict(counts)
    _alternate(changed, path)
    return changed


def _alternate(counts: dict[Edge, int], path: Sequence[int]) -> None:
    for number, ends in enumerate(pairwise(path)):
        edge = edge_between(*ends)
        counts[edge] += -1 if number % 2 else 1
        if not counts[edge]:
            del counts[edge]


def _path_to_nearest(
    start: int, halves: set[int], neighbours: Sequence[Sequence[int]], support: Mapping[Edge, int]
) -> Path:
    """Earlier updates may have emptied edges, so each is looked up in the current support."""
    came_from = {start: start}
    queue = deque([start])
    while (node := queue.popleft()) not in halves:
        for other in neighbours[node]:
            if other not in came_from and edge_between(node, other) in support:
                came_from[other] = node
                queue.append(other)
    path = [node]
    while path[-1] != start:
        path.append(came_from[path[-1]])
    return tuple(reversed(path))
