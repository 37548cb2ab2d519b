"""What the solver did, as plain events. The story tells these and never solves again."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from spartite.errors import SolveTimeout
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


MoveKind = Literal["2-opt", "substitution", "forest", "program", "drop"]
# Why a goal's bound holds. "plain": one cycle, or none, has all the vertices that cycles can have.
# "parts": no cycle can pass between some parts of S. "regions": no largest subgraph uses the
# `barred` edges. "branches": classes are too small to link the branches of S that meet at them.
# "search": the integer program found nothing better.
Proof = Literal["plain", "parts", "regions", "branches", "search"]


@dataclass(frozen=True)
class Move:
    """A `change` to c on the way to a goal.

    2-opt: with `classes` (a, b, c, d), edges ab and cd become ac and bd.
    substitution: with `classes` (a, v, b, k), the path a–v–b becomes a–k–b.
    forest: the flow again, with the counts `reserved` set aside.
    program: the integer program's answer.
    drop: all but the longest cycle go.
    """

    kind: MoveKind
    change: Mapping[Edge, int]
    classes: tuple[int, ...] = ()
    reserved: Counts = field(default_factory=dict)


@dataclass(frozen=True)
class Pursuit:
    """The `moves` from the largest subgraph `start` to a goal beyond the paper.

    No largest subgraph has fewer cycles than `bound`, or no cycle is longer, as the goal has it.
    """

    start: "Run"
    moves: tuple[Move, ...]
    bound: int
    proof: Proof
    barred: tuple[Edge, ...] = ()


@dataclass(frozen=True)
class Run:
    """One verified run of the construction.

    `rounding_paths` lists classes from one half to another; c gains 1 on the first edge, loses 1
    on the second, and so on. That turns `folded`, the paper's φ(d), into `rounded`. `counts` is
    `rounded` unless that has `short_components`, of fewer than 3 vertices; then it is the repair.
    Under another goal than "most", the moves of `pursuit` change it further.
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
    upper_bound: int  # Above `order` only when a time limit cut the work short.
    pursuit: Pursuit | None = None

    @property
    def order(self) -> int:
        return sum(self.used)

    @property
    def moves(self) -> tuple[Move, ...]:
        return self.pursuit.moves if self.pursuit else ()

    @property
    def is_exact(self) -> bool:
        """Whether the goal is known to be met."""
        if self.pursuit and self.instance.goal == "fewest":
            return self.largest.is_exact and len(self.circuits) == self.pursuit.bound
        return self.order == self.upper_bound

    def timeout(self) -> SolveTimeout:
        """The bounds of a run that is not exact. The fewest cycles wait for the largest order."""
        if self.instance.goal == "longest":
            return SolveTimeout(self.order, self.upper_bound, "longest")
        if self.pursuit and self.largest.is_exact:
            return SolveTimeout(self.pursuit.bound, len(self.circuits), "fewest")
        return SolveTimeout(self.order, self.upper_bound)

    @property
    def largest(self) -> "Run":
        """The run under the goal "most", which is what the paper speaks of."""
        start = self.pursuit.start if self.pursuit else self
        if self.instance.goal == "most":
            return start
        return replace(start, instance=replace(self.instance, goal="most"))
