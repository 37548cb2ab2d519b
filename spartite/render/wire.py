"""Scenes and text as JSON for the browser; frontend/picture/types.js describes the result."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

from spartite.scene.geometry import Point, Rect
from spartite.scene.matrix import matrix_parts
from spartite.scene.shapes import (
    LAYERS,
    Box,
    Curve,
    Dot,
    Label,
    MatrixShape,
    Polyline,
    Scene,
    Shape,
)
from spartite.scene.text import Text

Data = dict[str, Any]
Primitive = Dot | Curve | Box | Label | Polyline


def scene_data(scene: Scene) -> Data:
    shapes = [shape_data(shape) for shape in primitives(scene.shapes)]
    return {"width": scene.width, "height": scene.height, "shapes": shapes}


def primitives(shapes: Iterable[Shape]) -> list[Primitive]:
    return [
        part
        for shape in shapes
        for part in (matrix_parts(shape) if isinstance(shape, MatrixShape) else [shape])
    ]


def text_data(text: Text) -> list[Data]:
    """Neighbouring spans of the same kind are joined, and what is empty is left out."""
    spans: list[Data] = []
    for span in text:
        data = _present(text=span.text, kind=span.kind != "prose" and span.kind, ink=span.ink)
        scripts = _present(sub=span.sub, sup=span.sup, primes=span.primes)
        if spans and spans[-1] | {"text": span.text} == data:
            spans[-1] |= {"text": spans[-1]["text"] + span.text} | scripts
        elif span.text:
            spans.append(data | scripts)
    return spans


def type_runs(text: Text) -> Iterator[tuple[Data, str, str, bool]]:
    """What is set in one style: its span and letters, "sup", "sub" or "", and if it is italic."""
    for span in text_data(text):
        primes = "′" * span.get("primes", 0)  # Those of a text font are already small and raised.
        scripts = [(span.get(script, ""), script) for script in ("sup", "sub")]
        for letters, script in ((span["text"], ""), (primes, ""), *scripts):
            if letters:
                is_maths = bool(script) or span.get("kind") == "variable"
                yield span, letters, script, is_maths and letters[0].isalpha()


def shape_data(shape: Primitive) -> Data:
    data: Data = {"id": shape.id, "role": shape.role, "layer": LAYERS[shape.role], "ink": shape.ink}
    match shape:
        case Curve():
            data |= {"type": "curve", "at": [*_flat(shape.points), round(shape.width, 2)]}
            data |= _present(
                dashed=shape.dashed, arrow=shape.arrow, ends=shape.ends, grows=shape.grows
            )
        case Dot():
            data |= {
                "type": "dot",
                "at": [*_flat([shape.centre]), round(shape.radius, 1)],
                "fill": shape.fill,
            }
            data |= _present(tooltip=shape.tooltip, route=[_flat(curve) for curve in shape.route])
        case Box():
            data |= {"type": "box", "at": _box_numbers(shape), "tint": shape.tint}
            data |= _present(dashed=shape.dashed)
        case Label():
            data |= {
                "type": "label",
                "at": [*_flat([shape.centre]), shape.size],
                "text": text_data(shape.text),
            }
            data |= _present(backing=shape.backed and round(shape.bounds.width, 1))
    if shape.opacity != 1:
        data["opacity"] = round(shape.opacity, 2)
    if shape.cycle is not None:
        data["cycle"] = shape.cycle
    beat = shape.beat != (0, 1) and [round(moment, 4) for moment in shape.beat]
    return data | _present(
        kind=shape.kind, origin=shape.origin, follows=shape.follows, twin=shape.twin, beat=beat
    )


def _box_numbers(box: Box) -> list[float]:
    """The rectangle before it is turned and bent, its corner and line, the turn and the bend."""
    rect, turn, bend = box.bounds, 0.0, 0.0
    if (slab := box.slab) and not slab.is_upright:
        rect = Rect.around(slab.centre, slab.length, slab.thickness)
        # Half a turn gives the same outline with the bend reversed, and less spinning on the way.
        halves = round(slab.turn / math.pi)
        turn, bend = slab.turn - halves * math.pi, -slab.bend if halves % 2 else slab.bend
    return [
        *rect_data(rect),
        round(box.corner, 1),
        round(box.width, 2),
        round(turn, 4),
        round(bend, 7),
    ]


def rect_data(rect: Rect) -> list[float]:
    return _flat([rect.corners[0], rect.size])


def _flat(points: Iterable[Point]) -> list[float]:
    return [round(value, 1) for point in points for value in (point.real, point.imag)]


def _present(**fields: object) -> Data:
    return {name: value for name, value in fields.items() if value}
