"""Find the widest spacing at which the parts fit the panel, and set each in its cell."""

import math
from collections.abc import Sequence
from functools import cache, partial

import numpy as np

from spartite.scene.cycles import aims
from spartite.scene.cycles.aims import Scale
from spartite.scene.cycles.heap import Heap
from spartite.scene.cycles.packing import best_plan, cells, size_of
from spartite.scene.cycles.parts import Construction, Row
from spartite.scene.geometry import Point, Rect

_MARGIN = 5.0
_OVERHANG = 8 + 8j  # Into the margins of its cell, before a part shrinks below the others.
_MOST_FITTINGS, _CLOSE_ENOUGH = 9, 1.025
# Spacings. Below, between and beyond them, a part's size is nearly linear.
_PROBES = aims.SPACING_FOR_WHOLE_NAMES, 24.0


def fitted_rows(
    choices: Sequence[Sequence[Construction]], frame: Rect, border: Point, weight: float
) -> tuple[list[Row], Scale]:
    """A row for each class in order, and the scale of the most crowded part."""
    frame = frame.grown(-_MARGIN)
    room = frame.size
    plan = best_plan(choices, room, weight)

    @cache
    def probed(construction: Construction) -> list[Point]:
        return [_drawn(construction, Scale(s), 0j, border)[1].size for s in _PROBES]

    def size_at(spacing: float, construction: Construction) -> Point:
        small, large = probed(construction)
        if spacing < _PROBES[0]:
            return small * spacing / _PROBES[0]
        return small + (large - small) * (spacing - _PROBES[0]) / (_PROBES[1] - _PROBES[0])

    low, high = 0.1, aims.WIDEST_SPACING
    while high > 1.01 * low:
        middle = (low * high) ** 0.5
        size = size_of(plan, partial(size_at, middle))
        low, high = (middle, high) if _fill(size, room) <= 1 else (low, middle)
    rows: dict[int, Row] = {}
    spacings = []
    for construction, cell in cells(plan, frame, partial(size_at, low)):
        is_heap = isinstance(construction, Heap)
        most = low if is_heap else min(aims.WIDEST_SPACING, aims.MOST_UNEVEN * low)
        own, spacing = _fitted(construction, cell, border, low, most)
        rows |= own
        spacings.append(spacing)
    return [rows[i] for i in sorted(rows)], Scale(min(spacings))


def _fitted(
    construction: Construction, cell: Rect, border: Point, guess: float, most: float
) -> tuple[dict[int, Row], float]:
    """Centred in the cell at the widest spacing that fits. That spacing is 0 if none does."""
    room, spacing, low, high = cell.size, guess, 0.0, math.inf
    for attempt in range(_MOST_FITTINGS):
        _, bounds = _drawn(construction, Scale(spacing), 0j, border)
        fill = _fill(bounds.size, room + _OVERHANG * (spacing <= guess))
        low, high = (spacing, high) if fill <= 1 else (low, spacing)
        if low >= most or high < _CLOSE_ENOUGH * low or 1 / _CLOSE_ENOUGH < fill <= 1:
            break
        # Names do not shrink, so the size changes less than the spacing does.
        spacing = min(most, spacing / (1.01 * fill) ** 1.3)
        if not low and attempt >= _MOST_FITTINGS // 3:
            spacing = min(spacing, aims.SPACING_FOR_WHOLE_NAMES / fill)
        spacing = spacing if low < spacing < high else (low + min(high, most)) / 2
    rows: dict[int, Row] = {}
    for stretch in (room - 2 * border, 0j) if low else ():
        tried, bounds = _drawn(construction, Scale(low), stretch, border)
        rows = {i: row.moved(cell.centre - bounds.centre) for i, row in tried.items()}
        if _fill(bounds.size, room) <= 1:
            break
    return rows, low


def _drawn(
    construction: Construction, scale: Scale, room: Point, border: Point
) -> tuple[dict[int, Row], Rect]:
    """The rows, and the rectangle that holds them with their boxes and labels."""
    rows, tags = construction.rows(scale, room), construction.part.tags
    padding, border = scale.padding * (1 + 1j), border * scale.text_share
    if construction.part.cycles:
        padding = complex(max(padding.real, border.real), max(padding.imag, border.imag))
    points = []
    for i, row in rows.items():
        rim, half = row.slab.rim(), tags[i] * scale.text_share / 2
        points += [rim - padding, rim + padding, np.array([row.tag - half, row.tag + half])]
    return rows, Rect.round(np.concatenate(points))


def _fill(size: Point, room: Point) -> float:
    return max(size.real / max(room.real, 1e-9), size.imag / max(room.imag, 1e-9))
