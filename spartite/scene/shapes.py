"""The Scene: one picture as plain shapes, which every target draws alike.

One unit is one pixel of the player in a 1280×720 window. Shapes with the same `id` in two scenes
are the same thing, and the player moves one into the other.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, get_args

from spartite.scene.geometry import Cubic, Point, Rect, point_on
from spartite.scene.metrics import LINE_HEIGHT, MEDIUM, text_width
from spartite.scene.slab import Slab
from spartite.scene.text import Text

# What a shape stands for, from the back of the picture to the front.
Role = Literal[
    "band",  # All host edges between two classes, as one stroke.
    "region",  # Shading behind a set of classes.
    "box",  # The box of a class.
    "host",  # A faint edge that is there but not in use.
    "edge",
    "cycle",
    "path",  # What this step runs along.
    "gauge",
    "halo",
    "spare",  # A vertex that no cycle covers.
    "vertex",
    "node",
    "marker",
    "number",  # Sizes, amounts and the numbers of edges.
    "visit",  # τ(j).
    "name",
    "title",  # What a panel shows, below it.
    "matrix",
]
LAYERS: dict[str, int] = {role: layer for layer, role in enumerate(get_args(Role))}

ARROW_LENGTH = 13.0
# The paper-coloured rim that keeps edges from touching a dot, as a share of its radius.
RIM = 0.3
# A label's patch of paper, in its size: how much wider than the text + i·how high.
BACKING = 0.15 + 0.95j


@dataclass(frozen=True, slots=True, kw_only=True)
class _Shape:
    id: str
    role: Role
    ink: str = "ink"
    opacity: float = 1.0
    # Finer than the role: the value below a name, a piece of the shading's key, a whole class,
    # the count of all edges parallel to its owner.
    kind: Literal["value", "key", "disc", "total"] | None = None
    # For the player alone: the shape that this one comes out of and goes back into,
    origin: str | None = None
    # the part of the step's time in which it arrives,
    beat: tuple[float, float] = (0.0, 1.0)
    # and the vertex that it stays with when that is dragged.
    follows: str | None = None
    # Pointing at a shape lights all others of its `cycle`, and most of all its `twin` in M.
    cycle: int | None = None
    twin: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Dot(_Shape):
    """A disc. A `hollow` one is paper inside, a `half` one on its right; a `ring` has no inside."""

    centre: Point
    radius: float
    fill: Literal["solid", "hollow", "half", "ring"] = "solid"
    tooltip: str = ""
    route: tuple[Cubic, ...] = ()  # The way by which it arrives.

    @property
    def bounds(self) -> Rect:
        return Rect.around(self.centre, 2 * self.radius, 2 * self.radius)

    def ring(self, key: str, role: Role, times: float, ink: str = "ink") -> "Dot":
        """One round this dot, and so many times as wide."""
        radius = times * self.radius
        return Dot(id=key, role=role, ink=ink, centre=self.centre, radius=radius, fill="ring")


@dataclass(frozen=True, slots=True, kw_only=True)
class Curve(_Shape):
    """A stroke with round caps. Edges run from centre to centre of the dots named in `ends`."""

    points: Cubic
    width: float = 2.0
    dashed: bool = False
    arrow: float | None = None  # Where along the curve an arrowhead is centred, from 0 to 1.
    ends: tuple[str, ...] = ()
    grows: bool = False  # It arrives by being drawn from start to end.

    @property
    def bounds(self) -> Rect:
        return Rect.holding(point_on(self.points, k / 16) for k in range(17)).grown(self.width / 2)


@dataclass(frozen=True, slots=True, kw_only=True)
class Box(_Shape):
    """A rounded rectangle, filled with paper that has the share `tint` of ink mixed in.

    Given a `slab`, it has that outline instead, and `bounds` only holds it.
    """

    bounds: Rect
    corner: float = 10.0
    tint: float = 0.1
    width: float = 1.2
    dashed: bool = False
    slab: Slab | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Label(_Shape):
    """One line of centred text. A `backed` one stands on a patch of paper that hides the edges."""

    centre: Point
    text: Text
    size: float = MEDIUM
    backed: bool = False
    owner: str | None = None  # The shape that it names or gives a number to.

    @property
    def bounds(self) -> Rect:
        return Rect.around(self.centre, text_width(self.text, self.size), self.size * LINE_HEIGHT)

    @property
    def patch(self) -> Rect:
        extent = text_width(self.text, self.size) + BACKING * self.size
        return Rect.around(self.centre, extent.real, extent.imag)


@dataclass(frozen=True, slots=True, kw_only=True)
class MatrixShape(_Shape):
    """`lead` followed by a matrix of digits in brackets; `scene.matrix` gives its parts."""

    bounds: Rect
    lead: Text
    rows: tuple[tuple[int, ...], ...]
    size: float
    marked_columns: tuple[int, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Polyline(_Shape):
    """Straight strokes through `points` or, if `filled`, the polygon with these corners.

    Only charts have these, and only SVG, PDF and PNG draw them.
    """

    points: tuple[Point, ...]
    width: float = 1.0
    dashes: tuple[float, ...] = ()
    filled: bool = False

    @property
    def bounds(self) -> Rect:
        return Rect.holding(self.points)


Shape = Dot | Curve | Box | Label | MatrixShape | Polyline


@dataclass(frozen=True, slots=True)
class Scene:
    """Shapes from back to front. On screen, pyvis draws the graph that lies within `network`."""

    width: float
    height: float
    shapes: tuple[Shape, ...]
    network: Rect | None = None


def in_layers(shapes: Iterable[Shape]) -> tuple[Shape, ...]:
    return tuple(sorted(shapes, key=lambda shape: LAYERS[shape.role]))
