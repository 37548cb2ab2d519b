"""Moves from one c to the next, and the parts of a c."""

from collections import Counter
from collections.abc import Iterable

from spartite.solver.run import Counts, Move, MoveKind
from spartite.solver.support import connected_parts, real_cycles, support_components, within


def move_between(
    kind: MoveKind, before: Counts, after: Counts, reserved: Counts | None = None
) -> Move:
    change = Counter(after)
    change.subtract(before)
    return Move(kind, _without_zeros(change), reserved=reserved or {})


def after_moves(counts: Counts, moves: Iterable[Move]) -> Counts:
    changed = Counter(counts)
    for move in moves:
        changed.update(move.change)
    return _without_zeros(changed)


def cycle_count(counts: Counts) -> int:
    return len(support_components(counts))


def longest_component(counts: Counts) -> Counts:
    """c on its longest real cycle alone; empty if it has none."""
    cycles = [within(part, counts) for part in connected_parts(list(real_cycles(counts)))]
    return max(cycles, key=order_of, default={})


def order_of(counts: Counts) -> int:
    """Cycles have as many vertices as edges."""
    return sum(counts.values())


def _without_zeros(counts: Counts) -> Counts:
    return {edge: count for edge, count in sorted(counts.items()) if count}
