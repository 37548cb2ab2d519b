"""The library: networkx graphs in, answers in the caller's own nodes out."""

from __future__ import annotations

import numbers
from collections.abc import Hashable, Iterable, Iterator, Mapping, Set
from dataclasses import dataclass, replace
from itertools import combinations, islice, pairwise, product
from typing import TYPE_CHECKING, Any

from spartite.drawn_graph import DrawnGraph
from spartite.errors import InputError
from spartite.instance import (
    DEFAULT_GOAL,
    MAX_CLASSES,
    Goal,
    Instance,
    check_class_count,
    checked_goal,
    checked_seed,
    checked_size,
    host_edge_count,
    quoted,
)
from spartite.solver import Circuit, Run, construct, lift

if TYPE_CHECKING:
    import networkx as nx
    from pyvis.network import Network

    from spartite.pictures import Figure, Slides

Sizes = Mapping[Any, int] | Iterable[int] | None
Vertex = tuple[Hashable, int]

# networkx takes about 300 bytes for each vertex and each edge.
MAX_BLOW_UP = 5_000_000
MAX_SUBGRAPH = 2_000_000  # Vertices. Each comes with an edge, and both with an attribute.

_FOR_EVER = 10**9  # Seconds. A longer time limit might not fit a float.


def solve(
    S: nx.Graph,
    sizes: Sizes = None,
    seed: int | None = None,
    time_limit: float | None = None,
    goal: Goal = DEFAULT_GOAL,
) -> Solution:
    """A largest 2-regular subgraph of the complete S-partite graph K_x, exact for all sizes.

    `sizes` is x: a mapping, a sequence in node order, or None for the node attribute `class_size`.
    `seed` picks among equally good b-matchings. `goal` is "most" for the most vertices, "fewest"
    for as many in the fewest cycles, or "longest" for one cycle that is as long as possible.
    If it takes a search that outlasts `time_limit` seconds, `SolveTimeout` gives the bounds known.

    >>> import networkx as nx
    >>> solve(nx.path_graph(3), [3, 4, 5]).cycle_lengths
    [8]
    """
    nodes, instance = _read_skeleton(S, sizes, seed)
    run = exact_run(replace(instance, goal=checked_goal(goal)), time_limit)
    return Solution(nodes, run, DrawnGraph.of(S))


def example(name: str) -> nx.Graph:
    """A skeleton of the gallery, as `read` would give it. An unknown name lists the valid ones."""
    from spartite.examples import load_example
    from spartite.formats.writer import to_networkx

    return to_networkx(load_example(str(name)))


def exact_run(instance: Instance, time_limit: object) -> Run:
    """A run that is known to be the maximum, or `SolveTimeout`."""
    run = construct(instance, _checked_time_limit(time_limit))
    if not run.is_exact:
        raise run.timeout()
    return run


class Solution:
    """What `solve` found. It takes the same space for any sizes, and never changes."""

    def __init__(self, nodes: tuple[Hashable, ...], run: Run, drawn: DrawnGraph) -> None:
        self._nodes = nodes
        self._run = run
        self._drawn = drawn

    @property
    def order(self) -> int:
        """The number of vertices on the cycles."""
        return self._run.order

    @property
    def lp_value(self) -> int:
        """The value n* of the paper's linear program, which bounds `order` for any goal."""
        return self._run.lp_value

    @property
    def y(self) -> dict[Hashable, int]:
        """The vertices used from each class."""
        return dict(zip(self._nodes, self._run.used, strict=True))

    @property
    def c(self) -> dict[tuple[Hashable, Hashable], int]:
        """The cycles' edges over each used edge of S, whose ends stand in node order."""
        nodes = self._nodes
        return {(nodes[i], nodes[j]): count for (i, j), count in sorted(self._run.counts.items())}

    @property
    def bottleneck(self) -> frozenset[Hashable]:
        """The smallest set I of classes that outnumbers its neighbours by n − `lp_value`."""
        return frozenset(self._nodes[i] for i in self._run.bottleneck)

    @property
    def cycle_lengths(self) -> list[int]:
        return [circuit.length for circuit in self._run.circuits]

    def cycles(self) -> list[Iterable[Vertex]]:
        """The cycles, in the order of `cycle_lengths`. Each streams its (class, index) vertices."""
        return [_Cycle(self._nodes, circuit) for circuit in self._run.circuits]

    def figure(self, stage: str = "cycles", **options: Any) -> Figure:
        """A figure to `save`, or to show in a notebook. It takes the options of `spartite figure`.

        For example, `figure("euler:4,cycles", look="paper", width="12cm", hide="visits")`.
        """
        from spartite.pictures import Figure

        return Figure(self._named_run(), {"stage": stage, **options}, self._drawn.notices)

    def slides(self, **options: bool) -> Slides:
        """Slides to `save`, or to play in a notebook. The options are `last_steps` and `motion`."""
        from spartite.pictures import Slides

        return Slides(self._named_run(), options, self._drawn.notices)

    def to_networkx(self) -> nx.Graph:
        """The cycles as a new graph. On nodes and edges, `cycle` is an index into `cycles()`."""
        import networkx as nx

        if self.order > MAX_SUBGRAPH:
            raise InputError(
                f"The cycles hold {self.order:,} vertices, and the limit for networkx is "
                f"{MAX_SUBGRAPH:,}. `cycles()` streams any number."
            )
        graph = nx.Graph()
        for number, cycle in enumerate(self.cycles()):
            vertices = list(cycle)
            graph.add_nodes_from(vertices, cycle=number)
            graph.add_edges_from(pairwise([*vertices, vertices[0]]), cycle=number)
        return graph

    def to_pyvis(self) -> Network:
        """The last stage as a new pyvis network, whose nodes have ids such as "u1[0]"."""
        from spartite.render.pyvis_network import pyvis_network

        return pyvis_network(self._named_run())

    def _named_run(self) -> Run:
        return replace(self._run, instance=self._drawn.applied_to(self._run.instance, self._nodes))

    def _repr_html_(self) -> str:
        from spartite.pictures import answer_html

        return answer_html(self._named_run(), self._drawn.notices)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Solution):
            return NotImplemented
        return (self._nodes, self._run) == (other._nodes, other._run)

    def __repr__(self) -> str:
        cycles = len(self._run.circuits)
        return f"<Solution: order={self.order}, lp_value={self.lp_value}, cycles={cycles}>"


