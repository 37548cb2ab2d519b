"""Draw: the editor and size table, with the answer beside them."""

from spartite.ui.exchange import file_controls
from spartite.ui.state import current_instance

file_controls(current_instance())
