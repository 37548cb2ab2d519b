"""The styles at the top of a TikZ picture. Each holds what most shapes of its kind share."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import cycle

from spartite.render.looks import Look
from spartite.render.strokes import outline_width, rounded
from spartite.scene.shapes import RIM, Box, Curve, Dot, Label, MatrixShape, Shape

# An aspect of a shape, such as its width, and the TikZ options that set it.
Aspects = dict[str, str]

# Several roles share their names with TikZ's own keys.
_NAMES = {
    "band": "host band",
    "box": "class box",
    "host": "host edge",
    "edge": "graph edge",
    "cycle": "cycle edge",
    "path": "path edge",
    "spare": "left-over vertex",
    "node": "graph node",
    "number": "number label",
    "visit": "visit label",
    "name": "name label",
    "title": "panel title",
    "matrix": "incidence matrix",
}
_DEFAULTS = {"opacity=1", "solid", "black", "text=black", "fill=none", "scale=1"}
_TEX_POINTS = 72.27 / 72
_KNOWN_COLOURS = {"#000000": "black", "#ffffff": "white", "#0000ff": "blue"}


class Styles:
    def __init__(self, shapes: Iterable[Shape], look: Look, scale: float) -> None:
        self._look, self._scale = look, scale
        self._colours: dict[str, str] = {}  # Names, by value.
        self._kinds: dict[tuple[str, str], str] = {}
        tallies = defaultdict[str, defaultdict[str, Counter[str]]](lambda: defaultdict(Counter))
        for shape in shapes:
            for aspect, option in self._options(shape).items():
                tallies[self.name_of(shape)][aspect][option] += 1
        self._styles = {
            name: {aspect: tally.most_common(1)[0][0] for aspect, tally in aspects.items()}
            for name, aspects in tallies.items()
        }

    def name_of(self, shape: Shape) -> str:
        """Of its style: its role, with a word more if shapes of another form have that too."""
        form = shape.fill if isinstance(shape, Dot) else type(shape).__name__.lower()
        if (shape.role, form) not in self._kinds:
            name = _NAMES.get(shape.role, shape.role)
            is_taken = name in self._kinds.values()
            self._kinds[shape.role, form] = f"{form} {name}" if is_taken else name
        return self._kinds[shape.role, form]

    def options_of(self, shape: Shape) -> str:
        """Its style, and where it differs from that."""
        name = self.name_of(shape)
        own = self._options(shape).items()
        return ", ".join([name, *(text for key, text in own if text != self._styles[name][key])])

    def colour(self, ink: str) -> str:
        value = self._look.palette[ink]
        if value in _KNOWN_COLOURS:
            return _KNOWN_COLOURS[value]
        stem = ink.rstrip("0123456789")
        name = ink if stem == ink else f"{stem}{int(ink.removeprefix(stem)) + 1}"
        return self._colours.setdefault(value, name)

    def definitions(self) -> list[str]:
        return [
            f"{name}/.style={{{', '.join(o for o in style.values() if o not in _DEFAULTS)}}},"
            for name, style in self._styles.items()
        ]

    def colour_definitions(self) -> list[str]:
        """Of the colours that have been asked for."""
        return [
            rf"\definecolor{{{name}}}{{HTML}}{{{value[1:].upper()}}}"
            for value, name in self._colours.items()
        ]

    def _options(self, shape: Shape) -> Aspects:
        colour = self.colour(shape.ink)
        match shape:
            case Dot():
                options = self._dot(shape, colour)
            case Curve():
                options = {"colour": colour} | self._stroke(shape) | {"cap": "line cap=round"}
            case Box():
                corner = min(shape.corner, shape.bounds.width / 2, shape.bounds.height / 2)
                options = {"colour": f"draw={colour if shape.width else 'none'}"}
                options |= self._stroke(shape)
                tint = f"{colour}!{round(100 * shape.tint)}!" if shape.tint > 0 else ""
                options["fill"] = f"fill={tint}{self.colour('paper')}"
                options["corner"] = f"rounded corners={self._points(corner)}"
            case Label():
                options = {"colour": f"text={colour}"} | self._type(shape.size, 12)
                options["form"] = "anchor=base, inner sep=0.5pt"
                options["fill"] = f"fill={self.colour('paper') if shape.backed else 'none'}"
            case MatrixShape():
                options = self._type(shape.size, 10.5) | {"form": "inner sep=1pt"}
        return options | {"opacity": f"opacity={rounded(shape.opacity, 2)}"}

    def _dot(self, dot: Dot, colour: str) -> Aspects:
        """A bare colour would set both the outline and the fill, and undo the style's paper."""
        paper = self.colour("paper")
        line = 0.0 if dot.fill == "solid" else outline_width(dot)
        options = {"form": "circle, inner sep=0pt"}
        options["colour"] = f"{'draw' if line else 'fill'}={colour}"
        if dot.fill in ("hollow", "half"):
            options["inside"] = f"fill={paper}"
        if dot.fill == "half":
            box = "path picture bounding box"
            left = rf"\fill[{colour}] ({box}.north) rectangle ({box}.south west);"
            options["half"] = f"path picture={{{left}}}"
        options["size"] = f"minimum size={self._points(2 * dot.radius - line)}"
        if line:
            options["width"] = f"line width={self._points(line)}"
        if dot.fill != "ring":
            rim = self._points(2 * RIM * dot.radius + line)
            options["rim"] = f"preaction={{draw={paper}, line width={rim}}}"
        return options

    def _stroke(self, shape: Curve | Box) -> Aspects:
        dashes = zip(cycle(("on", "off")), map(self._points, self._look.dashes(shape)))
        pattern = " ".join(word for dash in dashes for word in dash)
        return {
            "width": f"line width={self._points(shape.width, 2)}",
            "dashes": f"dash pattern={pattern}" if pattern else "solid",
        }

    def _type(self, size: float, leading: float) -> Aspects:
        """Scaled from 10 pt, since Computer Modern's smaller sizes are wider than the room kept."""
        share = round(size * self._scale * _TEX_POINTS / 10, 2)
        font = rf"font=\fontsize{{10}}{{{leading}}}\selectfont"
        return {"font": font, "size": f"scale={rounded(share, 2)}"}

    def _points(self, length: float, places: int = 1) -> str:
        return f"{rounded(length * self._scale, places)}pt"
