"""Beyond the paper: from a largest subgraph to the fewest cycles, or to the longest one.

Start reading at `fewest.py` and `longest.py`. docs/method.md proves the bounds that they rely on.
"""

from dataclasses import replace

from spartite.instance import Goal
from spartite.solver.deadline import Deadline
from spartite.solver.euler import euler_circuits
from spartite.solver.fold import used_vertices
from spartite.solver.goals.fewest import fewest_cycles
from spartite.solver.goals.longest import longest_cycle
from spartite.solver.goals.moves import after_moves
from spartite.solver.run import Run
from spartite.solver.verify import verified


def pursue(run: Run, goal: Goal, deadline: Deadline) -> Run:
    """The run for `goal` on the same instance. The paper's construction is not repeated."""
    largest = run.largest
    if goal == "most":
        return largest
    method = fewest_cycles if goal == "fewest" else longest_cycle
    pursuit = method(largest, deadline)
    counts = after_moves(largest.counts, pursuit.moves)
    return verified(
        replace(
            largest,
            instance=replace(run.instance, goal=goal),
            counts=counts,
            used=used_vertices(run.instance.class_count, counts),
            circuits=euler_circuits(counts) if pursuit.moves else largest.circuits,
            upper_bound=largest.upper_bound if goal == "fewest" else pursuit.bound,
            pursuit=pursuit,
        )
    )
