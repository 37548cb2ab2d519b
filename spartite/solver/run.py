"""What the solver did, as plain events. The story tells these and never solves again."""

from collections.abc import Mapping
from dataclasses import dataclass

from spartite.instance import Edge, Instance

# The edge of B from u′ᵢ to u″ⱼ, as (i, j).
Arc = tuple[int, int]
# The paper's c, on the edges of S where it is positive.
Counts = Mapping[Edge, int]


@dataclass(frozen=True)
class Phase:
    """A blocking flow: how much d rose and fell on edges of B, along shortest paths alone."""

    raised: Mapping[Arc, int]
    lowered: Mapping[Arc, int]


@dataclass(frozen=True)
class Exchange:
    """One unit of d moved from (giver, via) to (taker, via); the matching stays maximum."""

    giver: int
    taker: int
    via: int


@dataclass(frozen=True)
class Matching:
    """A maximum b-matching of B. `flow` is the paper's d, where it is positive."""

    phases: tuple[Phase, ...]
    exchanges: tuple[Exchange, ...]
    flow: Mapping[Arc, int]


@dataclass(frozen=True)
class Stretch:
    """Part of a walk: it visits `classes` in turn, `repeats` times over."""

    classes: tuple[int, ...]
    repeats: int

    @property
    def length(self) -> int:
        return len(self.classes) * self.repeats


# A closed walk: its stretches' visits in turn, then back to the first. One visit is one edge.
Walk = tuple[Stretch, ...]


@dataclass(frozen=True)
class Splice:
    """A closed walk, put in just before visit number `position` (from 0) of the circuit so far."""

    position: int
    walk: Walk


@dataclass(frozen=True)
class Circuit:
    """An Euler circuit of one component of M: `first`, with each of `splices` put in in turn."""

    first: Walk
    splices: tuple[Splice, ...]
    walk: Walk

    @property
    def length(self) -> int:
        return sum(stretch.length for stretch in self.walk)


@dataclass(frozen=True)
class Run:
    """One verified run of the construction.

    `rounding_paths` lists classes from one half to another; c gains 1 on the first edge, loses 1
    on the second, and so on. That turns `folded`, the paper's φ(d), into `rounded`. `counts` is
    `rounded` unless that has `short_components`, of fewer than 3 vertices; then it is the repair.
    """

    instance: Instance
    matching: Matching
    bottleneck: tuple[int, ...]
    bottleneck_neighbours: tuple[int, ...]
    lp_value: int
    folded: Counts
    rounding_paths: tuple[tuple[int, ...], ...]
    rounded: Counts
    short_components: tuple[tuple[int, ...], ...]
    counts: Counts
    used: tuple[int, ...]  # The paper's y.
    circuits: tuple[Circuit, ...]
    upper_bound: int  # Above `order` only when a time limit cut the repair short.

    @property
    def order(self) -> int:
        return sum(self.used)

    @property
    def is_exact(self) -> bool:
        return self.order == self.upper_bound
