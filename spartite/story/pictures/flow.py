"""The picture of the flow network as the b-matching grows."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from spartite.instance import edge_between
from spartite.scene.bipartite import LEFT, RIGHT, BipartiteDrawing, arcs_of, copy_id
from spartite.scene.geometry import backwards
from spartite.scene.labels import Spot, extent_of
from spartite.scene.metrics import MEDIUM, SMALL
from spartite.scene.shading import shading
from spartite.scene.shapes import Curve, Shape
from spartite.scene.text import brief_number, say
from spartite.solver import Arc
from spartite.story.context import Context, beat
from spartite.story.steps import Invariant

_LEAST_SHARE_NUMBERED = 0.6


class FlowEdges:
    """The edges of B, with a spot for d on each of those `used`, clear of all other edges."""

    def __init__(self, drawing: BipartiteDrawing, context: Context, used: Iterable[Arc]) -> None:
        self._drawing, self._links = drawing, arcs_of(context.skeleton.curves)
        self._spots: dict[Arc, Spot] = {}
        self.note: str | None = None
        used = sorted(used)
        if not drawing.size:
            return
        for links, size in (self._links, MEDIUM), (self._links, SMALL), (used, SMALL):
            spots = _spots(drawing, links, used, min(size, drawing.size))
            if len(spots) == len(used):
                break
        if len(spots) < _LEAST_SHARE_NUMBERED * len(used):
            self.note = "B is too crowded to show d on its edges."
            return
        if len(spots) < len(used):
            self.note = "Unused edges of B are left out, and so is d where edges crowd."
        elif len(links) < len(self._links):
            self.note = "Unused edges of B are left out, to make room for d."
        self._links, self._spots = links, spots

    def shapes(self, flow: Counter[Arc]) -> list[Shape]:
        """Faint where d is 0, and otherwise strong and labelled."""
        shapes: list[Shape] = []
        for link in self._links:
            edge = self._drawing.edge(link, *(("ink", 1.1) if flow[link] else ("faint", 0.6)))
            shapes.append(edge)
            if flow[link] and (spot := self._spots.get(link)):
                d = brief_number(flow[link])
                shapes.append(spot.label(f"{edge.id}:d", "number", d, owner=edge.id))
        return shapes


def _spots(
    drawing: BipartiteDrawing, drawn: Sequence[Arc], used: Sequence[Arc], size: float
) -> dict[Arc, Spot]:
    placer, sizes, spots = drawing.placer(drawn), drawing.instance.sizes, {}
    for i, j in used:
        most = min(sizes[i], sizes[j])
        widest = brief_number(most if most < 10**6 else 11_111_111_111)
        if spot := placer.along(drawing.curve((i, j)), extent_of([widest], size), size, 0.3):
            spots[i, j] = spot
    return spots


class FlowNetwork:
    """Holds d, and draws it between the source and the sink."""

    def __init__(self, context: Context) -> None:
        self.context, self.flow = context, Counter[Arc]()
        self.drawing = context.bipartite_in(context.frame, with_terminals=True)
        matching = context.run.matching
        ever_used = {link for phase in matching.phases for link in phase.raised}
        ever_used |= {(exchange.taker, exchange.via) for exchange in matching.exchanges}
        self.edges = FlowEdges(self.drawing, context, ever_used)

    def used(self, side: int) -> Counter[int]:
        totals = Counter[int]()
        for link, amount in self.flow.items():
            totals[link[side]] += amount
        return totals

    def change(self, raised: Iterable[Arc], lowered: Iterable[Arc], amount: int) -> None:
        self.flow.update(dict.fromkeys(raised, amount))
        self.flow.subtract(dict.fromkeys(lowered, amount))

    def invariants(self) -> tuple[Invariant, ...]:
        sizes, edges = self.context.instance.sizes, self.context.skeleton.curves
        fits = all(
            used <= sizes[i] for side in (LEFT, RIGHT) for i, used in self.used(side).items()
        )
        on_edges = all(d >= 0 and edge_between(*link) in edges for link, d in self.flow.items())
        return (
            Invariant(say("$Σ d = {}$", self.flow.total()), None),
            Invariant(say("$d ≥ 0$, on edges of $B$"), on_edges),
            Invariant(say("no copy exceeds its $x_i$"), fits),
        )

    def shapes(self) -> list[Shape]:
        drawing = self.drawing
        shapes = [*drawing.nodes(), *drawing.terminals(), self.context.title("right", say("$B$"))]
        for side in (LEFT, RIGHT):
            used = self.used(side)
            for i in range(self.context.instance.class_count):
                look = ("muted", 0.8) if used[i] else ("faint", 0.6)
                shapes += [*drawing.gauge(side, i, used[i]), drawing.feed(side, i, *look)]
        return shapes + self.edges.shapes(self.flow)

    def stroke(self, link: Arc, is_backwards: bool) -> Curve:
        """An edge of B as part of a path; one used backwards is dashed and points left."""
        curve = self.drawing.edge(link, "against" if is_backwards else "accent", 2.0)
        points = backwards(curve.points) if is_backwards else curve.points
        return replace(curve, points=points, dashed=is_backwards, arrow=0.86)

    def feed_stroke(self, side: int, i: int) -> Curve:
        return replace(self.drawing.feed(side, i, "accent", 2.0), arrow=0.5)

    def cut(self) -> list[Shape]:
        """I on the left and N(I) on the right, shaded, and the full edges that cut s from t."""
        run, drawing = self.context.run, self.drawing
        shapes: list[Shape] = []
        for side, classes in ((LEFT, run.bottleneck), (RIGHT, run.bottleneck_neighbours)):
            for i in classes:
                bar = drawing.gauge_bounds(side, i)
                margin = min(7.0, (drawing.row_height - bar.height) / 2 + 1)
                shapes.append(shading(copy_id(side, i), bar.grown(margin), is_inside=side == LEFT))
        others = set(range(run.instance.class_count)) - set(run.bottleneck)
        full = [(LEFT, i) for i in sorted(others)] + [(RIGHT, j) for j in run.bottleneck_neighbours]
        for side, i in full:
            feed = drawing.feed(side, i, "ink", 2.4)
            shapes.append(replace(feed, id=f"{feed.id}:cut", role="path", grows=True))
        return shapes


def in_turn(key: str, strokes: Sequence[Curve], at_once: bool = False) -> list[Shape]:
    """The strokes as one path that is drawn from start to end."""
    return [
        replace(
            stroke,
            id=f"{key}:{number}",
            role="path",
            origin=None,
            grows=True,
            beat=(0.0, 1.0) if at_once else beat(number, len(strokes)),
        )
        for number, stroke in enumerate(strokes)
    ]
