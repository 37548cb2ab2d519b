"""Panels side by side on one Scene, lettered and cropped."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from spartite.render.figure.grid import GUTTER
from spartite.render.strokes import arrowhead
from spartite.scene.geometry import Point, Rect
from spartite.scene.metrics import LARGE, LINE_HEIGHT
from spartite.scene.shapes import Curve, Dot, Label, Scene, Shape, in_layers
from spartite.scene.text import say
from spartite.story.setting import FOOTER

_MARGIN = 4.0
_ABOVE_TITLE = 10.0
_BETWEEN_ROWS = 30.0
_BLANK = Rect(0, 0, 40, 40)


def letter(number: int) -> str:
    return chr(ord("a") + number)


def arranged(rows: Sequence[Sequence[Scene]]) -> Scene:
    """A row's panels shift up together, so that a class stands level in all of them."""
    is_lettered = sum(map(len, rows)) > 1
    shapes: list[Shape] = []
    top, count = 0.0, 0
    for row in rows:
        pictures, footers = zip(*map(_split, row), strict=True)
        extent = _extent(shape for picture in pictures for shape in picture)
        line = top + extent.height + _ABOVE_TITLE + LARGE * LINE_HEIGHT / 2
        left, placed = -(len(row) * (row[0].width + GUTTER) - GUTTER) / 2, []
        for scene, picture, footer in zip(row, pictures, footers, strict=True):
            prefix = f"{letter(count)}-" * is_lettered
            level = scene.height - FOOTER / 2
            if is_lettered:
                footer = _lettered(footer, letter(count), complex(scene.width / 2, level))
            placed += [_moved(shape, complex(left, top - extent.top), prefix) for shape in picture]
            placed += [_moved(shape, complex(left, line - level), prefix) for shape in footer]
            left, count = left + scene.width + GUTTER, count + 1
        shapes += placed
        top = max(top, _extent(placed).bottom) + _BETWEEN_ROWS
    extent = _extent(shapes).grown(_MARGIN)
    cropped = in_layers(_moved(shape, -extent.corners[0]) for shape in shapes)
    return Scene(extent.width, extent.height, cropped)


def _split(scene: Scene) -> tuple[list[Shape], list[Shape]]:
    """The picture, and the line of titles below it."""
    picture, footer = list[Shape](), list[Shape]()
    for shape in scene.shapes:
        is_title = shape.role in ("title", "region")
        is_below = is_title and shape.bounds.centre.imag > scene.height - FOOTER
        (footer if is_below else picture).append(shape)
    return picture, footer


def _lettered(footer: list[Shape], mark: str, middle: Point) -> list[Shape]:
    """The letter joins a lone title, and stands below several."""
    match footer:
        case [Label() as title]:
            return [replace(title, text=say("({}) {}", mark, title.text))]
    centre = middle + 1j * LARGE * LINE_HEIGHT * bool(footer)
    label = Label(id="letter", role="title", centre=centre, text=say("({})", mark), size=LARGE)
    return [*footer, label]


def _extent(shapes: Iterable[Shape]) -> Rect:
    points: list[Point] = []
    for shape in shapes:
        points += shape.bounds.corners
        if isinstance(shape, Curve):
            points += arrowhead(shape)
    return Rect.holding(points) if points else _BLANK


def _moved(shape: Shape, step: Point, prefix: str = "") -> Shape:
    """`prefix` keeps the ids of different panels apart."""
    key, follows = prefix + shape.id, shape.follows and prefix + shape.follows
    match shape:
        case Curve():
            a, b, c, d = (point + step for point in shape.points)
            return replace(shape, id=key, points=(a, b, c, d))
        case Dot() | Label():
            return replace(shape, id=key, follows=follows, centre=shape.centre + step)
    bounds = Rect.holding(corner + step for corner in shape.bounds.corners)
    return replace(shape, id=key, bounds=bounds)
