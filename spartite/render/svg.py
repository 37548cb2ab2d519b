"""A Scene as SVG with real text. It uses no style sheet, so that every vector editor reads it."""

from collections.abc import Iterator
from html import escape
from itertools import groupby

from spartite.render.looks import COLOUR, Look
from spartite.render.strokes import PRINT_SCALE, arrowhead, baseline, outline_width, rounded
from spartite.render.wire import Primitive, primitives, type_runs
from spartite.scene.geometry import Cubic, Point, Rect, is_straight, point_on
from spartite.scene.metrics import PRIME_WIDTH, SCRIPT_SCALE
from spartite.scene.shapes import RIM, Box, Curve, Dot, Label, Polyline, Scene

# LibreOffice tries only the first family, and only if it has no quotes. TeX installs this one.
FONT_FAMILY = "Latin Modern Roman, New Computer Modern, CMU Serif, Times New Roman, serif"
# For variables such as τ and Ẑ, which Latin Modern lacks: there, LibreOffice loses the hat.
_WIDER_FAMILY = "Times New Roman, serif"
_LEVELS = {"": 0.0, "sup": -0.38, "sub": 0.2}  # Below the baseline, in ems.


def svg_document(
    scene: Scene,
    look: Look = COLOUR,
    scale: float = PRINT_SCALE,
    *,
    title: str = "",
    metadata: str = "",
    with_text: bool = True,
) -> str:
    """`scale` is in points to a unit. The background is transparent; each role is a group."""
    root = _attributes(
        width=f"{rounded(scene.width * scale, 2)}pt",
        height=f"{rounded(scene.height * scale, 2)}pt",
        viewBox=f"0 0 {rounded(scene.width, 2)} {rounded(scene.height, 2)}",
        fill="none",
        font_family=FONT_FAMILY,
    )
    lines = [f'<svg xmlns="http://www.w3.org/2000/svg"{root}>']
    if metadata:
        lines.append(f"<metadata>{escape(metadata)}</metadata>")
    if title:
        lines.append(f"<title>{escape(title)}</title>")
    shapes = primitives(map(look.dressed, scene.shapes))
    for role, layer in groupby(shapes, lambda shape: shape.role):
        lines.append(f'<g class="{role}">')
        for _, run in groupby(layer, _pen):
            alike = list(run)
            paint = _stroke(alike[0], look)
            elements = [_element(shape, look, with_text) for shape in alike]
            lines += [f"<g{paint}>", *elements, "</g>"] if paint else elements
        lines.append("</g>")
    return "\n".join([*filter(None, lines), "</svg>\n"])


def _pen(shape: Primitive) -> object:
    """All that `_stroke` depends on."""
    if isinstance(shape, Curve | Box):
        return type(shape), shape.ink, shape.width, shape.opacity, shape.dashed
    return None


def _stroke(shape: Primitive, look: Look) -> str:
    """What a run of curves or boxes has in common."""
    if not isinstance(shape, Curve | Box):
        return ""
    return _attributes(
        stroke=look.palette[shape.ink],
        stroke_width=rounded(shape.width, 2),
        stroke_linecap="round" if isinstance(shape, Curve) else "",
        stroke_opacity=_opacity(shape),
        stroke_dasharray=" ".join(rounded(max(length, 0.1)) for length in look.dashes(shape)),
    )


def _element(shape: Primitive, look: Look, with_text: bool) -> str:
    match shape:
        case Curve():
            return _curve(shape, look)
        case Box():
            fill = look.tinted(shape.ink, shape.tint)
            if shape.slab and not shape.slab.is_upright:
                outline = shape.slab.outline
                way = f"M{_points(outline[0][0])}{''.join(map(_way, outline))}Z"
                return f'<path d="{way}"{_attributes(fill=fill, fill_opacity=_opacity(shape))}/>'
            return _rect(shape.bounds, shape.corner, fill=fill, fill_opacity=_opacity(shape))
        case Polyline():
            return _polyline(shape, look)
        case Dot():
            parts = list(_dot(shape, look))
        case Label():
            parts = [_text(shape, look)] if with_text else []
            if shape.backed:
                parts.insert(0, _rect(shape.patch, 0.3 * shape.size, fill=look.palette["paper"]))
    if len(parts) < 2 and shape.opacity == 1:
        return "".join(parts)
    return f"<g{_attributes(opacity=_opacity(shape))}>{''.join(parts)}</g>"


