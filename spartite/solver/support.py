"""Step 5: the components of the support S_c. Each becomes one cycle."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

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


def short_components(counts: Counts, used: Sequence[int]) -> tuple[Component, ...]:
    """The components with too few vertices to be a cycle."""
    components = support_components(counts)
    return tuple(part for part in components if sum(used[i] for i in part) < SHORTEST_CYCLE)


def without(counts: Counts, components: Iterable[Component]) -> Counts:
    dropped = {i for component in components for i in component}
    return {edge: count for edge, count in counts.items() if edge[0] not in dropped}
