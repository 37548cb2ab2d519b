"""A Scene as TikZ that an author can go on editing: named styles, named points, round numbers.

A picture needs only `\\usepackage{tikz}`. It holds no `#` parameter and no active character of
babel's, so it also compiles inside a Beamer frame.
"""

import re
import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from string import Template

from spartite.render.latex import latex_text
from spartite.render.looks import COLOUR, Look
from spartite.render.strokes import POINTS_PER_CM, PRINT_SCALE, arrowhead, baseline, rounded
from spartite.render.tikz_styles import Styles
from spartite.scene.geometry import Cubic, Point, is_straight
from spartite.scene.shapes import Box, Curve, Dot, Label, MatrixShape, Scene, Shape
from spartite.scene.slab import Slab

_FEWEST_IN_A_LOOP = 4
# LaTeX makes \@nodocument mean \relax at \begin{document}.
_DOCUMENT = Template(r"""% Compile this file alone, or \input it in a document that loads tikz.
\expandafter\ifx\csname @nodocument\endcsname\relax\else
\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern}
\usepackage{tikz}
\usepackage[papersize={$paper},margin=0pt]{geometry}
\pagestyle{empty}
\setlength{\topskip}{0pt}
\newcommand{\spartitealone}{}
\begin{document}
\noindent
\fi
$picture\ifdefined\spartitealone\else\expandafter\endinput\fi
\end{document}
""")


def tikz_picture(scene: Scene, look: Look = COLOUR, scale: float = PRINT_SCALE) -> str:
    """One `tikzpicture` of the scene's size, with its own styles and colours."""
    shapes = [look.dressed(shape) for shape in scene.shapes]
    styles = Styles(shapes, look, scale)
    pen = _Pen(scene, styles, scale)
    body = []
    for name, layer in groupby(shapes, styles.name_of):
        body += ["", f"% {name}", *pen.draw(list(layer))]
    lines = [
        *styles.colour_definitions(),
        rf"\useasboundingbox (0,0) rectangle {pen.place(complex(scene.width, 0))};",
        *pen.coordinates(),
        *body,
    ]
    head = [r"\begin{tikzpicture}[", *(f"  {line}" for line in styles.definitions()), "]"]
    indented = [f"  {line}" if line else "" for line in lines]
    return "\n".join([*head, *indented, "\\end{tikzpicture}%\n"])


def tikz_document(picture: str, width: float, height: float) -> str:
    """A complete document, cropped to a picture of this size in points. Within another
    document it gives the picture alone."""
    paper = ",".join(f"{rounded(side / POINTS_PER_CM + 0.04, 2)}cm" for side in (width, height))
    return _DOCUMENT.substitute(paper=paper, picture=picture)


