"""Where the visitor has dragged the dots of the pyvis view. It lasts while the instance does."""

import math
from collections.abc import Sequence

import streamlit as st

from spartite.solver import Run
from spartite.story.steps import Shares

_FARTHEST = 100.0  # In widths or heights of the panel.


def dragged_positions(run: Run, by_cycle: bool) -> Shares:
    """The value for `View.dragged`."""
    instance, layouts = st.session_state.get("dragged", (None, {}))
    return layouts.get(by_cycle, ()) if instance == run.instance else ()


def keep_dragged(run: Run, by_cycle: bool, shares: Sequence[Sequence[float]]) -> None:
    """No `shares` bring back the automatic layout."""
    layouts = {view: dragged_positions(run, view) for view in (False, True)}
    layouts[by_cycle] = tuple((_bounded(x), _bounded(y)) for x, y in shares)
    st.session_state["dragged"] = run.instance, layouts


def _bounded(share: float) -> float:
    return max(-_FARTHEST, min(_FARTHEST, share)) if math.isfinite(share) else 0.0
