"""Details of shapes that the exports share, as frontend/picture/painters.js draws them."""

from spartite.scene.geometry import Point, point_on, tangent_on
from spartite.scene.metrics import BASELINE_DROP
from spartite.scene.shapes import ARROW_LENGTH, Curve, Dot, Label

POINTS_PER_CM = 72 / 2.54
# Points to a unit: the player's picture prints 15 cm wide, with its largest type at 10 pt.
PRINT_SCALE = 15 * POINTS_PER_CM / 940


def outline_width(dot: Dot) -> float:
    return min(0.42 * dot.radius, 2.2 if dot.fill == "ring" else 1.9)


def arrowhead(curve: Curve) -> list[Point]:
    """Its corners; none if the curve has no arrow."""
    if not curve.arrow:
        return []
    centre = point_on(curve.points, curve.arrow)
    forwards = tangent_on(curve.points, curve.arrow) * (ARROW_LENGTH + curve.width) / 2
    return [centre + corner * forwards for corner in (1, -1 + 0.8j, -0.6, -1 - 0.8j)]


def baseline(label: Label) -> Point:
    """The middle of the line on which the text stands."""
    return label.centre + 1j * BASELINE_DROP * label.size


def rounded(value: float, places: int = 1) -> str:
    """As short as it can be written: 2.50 is "2.5", and −0.0 is "0"."""
    text = f"{value:z.{places}f}"
    return text.rstrip("0").rstrip(".") if places else text
