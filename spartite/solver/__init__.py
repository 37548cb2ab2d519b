"""The paper's method in exact integers, one file a step. Start reading at `construction.py`."""

from spartite.solver.construction import construct, run_with_counts
from spartite.solver.fold import doubled_degrees
from spartite.solver.gains import gains
from spartite.solver.goals import pursue
from spartite.solver.goals.moves import after_moves
from spartite.solver.rounding import apply_rounding
from spartite.solver.run import (
    Arc,
    Circuit,
    Counts,
    Exchange,
    Matching,
    Move,
    Phase,
    Pursuit,
    Run,
    Splice,
    Stretch,
    Walk,
)
from spartite.solver.seeds import another_seed, is_only_matching, rounding_seed
from spartite.solver.support import support_components
from spartite.solver.walks import lift, spliced, visits

__all__ = [
    "Arc",
    "Circuit",
    "Counts",
    "Exchange",
    "Matching",
    "Move",
    "Phase",
    "Pursuit",
    "Run",
    "Splice",
    "Stretch",
    "Walk",
    "after_moves",
    "another_seed",
    "apply_rounding",
    "construct",
    "doubled_degrees",
    "gains",
    "is_only_matching",
    "lift",
    "pursue",
    "rounding_seed",
    "run_with_counts",
    "spliced",
    "support_components",
    "visits",
]
