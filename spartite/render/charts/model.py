"""A chart as plain data. Colours are the inks of scene/theme.py."""

import math
from dataclasses import dataclass
from typing import Literal

from spartite.scene.text import Text, brief_number, plain, say

Line = Literal["solid", "dashed", "dotted"]
Marker = Literal["circle", "square", "diamond", "triangle", "wedge"]
Side = Literal["above", "below", "left", "right"]

MARKERS: tuple[Marker, ...] = ("circle", "square", "diamond", "triangle", "wedge")


@dataclass(frozen=True)
class Axis:
    title: Text
    low: float
    high: float
    ticks: tuple[tuple[float, Text], ...]


@dataclass(frozen=True)
class Mark:
    """A point, with one coordinate for each axis. `pick` is what a click on it reports."""

    at: tuple[float, ...]
    hover: Text = ()
    interval: tuple[float, float] | None = None  # On the second axis.
    pick: tuple[int, ...] = ()


@dataclass(frozen=True)
class Series:
    """Marks joined by a line, or shown by markers, or both. The legend lists each `name` once.

    With a `tint` the marks are the corners of a convex polygon, filled at that opacity.
    """

    marks: tuple[Mark, ...]
    ink: str
    name: Text = ()
    line: Line | None = None
    width: float = 2.0
    marker: Marker | None = None
    size: float = 8.0
    hollow: bool = False
    tint: float = 0.0


@dataclass(frozen=True)
class Annotation:
    """Text beside a point, `gap` pixels from it."""

    at: tuple[float, ...]
    text: Text
    side: Side = "above"
    ink: str = "ink"
    gap: float = 7.0


@dataclass(frozen=True)
class Chart:
    """Two axes or three. Later series lie on top; `description` is for screen readers."""

    description: str
    axes: tuple[Axis, ...]
    series: tuple[Series, ...]
    notes: tuple[Annotation, ...] = ()

    @property
    def legend(self) -> list[Series]:
        """The first series of each name."""
        firsts: dict[Text, Series] = {}
        for series in self.series:
            firsts.setdefault(series.name, series)
        return [series for name, series in firsts.items() if name]


def marks(*points: tuple[float, ...]) -> tuple[Mark, ...]:
    return tuple(map(Mark, points))


def count_axis(title: Text, low: float, high: float, margin: float = 0.04) -> Axis:
    """Whole-number ticks from `low` to `high`, with a `margin` of that span at either end."""
    high = max(high, low + 1)
    step = max(1, round(_step(high - low, 8 if high < 10**4 else 5)))
    values = range(math.ceil(low / step) * step, math.floor(high) + 1, step)
    labels = [brief_number(value) for value in values]
    if any("≈" in plain(label) for label in labels):
        labels = [say("${}$", value) for value in values]
    room = margin * (high - low)
    return Axis(title, low - room, high + room, tuple(zip(values, labels, strict=True)))


def share_axis(title: Text, high: float = 1.0, in_percent: bool = True) -> Axis:
    """From 0 to the first tick that is not below `high`."""
    step = _step(high, 5)
    values = [k * step for k in range(math.ceil(high / step - 1e-9) + 1)]
    labels = [f"{100 * value:g}%" if in_percent else f"{value:g}" for value in values]
    ticks = tuple((value, say(f"${label}$")) for value, label in zip(values, labels, strict=True))
    return Axis(title, -0.03 * values[-1], 1.04 * values[-1], ticks)


def _step(span: float, most: int) -> float:
    """The least of 1, 2 and 5 times a power of ten that cuts `span` into at most `most` parts."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(k * power for k in (1, 2, 5, 10) if k * power * most >= span * (1 - 1e-9))
