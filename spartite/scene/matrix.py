"""A matrix as simpler shapes, for the targets that cannot typeset one themselves."""

from spartite.scene.geometry import Rect
from spartite.scene.metrics import text_width
from spartite.scene.shapes import Curve, Label, MatrixShape
from spartite.scene.text import Span, Text

_CELL = 1.05
_BRACKET = 0.8


def matrix_extent(lead: Text, rows: int, columns: int, size: float) -> tuple[float, float]:
    return text_width(lead, size) + size * (columns * _CELL + 2 * _BRACKET), size * rows * _CELL


def matrix_parts(matrix: MatrixShape) -> list[Label | Curve]:
    box, size = matrix.bounds, matrix.size
    lead_width = text_width(matrix.lead, size)
    cells = Rect(
        box.left + lead_width + _BRACKET * size, box.top, box.right - _BRACKET * size, box.bottom
    )
    lead_centre = complex(box.left + lead_width / 2, box.centre.imag)
    parts: list[Label | Curve] = [
        Label(id=matrix.id, role="matrix", centre=lead_centre, text=matrix.lead, size=size)
    ]
    for x, side in ((cells.left, -1), (cells.right, 1)):
        top, bottom = complex(x, box.top), complex(x, box.bottom)
        bulge, drop = side * 0.6 * size, 1j * min(box.height / 4, 1.2 * size)
        points = (top, top + bulge + drop, bottom + bulge - drop, bottom)
        parts.append(Curve(id=f"{matrix.id}:{side}", role="matrix", points=points, width=1.1))
    for r, row in enumerate(matrix.rows):
        for c, entry in enumerate(row):
            is_marked = c in matrix.marked_columns
            parts.append(
                Label(
                    id=f"{matrix.id}:{r}:{c}",
                    role="matrix",
                    centre=cells.corners[0] + complex(c + 0.5, r + 0.5) * _CELL * size,
                    text=(Span(str(entry), "symbol"),),
                    size=size,
                    ink="accent" if is_marked else "ink" if entry else "muted",
                )
            )
    return parts
