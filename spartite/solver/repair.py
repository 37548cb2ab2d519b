"""Classes of one or two vertices: replace components that are too short to be cycles."""

from spartite.instance import Edge, Instance
from spartite.solver.cover import Cover, neighbour_lists
from spartite.solver.deadline import Deadline
from spartite.solver.euler import unfold
from spartite.solver.fold import fold
from spartite.solver.matching import augment
from spartite.solver.pruning import usable_edges
from spartite.solver.residual import Residual
from spartite.solver.rounding import round_halves
from spartite.solver.run import Counts
from spartite.solver.support import connected_parts, larger, real_cycles, within
from spartite.solver.swaps import join_short_components


def repair(instance: Instance, cycles: Counts, deadline: Deadline) -> tuple[Counts, int]:
    """The best c found from the real `cycles` on, and an upper bound on its order.

    The two meet unless time runs out. Dropping useless edges lowers the linear program's bound,
    and trading edges often reaches it; the integer program gets only the parts of S where not.
    """
    sizes = instance.sizes
    edges = usable_edges(sizes, instance.edges)
    relaxed = relaxed_optimum(Cover(sizes, neighbour_lists(len(sizes), edges)), cycles, deadline)
    mended = real_cycles(relaxed)
    if len(mended) == len(relaxed):
        return mended, sum(mended.values())

    from spartite.solver.program import solve_program  # It brings the means to start a process.

    counts: dict[Edge, int] = {}
    upper_bound = 0
    for part in connected_parts(edges):
        best = larger(within(part, cycles), within(part, mended))
        bound = sum(within(part, relaxed).values())
        if sum(best.values()) < bound:
            best, bound = solve_program(sizes, part, best, bound, deadline)
        counts.update(best)
        upper_bound += bound
    return dict(sorted(counts.items())), upper_bound


def relaxed_optimum(cover: Cover, cycles: Counts, deadline: Deadline) -> Counts:
    """The paper's construction carried on from `cycles`, with short components joined if easy."""
    class_count = len(cover.sizes)
    residual = Residual(cover, unfold(cycles))
    augment(residual, range(class_count))
    _, rounded = round_halves(class_count, fold(residual.flow()))
    return join_short_components(cover.neighbours, rounded, deadline)
