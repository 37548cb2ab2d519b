"""Reserve some c on a forest, so that its classes share a cycle, and run the flow on the rest."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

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
from spartite.solver.run import Arc, Counts, Move
from spartite.solver.support import support_components

_MOST_SINGLE_LINKS = 8


def forest_attempts(
    sizes: Sequence[int],
    edges: Sequence[Edge],
    counts: Counts,
    deadline: Deadline,
    are_optimal: bool = False,
) -> Iterator[list[Move]]:
    """For each of a few forests on `edges`: its move from `counts`, and the exchanges after it.

    An attempt may lose vertices, or leave components that are too short, so the caller judges it.
    If `are_optimal`, some optimal c of the linear program uses each edge.
    """
    cover = Cover(sizes, neighbour_lists(len(sizes), edges))
    near: Mapping[Arc, int] = {}
    for forest, amount in _forests(sizes, edges, counts, are_optimal):
        if deadline.has_passed:
            return
        near = near or unfold(counts)
        found = (flow_around if amount == 2 else _flow_through)(cover, forest, near)
        if forest[0] in found:
            yield [
                move_between("forest", counts, found, dict.fromkeys(forest, amount)),
                *joining_exchanges(cover, found, deadline),
            ]


def flow_around(cover: Cover, forest: Sequence[Edge], near: Mapping[Arc, int]) -> Counts:
    """The linear program's best c with 2 or more on `forest` and a whole y, sought from `near`."""
    flow = _flow_beside(cover, [*forest, *((j, i) for i, j in forest)], near)
    _, rest = round_halves(len(cover.sizes), fold(flow))
    return dict(sorted((Counter(rest) + Counter(dict.fromkeys(forest, 2))).items()))


def _flow_through(cover: Cover, link: Sequence[Edge], near: Mapping[Arc, int]) -> Counts:
    """An optimal c with 1 or more on the one edge in `link`, unless rounding takes it off again."""
    flow = Counter(_flow_beside(cover, link, near)) + Counter(link)
    return round_halves(len(cover.sizes), fold(flow))[1]


def _flow_beside(cover: Cover, reserved: Sequence[Arc], near: Mapping[Arc, int]) -> dict[Arc, int]:
    """A maximum flow in the room that one unit on each of `reserved` leaves."""
    residual = Residual(cover)
    for i, j in reserved:
        residual.left_room[i] -= 1
        residual.right_room[j] -= 1
    for (i, j), amount in near.items():
        if kept := min(amount, residual.left_room[i], residual.right_room[j]):
            residual.add(i, j, kept)
    augment(residual, range(len(cover.sizes)))
    return residual.flow()


def _forests(
    sizes: Sequence[int], edges: Sequence[Edge], counts: Counts, are_optimal: bool
) -> Iterator[tuple[list[Edge], int]]:
    """Each with the c to reserve. Reserving less keeps more vertices, but joins fewer cycles."""
    roomy_first = sorted(edges, key=lambda edge: -min(sizes[edge[0]], sizes[edge[1]]))
    links = _spanning(sizes, roomy_first, joined=list(counts))
    if not links:
        return
    yield links, 2
    yield _spanning(sizes, sorted(roomy_first, key=lambda edge: -min(counts.get(edge, 0), 2))), 2
    if are_optimal:
        home = {i: component[0] for component in support_components(counts) for i in component}
        across = [(i, j) for i, j in edges if home.get(i) != home.get(j)]
        yield from (([link], 1) for link in across[:_MOST_SINGLE_LINKS])
    elif len(links) > 1:
        yield from (([link], 2) for link in links[:_MOST_SINGLE_LINKS])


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
