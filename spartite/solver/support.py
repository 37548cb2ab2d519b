"""Stage 5: the components of the support S_c. Each becomes one cycle."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from spartite.instance import Edge
from spartite.solver.run import Counts

Component = tuple[int, ...]

SHORTEST_CYCLE = 3


class Support:
    """c, as `rows[i][j]` and `rows[j][i]` where it is positive."""

    def __init__(self, class_count: int, counts: Counts) -> None:
        self.rows: list[dict[int, int]] = [{} for _ in range(class_count)]
        for (i, j), count in sorted(counts.items()):
            self.add(i, j, count)

    def counts(self) -> Counts:
        rows = enumerate(self.rows)
        return {(i, j): row[j] for i, row in rows for j in sorted(row) if i <= j}

    def add(self, i: int, j: int, amount: int) -> None:
        for a, b in {(i, j), (j, i)}:
            self.rows[a][b] = self.rows[a].get(b, 0) + amount
            if not self.rows[a][b]:
                del self.rows[a][b]


def support_components(counts: Iterable[Edge]) -> tuple[Component, ...]:
    """The sorted classes of each component that has an edge, in order of their first class."""
    neighbours = defaultdict(list)
    for i, j in counts:
        neighbours[i].append(j)
        neighbours[j].append(i)
    components = []
    for first in sorted(neighbours):
        members = [first] if first in neighbours else []
        found = set(members)
        for member in members:
            for other in neighbours.pop(member):
                if other not in found:
                    found.add(other)
                    members.append(other)
        if members:
            components.append(tuple(sorted(members)))
    return tuple(components)


def connected_parts(edges: Sequence[Edge]) -> list[list[Edge]]:
    """The edges of each component. The smallest comes first, so a hard one delays no other."""
    components = support_components(edges)
    home = {i: number for number, component in enumerate(components) for i in component}
    parts: list[list[Edge]] = [[] for _ in components]
    for edge in edges:
        parts[home[edge[0]]].append(edge)
    return sorted(parts, key=len)


def within(edges: Iterable[Edge], counts: Counts) -> Counts:
    return {edge: counts[edge] for edge in edges if edge in counts}


def short_components(counts: Counts) -> tuple[Component, ...]:
    """The components with too few vertices to be a cycle. y must be whole.

    A component has as many vertices as edges, so a short one is a single loop or edge of S.
    """
    support_degree = Counter(i for edge in counts for i in set(edge))
    return tuple(
        (i,) if i == j else (i, j)
        for (i, j), count in sorted(counts.items())
        if count < SHORTEST_CYCLE and support_degree[i] == support_degree[j] == 1
    )


def real_cycles(counts: Counts) -> Counts:
    """c without its short components."""
    short = {component[0] for component in short_components(counts)}
    return {edge: count for edge, count in counts.items() if edge[0] not in short}


def larger(first: Counts, second: Counts) -> Counts:
    """The one that covers more vertices, or else the first."""
    return second if sum(second.values()) > sum(first.values()) else first
