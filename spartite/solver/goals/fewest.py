"""The most vertices in the fewest cycles. Each method gets only what the cheaper ones leave."""

from collections.abc import Sequence

from spartite.instance import Edge
from spartite.solver.cover import double_cover
from spartite.solver.deadline import Deadline
from spartite.solver.goals.branches import least_cycles
from spartite.solver.goals.forest import forest_attempts
from spartite.solver.goals.joins import joining_exchanges
from spartite.solver.goals.moves import after_moves, cycle_count, move_between, order_of
from spartite.solver.goals.regions import Region, regions_of
from spartite.solver.pruning import usable_edges
from spartite.solver.run import Counts, Move, Proof, Pursuit, Run
from spartite.solver.support import connected_parts, real_cycles, within


def fewest_cycles(largest: Run, deadline: Deadline) -> Pursuit:
    """Exchanges; then, in each region that still holds several cycles, a forest and the search."""
    instance, sizes = largest.instance, largest.instance.sizes
    moves = joining_exchanges(double_cover(instance), largest.counts, deadline)
    count = len(largest.circuits) - len(moves)
    if count <= 1 or not largest.is_exact:
        return Pursuit(largest, tuple(moves), min(count, 1), "plain")
    counts = after_moves(largest.counts, moves)
    parts = connected_parts(usable_edges(sizes, instance.edges))
    regions = [region for part in parts for region in regions_of(sizes, part, within(part, counts))]
    least, is_searched = 0, False
    for region in regions:
        own = within(region.edges, counts)
        if cycle_count(own) == 1:
            least += 1
            continue
        simple = least_cycles(sizes, region, own)
        further, bound = _fewest_in(sizes, region, own, simple, deadline)
        moves += further
        least += bound
        is_searched |= bound > simple
    proof: Proof = "search" if is_searched else "branches"
    if least == len(regions):
        proof = "parts" if least == len(parts) else "regions"
    return Pursuit(largest, tuple(moves), least, proof, barred_edges(parts, regions))


def _fewest_in(
    sizes: Sequence[int], region: Region, counts: Counts, least: int, deadline: Deadline
) -> tuple[list[Move], int]:
    """The moves, and a bound of `least` or more cycles; they reach it unless time runs out."""
    moves = joining_forests(sizes, region, counts, deadline, least)
    counts = after_moves(counts, moves)
    if cycle_count(counts) == least:
        return moves, least

    from spartite.solver.goals.search import search_fewest  # It brings the means to start HiGHS.

    best, bound = search_fewest(sizes, region, counts, least, deadline)
    if best != counts:
        moves.append(move_between("program", counts, best))
    return moves, bound


def joining_forests(
    sizes: Sequence[int], region: Region, counts: Counts, deadline: Deadline, least: int = 1
) -> list[Move]:
    """Forests that keep the order and lower the number of cycles, for as long as one is found."""
    moves: list[Move] = []
    while (count := cycle_count(counts)) > least:
        for attempt in forest_attempts(sizes, region.edges, counts, deadline, bool(region.full)):
            found = after_moves(counts, attempt)
            is_largest = order_of(real_cycles(found)) == order_of(counts)
            if is_largest and real_cycles(found) == found and cycle_count(found) < count:
                moves += attempt
                counts = found
                break
        else:
            break
    return moves


def barred_edges(parts: Sequence[Sequence[Edge]], regions: Sequence[Region]) -> tuple[Edge, ...]:
    """The edges between regions. A cycle could use them, but no largest subgraph does."""
    home = {i: k for k, region in enumerate(regions) for edge in region.edges for i in edge}
    return tuple(sorted((i, j) for part in parts for i, j in part if home[i] != home[j]))
