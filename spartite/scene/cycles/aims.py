"""What the layout of the cycles aims at, and how much each aim weighs. Lengths are in Scene units.

`benchmarks.legibility` judges the pictures by the same definition of a muddled edge.
"""

import math
from dataclasses import dataclass

# An edge is muddled if it passes over a dot, or runs beside other edges for too long.
BESIDE = 2.0  # In stroke widths, between the middles of two edges.
MOST_SHARE_BESIDE = 1 / 3
OPEN_AIR = 2.0  # In dot radii. Nearer to its own ends an edge must meet its neighbours.
# Hair lines and specks are no easier to follow, so a small picture's count as this large.
SMALL_PICTURE = 60
LEAST_STROKE = 2.0
LEAST_RADIUS = 4.0
# The layout leaves this much to spare, since print shrinks dots and thickens strokes.
SAFETY = 1.12

# The spacing is the distance between neighbours in a row. Make it as wide as the panel allows,
WIDEST_SPACING = 120.0
LEAST_SPACING = 2.0  # Below this, the picture condenses to one disc a class.
MOST_UNEVEN = 2.2  # but keep it alike in all parts.
SPACING_FOR_WHOLE_NAMES = 9.0  # Below this, names get less room than they ask for.
# Rows are long and the gaps between them short. In spacings:
GAP_IN_CROWN = 1.35
LEAST_GAP_BETWEEN_COLUMNS = 1.7
LEAST_GAP_IF_ROWS_GROW = 0.9
WIDEST_GAP_BETWEEN_COLUMNS = 4.0
WIDEST_GAP = 210.0
BETWEEN_PARTS = 16.0

# Sharing out the panel: the logarithm of the spacing, plus so much for each other aim.
ARRANGEMENT_AS_DRAWN = 1.0
ARRANGEMENT_IF_AUTOMATIC = 0.12
FILLING_THE_PANEL = 0.1
AMPLE_SPACING = 42.0  # More than this is not worth rearranging for.

# A ring of classes becomes a spiral if this share of its edges lies in whole laps.
LEAST_SHARE_IN_LAPS = 0.45

# Columns and spirals give way to a crown when more than this share of their edges is muddled.
MOST_MUDDLED_SHARE = 0.06

# Putting the classes of a crown on tracks: the cost of
ONE_MORE_TRACK = 3.0
JUMPING_A_TRACK = 1.0  # for the root of the number of edges that do.

# Bending an edge that is muddled: the cost of
OVER_A_DOT = 10.0
NEAR_A_DOT = 0.6
RUNNING_BESIDE = 2.0  # its whole length beside others,
BENDING = 0.5  # and a bulge as high as the edge is long.


@dataclass(frozen=True)
class Scale:
    """The lengths that follow from a spacing."""

    spacing: float

    @property
    def radius(self) -> float:
        """Of a dot."""
        return min(6.5, max(0.22 * self.spacing, min(LEAST_RADIUS, 0.34 * self.spacing)))

    @property
    def padding(self) -> float:
        """From the middle of a dot to the side of its box."""
        return self.radius + min(7.5, 0.2 * self.spacing + 1.5)

    @property
    def least_gap(self) -> float:
        """From one row to the next, so that the edges show between their boxes."""
        return 2 * self.padding + self.spacing / 2 + 8

    @property
    def widest_gap(self) -> float:
        """Between close rows of dots, long edges would leave at tiny angles."""
        spacings = min(WIDEST_GAP_BETWEEN_COLUMNS, 1.2 + self.spacing / 12)
        return min(WIDEST_GAP, spacings * self.spacing)

    @property
    def spare_spacing(self) -> float:
        """Left-over vertices have no edges, and stand closer."""
        return 3.1 * self.radius

    @property
    def text_share(self) -> float:
        """How much of the room that a name asks for it gets. In a crowd, the cycles come first."""
        return min(1.0, self.spacing / SPACING_FOR_WHOLE_NAMES)


def stroke_width(vertex_count: int, radius: float) -> float:
    """Thinner where there are many vertices, or where they stand close and so are small."""
    by_count = min(2.8, max(0.9, 15 / math.sqrt(vertex_count or 1)))
    return min(by_count, max(LEAST_STROKE, 0.44 * radius))
