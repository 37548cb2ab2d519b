"""The lower bound on the number of cycles: regions of S that no largest subgraph connects."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from spartite.instance import Edge
from spartite.solver.fold import used_vertices
from spartite.solver.run import Counts
from spartite.solver.support import connected_parts

_SOURCE, _SINK = -1, -2


@dataclass(frozen=True)
class Region:
    """Every largest subgraph has a cycle on `edges`, and uses the classes `full` whole."""

    edges: Sequence[Edge]
    full: frozenset[int]


def regions_of(sizes: Sequence[int], part: Sequence[Edge], largest: Counts) -> list[Region]:
    """The regions of one connected `part` of the usable edges, on which `largest` is largest.

    If `largest` is optimal for the linear program there, they are the components of U, the edges
    that some optimal c uses. Otherwise the part is one region.
    """
    shift = len(sizes)  # u′ᵢ is node i, and u″ⱼ is node shift + j.
    onward = _residual_network(sizes, part, largest)
    from_source = _reached(onward, _SOURCE, set())
    if _SINK in from_source:
        return [Region(part, frozenset())]
    strong = _strong_components(onward)
    in_some_optimum = [(i, j) for i, j in part if strong[i] == strong[shift + j]]
    return [
        Region(edges, frozenset(i for edge in edges for i in edge if i not in from_source))
        for edges in connected_parts(in_some_optimum)
    ]


def _residual_network(
    sizes: Sequence[int], edges: Sequence[Edge], counts: Counts
) -> dict[int, list[int]]:
    """That of the flow which puts half of c on each of an edge's two copies in B."""
    shift, used = len(sizes), used_vertices(len(sizes), counts)
    onward: dict[int, list[int]] = {_SOURCE: [], _SINK: []}
    for i in {i for edge in edges for i in edge}:
        onward[i], onward[shift + i] = [], []
        if used[i] < sizes[i]:
            onward[_SOURCE].append(i)
            onward[shift + i].append(_SINK)
        if used[i]:
            onward[i].append(_SOURCE)
            onward[_SINK].append(shift + i)
    for edge in edges:
        for i, j in (edge, edge[::-1]):
            onward[i].append(shift + j)
            if edge in counts:
                onward[shift + j].append(i)
    return onward


def _strong_components(onward: Mapping[int, Sequence[int]]) -> dict[int, int]:
    """A node of each node's component, by Kosaraju's two searches."""
    backward = defaultdict(list)
    for node, targets in onward.items():
        for target in targets:
            backward[target].append(node)
    seen: set[int] = set()
    finished = [node for start in onward for node in _reached(onward, start, seen)]
    seen = set()
    return {node: start for start in reversed(finished) for node in _reached(backward, start, seen)}


def _reached(onward: Mapping[int, Iterable[int]], start: int, seen: set[int]) -> dict[int, None]:
    """The nodes not yet `seen`, in the order in which a depth-first search leaves them."""
    finished: dict[int, None] = {}
    stack = [] if start in seen else [(start, iter(onward[start]))]
    seen.add(start)
    while stack:
        for node in stack[-1][1]:
            if node not in seen:
                seen.add(node)
                stack.append((node, iter(onward[node])))
                break
        else:
            finished[stack.pop()[0]] = None
    return finished
