"""Panels side by side on one Scene, lettered and cropped."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, repeat

from spartite.render.figure.panel_sizes import GUTTER
from spartite.render.strokes import arrowhead
from spartite.scene.geometry import Point, Rect, is_straight
from spartite.scene.metrics import LARGE, LINE_HEIGHT
from spartite.scene.shapes import Box, Curve, Dot, Label, Polyline, Scene, Shape, in_layers
from spartite.scene.slab import Slab
from spartite.scene.text import say
from spartite.story.context import FOOTER

_MARGIN = 4.0
_ABOVE_TITLE = 10.0
_BETWEEN_ROWS = 30.0
_BLANK = Rect(0, 0, 40, 40)


def letter(number: int) -> str:
    return chr(ord("a") + number)


@dataclass(frozen=True)
class _Piece:
    """Shapes that move together. `prefix` keeps the ids of different panels apart."""

    shapes: Sequence[Shape]
    prefix: str
    own_corners: Sequence[Point]
    step: Point = 0j

    @property
    def corners(self) -> list[Point]:
        return [corner + self.step for corner in self.own_corners]


def arranged(rows: Sequence[Sequence[Scene]]) -> Scene:
    marks = map(letter, count()) if sum(map(len, rows)) > 1 else repeat("")
    pieces: list[_Piece] = []
    for row in rows:
        top = _extent(pieces).bottom + _BETWEEN_ROWS
        pieces += _row(row, marks, top)
    extent = _extent(pieces).grown(_MARGIN)
    corner = extent.corners[0]
    shapes = (_moved(shape, p.step - corner, p.prefix) for p in pieces for shape in p.shapes)
    return Scene(extent.width, extent.height, in_layers(shapes))


def _row(scenes: Sequence[Scene], marks: Iterator[str], top: float) -> list[_Piece]:
    """Its pictures move up together, so that a class stands level in all of them."""
    width, level = scenes[0].width, scenes[0].height - FOOTER / 2
    pictures, footers = [], []
    for number, (scene, mark) in enumerate(zip(scenes, marks, strict=False)):
        left = (number - len(scenes) / 2) * (width + GUTTER) + GUTTER / 2
        picture, footer = _split(scene)
        if mark:
            footer = _lettered(footer, mark, complex(width / 2, level))
        pictures.append(_Piece(picture, mark and f"{mark}-", _corners(picture), left))
        footers.append(_Piece(footer, mark and f"{mark}-", _corners(footer), left))
    extent = _extent(pictures)
    line = top + extent.height + _ABOVE_TITLE + LARGE * LINE_HEIGHT / 2
    return [
        *(replace(piece, step=piece.step + 1j * (top - extent.top)) for piece in pictures),
        *(replace(piece, step=piece.step + 1j * (line - level)) for piece in footers),
    ]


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
    centre = middle + 1j * LARGE * LINE_HEIGHT if footer else middle
    label = Label(id="letter", role="title", centre=centre, text=say("({})", mark), size=LARGE)
    return [*footer, label]


def _extent(pieces: Iterable[_Piece]) -> Rect:
    points = [corner for piece in pieces for corner in piece.corners]
    return Rect.holding(points) if points else _BLANK


def _corners(shapes: Iterable[Shape]) -> tuple[Point, ...]:
    """Of the rectangle that holds the shapes; none if there are none."""
    points: list[Point] = []
    for shape in shapes:
        if isinstance(shape, Curve) and is_straight(shape.points):
            reach = shape.width / 2 * (1 + 1j)
            points += (end + side for end in shape.points[::3] for side in (reach, -reach))
        else:
            points += shape.bounds.corners
        if isinstance(shape, Curve):
            points += arrowhead(shape)
    return Rect.holding(points).corners if points else ()


def _moved(shape: Shape, step: Point, prefix: str) -> Shape:
    key, follows = prefix + shape.id, shape.follows and prefix + shape.follows
    match shape:
        case Curve():
            a, b, c, d = (point + step for point in shape.points)
            return replace(shape, id=key, points=(a, b, c, d))
        case Label():
            owner = shape.owner and prefix + shape.owner
            return replace(shape, id=key, follows=follows, owner=owner, centre=shape.centre + step)
        case Dot():
            return replace(shape, id=key, follows=follows, centre=shape.centre + step)
        case Polyline():
            return replace(shape, id=key, points=tuple(point + step for point in shape.points))
        case Box(slab=Slab() as slab):
            shape = replace(shape, slab=slab.moved(step))
    bounds = Rect.holding(corner + step for corner in shape.bounds.corners)
    return replace(shape, id=key, bounds=bounds)
