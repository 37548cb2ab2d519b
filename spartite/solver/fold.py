"""Stage 5: from d on B back to c on S, and y = Zc."""

from collections.abc import Mapping

from spartite.instance import Edge, edge_between
from spartite.solver.run import Arc, Counts


def fold(flow: Mapping[Arc, int]) -> Counts:
    """The paper's φ: an edge of S gets the sum of d on its two edges of B, a loop d on its one."""
    counts: dict[Edge, int] = {}
    for (i, j), amount in flow.items():
        edge = edge_between(i, j)
        counts[edge] = counts.get(edge, 0) + amount
    return dict(sorted(counts.items()))


def doubled_degrees(class_count: int, counts: Counts) -> list[int]:
    """2·Zc, the degrees in M. Doubling keeps halves in exact integers."""
    degrees = [0] * class_count
    for (i, j), count in counts.items():
        degrees[i] += count
        degrees[j] += count
    return degrees


def used_vertices(class_count: int, counts: Counts) -> tuple[int, ...]:
    """y = Zc, for a c that has no halves."""
    return tuple(degree // 2 for degree in doubled_degrees(class_count, counts))
