"""A rounded rectangle that may be turned, and bent along a circle: the box of a row or an arc."""

import cmath
import math
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

import numpy as np

from spartite.scene.geometry import Cubic, Point, Points, Rect

_LEAST_BEND = 1e-6
_CORNER_HANDLE = 0.5523  # Makes one cubic a quarter circle.
_COARSE, _FINE = 24, 96


@cache
def _samples(count: int) -> tuple[np.ndarray, Points]:
    return np.linspace(-1, 1, count), np.exp(2j * np.pi * (np.arange(count) + 1e-6) / count)


@dataclass(frozen=True, slots=True)
class Slab:
    """Its length runs in the direction `turn`. `bend` is one over the radius of its middle line.

    frontend/picture/slab.js draws the same outline.
    """

    centre: Point
    length: float
    thickness: float
    corner: float = 0.0
    turn: float = 0.0
    bend: float = 0.0

    @staticmethod
    def disc(centre: Point, radius: float) -> "Slab":
        return Slab(centre, 2 * radius, 2 * radius, radius)

    @property
    def is_upright(self) -> bool:
        """Whether it is a plain rounded rectangle, the same as its `bounds`."""
        return abs(self.bend) <= _LEAST_BEND and abs(math.sin(2 * self.turn)) < 1e-6

    def grown(self, margin: float) -> "Slab":
        length, thickness = self.length + 2 * margin, self.thickness + 2 * margin
        return Slab(self.centre, length, thickness, self.corner + margin, self.turn, self.bend)

    def moved(self, step: Point) -> "Slab":
        return replace(self, centre=self.centre + step)

    def placed(self, local: Points) -> Points:
        """From the slab's own coordinates, along + i·across, to the picture's."""
        if abs(self.bend) > _LEAST_BEND:
            radius = 1 / self.bend
            spokes: Points = np.exp(1j * local.real * self.bend)
            local = np.asarray(1j * (radius - (radius - local.imag) * spokes), complex)
        return self.centre + cmath.rect(1, self.turn) * local

    def local(self, points: Points) -> Points:
        """The inverse of `placed`."""
        points = (points - self.centre) * cmath.rect(1, -self.turn)
        if abs(self.bend) <= _LEAST_BEND:
            return points
        polar = 1 + 1j * points * self.bend
        return (np.angle(polar) + 1j * (1 - np.abs(polar))) / self.bend

    def distances(self, points: Points) -> np.ndarray:
        """From the outline; negative inside."""
        local = self.local(points)
        along = (np.abs(local.real) - self.length / 2) * (1 - local.imag * self.bend) + self.corner
        across = np.abs(local.imag) - self.thickness / 2 + self.corner
        inside = np.minimum(np.maximum(along, across), 0)
        return np.hypot(np.maximum(along, 0), np.maximum(across, 0)) + inside - self.corner

    def holding(self, points: Points) -> "Slab":
        """The least one, with sharp corners, that is turned and bent alike and holds the points."""
        local = self.local(points)
        middle = complex(local.real.max() + local.real.min(), local.imag.max() + local.imag.min())
        middle /= 2
        shrink = max(1 - middle.imag * self.bend, _LEAST_BEND)
        return Slab(
            complex(self.placed(np.array([middle]))[0]),
            float(np.ptp(local.real)) * shrink,
            float(np.ptp(local.imag)),
            turn=self.turn + middle.real * self.bend,
            bend=self.bend / shrink,
        )

    @property
    def outline(self) -> list[Cubic]:
        """A closed chain of curves."""
        corner = min(self.corner, self.length / 2, self.thickness / 2)
        x, y = self.length / 2 - corner, self.thickness / 2 - corner
        pieces = max(1, math.ceil(abs(self.length * self.bend) / (math.pi / 2)))
        pivots = [complex(x, -y), complex(x, y), complex(-x, y), complex(-x, -y)]
        # Each piece by its ends and its handles there, before the bending.
        flat: list[tuple[Point, Point, Point, Point]] = []
        for side, pivot in enumerate(pivots):
            out = -1j * 1j**side
            start, end = pivots[side - 1] + out * corner, pivot + out * corner
            count = 1 if side % 2 else pieces
            if abs(end - start) > 0.01:
                step = (end - start) / count
                sweep = abs(step.real * self.bend)
                handle = step * (4 / 3 * math.tan(sweep / 4) / sweep if sweep else 1 / 3)
                stops = [start + k * step for k in range(count + 1)]
                flat += [(a, handle, handle, b) for a, b in pairwise(stops)]
            handle = _CORNER_HANDLE * corner * 1j * out
            flat.append((end, handle, handle * 1j, pivot + 1j * out * corner))
        starts, leaving, arriving, ends = np.array(flat).T
        a, d = self.placed(starts), self.placed(ends)
        b, c = a + self._direction(starts, leaving), d - self._direction(ends, arriving)
        return list(zip(a.tolist(), b.tolist(), c.tolist(), d.tolist(), strict=True))

    @property
    def bounds(self) -> Rect:
        return Rect.round(self.rim(_FINE))

    def rim(self, count: int = _COARSE) -> Points:
        """Points on the outline: `count` along each long side, and as many round the corners."""
        corner = min(self.corner, self.length / 2, self.thickness / 2)
        x, y = self.length / 2 - corner, self.thickness / 2 - corner
        along, around = _samples(count)
        side = x * along + 0.5j * self.thickness
        corners = x * np.sign(around.real) + 1j * y * np.sign(around.imag) + corner * around
        return self.placed(np.concatenate([side, side.conj(), corners]))

    def _direction(self, at: Points, handles: Points) -> Points:
        stretched = handles.real * (1 - at.imag * self.bend) + 1j * handles.imag
        return stretched * np.exp(1j * (self.turn + at.real * self.bend))
