"""The picture of K_y as the cycles grow on it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from spartite.instance import Edge
from spartite.scene.cycles.drawing import CyclesDrawing, forms_for
from spartite.scene.cycles.vertex_labels import VertexLabels, room_for_visits
from spartite.scene.discs import DiscCycles
from spartite.scene.geometry import Cubic, Rect
from spartite.scene.shapes import Label, Shape
from spartite.scene.text import Text
from spartite.scene.vertices import vertex_id
from spartite.story.context import Context, beat
from spartite.story.legs import MOST_SINGLE_EDGES, Leg
from spartite.story.pictures.host import host_in, host_note, used_of_size
from spartite.story.wording import tau

_WAITING = 0.35
_MOST_NAMED_ON_RINGS = 60
_MOST_VISITS_LABELLED = 18
_BETWEEN_LABELS = 2.0


class VertexLift:
    def __init__(self, context: Context, host: CyclesDrawing, labels_visits: bool) -> None:
        self._host, self._cycles, self._labels = host, context.cycles, VertexLabels(host)
        self.ink_of, self.note = host.ink_of, host_note(context, host, context.run.used)
        self._classes = [(shape, replace(shape, opacity=_WAITING)) for shape in host.classes()]
        self._placer = host.placer()
        self._visits: dict[str, Label] = {}
        if labels_visits:
            visits = {v: tau(j, n) for n, c in enumerate(self._cycles) for j, v in enumerate(c)}
            self._visits = self._labels.all_visits(self._placer, visits)
        tags = self._tags(context, host, _values(context, labels_visits))
        if labels_visits and (not self._visits or 0 < len(host.layout.boxes) != len(tags)):
            # There is no room for both, and the names matter more. They get their counts back.
            self._visits, values = {}, used_of_size(context)
            forms = forms_for(context.instance, values, host.layout.frame)
            tags = self._tags(context, replace(host, forms=forms), values)
        for label in tags:
            self._placer.block(label.bounds)
        self._fixed: list[Shape] = [*host.hosts(context.run.used), *tags]
        self._reached: set[str] = set()
        self._edges: list[Shape] = []
        self._head: list[Shape] = []

    def start(self, number: int) -> None:
        self._arrive(number, 0, [])

    def advance(self, number: int, leg: Leg, twins: Sequence[str]) -> None:
        """`twins` has the id of the edge of M for each move, if M is shown."""
        edges = self._host.edges[number][leg.start : leg.start + leg.length]
        self._edges += [
            replace(edge, beat=beat(k, leg.length), twin=twins[k] if twins else None)
            for k, edge in enumerate(edges)
        ]
        self._reached |= {edge.ends[1] for edge in edges}
        self._arrive(number, leg.start + leg.length, [edge.points for edge in edges])

    def shapes(self, is_final: bool = False) -> list[Shape]:
        classes = [
            shape if is_final or shape.role == "box" or shape.id in self._reached else waiting
            for shape, waiting in self._classes
        ]
        visits = [label for key, label in self._visits.items() if key in self._reached]
        return [*self._fixed, *classes, *self._edges, *visits, *([] if is_final else self._head)]

    def _tags(self, context: Context, host: CyclesDrawing, values: Sequence[Text]) -> list[Label]:
        placer = self._placer.copy()
        for label in self._visits.values():
            placer.block(label.bounds.grown(_BETWEEN_LABELS))
        if not host.is_by_cycle:
            return host.tags(placer, values)
        # Without boxes each vertex says its class, so that colour is not alone in telling it.
        is_named = context.run.order <= _MOST_NAMED_ON_RINGS
        return self._labels.names(placer, context.names) if is_named else []

    def _arrive(self, number: int, visit: int, route: Sequence[Cubic]) -> None:
        cycle = self._cycles[number]
        visit %= len(cycle)
        self._reached.add(vertex_id(cycle[visit]))
        self._head = [replace(self._labels.head(cycle[visit]), route=tuple(route))]
        if not self._visits and (
            label := self._labels.one_visit(self._placer, cycle[visit], tau(visit, number))
        ):
            self._head.append(replace(label, backed=True))


class DiscLift:
    def __init__(self, context: Context, host: DiscCycles) -> None:
        self._host, self.ink_of = host, host.ink_of
        self.note = host_note(context, host, context.run.used)
        tags = host.tags(host.placer(), used_of_size(context))
        self._fixed: list[Shape] = [*host.hosts(context.run.used), *tags]
        self._walked, self._visited = Counter[Edge](), Counter[int]()

    def start(self, number: int) -> None:
        """One vertex more or less does not show in a disc."""

    def advance(self, number: int, leg: Leg, twins: Sequence[str]) -> None:
        self._walked += leg.edge_counts()
        self._visited += leg.visit_counts()

    def shapes(self, is_final: bool = False) -> list[Shape]:
        used = [self._visited[i] for i in range(len(self._host.used))]
        shapes: list[Shape] = [*self._fixed, *replace(self._host, used=used).classes()]
        for edge, count in self._walked.items():
            stroke = self._host.strokes[edge]
            is_done = count == self._host.counts[edge]
            shapes += stroke if is_done else [replace(stroke[0], opacity=_WAITING)]
        return shapes


def lift_in(context: Context, frame: Rect) -> VertexLift | DiscLift:
    run, view = context.run, context.view
    most = MOST_SINGLE_EDGES if view.by_cycle else _MOST_VISITS_LABELLED
    labels_visits = view.visits and 0 < run.order <= most
    border = room_for_visits(tau(run.order - 1, 0), run.order) if labels_visits else 0j
    host = host_in(context, frame, _values(context, labels_visits), border)
    if isinstance(host, DiscCycles):
        return DiscLift(context, host)
    return VertexLift(context, host, labels_visits)


def _values(context: Context, labels_visits: bool) -> list[Text]:
    """Where every vertex is labelled, the counts would only be in the way."""
    return [()] * len(context.names) if labels_visits else used_of_size(context)
