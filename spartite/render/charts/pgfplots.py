"""A Chart of two axes as pgfplots source, with its numbers in place for an author to edit."""

from collections.abc import Iterator, Sequence

from spartite.render.charts.model import Annotation, Axis, Chart, Series
from spartite.render.latex import latex_text
from spartite.scene.text import Text
from spartite.scene.theme import LIGHT

_DOCUMENT = r"""\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern}
\usepackage{pgfplots}
\pgfplotsset{compat=1.16}
\begin{document}
\setbox0\hbox{%%
%% To use the chart in an article, load pgfplots and copy this tikzpicture.
%s}
%% The page is cropped to the chart.
\pdfpagewidth\dimexpr\wd0+8pt\relax
\pdfpageheight\dimexpr\ht0+\dp0+8pt\relax
\hoffset\dimexpr4pt-1in\relax
\voffset\hoffset
\shipout\box0
\end{document}
"""
_STYLE = (
    "width=11cm, height=6.5cm, scale only axis, axis lines*=left, clip=false, scaled ticks=false",
    r"grid=major, grid style={black!10}, tick align=outside, font=\small",
    "legend cell align=left, legend style={at={(0,1.03)}, anchor=south west, draw=none",
    "  column sep=2pt, /tikz/every even column/.append style={column sep=1em}}",
)
_MARKS = {"circle": "o", "wedge": "triangle"}
_POINTS_PER_PIXEL = 0.5


def pgfplots_document(chart: Chart) -> str:
    """A complete document, which compiles with pdflatex."""
    origin = [_origin(axis) for axis in chart.axes]
    inks = {series.ink for series in chart.series} | {note.ink for note in chart.notes}
    options = [*_STYLE, "legend columns=3"]
    for letter, axis, start in zip("xy", chart.axes, origin, strict=True):
        options += _axis(letter, axis, start)
    lines = [rf"\definecolor{{{ink}}}{{HTML}}{{{LIGHT[ink][1:].upper()}}}" for ink in sorted(inks)]
    if any(origin):
        lines.append(f"% Coordinates count from {tuple(origin)}.")
    lines += [r"\begin{axis}[", *(f"  {option}," for option in options), "]"]
    for series in chart.legend:
        area = ", area legend" if series.tint else ""
        lines.append(rf"\addlegendimage{{{_style(series)}{area}}}")
        lines.append(rf"\addlegendentry{{{_text(series.name)}}}")
    lines += [_plot(series, origin) for series in chart.series if series.marks]
    lines += [_note(note, origin) for note in chart.notes]
    body = "\n".join([*lines, r"\end{axis}"]).replace("\n", "\n  ")
    return _DOCUMENT % f"\\begin{{tikzpicture}}\n  {body}\n\\end{{tikzpicture}}%\n"


def _origin(axis: Axis) -> int:
    """TeX keeps about five digits, too few for a narrow range far from 0."""
    return int(axis.low) if axis.low > 100 * (axis.high - axis.low) else 0


def _axis(letter: str, axis: Axis, start: int) -> Iterator[str]:
    yield f"{letter}label={{{_text(axis.title)}}}"
    yield f"{letter}min={axis.low - start:.7g}, {letter}max={axis.high - start:.7g}"
    yield f"{letter}tick={{{','.join(f'{value - start:.7g}' for value, _ in axis.ticks)}}}"
    labels = ",".join(f"{{{_text(label)}}}" for _, label in axis.ticks)
    yield f"{letter}ticklabels={{{labels}}}"


def _style(series: Series) -> str:
    options = [f"color={series.ink}"]
    if series.tint:
        options += ["draw=none", f"fill={series.ink}", f"fill opacity={series.tint}"]
    elif series.line:
        options += [series.line, f"line width={series.width * _POINTS_PER_PIXEL:g}pt"]
    else:
        options.append("only marks")
    if series.marker:
        shape = _MARKS.get(series.marker, series.marker)
        mark = shape if series.hollow else f"{shape}*".removeprefix("o")
        radius = series.size * _POINTS_PER_PIXEL / (2 if shape in ("o", "square") else 1.5)
        turn = ", rotate=180" if series.marker == "wedge" else ""
        options += [f"mark={mark}", f"mark size={radius:.2g}pt"]
        options.append(f"mark options={{solid, line width=0.5pt{turn}}}")
    return ", ".join(options)


def _plot(series: Series, origin: Sequence[int]) -> str:
    options, rows = f"{_style(series)}, forget plot", []
    if any(mark.interval for mark in series.marks):
        options += ", error bars/.cd, y dir=both, y explicit"
    for mark in series.marks:
        rows.append(_point(mark.at, origin))
        if mark.interval:
            below, above = (abs(end - mark.at[1]) for end in mark.interval)
            rows[-1] += f" += (0,{above:.7g}) -= (0,{below:.7g})"
    return "\n  ".join([rf"\addplot[{options}] coordinates {{", *rows]) + "\n};"


def _note(note: Annotation, origin: Sequence[int]) -> str:
    place = f"(axis cs:{_point(note.at, origin)[1:]}"
    style = f"{note.side}={note.gap * _POINTS_PER_PIXEL:g}pt, inner sep=1pt, {note.ink}"
    return rf"\node[{style}] at {place} {{{_text(note.text)}}};"


def _point(at: Sequence[float], origin: Sequence[int]) -> str:
    return f"({at[0] - origin[0]:.7g},{at[1] - origin[1]:.7g})"


def _text(text: Text) -> str:
    return latex_text(text).replace("p̂", r"\hat p")
