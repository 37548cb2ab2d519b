"""Steps: the animated construction."""

from spartite.ui.player import show_player
from spartite.ui.state import current_run

show_player(current_run())
