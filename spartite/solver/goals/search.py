"""The last resort for both goals: an integer program whose cuts are added as they are broken.

Without all its cuts the program allows too much, so each answer is a bound. Exchanges then turn
that answer into real cycles, and the search ends when they meet the bound.
"""

from collections.abc import Iterator, Sequence

from spartite.instance import Edge
from spartite.solver.cover import Cover, neighbour_lists
from spartite.solver.deadline import Deadline
from spartite.solver.digits import maximise_by_digits
from spartite.solver.fold import used_vertices
from spartite.solver.goals.cycle_program import CycleProgram
from spartite.solver.goals.forest import flow_around
from spartite.solver.goals.joins import joining_exchanges
from spartite.solver.goals.moves import after_moves, cycle_count, longest_component, order_of
from spartite.solver.goals.regions import Region
from spartite.solver.program import SLICES
from spartite.solver.run import Counts
from spartite.solver.support import real_cycles, support_components


def search_fewest(
    sizes: Sequence[int], region: Region, best: Counts, least: int, deadline: Deadline
) -> tuple[Counts, int]:
    """From the largest c `best` and the lower bound `least` on: the best found, and a bound."""
    if deadline.has_passed:
        return best, least
    cover = Cover(sizes, neighbour_lists(len(sizes), region.edges))
    classes = [i for i, row in enumerate(cover.neighbours) if row]
    reach = SLICES * (len(classes) - 1)
    used = used_vertices(len(sizes), best)
    certain = region.full | {i for i in classes if used[i] > reach}
    program = CycleProgram(cover, best, reach, [(i,) for i in classes], certain)
    program.seek_fewest(order_of(best))
    for found, bound in _rounds(program, cover, deadline):
        if found and real_cycles(found) == found:
            best = min(best, found, key=cycle_count)
        if bound is not None:
            least = max(least, -bound)
        if cycle_count(best) <= least:
            break
    return best, least


def search_longest(
    sizes: Sequence[int], part: Sequence[Edge], best: Counts, most: int, deadline: Deadline
) -> tuple[Counts, int]:
    """From the cycle `best` and the upper bound `most` on: the longest found, and a bound on it."""
    if deadline.has_passed:
        return best, most
    cover = Cover(sizes, neighbour_lists(len(sizes), part))
    degrees = {i: len(row) - (i in row) for i, row in enumerate(cover.neighbours) if row}
    small = {i for i, degree in degrees.items() if sizes[i] < degree}
    inner = [edge for edge in part if small.isdisjoint(edge)]
    blobs = support_components([*inner, *((i, i) for i in degrees if i not in small)])
    certain = {
        i
        for blob in blobs
        if not deadline.has_passed and _most_without(sizes, part, blob) < order_of(best)
        for i in blob
    }
    reach = len(degrees) - 1 + 2 * sum(sizes[i] for i in small)
    groups = [*blobs, *((i,) for i in sorted(small))]
    program = CycleProgram(cover, _flow_on(sizes, inner), reach, groups, certain)
    program.seek_longest()
    for found, bound in _rounds(program, cover, deadline):
        best = max(best, longest_component(found), key=order_of)
        if bound is not None:
            most = min(most, bound)
        if order_of(best) >= most:
            break
    return best, most


def _rounds(
    program: CycleProgram, cover: Cover, deadline: Deadline
) -> Iterator[tuple[Counts, int | None]]:
    """Each round's c after exchanges, and its bound on the objective, until time runs out."""
    while True:
        outcome = maximise_by_digits(program.program, deadline)
        counts = {} if outcome.values is None else program.counts(outcome.values)
        yield after_moves(counts, joining_exchanges(cover, counts, deadline)), outcome.bound
        if outcome.values is None or not outcome.is_optimal:
            return
        program.cut_off(outcome.values, deadline)


def _most_without(sizes: Sequence[int], edges: Sequence[Edge], blob: Sequence[int]) -> int:
    avoided = set(blob)
    return order_of(_flow_on(sizes, [edge for edge in edges if avoided.isdisjoint(edge)]))


def _flow_on(sizes: Sequence[int], edges: Sequence[Edge]) -> Counts:
    return flow_around(Cover(sizes, neighbour_lists(len(sizes), edges)), (), {})
