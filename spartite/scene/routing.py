"""Bend edges round the nodes that they do not end at, and point loops at open space."""

import cmath
import math
from collections.abc import Sequence
from functools import partial

import numpy as np
from numpy.typing import NDArray

from spartite.scene.geometry import Cubic, Point, Points, Rect, arc

Reals = NDArray[np.float64]

_BENDS = np.array(
    [0, *(s * b for b in (3, 6, 9, 13, 17, 22, 28, 35, 43, 52, 64, 80) for s in (1, -1))]
)
_FINE_BENDS = np.arange(-110.0, 111)
_MOST_CHECKS = 400_000
_MOST_REFINED = 16
_COST_OF_A_TOUCH = 400


def clearances(starts: Points, ends: Points, bends: Reals, obstacles: Points) -> Reals:
    """Distance from each obstacle to each edge at each bend, as [edge, bend, obstacle].

    An obstacle at or beyond an end of the edge counts as infinitely far.
    """
    spans = (ends - starts)[:, None] + 1e-9
    lengths = np.abs(spans)[:, :, None]
    local = ((obstacles - starts[:, None]) / spans)[:, None, :]
    t, height = local.real, 4 * bends[:, None]
    slope = height * (1 - 2 * t) / lengths
    distance = np.abs(local.imag * lengths - height * t * (1 - t)) / np.sqrt(1 + slope**2)
    return np.where((t > 1e-6) & (t < 1 - 1e-6), distance, np.inf)


def stays_within(starts: Points, ends: Points, bends: Reals, frame: Rect) -> NDArray[np.bool_]:
    """Whether each edge keeps inside the frame at each bend, as [edge, bend]."""
    t = np.linspace(0.1, 0.9, 7)
    spans = (ends - starts)[:, None, None] + 1e-9
    offsets = 1j * spans / np.abs(spans) * 4 * bends[:, None] * t * (1 - t)
    points = starts[:, None, None] + spans * t + offsets - frame.centre
    inside = (abs(points.real) < frame.width / 2 - 4) & (abs(points.imag) < frame.height / 2 - 4)
    return np.all(inside, axis=2)


def routed(
    pairs: Sequence[tuple[Point, Point]],
    nodes: Sequence[Point],
    clearance: float,
    frame: Rect,
) -> list[Cubic]:
    """The straightest arcs that keep `clearance` from the nodes.

    In a picture too crowded for that to help, the edges are straight.
    """
    if not pairs or len(pairs) * len(nodes) * len(_BENDS) > _MOST_CHECKS:
        return [arc(start, end) for start, end in pairs]
    costs = partial(_costs, nodes=nodes, clearance=clearance, frame=frame)
    coarse = costs(pairs, _BENDS)
    best = _BENDS[coarse.argmin(axis=1)].tolist()
    for k in np.flatnonzero(coarse.min(axis=1) > _COST_OF_A_TOUCH)[:_MOST_REFINED]:
        best[k] = float(_FINE_BENDS[costs([pairs[k]], _FINE_BENDS).argmin()])
    return [arc(start, end, bend) for (start, end), bend in zip(pairs, best, strict=True)]


def _costs(
    pairs: Sequence[tuple[Point, Point]],
    bends: Reals,
    nodes: Sequence[Point],
    clearance: float,
    frame: Rect,
) -> Reals:
    """How bad each edge is at each bend. Below 0.65 of the clearance, it touches a node."""
    starts, ends = np.array(pairs).T
    nearest = clearances(starts, ends, bends, np.array(nodes)).min(axis=2)
    shortfall = (1 - nearest / clearance).clip(0)
    cost = np.abs(bends) + 5 * clearance * shortfall
    cost += 1500 * (shortfall - 0.3).clip(0) + _COST_OF_A_TOUCH * (shortfall > 0.35)
    cost += 1e4 * ~stays_within(starts, ends, bends, frame)
    cost += 250 * (np.abs(bends) > 0.4 * np.abs(ends - starts)[:, None])
    return np.round(cost, 6)


def open_sector(node: Point, towards: Sequence[Point], outward: Point) -> tuple[float, float]:
    """The middle and width of the widest angle at `node` that holds none of `towards`."""
    angles = sorted(cmath.phase(point - node) for point in towards)
    if not angles:
        return -math.pi / 2, math.tau
    sectors = [
        ((low + high) / 2, high - low)
        for low, high in zip(angles, [*angles[1:], angles[0] + math.tau], strict=True)
    ]
    # Between equal angles, take the one that faces out, then the one that faces up.
    wanted = cmath.phase(outward - 1j)
    return max(sectors, key=lambda s: round(s[1] + 0.25 * math.cos(s[0] - wanted), 6))


def room_for_loops(node: Point, nodes: Sequence[Point], sector: tuple[float, float]) -> float:
    """How long loops in the sector can be without reaching another node."""
    gaps = np.array(nodes) - node
    gaps = gaps[gaps != 0]
    aside = np.abs(np.angle(gaps * cmath.rect(1, -sector[0]))) > sector[1] / 2 + 0.5
    return float(np.abs(gaps[~aside]).min(initial=np.inf)) * 0.62
