"""The paper's linear program as geometry, for skeletons small enough to draw."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

from spartite.instance import Instance
from spartite.solver.cover import neighbour_lists

DRAWN_CLASS_COUNTS = (2, 3)

Vector = tuple[Fraction, ...]
# (a, b) stands for a · y ≤ b.
Inequality = tuple[tuple[int, ...], Fraction]


@dataclass(frozen=True)
class Polytope:
    """Each of the two-dimensional `faces` lists its corners in order round it."""

    corners: tuple[Vector, ...]
    edges: tuple[tuple[Vector, Vector], ...]
    faces: tuple[tuple[Vector, ...], ...]


def cone_within(instance: Instance, limits: Sequence[int | Fraction]) -> Polytope:
    """The points y of the edge cone with y ≤ `limits`."""
    return _polytope([*_cone(instance), *_box(limits)])


def box(limits: Sequence[int]) -> Polytope:
    return _polytope(list(_box(limits)))


def optimal_face(instance: Instance) -> tuple[Vector, ...]:
    """The corners of the paper's Y_x. With up to three classes it is a point or a segment."""
    corners = cone_within(instance, instance.sizes).corners
    best = max(map(sum, corners))
    return tuple(corner for corner in corners if sum(corner) == best)


def whole_points_between(start: Vector, end: Vector, most: int) -> list[Vector]:
    """The whole points inside a segment with whole ends, or none if there are more than `most`."""
    steps = math.gcd(*(int(b - a) for a, b in zip(start, end, strict=True)))
    if steps - 1 > most:
        return []
    return [
        tuple(a + (b - a) * Fraction(k, steps) for a, b in zip(start, end, strict=True))
        for k in range(1, steps)
    ]


def _cone(instance: Instance) -> Iterator[Inequality]:
    """By Hall's theorem on B, y ≥ 0 is in the cone just when y(I) ≤ y(N(I)) for every set I."""
    classes = range(instance.class_count)
    neighbours = neighbour_lists(instance.class_count, instance.edges)
    for count in classes:
        for inside in combinations(classes, count + 1):
            around = {j for i in inside for j in neighbours[i]}
            if around.isdisjoint(inside):  # The other sets add nothing.
                yield tuple((i in inside) - (i in around) for i in classes), Fraction(0)


def _box(limits: Sequence[int | Fraction]) -> Iterator[Inequality]:
    for i, limit in enumerate(limits):
        unit = tuple(int(i == j) for j in range(len(limits)))
        yield unit, Fraction(limit)
        yield tuple(-entry for entry in unit), Fraction(0)


def _polytope(inequalities: Sequence[Inequality]) -> Polytope:
    """A corner is where as many boundaries meet as there are dimensions: try every choice."""
    meetings = map(_meeting_point, combinations(inequalities, len(inequalities[0][0])))
    corners = sorted(
        {y for y in meetings if y and all(_dot(a, y) <= b for a, b in inequalities)},
    )
    tight = {y: {(a, b) for a, b in inequalities if _dot(a, y) == b} for y in corners}

    def smallest_face(*points: Vector) -> tuple[Vector, ...]:
        shared = set.intersection(*(tight[y] for y in points))
        return tuple(y for y in corners if shared <= tight[y])

    edges = [ends for ends in combinations(corners, 2) if smallest_face(*ends) == ends]
    spans = sorted({smallest_face(*three) for three in combinations(corners, 3)})
    faces = [span for span in spans if not any(set(other) < set(span) for other in spans)]
    return Polytope(tuple(corners), tuple(edges), tuple(_in_turn(face, edges) for face in faces))


def _in_turn(face: Sequence[Vector], edges: Sequence[tuple[Vector, Vector]]) -> tuple[Vector, ...]:
    ring = [face[0]]
    while len(ring) < len(face):
        ring.append(
            next(y for y in face if y not in ring and tuple(sorted((y, ring[-1]))) in edges)
        )
    return tuple(ring)


def _meeting_point(boundaries: Sequence[Inequality]) -> Vector | None:
    """Cramer's rule."""
    divisor = _determinant([a for a, _ in boundaries])
    if not divisor:
        return None
    return tuple(
        Fraction(_determinant([(*a[:i], b, *a[i + 1 :]) for a, b in boundaries]), divisor)
        for i in range(len(boundaries))
    )


def _determinant(rows: Sequence[Sequence[int | Fraction]]) -> int | Fraction:
    if not rows:
        return 1
    return sum(
        (-entry if i % 2 else entry) * _determinant([(*r[:i], *r[i + 1 :]) for r in rows[1:]])
        for i, entry in enumerate(rows[0])
        if entry
    )


def _dot(a: Sequence[int], y: Vector) -> int | Fraction:
    return sum(factor * entry for factor, entry in zip(a, y, strict=True))
