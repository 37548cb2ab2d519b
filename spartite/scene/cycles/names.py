"""Tags beside boxes that may be turned or bent, or inside a ring."""

from collections.abc import Sequence

import numpy as np

from spartite.scene.cycles.parts import TAG_GAP
from spartite.scene.geometry import Point, Points, Rect
from spartite.scene.labels import Placer
from spartite.scene.slab import Slab
from spartite.scene.tags import Tag, TagForm

_RIM = np.array([complex(x, y) / 2 for x in (-1, -0.5, 0, 0.5, 1) for y in (-1, 0, 1)])
_FURTHER = np.array([0.0, 7, 16])[:, None]
# Spots to try. Each is measured against every box, so among many boxes there are fewer.
_FEWEST_ALONG_A_SIDE, _MOST_ALONG_A_SIDE, _ALONG_ALL_BOXES = 8, 24, 240
# Costs, beside that of the edges that a tag would cover.
_FOR_EACH_UNIT_AWAY = 0.12  # From the spot that the layout kept for it,
_FOR_EACH_UNIT_OFF = 1.5  # and from its box.
_NEARER_ANOTHER = 45.0
_ON_A_BOX = 300.0


def place_names(
    placer: Placer, boxes: Sequence[Slab], wanted: Sequence[Point], forms: Sequence[list[TagForm]]
) -> list[Tag]:
    """For each box the first of its `forms` that has a clear spot, or else the least bad one."""
    tags: dict[int, Tag] = {}
    # The spots that were kept go first, so that no other tag takes them.
    for i, own in enumerate(forms):
        spot = np.array([wanted[i]])
        is_clear = own and not placer.is_crossed(Rect.around(wanted[i], *own[0].sides), 1.0)
        is_clear = is_clear and _costs(spot, own[0].extent, boxes, i)[0] < _ON_A_BOX
        if is_clear and placer.take(spot, np.zeros(1), own[0].extent) is not None:
            tags[i] = own[0].at(wanted[i], is_backed=False)
    for i, own in enumerate(forms):
        tags[i] = tags.get(i) or _searched(placer, boxes, i, wanted[i], own)
    return [tags[i] for i in range(len(forms))]


def _searched(
    placer: Placer, boxes: Sequence[Slab], i: int, wanted: Point, forms: list[TagForm]
) -> Tag:
    for is_strict in (True, False):
        for form in forms if is_strict else forms[-2:]:
            centres = np.append(
                _around(boxes[i], form.extent, len(boxes)), [wanted, boxes[i].centre]
            )
            costs = _costs(centres, form.extent, boxes, i)
            costs += _FOR_EACH_UNIT_AWAY * np.abs(centres - wanted).clip(max=150)
            allowed = costs < (_ON_A_BOX if is_strict else np.inf)
            # A value is not worth hiding an edge for.
            most = 3 * _NEARER_ANOTHER / 2 if form.value_size else np.inf
            centre = placer.take(centres[allowed], costs[allowed], form.extent, most)
            if centre is not None:
                return form.at(centre, placer.is_crossed(Rect.around(centre, *form.sides), 4.0))
    return Tag((), None, None)


def _around(box: Slab, extent: Point, box_count: int) -> Points:
    count = max(_FEWEST_ALONG_A_SIDE, min(_MOST_ALONG_A_SIDE, _ALONG_ALL_BOXES // box_count))
    rim = box.rim(count)
    outward = box.grown(1).rim(count) - rim
    outward /= np.abs(outward) + 1e-9
    reach = (abs(outward.real) * extent.real + abs(outward.imag) * extent.imag) / 2
    return (rim + outward * (reach + TAG_GAP - 1 + _FURTHER)).ravel()


def _costs(centres: Points, extent: Point, boxes: Sequence[Slab], i: int) -> np.ndarray:
    points = centres[:, None] + _RIM.real * (extent.real - 4) + 1j * _RIM.imag * (extent.imag - 4)
    own = boxes[i].distances(points)
    gap, is_inside = own.min(axis=1), own.max(axis=1) < 0
    others = np.full(len(centres), np.inf)
    # Another box matters only where it may be nearer than the tag's own.
    reach = gap.clip(0) + abs(extent) / 2
    for j, box in enumerate(boxes):
        is_near = np.abs(centres - box.centre) < reach + (box.length + box.thickness) / 2
        if j != i and is_near.any():
            others[is_near] = np.minimum(
                others[is_near], box.distances(points[is_near]).min(axis=1)
            )
    costs = _FOR_EACH_UNIT_OFF * (gap - TAG_GAP - 2).clip(0) + _NEARER_ANOTHER * (others < gap)
    return costs + _ON_A_BOX * ((others < 0).astype(float) + ((gap < 0) & ~is_inside))
