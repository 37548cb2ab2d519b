"""One cycle, as long as possible. Each method gets only what the cheaper ones leave."""

from collections.abc import Sequence

from spartite.instance import Edge
from spartite.solver.cover import double_cover
from spartite.solver.deadline import Deadline
from spartite.solver.goals.fewest import barred_edges, joining_forests
from spartite.solver.goals.forest import forest_attempts
from spartite.solver.goals.joins import joining_exchanges
from spartite.solver.goals.moves import after_moves, longest_component, move_between, order_of
from spartite.solver.goals.regions import Region, regions_of
from spartite.solver.pruning import usable_edges
from spartite.solver.run import Counts, Move, Proof, Pursuit, Run
from spartite.solver.support import connected_parts, support_components, within


def longest_cycle(largest: Run, deadline: Deadline) -> Pursuit:
    """Join what can be joined for free. Then, in each part of S, give up vertices for one cycle."""
    instance, sizes = largest.instance, largest.instance.sizes
    moves = joining_exchanges(double_cover(instance), largest.counts, deadline)
    counts = after_moves(largest.counts, moves)
    if len(largest.circuits) - len(moves) <= 1 or not largest.is_exact:
        return Pursuit(largest, (*moves, *_keep_longest(counts)), largest.upper_bound, "plain")
    best = longest_component(counts)
    way: list[Move] = []
    bound = order_of(best)
    proof: Proof = "parts"
    barred: list[Edge] = []
    parts = connected_parts(usable_edges(sizes, instance.edges))
    for part in sorted(parts, key=lambda part: -order_of(within(part, counts))):
        own = within(part, counts)
        if order_of(own) <= order_of(best):
            break
        regions = regions_of(sizes, part, own)
        further, most, why = _longest_in(sizes, part, regions, own, order_of(best), deadline)
        found = longest_component(after_moves(own, further))
        if order_of(found) > order_of(best):
            best, way = found, further
        bound = max(bound, most)
        proof = max(proof, why, key=_DEARER.index)
        barred += barred_edges([part], regions)
    moves += way
    moves += _keep_longest(after_moves(counts, way))
    is_whole = bound == largest.order
    return Pursuit(largest, tuple(moves), bound, "plain" if is_whole else proof, tuple(barred))


_DEARER: tuple[Proof, ...] = ("parts", "regions", "search")


def _longest_in(
    sizes: Sequence[int],
    part: Sequence[Edge],
    regions: Sequence[Region],
    counts: Counts,
    to_beat: int,
    deadline: Deadline,
) -> tuple[list[Move], int, Proof]:
    """Moves to a c that holds the part's longest cycle, a bound on that, and what proves it.

    The moves may fall short where the bound is `to_beat` or less.
    """
    bound = order_of(counts)
    proof: Proof = "parts"
    if len(regions) > 1:
        bound, proof = bound - (2 if _is_bipartite(len(sizes), part) else 1), "regions"
    moves: list[Move] = []
    for region in regions:
        moves += joining_forests(sizes, region, within(region.edges, counts), deadline)
    joined = after_moves(counts, moves)
    best, way = longest_component(joined), []
    for attempt in forest_attempts(sizes, part, joined, deadline):
        found = longest_component(after_moves(joined, attempt))
        if order_of(found) > order_of(best):
            best, way = found, attempt
        if order_of(best) == bound:
            break
    if max(order_of(best), to_beat) >= bound:
        return moves + way, bound, proof

    from spartite.solver.goals.search import search_longest  # It brings the means to start HiGHS.

    found, searched = search_longest(sizes, part, best, bound, deadline)
    if found != best:
        way = [move_between("program", joined, found)]
    return moves + way, searched, "search" if searched < bound else proof


def _keep_longest(counts: Counts) -> list[Move]:
    kept = longest_component(counts)
    return [] if kept == counts else [move_between("drop", counts, kept)]


def _is_bipartite(class_count: int, part: Sequence[Edge]) -> bool:
    """Then every cycle is even. A connected S is bipartite just when B falls in two."""
    arcs = [(i, class_count + j) for edge in part for i, j in (edge, edge[::-1])]
    return len(support_components(arcs)) == 2
