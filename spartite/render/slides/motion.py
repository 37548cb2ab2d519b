"""The scenes between two steps, by the rules of the player's frontend/picture/picture.js.

tests/browser/test_motion.py gives both the same scenes, and compares them.
"""

from dataclasses import replace

from spartite.render.wire import Primitive, primitives, shape_data
from spartite.scene.geometry import Cubic, Point, point_on
from spartite.scene.shapes import Box, Curve, Dot, Label, Scene, in_layers
from spartite.scene.slab import Slab

_AT_ONCE = 0.12
_AT_LAST = (0.7, 1.0)


def between(before: Scene, after: Scene, time: float) -> Scene:
    """`time` runs from 0, where the picture is that of `before`, to 1."""
    eased = time * time * (3 - 2 * time)
    old, new = ({s.id: s for s in primitives(scene.shapes)} for scene in (before, after))
    staying = {key for key, shape in new.items() if type(old.get(key)) is type(shape)}
    shapes = [_leaving(shape, new, eased) for key, shape in old.items() if key not in staying]
    awaited = {shape.origin for key, shape in old.items() if key not in staying}
    new |= {key: replace(new[key], beat=_AT_LAST) for key in (new.keys() & awaited) - old.keys()}
    shapes += [
        _moving(old[key], shape, eased) if key in staying else _arriving(shape, old, eased)
        for key, shape in new.items()
    ]
    return replace(after, shapes=in_layers(shape for shape in shapes if shape.opacity > 0))


def _moving(old: Primitive, shape: Primitive, t: float) -> Primitive:
    if old == shape:
        return shape
    moved = _mixed(old, shape, t)
    if isinstance(moved, Dot) and moved.route:
        leg = min(len(moved.route) - 1, int(t * len(moved.route)))
        return replace(moved, centre=point_on(moved.route[leg], t * len(moved.route) - leg))
    return moved


def _arriving(shape: Primitive, old: dict[str, Primitive], eased: float) -> Primitive:
    start, end = shape.beat
    t = max(0.0, min(1.0, (eased - start) / (end - start)))
    source = _laid_over(shape, old.get(shape.origin or ""))
    opacity = 0.6 * shape.opacity if source else 0.0
    moved = _mixed(replace(source or shape, opacity=opacity), shape, t)
    if isinstance(moved, Curve) and moved.grows:
        arrow = moved.arrow / t if moved.arrow and t >= moved.arrow else None
        return replace(
            moved, points=_up_to(moved.points, t), arrow=arrow, opacity=shape.opacity if t else 0.0
        )
    return moved


def _leaving(shape: Primitive, new: dict[str, Primitive], eased: float) -> Primitive:
    """It goes back into its origin, or else fades at once."""
    target = _laid_over(shape, new.get(shape.origin or ""))
    t = eased if target else min(1.0, eased / _AT_ONCE)
    return _mixed(replace(target or shape, opacity=0.0), shape, 1 - t)


def _laid_over(shape: Primitive, other: Primitive | None) -> Primitive | None:
    """A shape of the same type in the place of `other`, if it can take that form."""
    if isinstance(shape, Box) and isinstance(other, Dot):
        *_, turn, _ = shape_data(shape)["at"]
        return _with_outline(shape, replace(Slab.disc(other.centre, other.radius), turn=turn))
    return other if type(other) is type(shape) else None


def _mixed(other: Primitive, shape: Primitive, t: float) -> Primitive:
    """`shape`, this share of the way from the place, size and opacity of `other` to its own."""

    def mix(a: float, b: float) -> float:
        return a + (b - a) * t

    def place(a: Point, b: Point) -> Point:
        return a + (b - a) * t

    shape = replace(shape, opacity=mix(other.opacity, shape.opacity))
    match other, shape:
        case Dot() as a, Dot() as b:
            return replace(b, centre=place(a.centre, b.centre), radius=mix(a.radius, b.radius))
        case Label() as a, Label() as b:
            return replace(b, centre=place(a.centre, b.centre), size=mix(a.size, b.size))
        case Curve() as a, Curve() as b:
            p, q, r, s = map(place, a.points, b.points)
            return replace(b, points=(p, q, r, s), width=mix(a.width, b.width))
        case Box() as a, Box() as b:
            # The player's own numbers, since many slabs have one outline but turn differently.
            numbers = map(mix, shape_data(a)["at"], shape_data(b)["at"])
            left, top, length, thickness, corner, width, turn, bend = numbers
            centre = complex(left + length / 2, top + thickness / 2)
            slab = Slab(centre, length, thickness, corner, turn, bend)
            return _with_outline(replace(b, width=width), slab)
    return shape


def _with_outline(box: Box, slab: Slab) -> Box:
    return replace(box, slab=slab, bounds=slab.bounds, corner=slab.corner)


def _up_to(curve: Cubic, t: float) -> Cubic:
    a, b, c, _ = curve
    s = 1 - t
    return a, s * a + t * b, s * s * a + 2 * s * t * b + t * t * c, point_on(curve, t)
