"""Everything that an author chooses about a figure, checked once."""

import re
from dataclasses import dataclass

from spartite.errors import InputError
from spartite.instance import check_choice, quoted
from spartite.render.looks import LOOKS
from spartite.render.strokes import POINTS_PER_CM, PRINT_SCALE
from spartite.story import stage_named
from spartite.story.steps import Shares

MOST_PANELS = 12
# The least and the greatest value of each number.
WIDTHS = (5.0, 60.0)
HEIGHTS = (3.0, 60.0)
TYPE_SIZES = (7.0, 24.0)
COLUMNS = (1, 4)
RESOLUTIONS = (30, 2400)

# What can be hidden.
PARTS = {
    "names": "Class names",
    "values": "Sizes and values",
    "numbers": "Edge numbers",
    "visits": "Visits τ(j)",
    "titles": "Titles",
    "host": "Host edges",
    "left-over": "Left-over vertices",
}

_CM_PER_UNIT = {"cm": 1.0, "mm": 0.1, "in": 2.54, "pt": 2.54 / 72.27}
_LENGTH = re.compile(r"([0-9]{1,6}(?:\.[0-9]*)?) ?(cm|mm|in|pt)?")


@dataclass(frozen=True)
class Panel:
    """`step` counts from 1; None is the stage's last, however many it has."""

    stage: str
    step: int | None = None

    def __str__(self) -> str:
        return self.stage if self.step is None else f"{self.stage}:{self.step}"


@dataclass(frozen=True)
class Settings:
    """Lengths are in centimetres. What is None is chosen to suit the width and the panels."""

    panels: tuple[Panel, ...] = (Panel("cycles"),)
    look: str = "colour"
    width: float = 15.0
    height: float | None = None  # Of one panel, before it is cropped.
    columns: int | None = None
    type_size: float = 10.0  # Of titles and, at most, of class names, in points.
    hidden: frozenset[str] = frozenset()
    matrices: bool = False
    companion: bool | None = None
    by_cycle: bool = False
    dragged: Shares = ()
    dpi: int = 300
    transparent: bool = False
    fragment: bool = False

    def __post_init__(self) -> None:
        _check_range("The number of panels", len(self.panels), (1, MOST_PANELS), "")
        _check_range("The width", self.width, WIDTHS, " cm")
        _check_range("The height", self.height, HEIGHTS, " cm")
        _check_range("The number of columns", self.columns, COLUMNS, "")
        _check_range("The type size", self.type_size, TYPE_SIZES, " pt")
        _check_range("The resolution", self.dpi, RESOLUTIONS, " dpi")
        check_choice(self.look, LOOKS, "look")
        for part in sorted(self.hidden):
            check_choice(part, PARTS, "part")

    @property
    def scale(self) -> float:
        """Points to a unit of the Scene."""
        return PRINT_SCALE * self.type_size / 10

    def units(self, centimetres: float) -> float:
        return round(centimetres * POINTS_PER_CM / self.scale, 6)


def parse_panels(text: str) -> tuple[Panel, ...]:
    """From words such as "euler:4,cycles"."""
    return tuple(map(_panel, text.strip().removesuffix(",").split(",")))


def parse_length(text: str) -> float:
    """In centimetres, which a bare number also means."""
    length = _LENGTH.fullmatch(text.strip().lower())
    if length is None:
        raise InputError(f"{quoted(text)} is not a length such as 8.5cm, 85mm, 3.4in or 246pt.")
    return round(float(length[1]) * _CM_PER_UNIT[length[2] or "cm"], 3)


def _panel(word: str) -> Panel:
    name, colon, step = (part.strip() for part in word.partition(":"))
    stage = stage_named(name.lower())
    if colon and not re.fullmatch("[1-9][0-9]{0,99}", step):
        raise InputError(f"In {quoted(word)}, the step must be a whole number from 1.")
    return Panel(stage.id, int(step) if colon else None)


def _check_range(what: str, value: float | None, limits: tuple[float, float], unit: str) -> None:
    least, most = limits
    if value is not None and not least <= value <= most:
        raise InputError(f"{what} must be from {least:g} to {most:g}{unit}, not {quoted(value)}.")
