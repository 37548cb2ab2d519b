"""The three looks of an exported picture: what its inks are, and how its strokes are dashed."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from spartite.render.wire import Primitive
from spartite.scene.shapes import Box, Curve, Dot, Shape
from spartite.scene.theme import LIGHT

# Dashes and gaps, in stroke widths. Caps are round, so a dash of 0 is a dot. The gaps are
# short, since the eye has to follow the line.
_CYCLE_PATTERNS = (
    (),
    (5.0, 1.9),
    (2.0, 1.9),
    (5.0, 1.9, 0.0, 1.9),
    (0.0, 1.8),
    (5.0, 1.9, 0.0, 1.9, 0.0, 1.9),
)


@dataclass(frozen=True)
class Look:
    """In a `plain` look classes have no colour; in a `patterned` one dashes tell cycles apart."""

    title: str
    palette: Mapping[str, str]
    plain: bool = False
    patterned: bool = False

    def dressed(self, shape: Shape) -> Shape:
        """Black is heavier than a hue, so without colour dots shrink and hued fills pale."""
        if not self.plain:
            return shape
        is_hued = shape.ink.startswith("class")
        if isinstance(shape, Box) and shape.role == "box" and is_hued:
            return replace(shape, tint=0.0, width=0.8 * shape.width)
        if isinstance(shape, Box) and is_hued:
            return replace(shape, tint=0.45 * shape.tint)
        if isinstance(shape, Dot) and shape.kind == "disc":
            return replace(shape, ink="faint" if shape.fill == "solid" else "muted")
        if isinstance(shape, Dot) and shape.role in ("node", "vertex", "spare"):
            return replace(shape, radius=min(shape.radius, 2.6 + 0.36 * shape.radius))
        return shape

    def dashes(self, shape: Primitive) -> tuple[float, ...]:
        if isinstance(shape, Box) and shape.dashed:
            return 6.0, 4.0
        if not isinstance(shape, Curve):
            return ()
        if shape.dashed:
            return 1.6 * shape.width + 2, 2 * shape.width + 1
        if self.patterned and shape.ink.startswith("cycle"):
            pattern = _CYCLE_PATTERNS[int(shape.ink.removeprefix("cycle")) % len(_CYCLE_PATTERNS)]
            return tuple(length * max(shape.width, 1.2) for length in pattern)
        return ()

    def tinted(self, ink: str, share: float) -> str:
        """Paper with this share of the ink mixed in."""
        pairs = zip(
            *(bytes.fromhex(self.palette[name][1:]) for name in (ink, "paper")), strict=True
        )
        return "#" + bytes(round(share * a + (1 - share) * b) for a, b in pairs).hex()


def _plain_palette(strong: str, against: str) -> dict[str, str]:
    basics = {"paper": "#ffffff", "muted": "#666666", "faint": "#b0b0b0", "against": against}
    return {
        ink: basics.get(ink, strong if ink.startswith(("accent", "cycle")) else "#000000")
        for ink in LIGHT
    }


COLOUR = Look("Colour", LIGHT)
LOOKS = {
    "colour": COLOUR,
    "paper": Look("Blue on grey", _plain_palette("#0000ff", "#008c00"), plain=True),
    "mono": Look("Black and white", _plain_palette("#000000", "#000000"), True, patterned=True),
}
