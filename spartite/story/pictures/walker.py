"""The picture of M as its edges are walked and numbered."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from spartite.instance import Edge, edge_between
from spartite.scene.geometry import Cubic, backwards
from spartite.scene.multigraph import MultigraphDrawing, arc_id, place_numbers
from spartite.scene.shapes import Curve, Shape
from spartite.scene.skeleton import node_id
from spartite.scene.text import Text
from spartite.solver import Run
from spartite.story.context import beat
from spartite.story.legs import Leg
from spartite.story.pictures.host import cycle_numbers

# One drawn edge of M: the edge of S, and which of its arcs.
ArcKey = tuple[Edge, int]

MOST_FOLLOWED = 400
_MOST_IN_ROUTE = 12


def walked_id(edge: Edge, k: int) -> str:
    return f"{arc_id(edge, k)}:walked"


class Walker:
    """Remembers which edges of M are used, and draws that with a marker where the walk stands."""

    def __init__(
        self,
        drawing: MultigraphDrawing,
        run: Run,
        values: Sequence[Sequence[Text]] | None = None,
        colours_classes: bool = False,
    ) -> None:
        """Unless it `colours_classes`, colour is left to tell the circuits apart."""
        self._nodes = drawing.skeleton.nodes(colours_classes)
        self._cycles = cycle_numbers(run)
        self.drawing, self.used = drawing, Counter[Edge]()
        placer = drawing.placer()
        self.tags = drawing.skeleton.tags(placer, values)
        longest = max((circuit.length for circuit in run.circuits), default=1)
        self.numbering = place_numbers(drawing, placer, longest, self._cycles)
        # Where in its circuit each arc comes, from 0; an arc of a loose walk has no entry yet.
        self.positions: dict[ArcKey, int] = {}
        self._strokes: dict[ArcKey, Curve] = {}
        self._fresh: list[ArcKey] = []
        self._route: list[Cubic] = []

    @property
    def note(self) -> str:
        bundles, numbering = self.drawing.bundles, self.numbering
        is_thick = any(bundle.is_condensed for bundle in bundles.values())
        if len(numbering.arcs) + len(numbering.totals) < len(bundles):
            lack = "Some edges have no room for a number."
        elif any(not bundles[edge].is_condensed for edge in numbering.totals):
            lack = "×k counts the edges that have no room for numbers."
        else:
            lack = ""
        return f"A thick arc stands for many parallel edges. {lack}".strip() if is_thick else lack

    def walk(
        self, leg: Leg, ink: str, is_loose: bool = False, arcs: Iterator[int] | None = None
    ) -> list[ArcKey]:
        """Use up the leg's edges: the next free arcs, or those that `arcs` names in turn."""
        self.rest()
        counts = leg.edge_counts()
        if leg.length <= MOST_FOLLOWED:
            seen = self.used.copy()
            for offset, (a, b) in enumerate(leg.moves()):
                edge = edge_between(a, b)
                k = next(arcs) if arcs else seen[edge]
                self._take(edge, k, a > b, ink, is_loose, beat(offset, leg.length))
                seen[edge] += 1
                if not is_loose:
                    self.positions[self._fresh[-1]] = leg.start + offset
        else:
            for edge, count in counts.items():
                for k in range(min(count, len(self.drawing.bundles[edge].curves))):
                    self._take(edge, self.used[edge] + k, False, ink, is_loose, (0.0, 1.0))
            self._route = []
        self.used += counts
        return list(self._fresh)

    def settle(self, keys: Sequence[ArcKey], ink: str) -> None:
        """A loose walk becomes part of the circuit."""
        self._fresh, self._route = list(keys), []
        for key in keys:
            self._strokes[key] = replace(self._strokes[key], ink=ink, dashed=False)

    def rest(self) -> None:
        self._fresh, self._route = [], []

    def shapes(self, at: int | None = None) -> list[Shape]:
        """With the marker at the class `at`."""
        numbering = self.numbering
        shapes: list[Shape] = [*self._nodes]
        shapes += [label for i, tag in enumerate(self.tags) for label in tag.labels(node_id(i))]
        fresh = set(self._fresh) if len(self._fresh) <= _MOST_IN_ROUTE else set()
        for edge, bundle in self.drawing.bundles.items():
            ink = "muted"
            for k in range(len(bundle.curves)):
                shapes.append(replace(self.drawing.arc(edge, k, "faint", 0.7), role="host"))
                if stroke := self._strokes.get((edge, k)):
                    ink = stroke.ink
                    is_partial = bundle.is_condensed and self.used[edge] < bundle.count
                    width = stroke.width * (
                        1.7 if (edge, k) in fresh and not bundle.is_condensed else 1
                    )
                    shapes.append(replace(stroke, width=width, opacity=0.55 if is_partial else 1.0))
                if edge in numbering.arcs and (edge, k) in self.positions:
                    stroke = self._strokes[edge, k]
                    text = numbering.text(self.positions[edge, k] + 1, stroke.cycle or 0)
                    label = numbering.number(edge, k, "e", text)
                    own_ink = stroke.ink if any(self._cycles.values()) else label.ink
                    shapes.append(replace(label, ink=own_ink, beat=stroke.beat, cycle=stroke.cycle))
            shapes += numbering.total(edge, bundle.count, ink)
        if at is not None:
            route = tuple(self._route[-_MOST_IN_ROUTE:])
            shapes.append(replace(self._nodes[at].ring("marker", "marker", 1.55), route=route))
        return shapes

    def _take(
        self,
        edge: Edge,
        k: int,
        is_backwards: bool,
        ink: str,
        is_loose: bool,
        when: tuple[float, float],
    ) -> None:
        key = edge, 0 if self.drawing.bundles[edge].is_condensed else k
        arc = self.drawing.arc(*key, ink, 1.15)
        points = backwards(arc.points) if is_backwards else arc.points
        self._strokes.setdefault(
            key,
            replace(
                arc,
                id=walked_id(*key),
                cycle=self._cycles.get(edge[0]),
                role="cycle",
                points=points,
                origin=None,
                dashed=is_loose,
                grows=True,
                beat=when,
            ),
        )
        self._fresh.append(key)
        self._route.append(points)