@dataclass(frozen=True, repr=False)
class _Cycle:
    """Unlike a generator, this can be read more than once."""

    nodes: tuple[Hashable, ...]
    circuit: Circuit

    def __iter__(self) -> Iterator[Vertex]:
        return ((self.nodes[i], index) for i, index in lift(self.circuit))

    def __len__(self) -> int:
        return self.circuit.length

    def __repr__(self) -> str:
        return f"<cycle of {self.circuit.length} vertices>"


def blow_up(S: nx.Graph, sizes: Sizes = None) -> nx.Graph:
    """K_x on the vertices (class, index), or `InputError` if it is too large to build."""
    import networkx as nx

    nodes, instance = _read_skeleton(S, sizes, None)
    x = instance.sizes
    edge_count = host_edge_count(instance.edges, x)
    if instance.vertex_count + edge_count > MAX_BLOW_UP:
        raise InputError(
            f"The blow-up would have {instance.vertex_count:,} vertices and {edge_count:,} edges, "
            f"and the limit is {MAX_BLOW_UP:,} of both together. `solve` has no need of it."
        )
    classes = [[(node, k) for k in range(size)] for node, size in zip(nodes, x, strict=True)]
    graph = nx.Graph()
    for members in classes:
        graph.add_nodes_from(members)
    for i, j in instance.edges:
        pairs = combinations(classes[i], 2) if i == j else product(classes[i], classes[j])
        graph.add_edges_from(pairs)
    return graph


def _read_skeleton(
    S: nx.Graph, sizes: Sizes, seed: object
) -> tuple[tuple[Hashable, ...], Instance]:
    """The nodes, and an instance whose class i is node i. Parallel edges count once."""
    import networkx as nx

    if not isinstance(S, nx.Graph):
        raise InputError(f"The skeleton must be a networkx graph, not {type(S).__name__}.")
    if S.is_directed():
        raise InputError("The skeleton is directed; pass S.to_undirected() to drop the directions.")
    check_class_count(len(S))
    nodes = tuple(S)
    checked = tuple(map(checked_size, _sizes_in_node_order(S, sizes), nodes))
    number = {node: i for i, node in enumerate(nodes)}
    edges = [
        (i, j)
        for i, node in enumerate(nodes)
        for j in sorted(map(number.__getitem__, S.adj[node]))
        if i <= j
    ]
    # Nodes need not be text, nor distinct as text, so the instance's names are only numbers.
    names = tuple(map(str, range(len(nodes))))
    return nodes, Instance(names, checked, tuple(edges), (None,) * len(nodes), checked_seed(seed))


def _sizes_in_node_order(S: nx.Graph, sizes: Any) -> list[object]:
    if sizes is None:
        for node, size in S.nodes(data="class_size"):
            if size is None:
                raise InputError(
                    f"Class {quoted(node)} has no size: pass `sizes`, or set its `class_size`."
                )
        return [size for _, size in S.nodes(data="class_size")]
    if hasattr(sizes, "keys"):  # As `dict` does, so that a pandas Series goes by its labels.
        given = dict(sizes)
        for node in given:
            if node not in S:
                raise InputError(
                    f"There is a size for {quoted(repr(node))}, which is not a class of S."
                )
        return [given.get(node) for node in S]
    if isinstance(sizes, str | bytes | Set) or not _is_iterable(sizes):
        raise InputError(f"Sizes must be a mapping or a sequence, not {type(sizes).__name__}.")
    listed = list(islice(sizes, MAX_CLASSES + 1))
    if len(listed) != len(S):
        count = f"more than {MAX_CLASSES:,}" if len(listed) > MAX_CLASSES else f"{len(listed):,}"
        raise InputError(f"There are {len(S):,} classes but {count} sizes.")
    return listed


def _is_iterable(value: Any) -> bool:
    try:
        iter(value)
    except TypeError:
        return False
    return True


def _checked_time_limit(seconds: Any) -> float | None:
    if seconds is None:
        return None
    is_number = isinstance(seconds, numbers.Real) and not isinstance(seconds, bool)
    if not is_number or not seconds >= 0:
        raise InputError("The time limit must be a number of seconds, 0 or more.")
    return float(seconds) if seconds < _FOR_EVER else None
