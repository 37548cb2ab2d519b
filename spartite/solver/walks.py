"""Closed walks, stored as stretches with repeat counts, and their lift to K_x."""

from collections import defaultdict
from collections.abc import Iterator

from spartite.solver.run import Circuit, Splice, Stretch, Walk


def visits(walk: Walk) -> Iterator[int]:
    """The classes in the order visited, lazily, without the return to the first."""
    for stretch in walk:
        for _ in range(stretch.repeats):
            yield from stretch.classes


def lift(circuit: Circuit) -> Iterator[tuple[int, int]]:
    """Stage 8, the paper's τ: the k-th visit to a class takes its vertex k, counting from 0."""
    taken: dict[int, int] = defaultdict(int)
    for visited in visits(circuit.walk):
        yield visited, taken[visited]
        taken[visited] += 1


def spliced(walk: Walk, splice: Splice) -> Walk:
    offset = splice.position
    for number, stretch in enumerate(walk):
        if offset < stretch.length:
            before, after = cut(stretch, offset)
            return (*walk[:number], *before, *splice.walk, *after, *walk[number + 1 :])
        offset -= stretch.length
    return (*walk, *splice.walk)


def cut(stretch: Stretch, offset: int) -> tuple[Walk, Walk]:
    """The visits before number `offset`, and those from it on."""
    classes = stretch.classes
    laps, within = divmod(offset, len(classes))
    before = [Stretch(classes, laps), Stretch(classes[:within], 1)]
    after = [Stretch(classes, stretch.repeats - laps)]
    if within:
        after = [Stretch(classes[within:], 1), Stretch(classes, stretch.repeats - laps - 1)]
    return tuple(s for s in before if s.length), tuple(s for s in after if s.length)
