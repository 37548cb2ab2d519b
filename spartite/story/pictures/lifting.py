"""The picture of K_y as the cycles grow on it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from spartite.instance import Edge
from spartite.scene.blowup import vertex_id
from spartite.scene.clusters import Vertex
from spartite.scene.geometry import Cubic, Point, sides_of
from spartite.scene.labels import Placer, extent_of
from spartite.scene.metrics import MEDIUM, SMALL
from spartite.scene.shapes import Dot, Label, Role, Shape
from spartite.scene.text import Text, say
from spartite.story.context import Context, beat
from spartite.story.legs import MOST_SINGLE_EDGES, Leg
from spartite.story.pictures.host import DiscHost, Host, VertexHost, class_tags, used_of_size

_WAITING = 0.35
_CLEAR = 2.8  # Between a vertex and its labels.
_MOST_NAMED_ON_RINGS = 60


def tau(visit: int) -> Text:
    return say("$τ({})$", visit)


def room_for_visits(context: Context) -> Point:
    """What a label τ(j) needs beside a box; nothing if the vertices are too many to label."""
    run = context.run
    is_roomy = context.view.by_cycle or run.order <= 16 or max(run.used) <= 5
    if not (context.view.visits and 0 < run.order <= MOST_SINGLE_EDGES and is_roomy):
        return 0j
    return extent_of([tau(context.run.order)], _visit_sizes(context.run.order)[0]) + 7 + 7j


def _visit_sizes(order: int) -> tuple[float, ...]:
    return (MEDIUM, SMALL) if order <= 12 else (SMALL,)


class VertexLift:
    def __init__(self, context: Context, host: VertexHost) -> None:
        run = context.run
        self._host, self._cycles = host, context.cycles
        self._classes = [(s, replace(s, opacity=_WAITING)) for s in host.classes(run.used)]
        self._placer = host.placer()
        host.cover(self._placer)
        self._placer.avoid([side for box in host.anchors for side in sides_of(box)], 1.2)
        self._anchors = [host.drawing.anchor(v).grown(_CLEAR) for v in host.drawing.vertices]
        self._visits = self._all_visit_labels() if room_for_visits(context) else {}
        tags = self._tags(context)
        if self._visits and 0 < len(host.anchors) != len(tags):
            self._visits = {}  # The names matter more.
            tags = self._tags(context)
        for label in tags:
            self._placer.block(label.bounds)
        self._fixed: list[Shape] = [*host.host_edges(context.instance.edges, run.used), *tags]
        self._reached: set[str] = set()
        self._edges: list[Shape] = []
        self._head: list[Shape] = []

    def start(self, number: int) -> None:
        self._arrive(number, 0, [])

    def advance(self, number: int, leg: Leg) -> None:
        edges = self._host.cycle_edges[number][leg.start : leg.start + leg.length]
        self._edges += [replace(edge, beat=beat(k, leg.length)) for k, edge in enumerate(edges)]
        self._reached |= {edge.ends[1] for edge in edges}
        self._arrive(number, leg.start + leg.length, [edge.points for edge in edges])

    def shapes(self, is_final: bool = False) -> list[Shape]:
        classes = [
            shape if is_final or shape.role == "box" or shape.id in self._reached else waiting
            for shape, waiting in self._classes
        ]
        visits = [label for key, label in self._visits.items() if key in self._reached]
        return [*self._fixed, *classes, *self._edges, *visits, *([] if is_final else self._head)]

    def _tags(self, context: Context) -> list[Label]:
        placer = self._placer.copy()
        for label in self._visits.values():
            placer.block(label.bounds.grown(6))
        values = [()] * len(context.names) if self._visits else used_of_size(context)
        tags = class_tags(context, placer, self._host.anchors, values)
        return tags or self._ring_names(context, placer)

    def _arrive(self, number: int, visit: int, route: Sequence[Cubic]) -> None:
        cycle, drawing = self._cycles[number], self._host.drawing
        vertex = cycle[visit % len(cycle)]
        self._reached.add(vertex_id(vertex))
        radius, place = drawing.radius + 4.5, drawing.place(vertex)
        self._head = [
            Dot(
                id="head",
                role="marker",
                centre=place,
                radius=radius,
                fill="ring",
                route=tuple(route),
                follows=vertex_id(vertex),
            )
        ]
        if not self._visits and (
            label := self._visit_label(self._placer.copy(), vertex, visit % len(cycle), MEDIUM, 60)
        ):
            self._head.append(replace(label, backed=True))

    def _all_visit_labels(self) -> dict[str, Label]:
        """τ(j) at every vertex, or nothing if one of them has no room."""
        for size in _visit_sizes(sum(map(len, self._cycles))):
            placer, labels = self._placer.copy(), {}
            for visit, vertex in (pair for cycle in self._cycles for pair in enumerate(cycle)):
                if (label := self._visit_label(placer, vertex, visit, size, 17)) is None:
                    break
                labels[vertex_id(vertex)] = replace(label, backed=placer.is_crossed(label.bounds))
            else:
                return labels
        return {}

    def _visit_label(
        self, placer: Placer, vertex: Vertex, visit: int, size: float, reach: float
    ) -> Label | None:
        return self._beside(
            placer, vertex, f"{vertex_id(vertex)}:visit", tau(visit), size, reach, "visit"
        )

    def _ring_names(self, context: Context, placer: Placer) -> list[Label]:
        """Without boxes each vertex says its class, so that colour is not alone in telling it."""
        if context.run.order > _MOST_NAMED_ON_RINGS:
            return []
        labels = [
            self._beside(
                placer,
                vertex,
                f"{vertex_id(vertex)}:name",
                context.names[vertex[0]],
                MEDIUM,
                10,
                "name",
            )
            for cycle in self._cycles
            for vertex in cycle
        ]
        return [label for label in labels if label]

    def _beside(
        self,
        placer: Placer,
        vertex: Vertex,
        key: str,
        text: Text,
        size: float,
        reach: float,
        role: Role,
    ) -> Label | None:
        drawing = self._host.drawing
        group = (
            drawing.places[vertex[0]]
            if drawing.boxes
            else [drawing.place(v) for c in self._cycles if vertex in c for v in c]
        )
        outward = drawing.place(vertex) - sum(group) / len(group)
        row = group[-1] - group[0]
        if drawing.boxes and all(abs(((p - group[0]) * row.conjugate()).imag) < 1 for p in group):
            outward = drawing.place(vertex) - drawing.frame.centre
            outward = 1j * row * (outward / row).imag if row else outward
        outward *= -1 if role == "visit" and not drawing.boxes else 1
        anchor = drawing.anchor(vertex).grown(_CLEAR)
        centre = placer.beside(anchor, extent_of([text], size), outward, reach, self._anchors)
        if centre is None:
            return None
        return Label(
            id=key, role=role, centre=centre, text=text, size=size, follows=vertex_id(vertex)
        )


class DiscLift:
    def __init__(self, context: Context, host: DiscHost) -> None:
        self._host, self._counts = host, context.run.counts
        placer = host.placer()
        tags = class_tags(context, placer, host.anchors, used_of_size(context))
        self._fixed: list[Shape] = [
            *host.host_edges(context.instance.edges, context.run.used),
            *tags,
        ]
        self._strokes: Mapping[Edge, list[Shape]] = host.strokes(placer)
        self._walked, self._visited = Counter[Edge](), Counter[int]()

    def start(self, number: int) -> None:
        """One vertex more or less does not show in a disc."""

    def advance(self, number: int, leg: Leg) -> None:
        self._walked += leg.edge_counts()
        self._visited += leg.visit_counts()

    def shapes(self, is_final: bool = False) -> list[Shape]:
        used = [self._visited[i] for i in range(len(self._host.anchors))]
        shapes: list[Shape] = [*self._fixed, *self._host.classes(used)]
        for edge, count in self._walked.items():
            stroke = self._strokes[edge]
            shapes += (
                stroke if count == self._counts[edge] else [replace(stroke[0], opacity=_WAITING)]
            )
        return shapes


def lift_on(context: Context, host: Host) -> VertexLift | DiscLift:
    return VertexLift(context, host) if isinstance(host, VertexHost) else DiscLift(context, host)
