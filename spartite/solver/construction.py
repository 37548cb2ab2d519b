"""The paper's construction from end to end. Each name in `construct` is a file beside this one."""

from dataclasses import replace

from spartite.errors import InputError
from spartite.instance import Instance, quoted
from spartite.solver.bottleneck import bottleneck
from spartite.solver.cover import double_cover
from spartite.solver.deadline import Deadline
from spartite.solver.euler import euler_circuits, unfold
from spartite.solver.fold import doubled_degrees, fold, used_vertices
from spartite.solver.goals import pursue
from spartite.solver.matching import maximum_b_matching
from spartite.solver.repair import repair
from spartite.solver.rounding import round_halves
from spartite.solver.run import Counts, Matching, Run
from spartite.solver.support import real_cycles, short_components
from spartite.solver.verify import verified


def construct(instance: Instance, time_limit: float | None = None) -> Run:
    """A largest 2-regular subgraph of K_x, with every step that led to it. Safe from any thread.

    Only the repair of short components, and goals beyond the paper's, can take long. If
    `time_limit` seconds pass first, the run holds the best real cycles found and is not `is_exact`.
    """
    deadline = Deadline.after(time_limit)
    class_count = instance.class_count
    cover = double_cover(instance)
    matching = maximum_b_matching(cover, instance.seed)
    crowded, neighbours = bottleneck(cover, matching)
    folded = fold(matching.flow)
    paths, rounded = round_halves(class_count, folded)
    lp_value = sum(rounded.values())
    short = short_components(rounded)
    counts, upper_bound = rounded, lp_value
    if short:
        counts, upper_bound = repair(instance, real_cycles(rounded), deadline)
    largest = verified(
        Run(
            instance=replace(instance, goal="most"),
            matching=matching,
            bottleneck=crowded,
            bottleneck_neighbours=neighbours,
            lp_value=lp_value,
            folded=folded,
            rounding_paths=paths,
            rounded=rounded,
            short_components=short,
            counts=counts,
            used=used_vertices(class_count, counts),
            circuits=euler_circuits(counts),
            upper_bound=upper_bound,
        )
    )
    return pursue(largest, instance.goal, deadline)


def run_with_counts(instance: Instance, counts: Counts) -> Run:
    """The run that a chosen c, with whole y = Zc, gives on the skeleton with sizes y.

    It has no phases. Components of fewer than 3 vertices stay in `rounded` and are named in
    `short_components`, but are neither repaired nor counted; `is_exact` is then false.
    """
    chosen = {edge: count for edge, count in sorted(counts.items()) if count}
    if not set(chosen) <= set(instance.edges) or any(count < 0 for count in chosen.values()):
        raise InputError("c must give edges of the skeleton whole numbers that are not negative.")
    degrees = doubled_degrees(instance.class_count, chosen)
    for name, degree in zip(instance.names, degrees, strict=True):
        if degree % 2:
            raise InputError(f"Class {quoted(name)} would hold half a vertex.")
    sizes = used_vertices(instance.class_count, chosen)
    real = real_cycles(chosen)
    return verified(
        Run(
            instance=replace(instance, sizes=sizes, seed=None, goal="most"),
            matching=Matching((), (), unfold(chosen)),
            bottleneck=(),
            bottleneck_neighbours=(),
            lp_value=sum(sizes),
            folded=chosen,
            rounding_paths=(),
            rounded=chosen,
            short_components=short_components(chosen),
            counts=real,
            used=used_vertices(instance.class_count, real),
            circuits=euler_circuits(real),
            upper_bound=sum(sizes),
        )
    )
