"""Classes of one or two vertices: replace components too short to be cycles."""

from spartite.instance import Instance
from spartite.solver.deadline import Deadline
from spartite.solver.fold import used_vertices
from spartite.solver.run import Counts
from spartite.solver.support import short_components, without


def repair(instance: Instance, rounded: Counts, deadline: Deadline) -> tuple[Counts, int]:
    """The best c found with real cycles only, and an upper bound on its order."""
    import numpy as np
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import coo_array

    q, sizes = instance.class_count, instance.sizes
    base = without(rounded, short_components(rounded, used_vertices(q, rounded)))
    used, reach = used_vertices(q, base), 4 * q
    edges = [(i, j) for i, j in instance.edges if i != j or sizes[i] > 1]
    low = [max(-reach, -y) for y in used] + [max(-reach, -base.get(e, 0)) for e in edges]
    high = [min(reach, x - y) for x, y in zip(sizes, used, strict=True)] + [reach] * len(edges)
    entries = [(i, i, -2) for i in range(q)]
    lower, upper = [0.0] * q, [0] * q
    for column, (i, j) in enumerate(edges, start=q):
        entries += [(i, column, 1), (j, column, 1)]
        caps = [(b, 1) for a, b in ((i, j), (j, i)) if sizes[a] == 1]
        for b, weight in [(i, 2)] if i == j and sizes[i] == 2 else caps:
            entries += [(len(upper), column, weight), (len(upper), b, -1)]
            lower.append(-np.inf)
            upper.append(min(3 * reach, used[b] - weight * base.get((i, j), 0)))
    rows, columns, values = zip(*entries, strict=True)
    result = milp(
        [-1] * q + [0] * len(edges),
        integrality=1,
        bounds=Bounds(low, high),
        constraints=LinearConstraint(
            coo_array((values, (rows, columns)), (len(upper), len(low))), lower, upper
        ),
        options={"mip_rel_gap": 0, "time_limit": deadline.seconds_left},
    )
    if result.status != 0:
        return base, sum(rounded.values())
    counts = {e: base.get(e, 0) + round(v) for e, v in zip(edges, result.x[q:], strict=True)}
    return {e: count for e, count in counts.items() if count}, sum(counts.values())
