"""An arrangement with its vertices where the viewer has dragged them.

During the drag, frontend/picture/shifting.js fits the boxes in the same way.
"""

import cmath
from collections.abc import Iterator, Sequence

import numpy as np

from spartite.scene.cycles import Arrangement, Cycle, with_edges
from spartite.scene.geometry import Points, Rect
from spartite.scene.slab import Slab
from spartite.scene.vertices import within_frame

_UNMOVED = 1.5
_PADDING = 7.0  # Beyond the dots.


def dragged_to(
    automatic: Arrangement, cycles: Sequence[Cycle], shares: Sequence[tuple[float, float]]
) -> Arrangement:
    """`shares` of the frame, class by class. They are ignored unless each vertex has one."""
    if not shares or len(shares) != sum(map(len, automatic.places)):
        return automatic
    points = iter(within_frame(shares, automatic.frame))
    places = [[next(points) for _ in own] for own in automatic.places]
    boxes, tags = list(automatic.boxes), list(automatic.tags)
    for i, box in enumerate(boxes):
        dots = np.array(places[i])
        if np.abs(dots - np.array(automatic.places[i])).max(initial=0) > _UNMOVED:
            grown = (slab.grown(automatic.radius + _PADDING) for slab in _slabs_round(dots, box))
            boxes[i] = min(grown, key=lambda slab: (_juts_out(slab, automatic.frame), _area(slab)))
            tags[i] = boxes[i].centre
    return with_edges(automatic.frame, places, automatic.radius, boxes, tags, cycles)


def _slabs_round(dots: Points, before: Slab) -> Iterator[Slab]:
    """The places may come from a frame of other proportions, so the form is read off the dots."""
    middle = complex(dots.mean())
    offsets = dots - middle
    yield Slab(middle, 0, 0).holding(dots)
    yield Slab(middle, 0, 0, turn=cmath.phase(complex(offsets @ offsets)) / 2).holding(dots)
    centres = [before.centre + 1j * cmath.rect(1 / before.bend, before.turn)] if before.bend else []
    if len(dots) > 2:
        # The circle of least squares.
        terms = np.column_stack([2 * offsets.real, 2 * offsets.imag, np.ones(len(dots))])
        x, y, _ = np.linalg.lstsq(terms, np.abs(offsets) ** 2, rcond=1e-6)[0]
        centres.append(middle + complex(x, y))
    for centre in (before.centre, middle, *centres):
        yield Slab.disc(centre, float(np.abs(dots - centre).max()))
    for centre in centres if before.corner < before.length / 2 else ():
        if abs(middle - centre) > 1 and np.abs(dots - centre).min() > before.thickness:
            outward = (middle - centre) / abs(middle - centre)
            radius = float(np.abs(dots - centre).mean())
            turn = cmath.phase(1j * outward)
            yield Slab(centre + radius * outward, 0, 0, turn=turn, bend=1 / radius).holding(dots)


def _juts_out(slab: Slab, frame: Rect) -> bool:
    return not all(map(frame.grown(_PADDING).contains, slab.bounds.corners))


def _area(slab: Slab) -> float:
    return round(slab.length * slab.thickness - (4 - np.pi) * slab.corner**2)
