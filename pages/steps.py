"""Steps: the animated construction."""

from spartite.ui.state import current_run
from spartite.ui.steps.page import show_player

show_player(current_run())
