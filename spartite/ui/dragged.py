"""Where the visitor has dragged the dots of the pyvis view. It lasts while the instance does."""

import math
from collections.abc import Sequence

from spartite.solver import Run
from spartite.story.steps import Shares
from spartite.ui.state import current_visit

_FARTHEST = 100.0  # In widths or heights of the panel.


def dragged_positions(run: Run, by_cycle: bool) -> Shares:
    """The value for `View.dragged`."""
    return current_visit().dragged_in(run.instance).get(by_cycle, ())


def keep_dragged(run: Run, by_cycle: bool, shares: Sequence[Sequence[float]]) -> None:
    """No `shares` bring back the automatic layout."""
    visit, bounded = current_visit(), tuple((_bounded(x), _bounded(y)) for x, y in shares)
    layouts = visit.dragged_in(run.instance) | {by_cycle: bounded}
    visit.dragged = run.instance, {view: kept for view, kept in layouts.items() if kept}


def _bounded(share: float) -> float:
    return max(-_FARTHEST, min(_FARTHEST, share)) if math.isfinite(share) else 0.0
