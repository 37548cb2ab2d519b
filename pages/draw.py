"""Draw: the editor and size table, with the answer beside them."""

from spartite.ui.draw.page import show_draw

show_draw()
