"""What one more vertex in each class would add to the largest order, whatever the goal."""

from spartite.instance import resized
from spartite.solver.cover import Cover, double_cover
from spartite.solver.deadline import Deadline
from spartite.solver.matching import augment
from spartite.solver.repair import relaxed_optimum, repair
from spartite.solver.residual import Residual
from spartite.solver.run import Run
from spartite.solver.support import short_components


def gains(run: Run, time_limit: float | None = None) -> tuple[int | None, ...]:
    """One entry a class; None where `time_limit` seconds were not enough to know.

    The new bound costs at most two augmenting paths from the run's own flow. It is the new answer
    too unless small classes interfere, and the cheaper ways of settling those come first.
    """
    deadline = Deadline.after(time_limit)
    run = run.largest
    instance = run.instance
    cover = double_cover(instance)
    residual = Residual(cover, run.matching.flow)
    least = [3 if i in row else 2 for i, row in enumerate(cover.neighbours)]
    small = {i for i, size in enumerate(instance.sizes) if 0 < size < least[i]}

    def by_flow(i: int) -> int | None:
        grown = residual.grown(i)
        augment(grown, range(instance.class_count))
        bound = instance.vertex_count + 1 - sum(grown.left_room)
        theorem_holds = small <= {i} and instance.sizes[i] + 1 >= least[i]
        return bound if theorem_holds or bound == run.order else None

    def by_swaps(i: int) -> int | None:
        grown = Cover(resized(instance, i, instance.sizes[i] + 1).sizes, cover.neighbours)
        counts = relaxed_optimum(grown, run.counts, deadline)
        return None if short_components(counts) else sum(counts.values())

    def by_repair(i: int) -> int | None:
        counts, bound = repair(resized(instance, i, instance.sizes[i] + 1), run.counts, deadline)
        return bound if sum(counts.values()) == bound else None

    # Below the bound, swaps alone would hardly ever reach the new one.
    methods = [by_flow, by_swaps, by_repair] if run.order == run.lp_value else [by_flow, by_repair]
    orders: list[int | None] = [None] * instance.class_count
    for method in methods if run.is_exact else []:
        for i, order in enumerate(orders):
            if order is None and not deadline.has_passed:
                orders[i] = method(i)
    return tuple(None if order is None else order - run.order for order in orders)
