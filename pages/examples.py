"""Examples: the gallery."""

from spartite.ui.examples.page import show_gallery

show_gallery()
