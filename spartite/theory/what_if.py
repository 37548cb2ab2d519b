"""The answer as the size t of one class varies.

The bound n* is the least of n − x(I) + x(N(I)) over the sets I with no edge inside. Each is a line
in t, of slope 2 if the class lies in N(I), 0 if it lies in I, and 1 otherwise. So n* is concave
with at most three pieces. Uncrossing a cut of slope 2 with one of slope 0 gives a line of slope 1
that passes no higher than where they meet, so the breakpoints are whole numbers.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from spartite.instance import MAX_SIZE, Instance, resized
from spartite.solver import construct
from spartite.solver.bottleneck import bottleneck
from spartite.solver.cover import Cover, double_cover
from spartite.solver.deadline import Deadline
from spartite.solver.matching import maximum_b_matching

_MOST_SOLVED = 48
_FARTHEST_SHOWN = 25  # Times the last breakpoint; a wider plot would hide the pieces.


@dataclass(frozen=True)
class Piece:
    """n* = `offset` + `slope`·t from `start` to `end`, or for ever if that is None."""

    offset: int
    slope: int
    bottleneck: tuple[int, ...]
    start: int = 0
    end: int | None = None

    def at(self, size: int) -> int:
        return self.offset + self.slope * size


@dataclass(frozen=True)
class WhatIf:
    """`answers` has the exact answer at some sizes from 0 to `reach`, in rising order.

    `unsolved` counts the further sizes for which time ran out.
    """

    varied: int
    pieces: tuple[Piece, ...]
    reach: int
    answers: Mapping[int, int]
    unsolved: int

    def bound(self, size: int) -> int:
        return min(piece.at(size) for piece in self.pieces)

    @property
    def short_sizes(self) -> list[int]:
        """Where the answer was found to lie below the bound."""
        return [size for size, answer in self.answers.items() if answer < self.bound(size)]


def what_if(instance: Instance, varied: int, time_limit: float | None = None) -> WhatIf:
    """Three flows give the bound. Only sizes that the theorem leaves out are solved one by one."""
    deadline = Deadline.after(time_limit)
    cover, now = double_cover(instance), instance.sizes[varied]
    pieces = _pieces(cover, varied)
    last_break = pieces[-1].start
    shows_now = not last_break or now <= _FARTHEST_SHOWN * last_break
    reach = min(MAX_SIZE, max(6, max(last_break, now * shows_now) * 5 // 4 + 2))
    curve = WhatIf(varied, pieces, reach, {}, 0)
    sizes = _telling_sizes(reach, [now, *(piece.start for piece in pieces)])
    answers = {}
    for size in sizes:
        changed = resized(instance, varied, size)
        if _theorem_holds(Cover(changed.sizes, cover.neighbours)):
            answers[size] = curve.bound(size)
        elif not deadline.has_passed:
            run = construct(replace(changed, seed=None), time_limit and deadline.seconds_left)
            if run.is_exact:
                answers[size] = run.order
    return replace(curve, answers=dict(sorted(answers.items())), unsolved=len(sizes) - len(answers))


def _pieces(cover: Cover, varied: int) -> tuple[Piece, ...]:
    first, last = (_line_after(cover, varied, size) for size in (0, sum(cover.sizes)))
    lines = [first] if first.slope == last.slope else [first, last]
    if first.slope - last.slope == 2:
        middle = _line_after(cover, varied, _crossing(first, last))
        if middle.slope == 1:
            lines.insert(1, middle)
    breaks = [_crossing(*pair) for pair in pairwise(lines)]
    return tuple(
        replace(line, start=start, end=end)
        for line, start, end in zip(lines, [0, *breaks], [*breaks, None], strict=True)
    )


def _line_after(cover: Cover, varied: int, size: int) -> Piece:
    """The piece through `size` + ½, which is no breakpoint. Doubling keeps the numbers whole."""
    doubled = [2 * size + 1 if i == varied else 2 * x for i, x in enumerate(cover.sizes)]
    probe = Cover(doubled, cover.neighbours)
    inside, around = bottleneck(probe, maximum_b_matching(probe))
    weights = [1 - (i in inside) + (i in around) for i in range(len(doubled))]
    offset = sum(weights[i] * x for i, x in enumerate(cover.sizes) if i != varied)
    return Piece(offset, weights[varied], inside)


def _crossing(steeper: Piece, flatter: Piece) -> int:
    return (flatter.offset - steeper.offset) // (steeper.slope - flatter.slope)


def _telling_sizes(reach: int, landmarks: Sequence[int]) -> list[int]:
    """Every size or an even sample, with the ones that matter most first, should time run out."""
    stride = 1 if reach <= _MOST_SOLVED else reach // (_MOST_SOLVED // 2)
    sizes = dict.fromkeys([*landmarks, 0, 1, 2, 3, *range(0, reach + 1, stride)])
    return [size for size in sizes if size <= reach]


def _theorem_holds(cover: Cover) -> bool:
    """No optimum has a short component if looped classes have 3 vertices and the others 2."""
    return not any(
        row and 0 < size < (3 if i in row else 2)
        for i, (size, row) in enumerate(zip(cover.sizes, cover.neighbours, strict=True))
    )
