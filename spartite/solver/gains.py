"""What one more vertex in each class would add to the answer."""

from dataclasses import replace

from spartite.solver.construction import construct
from spartite.solver.deadline import Deadline
from spartite.solver.run import Run


def gains(run: Run, time_limit: float | None = None) -> tuple[int | None, ...]:
    """One entry a class; None where `time_limit` seconds were not enough to know."""
    deadline = Deadline.after(time_limit)
    found: list[int | None] = [None] * run.instance.class_count
    for i in range(len(found)):
        if run.is_exact and not deadline.has_passed:
            sizes = tuple(x + (j == i) for j, x in enumerate(run.instance.sizes))
            grown = construct(replace(run.instance, sizes=sizes), deadline.seconds_left)
            found[i] = grown.order - run.order if grown.is_exact else None
    return tuple(found)
