"""The check that every answer passes. It shares no code with the steps that it checks."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from spartite.instance import Edge, Instance
from spartite.solver.run import Circuit, Pursuit, Run


class VerificationError(RuntimeError):
    """The solver's own answer failed a check. This is a bug, never bad input."""


def verified(run: Run) -> Run:
    """`run`, once its cycles are shown to be real and its bound to be the linear program's value.

    When `order` is `lp_value` that proves it the maximum. Below that, being the most rests on the
    repair.
    """
    _check_matching(run)
    _check_bottleneck(run)
    _check_cycles(run)
    _require(run.order <= run.upper_bound <= run.lp_value, "the bounds are out of order")
    if run.pursuit:
        _check_goal(run, run.pursuit)
    else:
        _require(
            bool(run.short_components) or run.order == run.lp_value,
            "the cycles fall below the bound, though none was too short",
        )
    return run


def _check_goal(run: Run, pursuit: Pursuit) -> None:
    """The start was verified by itself. That no answer beats the bound rests on its proof."""
    start = pursuit.start
    counts = Counter(start.counts)
    for move in pursuit.moves:
        counts.update(move.change)
        _require(all(counts[edge] >= 0 for edge in move.change), "a move takes an unused edge")
    _require(dict(+counts) == dict(run.counts), "the moves do not lead to c")
    if run.instance.goal == "fewest":
        _require(run.order == start.order, "joining cycles has changed the order")
        _require(pursuit.bound <= len(run.circuits), "there are fewer cycles than their bound")
    else:
        _require(len(run.circuits) == min(len(start.circuits), 1), "there is not just one cycle")
        _require(run.upper_bound <= start.upper_bound, "one cycle may beat all cycles together")


def _check_matching(run: Run) -> None:
    """A b-matching of value n* shows that the linear program reaches n*."""
    sizes = run.instance.sizes
    sent, received = [0] * len(sizes), [0] * len(sizes)
    for (i, j), amount in run.matching.flow.items():
        _require(amount > 0 and _is_edge(run.instance, i, j), "d is not positive on edges of B")
        sent[i] += amount
        received[j] += amount
    _require(
        all(max(loads) <= size for size, *loads in zip(sizes, sent, received, strict=True)),
        "d overfills a class",
    )
    _require(sum(sent) == run.lp_value, "d does not add up to the bound")


def _check_bottleneck(run: Run) -> None:
    """A surplus of n − n* shows that nothing exceeds n*."""
    sizes = run.instance.sizes
    crowded = set(run.bottleneck)
    neighbours = {j for i, j in run.instance.edges if i in crowded}
    neighbours |= {i for i, j in run.instance.edges if j in crowded}
    _require(crowded.isdisjoint(neighbours), "the bottleneck holds an edge")
    _require(neighbours == set(run.bottleneck_neighbours), "the bottleneck has other neighbours")
    surplus = sum(sizes[i] for i in crowded) - sum(sizes[j] for j in neighbours)
    _require(surplus == sum(sizes) - run.lp_value, "the bottleneck does not prove the bound")


def _check_cycles(run: Run) -> None:
    """Closed walks of 3 steps or more, which visit no class too often, lift to disjoint cycles."""
    sizes = run.instance.sizes
    visited = [0] * len(sizes)
    walked: Counter[Edge] = Counter()
    owner: dict[int, int] = {}
    for number, circuit in enumerate(run.circuits):
        _require(all(s.classes and s.repeats > 0 for s in circuit.walk), "a stretch is empty")
        _require(circuit.length >= 3, "a cycle has fewer than 3 vertices")
        for i, j, times in _steps(circuit):
            _require(owner.setdefault(i, number) == number, "two cycles share a class")
            walked[(i, j) if i <= j else (j, i)] += times
            visited[i] += times
    _require(all(_is_edge(run.instance, *edge) for edge in walked), "a cycle leaves the skeleton")
    _require(dict(walked) == dict(run.counts), "the cycles do not use each edge c times")
    _require(tuple(visited) == run.used, "the cycles do not visit each class y times")
    _require(
        all(times <= size for times, size in zip(visited, sizes, strict=True)),
        "the cycles use more vertices than a class has",
    )


def _steps(circuit: Circuit) -> Iterator[tuple[int, int, int]]:
    """(from, to, how often)."""
    previous = circuit.walk[-1].classes[-1]
    for stretch in circuit.walk:
        classes = stretch.classes
        yield previous, classes[0], 1
        for i, j in pairwise(classes):
            yield i, j, stretch.repeats
        if stretch.repeats > 1:
            yield classes[-1], classes[0], stretch.repeats - 1
        previous = classes[-1]


def _is_edge(instance: Instance, i: int, j: int) -> bool:
    edge = (i, j) if i <= j else (j, i)
    place = bisect_left(instance.edges, edge)
    return place < len(instance.edges) and instance.edges[place] == edge


def _require(holds: bool, fault: str) -> None:
    if not holds:
        raise VerificationError(f"Internal error in the solver: {fault}.")
