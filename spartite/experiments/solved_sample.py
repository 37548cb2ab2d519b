"""One sample of a study, drawn again from its own random stream and solved in full."""

from dataclasses import dataclass

from spartite.errors import InputError
from spartite.experiments.model import make_model
from spartite.experiments.plan import MAX_SAMPLES, Setting, Study

# The number of a class, and an index within it.
Vertex = tuple[int, int]


@dataclass(frozen=True)
class Sample:
    """A graph G and a largest 2-regular subgraph of it, whose cycles stand longest first."""

    sizes: tuple[int, ...]
    edges: tuple[tuple[Vertex, Vertex], ...]
    cycles: tuple[tuple[Vertex, ...], ...]
    left_out: tuple[Vertex, ...]

    @property
    def order(self) -> int:
        """n(G)."""
        return sum(map(len, self.cycles))


def draw_sample(study: Study, setting: Setting, index: int) -> Sample:
    """The graph that the study solves as sample `index`, counted from 0, of this setting."""
    from spartite.experiments.kernel.solve import largest_cycles

    if not 0 <= index < MAX_SAMPLES:
        raise InputError(f"A sample's number must be from 0 to {MAX_SAMPLES - 1:,}.")
    model = make_model(study, setting)
    tails, heads = model.edges(index)
    cycles = largest_cycles(tails, heads, model.hint)
    covered = {vertex for cycle in cycles for vertex in cycle}
    vertices = [(i, k) for i, size in enumerate(setting.sizes) for k in range(size)]
    named = vertices.__getitem__
    return Sample(
        sizes=setting.sizes,
        edges=tuple(zip(map(named, tails.tolist()), map(named, heads.tolist()), strict=True)),
        cycles=tuple(tuple(map(named, cycle)) for cycle in sorted(cycles, key=len, reverse=True)),
        left_out=tuple(vertex for number, vertex in enumerate(vertices) if number not in covered),
    )
