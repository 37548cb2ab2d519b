"""The integer program on S that is exact for every size, written as a small change to a known c.

    maximise Σy  with  Zc = y ≤ x,  c and y whole,
                       c(i,j) ≤ yⱼ where xᵢ = 1,  and  2·c(i,i) ≤ yᵢ where xᵢ = 2.

docs/method.md proves that it is exact, and that an optimum lies within the reach used here.
"""

from collections.abc import Iterable, Sequence
from itertools import chain, takewhile

from spartite.instance import Edge
from spartite.solver.deadline import Deadline
from spartite.solver.fold import used_vertices
from spartite.solver.highs import Program, maximise
from spartite.solver.run import Counts
from spartite.solver.support import SHORTEST_CYCLE, larger, short_components

# The proofs split each class into three slices. An alternating walk then moves an entry of y by at
# most this much, and one of c by twice as much.
SLICES = 3


def solve_program(
    sizes: Sequence[int], edges: Sequence[Edge], start: Counts, bound: int, deadline: Deadline
) -> tuple[Counts, int]:
    """The best c found, and an upper bound on its order; the two meet unless time runs out.

    `start` holds real cycles only, no cycles cover more than `bound` vertices, and `edges` has no
    loop at a class of one vertex.
    """
    order = sum(start.values())
    classes = sorted(set(chain.from_iterable(edges)))
    in_time = takewhile(lambda _: not deadline.has_passed, edges)  # A million edges take seconds.
    program = _difference_program(sizes, classes, in_time, start, bound - order)
    if deadline.has_passed:
        return start, bound
    # Presolve finds good cycles sooner, but has called wrong answers optimal: its bounds count
    # for nothing. Unless its cycles reach the flow's bound, the program is solved again without it.
    best = larger(start, _changed(start, edges, maximise(program, deadline, presolve=True).values))
    if sum(best.values()) < bound:
        outcome = maximise(program, deadline)
        best = larger(best, _changed(start, edges, outcome.values))
        if outcome.bound is not None:
            bound = min(bound, order + outcome.bound)
    return best, bound


def _changed(start: Counts, edges: Sequence[Edge], values: Sequence[int] | None) -> Counts:
    if values is None:
        return start
    changes = zip(edges, values[-len(edges) :], strict=True)
    return _lengthened(
        {edge: count for edge, change in changes if (count := start.get(edge, 0) + change)}
    )


def _difference_program(
    sizes: Sequence[int], classes: Sequence[int], edges: Iterable[Edge], start: Counts, gap: int
) -> Program:
    """Its variables are the changes to y, then to c. No number in it grows with the sizes."""
    used = used_vertices(len(sizes), start)
    y_reach, c_reach = SLICES * gap, 2 * SLICES * gap
    program = Program()
    y = {
        i: program.add_variable(max(-used[i], -y_reach), min(sizes[i] - used[i], y_reach), gain=1)
        for i in classes
    }
    balance = {i: program.add_row(0, 0, {y[i]: -2}) for i in y}
    for i, j in edges:
        count = start.get((i, j), 0)
        most = most_edges(sizes, (i, j))
        c = program.add_variable(max(-count, -c_reach), min(most - count, c_reach))
        for end in {i, j}:
            program.add_term(balance[end], c, 2 if i == j else 1)
        if condition := side_condition(sizes, (i, j)):
            weight, large = condition
            spare = used[large] - weight * count
            if spare < 2 + y_reach:  # With more to spare, the row cannot bind within reach.
                program.add_row(None, spare, {c: weight, y[large]: -1})
    return program


def side_condition(sizes: Sequence[int], edge: Edge) -> tuple[int, int] | None:
    """(w, k) if real cycles have w·c ≤ yₖ on this edge, and `most_edges` does not say so."""
    small, large = sorted(edge, key=sizes.__getitem__)
    if small == large:
        return (2, large) if sizes[large] == 2 else None
    return (1, large) if sizes[small] == 1 < sizes[large] else None


def most_edges(sizes: Sequence[int], edge: Edge) -> int:
    """The largest c that real cycles can have on this edge."""
    smaller, larger = sorted(sizes[i] for i in edge)
    if edge[0] == edge[1]:
        return smaller if smaller >= SHORTEST_CYCLE else smaller - 1
    return min(2 * smaller, smaller * larger)


def _lengthened(counts: dict[Edge, int]) -> Counts:
    """Short of its optimum, the program may hold a short component, but only one that can grow."""
    for component in short_components(counts):
        counts[component[0], component[-1]] = 3 if len(component) == 1 else 4
    return counts
