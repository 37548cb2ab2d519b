"""The picture of S with the counts c on its edges and y at its classes."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from spartite.instance import Edge, edge_between
from spartite.plurals import counted
from spartite.scene.geometry import backwards
from spartite.scene.labels import extent_of
from spartite.scene.metrics import MEDIUM
from spartite.scene.shapes import Shape
from spartite.scene.skeleton import SkeletonDrawing, edge_id, node_id
from spartite.scene.text import Text, brief_equation, brief_number, half_number, say
from spartite.solver import Counts, doubled_degrees
from spartite.story.pictures.flow import in_turn
from spartite.story.steps import Invariant

_MOST_LABELLED_EDGES = 48


class WeightedSkeleton:
    """Each label keeps one spot, with room for what it reads in any of `states`.

    A loop's label has room for a coming change only if it is among the edges `changing`.
    """

    def __init__(
        self,
        drawing: SkeletonDrawing,
        states: Sequence[Counts],
        with_y: bool = True,
        changing: Collection[Edge] = (),
    ) -> None:
        self.drawing, self._with_y = drawing, with_y
        count = drawing.instance.class_count
        readings = [[_y_text(d) for d in doubled_degrees(count, counts)] for counts in states]
        placer = self._placer = drawing.placer()
        self._tags = drawing.tags(placer, list(zip(*readings, strict=True)) if with_y else None)
        edges = sorted({edge for counts in states for edge in counts})
        self._spots = {}
        for edge in edges if len(edges) <= _MOST_LABELLED_EDGES else ():
            texts = [brief_number(counts.get(edge, 0)) for counts in states]
            curve, spot = drawing.curves[edge], None
            if edge in changing and edge[0] == edge[1]:
                texts = [say("${}+1$", text) for text in texts]
            elif len({counts.get(edge) for counts in states}) > 1 and edge[0] != edge[1]:
                # Beside the edge, where a path's thick dashes cannot blur it.
                texts = [say("${}+1$", text) for text in texts]
                spot = placer.alongside([curve], extent_of(texts, MEDIUM) + 6 + 2j, MEDIUM)
            if spot := spot or placer.for_edge(curve, texts, MEDIUM):
                self._spots[edge] = spot

    def shapes(
        self,
        counts: Counts,
        inks: Mapping[int, str] | None = None,
        changes: Mapping[Edge, int] | None = None,
        marked: Collection[int] = (),
        beneath: Collection[Edge] = (),
        is_coloured: bool = True,
    ) -> list[Shape]:
        """`inks` colours the edges at each class, and `changes` writes a coming change, such as +1.

        The edges `beneath` a path are faint, so that its dashes show. Where colour tells
        components apart, the nodes must go without.
        """
        drawing, changes = self.drawing, changes or {}
        doubled = doubled_degrees(drawing.instance.class_count, counts)
        shapes: list[Shape] = []
        for i, (node, tag) in enumerate(zip(drawing.nodes(is_coloured), self._tags, strict=True)):
            is_half = self._with_y and doubled[i] % 2 == 1
            shapes.append(
                replace(node, fill="half", radius=1.25 * node.radius) if is_half else node
            )
            reading = _y_text(doubled[i]) if self._with_y else ()
            shapes += tag.labels(node_id(i), reading, "against" if is_half else "muted")
            if is_half or i in marked:
                shapes.append(node.ring(f"{node.id}:halo", "halo", 1.8, "against"))
        for edge in drawing.curves:
            ink = inks.get(edge[0], "ink") if inks else "ink"
            if edge in counts and edge not in beneath:
                shapes.append(drawing.edge(edge, ink, 1.3))
            else:
                shapes.append(drawing.edge(edge, "faint", 0.45))
            if (edge in counts or edge in beneath) and edge in self._spots:
                text = brief_number(counts.get(edge, 0))
                if edge in changes:
                    text = say(
                        "${}+{}$" if changes[edge] > 0 else "${}−{}$", text, abs(changes[edge])
                    )
                    ink = "accent" if changes[edge] > 0 else "against"
                shapes.append(self._spots[edge].label(f"{edge_id(edge)}:c", "number", text, ink))
        return shapes

    def barred_labels(self, edges: Sequence[Edge]) -> list[Shape]:
        """Words on edges that no largest subgraph uses, where the other labels leave room."""
        words, curves = say("always 0"), self.drawing.curves
        labels: list[Shape] = []
        for edge in edges if len(curves) <= _MOST_LABELLED_EDGES else ():
            if spot := self._placer.for_edge(curves[edge], [words], MEDIUM):
                labels.append(spot.label(f"{edge_id(edge)}:barred", "number", words, "muted"))
        return labels

    def marks(self, key: str, changes: Mapping[Edge, int]) -> list[Shape]:
        """Thick strokes, drawn in turn from each pair's first class, and dashed where c falls."""
        strokes = []
        for (a, b), change in changes.items():
            curve = self.drawing.edge(
                edge_between(a, b), "accent" if change > 0 else "against", 2.3
            )
            points = curve.points if a <= b else backwards(curve.points)
            strokes.append(replace(curve, points=points, dashed=change < 0))
        return in_turn(key, strokes)

    def invariants(self, counts: Counts) -> tuple[Invariant, ...]:
        sizes = self.drawing.instance.sizes
        doubled = doubled_degrees(len(sizes), counts)
        halves = sum(d % 2 for d in doubled)
        return (
            Invariant(
                say("$Σ y = Σ c = {}$", sum(counts.values())),
                sum(doubled) == 2 * sum(counts.values()),
            ),
            Invariant(
                say("$y ≤ x$"), all(d <= 2 * size for d, size in zip(doubled, sizes, strict=True))
            ),
            Invariant(say("{}: an even number", counted(halves, "half")), halves % 2 == 0),
        )


def _y_text(doubled: int) -> Text:
    if doubled < 2 * 10**6:
        return say("$y = {}$", half_number(doubled))
    return brief_equation("y", doubled // 2) + (say("$+½$") if doubled % 2 else ())
