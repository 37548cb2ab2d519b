"""The picture of the flow network as the b-matching grows."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from spartite.instance import edge_between
from spartite.scene.bipartite import LEFT, RIGHT, BipartiteDrawing, arcs_of, copy_id
from spartite.scene.geometry import backwards
from spartite.scene.labels import Spot
from spartite.scene.metrics import MEDIUM
from spartite.scene.shading import shading
from spartite.scene.shapes import Curve, Shape
from spartite.scene.text import brief_number, say
from spartite.solver import Arc
from spartite.story.context import Context, beat
from spartite.story.steps import Invariant


def flow_spots(
    drawing: BipartiteDrawing, context: Context, links: Iterable[Arc]
) -> dict[Arc, Spot]:
    """A spot for d on each of `links`, where the rows are far enough apart to tell them."""
    if not drawing.size:
        return {}
    sizes, links = context.instance.sizes, sorted(links)
    placer = drawing.placer(arcs_of(context.skeleton.curves))
    placer.avoid([drawing.curve(link) for link in links], 3.0)
    spots = {}
    for i, j in links:
        most = min(sizes[i], sizes[j])
        widest = brief_number(most if most < 10**6 else 11_111_111_111)
        if spot := placer.for_edge(drawing.curve((i, j)), [widest], min(MEDIUM, drawing.size), 0.3):
            spots[i, j] = spot
    return spots


def flow_shapes(
    drawing: BipartiteDrawing, context: Context, flow: Counter[Arc], spots: dict[Arc, Spot]
) -> list[Shape]:
    """The edges of B: faint where d is 0, and otherwise strong and labelled."""
    shapes: list[Shape] = []
    for link in arcs_of(context.skeleton.curves):
        shapes.append(
            drawing.edge(link, "ink", 1.1) if flow[link] else drawing.edge(link, "faint", 0.6)
        )
        if flow[link] and link in spots:
            shapes.append(
                spots[link].label(f"{shapes[-1].id}:d", "number", brief_number(flow[link]))
            )
    return shapes


class FlowNetwork:
    """Holds d, and draws it between the source and the sink."""

    def __init__(self, context: Context) -> None:
        self.context, self.flow = context, Counter[Arc]()
        self.drawing = context.bipartite_in(context.frame, with_terminals=True)
        matching = context.run.matching
        ever_used = {link for phase in matching.phases for link in phase.raised}
        ever_used |= {(exchange.taker, exchange.via) for exchange in matching.exchanges}
        self._spots = flow_spots(self.drawing, context, ever_used)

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
        return shapes + flow_shapes(drawing, self.context, self.flow, self._spots)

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
