"""A Scene as DrawingML: the native shapes and text of PowerPoint, which stay editable there.

This writes XML as text. python-pptx's own shapes have no curves, opacity or subscripts, and each
new one costs a search through all the others.
"""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from html import escape

from spartite.render.looks import COLOUR
from spartite.render.strokes import arrowhead, outline_width
from spartite.render.wire import Primitive, primitives, type_runs
from spartite.scene.geometry import Cubic, Point, Rect, is_straight
from spartite.scene.metrics import SCRIPT_SCALE
from spartite.scene.shapes import RIM, Box, Curve, Dot, Label, Scene
from spartite.scene.text import Text

EMU_PER_POINT = 12_700
SCALE = 0.87  # Points to a unit of a Scene.

# It is on every machine, and narrower than the room that a label is given.
_FONT = '<a:latin typeface="Times New Roman"/>'
_FIRST_ID = 100  # Those below are left to the slide's other shapes.
_LEVELS = {"sup": 30_000, "sub": -25_000}  # PowerPoint's own superscript and subscript.
_OWN_SCRIPT_SCALE = 2 / 3  # It shrinks them by itself.
_TEXT_LIFT = 0.07  # Of the type size: a line of Times centred in its box stands this much too low.
_NO_FILL, _NO_LINE = "<a:noFill/>", "<a:ln><a:noFill/></a:ln>"
_DEGREE = 60_000


def picture_group(scene: Scene, corner: Point, description: str) -> str:
    """One `p:grpSp`, with its top left `corner` at this many points."""
    parts = ((shape, body) for shape in primitives(scene.shapes) for body in _bodies(shape))
    shapes = "".join(
        f'<p:sp><p:nvSpPr><p:cNvPr id="{number}" name="{escape(f"{shape.role} {shape.id}")}"/>'
        f"<p:cNvSpPr/><p:nvPr/></p:nvSpPr>{body}</p:sp>"
        for number, (shape, body) in enumerate(parts, _FIRST_ID + 1)
    )
    if not shapes:
        return ""
    size = f'cx="{_emu(scene.width)}" cy="{_emu(scene.height)}"'
    return (
        f'<p:grpSp><p:nvGrpSpPr><p:cNvPr id="{_FIRST_ID}" name="Picture" '
        f'descr="{escape(description)}"/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr>'
        f"<p:grpSpPr><a:xfrm><a:off {_xy(corner / SCALE)}/><a:ext {size}/>"
        f'<a:chOff x="0" y="0"/><a:chExt {size}/></a:xfrm></p:grpSpPr>{shapes}</p:grpSp>'
    )


def text_runs(text: Text, size: float, ink: str, opacity: float = 1) -> str:
    """The `a:r` of a paragraph, with `size` in points."""
    runs = []
    for span, letters, script, is_italic in type_runs(text):
        paint = _fill(COLOUR.palette[span.get("ink", ink)], opacity)
        points = size * SCRIPT_SCALE / _OWN_SCRIPT_SCALE if script else size
        style = f'sz="{round(100 * points)}" noProof="1"'
        if is_italic:
            style += ' i="1"'
        if script:
            style += f' baseline="{_LEVELS[script]}"'
        words = escape(letters)
        runs.append(f"<a:r><a:rPr {style}>{paint}{_FONT}</a:rPr><a:t>{words}</a:t></a:r>")
    return "".join(runs)


@lru_cache(maxsize=4096)  # Most of a slide's shapes were on the slide before.
def _bodies(shape: Primitive) -> tuple[str, ...]:
    """For each native shape that draws this one, what follows its name."""
    match shape:
        case Curve():
            return tuple(_curve(shape))
        case Dot():
            return tuple(_dot(shape))
        case Box():
            return (_box(shape),)
        case Label():
            return (_label(shape),)
    raise TypeError(f"A slide cannot draw a {type(shape).__name__}.")


def _curve(curve: Curve) -> Iterator[str]:
    start, *_, end = curve.points
    if is_straight(curve.points):
        way = end - start
        flip = ' flipV="1"' if way.real * way.imag < 0 else ""
        yield _preset("line", Rect.holding([start, end]), _stroke(curve), flip)
    else:
        yield _curved([curve.points], _NO_FILL + _stroke(curve))
    if corners := arrowhead(curve):
        first, *others = corners
        fill = _fill(COLOUR.palette[curve.ink], curve.opacity)
        yield _freeform(first, [[corner] for corner in others], fill + _NO_LINE, is_closed=True)


def _box(box: Box) -> str:
    """Unless it is bent, it is PowerPoint's rounded rectangle, which has handles to reshape it."""
    paint = _fill(COLOUR.tinted(box.ink, box.tint), box.opacity) + _stroke(box)
    if (slab := box.slab) is None:
        return _rounded(box.bounds, box.corner, paint)
    if slab.bend:
        return _curved(slab.outline, paint, is_closed=True)
    turn = round(math.degrees(slab.turn) * _DEGREE) % (360 * _DEGREE)
    bounds = Rect.around(slab.centre, slab.length, slab.thickness)
    return _rounded(bounds, box.corner, paint, f' rot="{turn}"')


