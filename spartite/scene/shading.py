"""How the bottleneck is shaded: I dashed, its neighbours N(I) filled, and a key to both."""

from collections.abc import Sequence
from dataclasses import replace

from spartite.scene.geometry import Point, Rect
from spartite.scene.metrics import MEDIUM, SMALL, text_width
from spartite.scene.shapes import Box, Label, Shape
from spartite.scene.text import Text

_SWATCH = 24.0
_GAP = 26.0


def shaded(box: Box, is_inside: bool) -> Box:
    """Without hue, since each hue already stands for a class or a cycle."""
    if is_inside:
        return replace(box, ink="ink", tint=0.0, width=1.7, dashed=True)
    return replace(box, ink="muted", tint=0.24, width=1.2, dashed=False)


def shading(key: str, bounds: Rect, is_inside: bool, corner: float = 11.0) -> Box:
    """Behind the shape with the id `key`."""
    return shaded(Box(id=f"{key}:shade", role="region", bounds=bounds, corner=corner), is_inside)


def shading_key(captions: Sequence[Text], centre: Point, room: float) -> list[Shape]:
    """A line with a swatch for I and, given a second caption, one for N(I); nothing if too wide."""
    for size in (MEDIUM, SMALL):
        widths = [text_width(caption, size) for caption in captions]
        total = sum(widths) + len(widths) * (_SWATCH + 6 + _GAP) - _GAP
        if total <= room:
            break
    else:
        return []
    shapes: list[Shape] = []
    left = centre - total / 2
    for number, (caption, width) in enumerate(zip(captions, widths, strict=True)):
        swatch = Rect.around(left + _SWATCH / 2, _SWATCH, 16)
        label_centre = left + _SWATCH + 6 + width / 2
        shapes += [
            shading(f"key{number}", swatch, is_inside=number == 0, corner=5),
            Label(id=f"key{number}", role="title", centre=label_centre, text=caption, size=size),
        ]
        left += _SWATCH + 6 + width + _GAP
    return [replace(shape, kind="key") for shape in shapes]
