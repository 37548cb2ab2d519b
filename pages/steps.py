"""Steps: the animated construction."""

from spartite.ui.steps.page import show_player

show_player()