def _dot(dot: Dot) -> Iterator[str]:
    ink, paper = (_fill(COLOUR.palette[name], dot.opacity) for name in (dot.ink, "paper"))
    rim, line = RIM * dot.radius, outline_width(dot)

    def square(radius: float) -> Rect:
        return Rect.around(dot.centre, 2 * radius, 2 * radius)

    if dot.fill == "solid":
        yield _preset("ellipse", square(dot.radius + rim / 2), ink + _line(paper, rim))
        return
    if dot.fill != "ring":
        yield _preset("ellipse", square(dot.radius + rim), paper + _NO_LINE)
    yield _preset("ellipse", square(dot.radius - line / 2), _NO_FILL + _line(ink, line))
    if dot.fill == "half":
        yield _preset(
            "pie", square(dot.radius), ink + _NO_LINE, adj1=90 * _DEGREE, adj2=270 * _DEGREE
        )


def _label(label: Label) -> str:
    """Its text is centred and never wraps, so it stays in place in any font."""
    if label.backed:
        paper = _fill(COLOUR.palette["paper"], label.opacity)
        box = _rounded(label.patch, 0.3 * label.size, paper + _NO_LINE)
    else:
        box = _preset("rect", label.bounds, _NO_FILL + _NO_LINE)
    insets = f'lIns="0" tIns="0" rIns="0" bIns="{_emu(2 * _TEXT_LIFT * label.size)}"'
    runs = text_runs(label.text, label.size * SCALE, label.ink, label.opacity)
    return (
        f'{box}<p:txBody><a:bodyPr wrap="none" {insets} anchor="ctr"><a:noAutofit/></a:bodyPr>'
        f'<a:p><a:pPr algn="ctr"/>{runs}</a:p></p:txBody>'
    )


def _rounded(bounds: Rect, corner: float, paint: str, pose: str = "") -> str:
    share = min(0.5, corner / (min(bounds.width, bounds.height) or 1))
    return _preset("roundRect", bounds, paint, pose, adj=round(100_000 * share))


def _preset(name: str, bounds: Rect, paint: str, pose: str = "", **handles: int) -> str:
    values = "".join(f'<a:gd name="{key}" fmla="val {value}"/>' for key, value in handles.items())
    geometry = f'<a:prstGeom prst="{name}"><a:avLst>{values}</a:avLst></a:prstGeom>'
    return f"<p:spPr>{_frame(bounds, pose)}{geometry}{paint}</p:spPr>"


def _curved(curves: Sequence[Cubic], paint: str, is_closed: bool = False) -> str:
    return _freeform(curves[0][0], [curve[1:] for curve in curves], paint, is_closed)


def _freeform(start: Point, legs: Sequence[Sequence[Point]], paint: str, is_closed: bool) -> str:
    """A leg is the end of a line, or a curve's two control points and its end."""
    # Grown, since a path with no width or no height cannot be scaled.
    bounds = Rect.holding([start, *(point for leg in legs for point in leg)]).grown(0.5)

    def command(name: str, points: Sequence[Point]) -> str:
        within = "".join(f"<a:pt {_xy(point - bounds.corners[0])}/>" for point in points)
        return f"<a:{name}>{within}</a:{name}>"

    commands = [command("moveTo", [start])]
    commands += [command("lnTo" if len(leg) == 1 else "cubicBezTo", leg) for leg in legs]
    if is_closed:
        commands.append("<a:close/>")
    path = (
        f'<a:path w="{_emu(bounds.width)}" h="{_emu(bounds.height)}">{"".join(commands)}</a:path>'
    )
    geometry = f"<a:custGeom><a:pathLst>{path}</a:pathLst></a:custGeom>"
    return f"<p:spPr>{_frame(bounds)}{geometry}{paint}</p:spPr>"


def _frame(bounds: Rect, pose: str = "") -> str:
    """`pose` holds the attributes that flip or turn the shape."""
    size = f'cx="{_emu(bounds.width)}" cy="{_emu(bounds.height)}"'
    return f"<a:xfrm{pose}><a:off {_xy(bounds.corners[0])}/><a:ext {size}/></a:xfrm>"


def _stroke(shape: Curve | Box) -> str:
    if not shape.width:  # It would show as a hairline.
        return _NO_LINE
    return _line(_fill(COLOUR.palette[shape.ink], shape.opacity), shape.width, shape.dashed)


def _line(fill: str, width: float, is_dashed: bool = False) -> str:
    dashes = '<a:prstDash val="dash"/>' if is_dashed else ""
    return f'<a:ln w="{_emu(width)}" cap="rnd">{fill}{dashes}<a:round/></a:ln>'


def _fill(colour: str, opacity: float) -> str:
    alpha = f'<a:alpha val="{round(100_000 * opacity)}"/>' if opacity != 1 else ""
    return f'<a:solidFill><a:srgbClr val="{colour[1:].upper()}">{alpha}</a:srgbClr></a:solidFill>'


def _xy(point: Point) -> str:
    return f'x="{_emu(point.real)}" y="{_emu(point.imag)}"'


def _emu(units: float) -> int:
    return round(units * SCALE * EMU_PER_POINT)
