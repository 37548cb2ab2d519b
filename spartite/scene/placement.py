"""Fit the classes into a frame, with room for their boxes, loops and names."""

from dataclasses import dataclass

import numpy as np

from spartite.instance import Instance
from spartite.scene.clusters import Cluster, cluster, row_axis
from spartite.scene.geometry import Point, Points, Rect
from spartite.scene.layout import positions_of
from spartite.scene.metrics import MEDIUM, text_width
from spartite.scene.text import name_text

MOST_VERTICES = 700
MOST_CLASSES = 100  # With single vertices.
MOST_NAMED_CLASSES = 32
LOOP_BEYOND_BOX = 29.0

_MOST_STRETCH = 1.8
_LONGEST_SHORTEST_GAP = 400.0
_LOOP_ROOM = 80.0
_NAME_ROOM = 50 + 36j
# From best to worst: the gap between vertices, whether rows are tried, how far a class may shift.
_ARRANGEMENTS = (
    (44, True, 4),
    (36, True, 4),
    (30, True, 8),
    (30, False, 8),
    (26, False, 12),
    (22, False, 25),
    (19, False, 50),
    (16, False, 90),
    (14, False, np.inf),
    (12, False, np.inf),
    (10, False, np.inf),
    (8, False, np.inf),
)


@dataclass(frozen=True)
class Placement:
    """The classes' places in `frame`. `clusters` is None where single vertices are not drawn."""

    frame: Rect
    places: tuple[Point, ...]
    clusters: tuple[Cluster, ...] | None = None
    spacing: float = 0.0

    @property
    def node_radius(self) -> float:
        room = (self.frame.width * self.frame.height / max(1, len(self.places))) ** 0.5
        return min(8.5, max(1.5, room / 10))


def place_nodes(instance: Instance, frame: Rect) -> Placement:
    """For pictures that show each class as one dot."""
    count = instance.class_count
    if not count:
        return Placement(frame, ())
    margins = _margins(instance, frame, np.zeros(count, complex))
    places = _fitted(_given(instance), frame, margins)
    gap = min(52.0, 0.45 * (frame.width * frame.height / count) ** 0.5)
    if count <= 300:
        places, _ = _separated(places, np.full(count, gap / 2 * (1 + 1j)), frame, margins)
    return Placement(frame, tuple(places.tolist()))


def place_boxes(instance: Instance, frame: Rect, border: Point) -> Placement:
    """The roomiest arrangement in which every vertex can be drawn, or else `place_nodes`.

    `border` is room for labels, as width + i·height, between the boxes and the frame.
    """
    if not 0 < instance.class_count <= MOST_CLASSES or instance.vertex_count > MOST_VERTICES:
        return place_nodes(instance, frame)
    given = _given(instance)
    rough = _fitted(given, frame, np.full(len(given), _NAME_ROOM))
    axes = [
        row_axis(size, [rough[a + b - i] - rough[i] for a, b in instance.edges if i in (a, b)])
        for i, size in enumerate(instance.sizes)
    ]
    for spacing, in_rows, most_shift in _ARRANGEMENTS:
        clusters = tuple(
            cluster(size, spacing, axis if in_rows else None)
            for size, axis in zip(instance.sizes, axes, strict=True)
        )
        extents = np.array([c.extent for c in clusters])
        padded = extents + 0.85 * spacing * (1 + 1j)
        margins = _margins(instance, frame, extents, border)
        too_large = margins.real.max() > frame.width / 2 or margins.imag.max() > frame.height / 2
        if (
            too_large
            or 4 * (padded.real @ padded.imag) > _fullest(spacing) * frame.width * frame.height
        ):
            continue
        fitted = _fitted(given, frame, margins)
        places, is_clear = _separated(fitted, padded, frame, margins)
        if is_clear and np.abs(places - fitted).max() <= most_shift:
            return Placement(frame, tuple(places.tolist()), clusters, spacing)
    return place_nodes(instance, frame)


def _fullest(spacing: float) -> float:
    """The share of the frame that boxes may take. Names need the rest, while dots can shrink."""
    return 0.62 if spacing <= 8 else 0.48


def _given(instance: Instance) -> Points:
    return np.array([complex(x, -y) for x, y in positions_of(instance)])


def _margins(instance: Instance, frame: Rect, extents: Points, border: Point = 0j) -> Points:
    """How far each class must stay from the frame's sides (real) and ends (imaginary)."""
    is_named = instance.class_count <= MOST_NAMED_CLASSES
    least = np.full(len(extents), _NAME_ROOM if is_named else 18 + 18j)
    loops = [i for i, j in instance.edges if i == j]
    least[loops] = (_LOOP_ROOM if is_named else 24) * (1 + 1j)
    above = np.zeros(len(extents))
    if is_named:
        widths = [text_width(name_text(name), MEDIUM) for name in instance.names]
        least.real = np.maximum(least.real, np.minimum(widths, 0.3 * frame.width) / 2 + 4)
        # A name too wide to stand beside its box needs a line above or below it.
        above[np.greater(widths, _NAME_ROOM.real)] = 1.3 * MEDIUM
    beyond = np.full(len(extents), 8.0)
    beyond[loops] = LOOP_BEYOND_BOX + 4
    across = np.maximum(
        np.minimum(least.real, frame.width / 4), extents.real + beyond.clip(border.real)
    )
    down = np.maximum(
        np.minimum(least.imag, frame.height / 4), extents.imag + beyond.clip(border.imag) + above
    )
    return across + 1j * down


def _fitted(given: Points, frame: Rect, margins: Points) -> Points:
    """Scaled as large as fits, stretched only a little, and centred."""
    scale_x = _largest_scale(given.real, margins.real, frame.width)
    scale_y = _largest_scale(given.imag, margins.imag, frame.height)
    gaps = np.abs(given[:, None] - given)
    most = _LONGEST_SHORTEST_GAP / gaps[gaps > 0].min() if gaps.any() else 1.0
    xs = given.real * min(scale_x, _MOST_STRETCH * scale_y, most)
    ys = given.imag * min(scale_y, _MOST_STRETCH * scale_x, most)
    return _centred(xs, margins.real) + 1j * _centred(ys, margins.imag) + frame.centre


def _largest_scale(values: np.ndarray, margins: np.ndarray, length: float) -> float:
    spans = values[:, None] - values
    room = length - margins[:, None] - margins
    return float((room[spans > 0] / spans[spans > 0]).min(initial=np.inf))


def _centred(values: np.ndarray, margins: np.ndarray) -> np.ndarray:
    return values - ((values - margins).min() + (values + margins).max()) / 2


def _separated(
    places: Points, extents: Points, frame: Rect, margins: Points
) -> tuple[Points, bool]:
    """Push overlapping rectangles apart within the frame, and say whether that worked."""
    numbers = np.arange(len(places))
    tie_break = 1e-3 * np.exp(2.4j * numbers)
    needed = extents[:, None] + extents
    low, high = frame.corners[0] + margins, frame.corners[1] - margins
    for _ in range(60):
        gaps = (places + tie_break)[:, None] - (places + tie_break)
        depth = np.minimum(needed.real - np.abs(gaps.real), needed.imag - np.abs(gaps.imag))
        np.fill_diagonal(depth, 0)
        if depth.max() <= 0:
            return places, True
        push = np.where(depth > 0, 0.6 * depth + 0.5, 0) * gaps / (np.abs(gaps) + 1e-12)
        places = places + push.sum(axis=1)
        places = places.real.clip(low.real, high.real) + 1j * places.imag.clip(low.imag, high.imag)
    return places, False
