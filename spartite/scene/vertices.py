"""What every picture of K_x shares: the ids of its vertices and boxes, and its host edges."""

from collections.abc import Iterable, Sequence
from itertools import combinations, product

from spartite.instance import Edge, Instance
from spartite.scene.geometry import Cubic, Point, Rect, arc
from spartite.scene.shapes import Curve, Dot
from spartite.scene.skeleton import edge_id, node_id

# A vertex of K_x, as (class, index).
Vertex = tuple[int, int]
# Where vertex k of class i stands is `places[i][k]`.
Places = Sequence[Sequence[Point]]

MOST_HOST_EDGES = 900
_DRAGGED_MARGIN = 16.0


def vertex_id(vertex: Vertex) -> str:
    return f"v{vertex[0]}.{vertex[1]}"


def box_id(i: int) -> str:
    return f"box{i}"


def with_host_edges(edges: Iterable[Edge], sizes: Sequence[int]) -> list[Edge]:
    return [(i, j) for i, j in edges if min(sizes[i], sizes[j]) > (i == j)]


def host_pairs(edges: Iterable[Edge], sizes: Sequence[int]) -> list[tuple[Vertex, Vertex]]:
    """The edges among the first `sizes[i]` vertices of each class."""
    pairs: list[tuple[Vertex, Vertex]] = []
    for i, j in edges:
        ours, theirs = ([(c, k) for k in range(sizes[c])] for c in (i, j))
        pairs += combinations(ours, 2) if i == j else product(ours, theirs)
    return pairs


def vertex_dot(
    instance: Instance, vertex: Vertex, place: Point, radius: float, ink: str, is_spare: bool
) -> Dot:
    return Dot(
        id=vertex_id(vertex),
        role="spare" if is_spare else "vertex",
        centre=place,
        radius=radius,
        fill="hollow" if is_spare else "solid",
        ink=ink,
        origin=node_id(vertex[0]),
        tooltip=vertex_tooltip(instance, vertex, is_spare),
    )


def vertex_tooltip(instance: Instance, vertex: Vertex, is_spare: bool) -> str:
    return f"{instance.names[vertex[0]]}, vertex {vertex[1] + 1}{': left out' if is_spare else ''}"


def host_edge(places: Places, a: Vertex, b: Vertex, width: float, opacity: float) -> Curve:
    return Curve(
        id=f"{vertex_id(a)}-{vertex_id(b)}",
        role="host",
        points=arc(places[a[0]][a[1]], places[b[0]][b[1]]),
        ink="faint",
        width=width,
        opacity=opacity,
        ends=(vertex_id(a), vertex_id(b)),
        origin=edge_id((a[0], b[0])),
    )


def band(edge: Edge, curve: Cubic, width: float, opacity: float = 0.24) -> Curve:
    """One stroke that stands for every edge between two classes."""
    return Curve(
        id=f"{edge_id(edge)}:band",
        role="band",
        points=curve,
        ink="faint",
        width=width,
        opacity=opacity,
        origin=edge_id(edge),
    )


def within_frame(shares: Sequence[tuple[float, float]], frame: Rect) -> list[Point]:
    """Shares of the frame as points; all are drawn in together if some lie outside it."""
    points = [frame.corners[0] + complex(x * frame.width, y * frame.height) for x, y in shares]
    if all(map(frame.grown(-_DRAGGED_MARGIN / 2).contains, points)):
        return points
    room = frame.grown(-_DRAGGED_MARGIN)
    held = Rect.holding([*points, *room.corners])
    scale = min(room.width / held.width, room.height / held.height)
    return [room.centre + (point - held.centre) * scale for point in points]