class _Pen:
    """Writes shapes in centimetres with y up, hanging them on the named points where it can."""

    def __init__(self, scene: Scene, styles: Styles, scale: float) -> None:
        self._height, self._styles, self._unit = scene.height, styles, scale / POINTS_PER_CM
        self._names: dict[str, str] = {}  # By place.
        self._dots = {shape.id: shape.centre for shape in scene.shapes if isinstance(shape, Dot)}
        taken = Counter[str]()
        for key, centre in self._dots.items():
            if self.place(centre) not in self._names:
                name = _point_name(key)
                taken[name] += 1
                self._names[self.place(centre)] = (
                    f"{name}x{taken[name]}" if taken[name] > 1 else name
                )

    def coordinates(self) -> list[str]:
        return [rf"\coordinate ({name}) at {place};" for place, name in self._names.items()]

    def place(self, point: Point) -> str:
        return self._offset(point - 1j * self._height)

    def draw(self, shapes: Sequence[Shape]) -> Iterator[str]:
        for options, alike in groupby(shapes, self._styles.options_of):
            run = list(alike)
            lists = [self._loop_item(shape) for shape in run]
            items = [item for item in lists if item]
            if len(items) >= _FEWEST_IN_A_LOOP:
                run = [shape for shape, item in zip(run, lists, strict=True) if not item]
                yield from _loop(items, options)
            for shape in run:
                yield from self._commands(shape, options)

    def _commands(self, shape: Shape, options: str) -> Iterator[str]:
        match shape:
            case Dot():
                yield rf"\node[{options}] at {self._point(shape.centre)} {{}};"
            case Curve():
                yield rf"\draw[{options}] {self._way(shape)};"
                if corners := arrowhead(shape):
                    outline = " -- ".join(map(self.place, corners))
                    yield rf"\fill[{self._styles.colour(shape.ink)}] {outline} -- cycle;"
            case Box(slab=Slab(is_upright=False) as slab):
                sides = [self._side(curve) for curve in slab.outline]
                yield rf"\draw[{options}, sharp corners] {self.place(slab.outline[0][0])}"
                yield from (f"  {side}" for side in sides)
                yield "  -- cycle;"
            case Box():
                start, end = map(self.place, shape.bounds.corners)
                yield rf"\draw[{options}] {start} rectangle {end};"
            case Label():
                text = latex_text(shape.text, self._styles.colour)
                yield rf"\path {self._label_place(shape)} node[{options}] {{{text}}};"
            case MatrixShape():
                yield from self._matrix(shape, options)

    def _loop_item(self, shape: Shape) -> str | None:
        if isinstance(shape, Dot):
            return self._names[self.place(shape.centre)]
        if isinstance(shape, Curve) and not shape.arrow and is_straight(shape.points):
            start, end = (self._names.get(self.place(point)) for point in shape.points[::3])
            return f"{start}/{end}" if start and end else None
        return None

    def _way(self, curve: Curve) -> str:
        start, first, second, end = curve.points
        if is_straight(curve.points):
            return f"{self._point(start)} -- {self._point(end)}"
        controls = f"+{self._offset(first - start)} and +{self._offset(second - end)}"
        return f"{self._point(start)} .. controls {controls} .. {self._point(end)}"

    def _side(self, curve: Cubic) -> str:
        _, first, second, end = map(self.place, curve)
        return f"-- {end}" if is_straight(curve) else f".. controls {first} and {second} .. {end}"

    def _label_place(self, label: Label) -> str:
        owner = self._dots.get(label.follows or label.owner or "")
        if owner is None:
            return self.place(baseline(label))
        return f"{self._point(owner)} +{self._offset(baseline(label) - owner)}"

    def _matrix(self, matrix: MatrixShape, options: str) -> Iterator[str]:
        marked = rf"\textcolor{{{self._styles.colour('accent')}}}{{\mathbf{{%s}}}}"
        yield rf"\node[{options}] at {self.place(matrix.bounds.centre)} {{%"
        yield rf"  \setlength{{\arraycolsep}}{{0.26em}}{latex_text(matrix.lead)}%"
        yield rf"  $\left(\begin{{array}}{{@{{}}*{{{len(matrix.rows[0])}}}{{c}}@{{}}}}"
        for row in matrix.rows:
            entries = [
                marked % entry if column in matrix.marked_columns else str(entry)
                for column, entry in enumerate(row)
            ]
            yield f"    {' & '.join(entries)} \\\\"
        yield r"  \end{array}\right)$};"

    def _point(self, point: Point) -> str:
        place = self.place(point)
        return f"({self._names[place]})" if place in self._names else place

    def _offset(self, step: Point) -> str:
        return f"({rounded(step.real * self._unit, 2)},{rounded(-step.imag * self._unit, 2)})"


def _loop(items: Sequence[str], options: str) -> Iterator[str]:
    is_pairs = "/" in items[0]
    head = r"\foreach \from/\to in" if is_pairs else r"\foreach \point in"
    yield from textwrap.wrap(
        f"{head} {{{', '.join(items)}}}", 94, subsequent_indent="    ", break_on_hyphens=False
    )
    command = r"\draw[%s] (\from) -- (\to);" if is_pairs else r"\node[%s] at (\point) {};"
    yield f"  {{{command % options}}}"


def _point_name(key: str) -> str:
    """Ids count from 0, and authors from 1. TikZ gives "." and ":" in a name other meanings."""
    counted = re.sub(r"\d+", lambda number: str(int(number[0]) + 1), key)
    return re.sub(r"[^A-Za-z0-9]+", "-", counted).strip("-")
