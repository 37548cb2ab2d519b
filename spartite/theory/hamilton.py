"""The conditions under which a chosen c gives one cycle through all of K_y."""

from dataclasses import dataclass

from spartite.solver import Counts, doubled_degrees, support_components
from spartite.solver.support import SHORTEST_CYCLE


@dataclass(frozen=True)
class Choice:
    """A c on the edges of S. `degrees` are those of M, which are 2y."""

    counts: Counts
    degrees: tuple[int, ...]
    components: tuple[tuple[int, ...], ...]

    @property
    def halves(self) -> list[int]:
        """The classes whose y is not whole."""
        return [i for i, degree in enumerate(self.degrees) if degree % 2]

    @property
    def is_connected(self) -> bool:
        return len(self.components) == 1

    @property
    def length(self) -> int:
        """The edges of M, and the vertices of K_y."""
        return sum(self.counts.values())

    @property
    def is_long_enough(self) -> bool:
        return self.length >= SHORTEST_CYCLE

    @property
    def gives_hamilton_cycle(self) -> bool:
        return not self.halves and self.is_connected and self.is_long_enough


def choose(class_count: int, counts: Counts) -> Choice:
    """The theorem asks for a positive c, so an edge with c = 0 is left out of S."""
    used = {edge: count for edge, count in sorted(counts.items()) if count}
    return Choice(used, tuple(doubled_degrees(class_count, used)), support_components(used))
