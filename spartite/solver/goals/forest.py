"""Reserve c = 2 on a forest, so that its classes share a cycle, and run the flow on the rest."""

from collections import Counter
from collections.abc import Iterator, Sequence

from spartite.instance import Edge
from spartite.solver.cover import Cover, neighbour_lists
from spartite.solver.deadline import Deadline
from spartite.solver.euler import unfold
from spartite.solver.fold import fold
from spartite.solver.goals.joins import joining_exchanges
from spartite.solver.goals.moves import move_between
from spartite.solver.matching import augment
from spartite.solver.residual import Residual
from spartite.solver.rounding import round_halves
from spartite.solver.run import Counts, Move

_MOST_SINGLE_LINKS = 8


def forest_attempts(
    sizes: Sequence[int], edges: Sequence[Edge], counts: Counts, deadline: Deadline
) -> Iterator[list[Move]]:
    """For each of a few forests on `edges`: its move from `counts`, and the exchanges after it.

    An attempt may lose vertices, or leave components that are too short, so the caller judges it.
    """
    cover = Cover(sizes, neighbour_lists(len(sizes), edges))
    for forest in _forests(sizes, edges, counts):
        if deadline.has_passed:
            return
        found = flow_around(cover, forest, counts)
        yield [
            move_between("forest", counts, found, forest),
            *joining_exchanges(cover, found, deadline),
        ]


def flow_around(cover: Cover, forest: Sequence[Edge], near: Counts) -> Counts:
    """The linear program's best c with 2 or more on `forest` and a whole y, sought from `near`."""
    room = list(cover.sizes)
    for i, j in forest:
        room[i] -= 1
        room[j] -= 1
    residual = Residual(Cover(room, cover.neighbours))
    for (i, j), amount in unfold(near).items():
        if kept := min(amount, residual.left_room[i], residual.right_room[j]):
            residual.add(i, j, kept)
    augment(residual, range(len(room)))
    _, rest = round_halves(len(room), fold(residual.flow()))
    return dict(sorted((Counter(rest) + Counter(dict.fromkeys(forest, 2))).items()))


def _forests(sizes: Sequence[int], edges: Sequence[Edge], counts: Counts) -> Iterator[list[Edge]]:
    """The less is reserved, the likelier all vertices stay; the more, the fewer the components."""
    roomy_first = sorted(edges, key=lambda edge: -min(sizes[edge[0]], sizes[edge[1]]))
    links = _spanning(sizes, roomy_first, joined=list(counts))
    if not links:
        return
    yield links
    yield _spanning(sizes, sorted(roomy_first, key=lambda edge: -min(counts.get(edge, 0), 2)))
    if len(links) > 1:
        yield from ([link] for link in links[:_MOST_SINGLE_LINKS])


def _spanning(
    sizes: Sequence[int], edges: Sequence[Edge], joined: Sequence[Edge] = ()
) -> list[Edge]:
    """Kruskal's forest beyond the edges `joined`. A class takes at most x edges of it."""
    parent, room = list(range(len(sizes))), list(sizes)

    def root(i: int) -> int:
        while parent[i] != i:
            parent[i] = parent[parent[i]]
            i = parent[i]
        return i

    for i, j in joined:
        parent[root(i)] = root(j)
    forest = []
    for i, j in edges:
        if room[i] and room[j] and root(i) != root(j):
            parent[root(i)] = root(j)
            room[i] -= 1
            room[j] -= 1
            forest.append((i, j))
    return sorted(forest)
