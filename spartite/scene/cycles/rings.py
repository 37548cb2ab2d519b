"""K_x drawn by cycle: each cycle a ring, and the left-over vertices in a heap."""

import cmath
import math
from collections.abc import Sequence

from spartite.instance import Instance
from spartite.scene.clusters import vertex_radius
from spartite.scene.cycles import Arrangement, Cycle, with_edges
from spartite.scene.geometry import Point, Rect
from spartite.scene.layout import sunflower

_WIDEST_SPACING = 110.0
_WIDEST_HEAP_SPACING = 22.0
# On a crowded ring every other vertex steps inwards, so that the edges still show.
_ZIGZAG = 22.0


def in_rings(instance: Instance, frame: Rect, cycles: Sequence[Cycle]) -> Arrangement:
    covered = {vertex for cycle in cycles for vertex in cycle}
    everyone = [(i, k) for i, size in enumerate(instance.sizes) for k in range(size)]
    spares = [vertex for vertex in everyone if vertex not in covered]
    spacing = _WIDEST_SPACING
    while True:
        heap_spacing = min(_WIDEST_HEAP_SPACING, spacing * 1.3)
        radii = [spacing / 2 / math.sin(math.pi / len(cycle)) for cycle in cycles]
        margin = min(46.0, 1.1 * spacing + 2)
        heap = [0.58 * heap_spacing * math.sqrt(len(spares)) + 14] if spares else []
        centres = _packed([radius + margin for radius in radii] + heap, frame)
        if centres is not None:
            break
        spacing *= 0.95
    is_crowded = spacing < 14
    places: list[list[Point]] = [[0j] * size for size in instance.sizes]
    for cycle, centre, radius in zip(cycles, centres, radii, strict=False):
        for visit, (i, k) in enumerate(cycle):
            inset = _ZIGZAG if is_crowded and visit % 2 and radius > 2 * _ZIGZAG else 0.0
            places[i][k] = centre + cmath.rect(
                radius - inset, math.tau * (visit / len(cycle) - 0.25)
            )
    for (i, k), offset in zip(spares, sunflower(len(spares)).tolist(), strict=True):
        places[i][k] = centres[-1] + offset * heap_spacing
    radius = min(vertex_radius(1.4 * spacing), (0.42 if is_crowded else 0.29) * spacing)
    return with_edges(frame, places, radius, (), (), cycles)


def _packed(radii: Sequence[float], frame: Rect) -> list[Point] | None:
    """Centres for discs set in centred rows, largest first, or None if they do not fit."""
    rows: list[list[int]] = []
    for disc in sorted(range(len(radii)), key=lambda d: -radii[d]):
        if not rows or 2 * sum(radii[d] for d in (*rows[-1], disc)) > frame.width:
            rows.append([])
        rows[-1].append(disc)
    height = 2 * sum(radii[row[0]] for row in rows)
    if height > frame.height or 2 * max(radii, default=0) > frame.width:
        return None
    centres = [0j] * len(radii)
    top = frame.centre.imag - height / 2
    for row in rows:
        left = frame.centre.real - sum(radii[disc] for disc in row)
        for disc in sorted(row):
            centres[disc] = complex(left + radii[disc], top + radii[row[0]])
            left += 2 * radii[disc]
        top += 2 * radii[row[0]]
    return centres
