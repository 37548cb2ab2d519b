"""Where the classes go when nobody has placed them. Positions here have y pointing up."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from spartite.instance import Edge, Instance, Position
from spartite.scene.geometry import Points

_GOLDEN_ANGLE = np.pi * (3 - 5**0.5)
_MOST_FOR_STRESS = 300
_MOST_FOR_CHOICE = 16
_MOST_UNEVEN = 32
_WIDE = 1.5  # The shape of the frames that a layout is judged in.


def positions_of(instance: Instance) -> tuple[Position, ...]:
    """Every class's position: the given ones, and for the others a free place near a neighbour."""
    given = {i: complex(*p) for i, p in enumerate(instance.positions) if p is not None}
    if len(given) < instance.class_count and len(set(given.values())) < 2:
        return automatic_layout(instance)
    if len(given) > 2 and len(set(given.values())) == 1:
        return automatic_layout(instance)
    for missing in (i for i in range(instance.class_count) if i not in given):
        given[missing] = _free_place(missing, given, instance.edges)
    return tuple((given[i].real, given[i].imag) for i in range(instance.class_count))


def automatic_layout(instance: Instance) -> tuple[Position, ...]:
    """A layout from the edges alone, wider than tall, with edges about one unit long."""
    return _layout(instance.class_count, instance.edges)


def sunflower(count: int) -> Points:
    """Points that fill a disc evenly from the middle outwards, about one unit apart."""
    numbers = np.arange(count)
    return 0.58 * np.sqrt(numbers + 0.5) * np.exp(1j * _GOLDEN_ANGLE * numbers)


def _free_place(missing: int, given: dict[int, complex], edges: tuple[Edge, ...]) -> complex:
    taken = np.array(list(given.values()))
    near = [
        given[i + j - missing] for i, j in edges if missing in (i, j) and i + j - missing in given
    ]
    unit = 1.5 * np.abs(taken - taken.mean()).max() / np.sqrt(len(taken))
    places = np.mean(near or taken) + 0.4 * unit * sunflower(200)
    room = np.abs(places[:, None] - taken).min(axis=1)
    return complex(places[np.argmax(np.minimum(room, unit))])


@lru_cache(maxsize=32)
def _layout(count: int, edges: tuple[Edge, ...]) -> tuple[Position, ...]:
    links = np.array([edge for edge in edges if edge[0] != edge[1]], dtype=int).reshape(-1, 2)
    if count <= 2:
        points = np.arange(count) + 0j
    elif count > _MOST_FOR_STRESS:
        points = sunflower(count)
    else:
        # Shrinking long distances curls paths into arcs, which use a frame better than lines do.
        wanted = _distances(count, links) ** 0.8
        tries = 24 if count <= _MOST_FOR_CHOICE else 1
        turns = np.arange(1, tries + 1)[:, None] * np.arange(count) ** 1.5
        layouts = _least_stress(np.exp(1j * _GOLDEN_ANGLE * turns), wanted)
        if count <= _MOST_FOR_CHOICE:
            choices = [_levelled(p) for p in (*layouts, *map(_on_circle, layouts))]
            points = min(choices, key=lambda choice: round(_clutter(choice, links), 4))
        else:
            points = _levelled(_evened(layouts[0]) if count > _MOST_UNEVEN else layouts[0])
    return tuple((round(p.real, 3) + 0.0, round(p.imag, 3) + 0.0) for p in points.tolist())


def _distances(count: int, links: NDArray[np.int_]) -> NDArray[np.float64]:
    """Lengths of shortest paths; separate components count as a little apart."""
    distance = np.full((count, count), np.inf)
    distance[links[:, 0], links[:, 1]] = distance[links[:, 1], links[:, 0]] = 1
    np.fill_diagonal(distance, 0)
    for via in range(count):
        distance = np.minimum(distance, distance[:, via, None] + distance[via])
    apart = np.isinf(distance)
    distance[apart] = max(1.15, 0.7 * distance[~apart].max())
    return distance


def _least_stress(points: Points, wanted: NDArray[np.float64]) -> Points:
    """Stress majorisation, on each row of `points` at once."""
    weights = np.divide(1, wanted**2, out=np.zeros_like(wanted), where=wanted > 0)
    solve = np.linalg.pinv(np.diag(weights.sum(axis=1)) - weights, rcond=1e-9)
    for _ in range(120):
        gaps = points[:, :, None] - points[:, None, :]
        points = (gaps * (weights * wanted / (np.abs(gaps) + 1e-9))).sum(axis=2) @ solve
    return points


def _evened(points: Points) -> Points:
    """Spread over a disc, since stress crowds the middle and leaves the rim to a few."""
    points = points - points.mean()
    ranks = np.argsort(np.argsort(np.abs(points)))
    return 0.58 * np.sqrt(ranks + 0.5) * np.exp(1j * np.angle(points))


def _on_circle(points: Points) -> Points:
    """The same cyclic order on a circle, where no chord can meet a node."""
    ranks = np.argsort(np.argsort(np.angle(points - points.mean())))
    return np.exp(2j * np.pi * ranks / len(points)) * 0.5 / np.sin(np.pi / len(points))


def _levelled(points: Points) -> Points:
    """Turned so that two classes are level and the whole is low, the first class top left."""
    points = points - points.mean()
    gaps = (points[:, None] - points[:_MOST_FOR_CHOICE]).ravel()
    gaps = gaps[np.abs(gaps) > 1e-6]
    turned = points * (np.abs(gaps) / gaps)[:, None]
    points = turned[np.argmin(np.round(np.ptp(turned.imag, axis=1), 3))]
    if points[0].real > 1e-3:
        points = -points.conj()
    return points.conj() if points[0].imag < -1e-3 else points


def _clutter(points: Points, links: NDArray[np.int_]) -> float:
    """Lower is better: crossings, nodes near foreign edges or each other, and uneven edges."""
    points = points / max(np.ptp(points.real) / _WIDE, np.ptp(points.imag))
    gaps = np.abs(points[:, None] - points) + np.eye(len(points))
    clutter = 1.5 / (gaps.min() + 1e-3)
    if len(links):
        starts, spans = points[links[:, 0]], points[links[:, 1]] - points[links[:, 0]]
        local = (points - starts[:, None]) / (spans[:, None] + 1e-9)
        beside = (local.real > 0.02) & (local.real < 0.98)
        nearness = 1 - np.abs(local.imag * spans[:, None]) / 0.18
        clutter += 5 * nearness[beside].clip(0).sum()
        straddles = local.imag[:, links[:, 0]] * local.imag[:, links[:, 1]] < -1e-6
        clutter += 0.6 * (straddles & straddles.T).sum() + 3 * abs(spans).std()
    return float(clutter)