def _curve(curve: Curve, look: Look) -> str:
    path = f'<path d="M{_points(curve.points[0])}{_way(curve.points)}"/>'
    if corners := arrowhead(curve):
        paint = _attributes(
            fill=look.palette[curve.ink], fill_opacity=_opacity(curve), stroke="none"
        )
        path += f'<path d="M{_points(*corners)}Z"{paint}/>'
    return path


def _polyline(line: Polyline, look: Look) -> str:
    colour, way = look.palette[line.ink], f"M{_points(*line.points)}"
    if line.filled:
        return f'<path d="{way}Z"{_attributes(fill=colour, fill_opacity=_opacity(line))}/>'
    paint = _attributes(
        stroke=colour,
        stroke_width=rounded(line.width, 2),
        stroke_opacity=_opacity(line),
        stroke_linejoin="round",
        stroke_dasharray=" ".join(map(rounded, line.dashes)),
    )
    return f'<path d="{way}"{paint}/>'


def _way(curve: Cubic) -> str:
    """The commands of a path that draw the curve, once the pen is at its start."""
    a, b, c, d = curve
    if is_straight(curve):
        return f"L{_points(d)}"
    if _points(a) != _points(d):
        return f"C{_points(b, c, d)}"
    # LibreOffice drops a curve that ends where it starts, so a loop is written as its two halves.
    first = (a + b) / 2, (a + 2 * b + c) / 4, point_on(curve, 0.5)
    second = (b + 2 * c + d) / 4, (c + d) / 2, d
    return f"C{_points(*first)}C{_points(*second)}"


def _dot(dot: Dot, look: Look) -> Iterator[str]:
    colour, radius, line = look.palette[dot.ink], dot.radius, outline_width(dot)

    def circle(radius: float, **paint: str) -> str:
        x, y = rounded(dot.centre.real), rounded(dot.centre.imag)
        return f"<circle{_attributes(cx=x, cy=y, r=rounded(radius, 2), **paint)}/>"

    if dot.fill != "ring":
        yield circle(radius * (1 + RIM), fill=look.palette["paper"])
    if dot.fill == "solid":
        yield circle(radius, fill=colour)
    else:
        yield circle(radius - line / 2, stroke=colour, stroke_width=rounded(line, 2))
    if dot.fill == "half":
        top, bottom = _points(dot.centre - 1j * radius), _points(dot.centre + 1j * radius)
        yield f'<path d="M{top}A1 1 0 0 0 {bottom}Z" fill="{colour}"/>'


def _rect(bounds: Rect, corner: float, **paint: str) -> str:
    corner = min(corner, bounds.width / 2, bounds.height / 2)
    sides = {"x": bounds.left, "y": bounds.top, "width": bounds.width, "height": bounds.height}
    numbers = {name: rounded(value) for name, value in (sides | {"rx": corner}).items()}
    return f"<rect{_attributes(**numbers, **paint)}/>"


def _text(label: Label, look: Look) -> str:
    size, level, parts = label.size, 0.0, []
    for span, letters, script, is_italic in type_runs(label.text):
        primes, wanted = span.get("primes", 0), _LEVELS[script]
        style = _attributes(
            dx=rounded(-PRIME_WIDTH * size * primes) if primes and script == "sub" else "",
            dy=rounded((wanted - level) * size) if wanted != level else "",
            font_size=rounded(SCRIPT_SCALE * size) if script else "",
            font_style="italic" if is_italic else "",
            font_family=_WIDER_FAMILY if is_italic and not letters.isascii() else "",
            fill=look.palette[span["ink"]] if "ink" in span else "",
        )
        parts.append(f"<tspan{style}>{escape(letters)}</tspan>" if style else escape(letters))
        level = wanted
    # LibreOffice centres each run by itself, one over the other. So a label of several runs is
    # set from its left end, which is where it would start in Computer Modern.
    place, is_centred = baseline(label), len(parts) == 1
    style = _attributes(
        x=rounded(place.real if is_centred else label.bounds.left),
        y=rounded(place.imag),
        text_anchor="middle" if is_centred else "",
        font_size=rounded(size),
        fill=look.palette[label.ink],
    )
    return f'<text{style} xml:space="preserve">{"".join(parts)}</text>'


def _opacity(shape: Primitive) -> str:
    return rounded(shape.opacity, 2) if shape.opacity != 1 else ""


def _points(*points: Point) -> str:
    return " ".join(f"{rounded(point.real)},{rounded(point.imag)}" for point in points)


def _attributes(**values: str) -> str:
    """Empty values are left out. None comes from a user."""
    return "".join(f' {name.replace("_", "-")}="{text}"' for name, text in values.items() if text)
