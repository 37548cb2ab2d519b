"""Points, rectangles and curves. A point is the complex number x + iy, with y pointing down."""

import cmath
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

Point = complex
Points = NDArray[np.complex128]
# A cubic Bézier curve: start, two control points, end.
Cubic = tuple[Point, Point, Point, Point]


@dataclass(frozen=True, slots=True)
class Rect:
    left: float
    top: float
    right: float
    bottom: float

    @staticmethod
    def around(centre: Point, width: float, height: float) -> "Rect":
        x, y = centre.real, centre.imag
        return Rect(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @staticmethod
    def holding(points: Iterable[Point]) -> "Rect":
        xs, ys = zip(*((p.real, p.imag) for p in points), strict=True)
        return Rect(min(xs), min(ys), max(xs), max(ys))

    @staticmethod
    def round(points: Points) -> "Rect":
        """As `holding`, for an array."""
        xs, ys = points.real, points.imag
        return Rect(float(xs.min()), float(ys.min()), float(xs.max()), float(ys.max()))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def size(self) -> Point:
        return complex(self.width, self.height)

    @property
    def centre(self) -> Point:
        return complex(self.left + self.right, self.top + self.bottom) / 2

    @property
    def corners(self) -> tuple[Point, Point]:
        return complex(self.left, self.top), complex(self.right, self.bottom)

    def grown(self, margin: float) -> "Rect":
        return Rect(
            self.left - margin, self.top - margin, self.right + margin, self.bottom + margin
        )

    def contains(self, point: Point) -> bool:
        return self.left <= point.real <= self.right and self.top <= point.imag <= self.bottom

    def overlaps(self, other: "Rect") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.top < other.bottom
            and other.top < self.bottom
        )


def arc(start: Point, end: Point, bend: float = 0.0) -> Cubic:
    """A parabola whose middle lies `bend` to the right of the straight line, as one travels."""
    third = (end - start) / 3
    offset = 1j * third / abs(third) * bend * 4 / 3 if third else 0
    return start, start + third + offset, end - third + offset, end


def petal(node: Point, direction: float, length: float, opening: float) -> Cubic:
    """A loop at `node` whose tip is `length` away; its sides leave at `direction` ± `opening`."""
    reach = length * 4 / 3 / cmath.cos(opening).real
    left, right = (node + cmath.rect(reach, direction + side * opening) for side in (-1, 1))
    return node, left, right, node


def point_on(curve: Cubic, t: float) -> Point:
    a, b, c, d = curve
    s = 1 - t
    return s**3 * a + 3 * s * s * t * b + 3 * s * t * t * c + t**3 * d


@cache
def bernstein(count: int) -> np.ndarray:
    """A curve's four points times this matrix are `count` points along it."""
    t = np.linspace(0, 1, count)
    return np.array([(1 - t) ** 3, 3 * (1 - t) ** 2 * t, 3 * (1 - t) * t**2, t**3])


def tangent_on(curve: Cubic, t: float) -> Point:
    """The unit direction of travel."""
    a, b, c, d = curve
    s = 1 - t
    velocity = s * s * (b - a) + 2 * s * t * (c - b) + t * t * (d - c)
    return velocity / abs(velocity) if velocity else 1 + 0j


def backwards(curve: Cubic) -> Cubic:
    a, b, c, d = curve
    return d, c, b, a


def is_straight(curve: Cubic) -> bool:
    a, b, c, d = curve
    return abs(b - (2 * a + d) / 3) + abs(c - (a + 2 * d) / 3) < 0.05
