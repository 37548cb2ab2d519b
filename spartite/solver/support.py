"""Step 5: the components of the support S_c. Each becomes one cycle."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from spartite.instance import Edge
from spartite.solver.run import Counts

Component = tuple[int, ...]

SHORTEST_CYCLE = 3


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
