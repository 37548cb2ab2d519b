"""Examples: the gallery."""

from spartite.ui.gallery import show_gallery

show_gallery()
