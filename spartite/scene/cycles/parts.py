"""What a construction is given, a part of the picture, and what it gives back: a row a class."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

from spartite.scene.cycles.aims import Scale
from spartite.scene.geometry import Point, Points
from spartite.scene.slab import Slab
from spartite.scene.vertices import Vertex

Cycle = Sequence[Vertex]

TAG_GAP = 4.0


@dataclass(frozen=True)
class Part:
    """Classes that cycles join, or one class that no cycle visits. Mappings are by class."""

    cycles: Sequence[Cycle]
    spares: Mapping[int, Sequence[Vertex]]
    drawn_at: Mapping[int, Point]  # In the drawing of S.
    tags: Mapping[int, Point]  # The room for the name and value, as width + i·height.

    @property
    def classes(self) -> list[int]:
        return list(self.spares)

    @cached_property
    def partners(self) -> dict[int, list[int]]:
        """The other classes that the cycles reach from each."""
        joined = {(a[0], b[0]) for a, b in self.moves if a[0] != b[0]}
        joined |= {(j, i) for i, j in joined}
        partners: dict[int, list[int]] = {i: [] for i in self.classes}
        for i, j in sorted(joined):
            partners[i].append(j)
        return partners

    @cached_property
    def looped(self) -> set[int]:
        return {a[0] for a, b in self.moves if a[0] == b[0]}

    @cached_property
    def moves(self) -> list[tuple[Vertex, Vertex]]:
        return [pair for cycle in self.cycles for pair in moves_of(cycle)]

    def chain_from(self, start: int) -> list[int]:
        """The classes in turn, where none has more than two partners."""
        chain = [start]
        while ahead := [j for j in self.partners[chain[-1]] if j not in chain]:
            chain.append(ahead[0])
        return chain


@dataclass(frozen=True)
class Row:
    """One class: its vertices, their places, the slab through the outermost, and where its tag is
    best put."""

    vertices: Sequence[Vertex]
    places: Points
    slab: Slab
    tag: Point

    def moved(self, step: Point) -> "Row":
        return Row(self.vertices, self.places + step, self.slab.moved(step), self.tag + step)


class Construction(Hashable, Protocol):
    """A regular way to draw a part."""

    part: Part
    # A typical width + i·height in spacings. It is read off the support alone, so that a change of
    # sizes never rearranges the parts.
    shape: Point
    likeness: float  # How well it keeps the classes' arrangement, from 0 to 1.

    def rows(self, scale: Scale, room: Point) -> dict[int, Row]:
        """At any place. It may stretch towards `room`, which is width + i·height."""


def moves_of(cycle: Cycle) -> list[tuple[Vertex, Vertex]]:
    return list(zip(cycle, [*cycle[1:], cycle[0]], strict=True))


def tag_beyond(point: Point, direction: Point, tag: Point, scale: Scale) -> Point:
    """The centre of a tag just outside a box, whose slab ends at `point`."""
    reach = (abs(direction.real) * tag.real + abs(direction.imag) * tag.imag) / 2
    return point + direction * (scale.padding + TAG_GAP + reach * scale.text_share)


def best_turn(ours: Points, theirs: Points) -> tuple[bool, float]:
    """Whether to mirror `ours` top to bottom, and then how far to turn them, to match `theirs`."""
    straight, mirrored = complex(ours.conj() @ theirs), complex(ours @ theirs)
    is_mirrored = abs(mirrored) > 1.001 * abs(straight) + 1e-9
    fit = mirrored if is_mirrored else straight
    return is_mirrored, math.atan2(fit.imag, fit.real) if abs(fit) > 1e-9 else 0.0
