"""K_x when its vertices are too many to draw: a disc for each class, its area its size."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from spartite.instance import Edge
from spartite.scene.geometry import Cubic, Rect, petal, point_on
from spartite.scene.labels import Placer
from spartite.scene.metrics import MEDIUM
from spartite.scene.multigraph import times
from spartite.scene.placement import MOST_NAMED_CLASSES
from spartite.scene.shading import shading
from spartite.scene.shapes import RIM, Curve, Dot, Label, Shape
from spartite.scene.skeleton import SkeletonDrawing, edge_id, node_id
from spartite.scene.tags import class_tags
from spartite.scene.text import Text
from spartite.scene.theme import class_ink, cycle_ink
from spartite.scene.vertices import band, box_id, with_host_edges

_LARGEST_RADIUS = 32.0
_BAND_SHARE = 1.24  # Of the smaller radius.
_MOST_COUNTED = 40
_SHADING = 7.0  # Room for the bottleneck's, between a disc's rim and the frame.


@dataclass(frozen=True)
class DiscDrawing:
    skeleton: SkeletonDrawing
    radii: tuple[float, ...]

    @property
    def anchors(self) -> list[Rect]:
        discs = zip(self.skeleton.placement.places, self.radii, strict=True)
        return [Rect.around(place, 2 * radius + 2, 2 * radius + 2) for place, radius in discs]

    def curve(self, edge: Edge) -> Cubic:
        """The edge of S; a loop is widened to show from behind its disc."""
        curve = self.skeleton.curves[edge]
        if edge[0] != edge[1]:
            return curve
        tip = point_on(curve, 0.5) - curve[0]
        length = max(abs(tip), min(1.25 * abs(tip), self.radii[edge[0]] * 1.9))
        return petal(curve[0], math.atan2(tip.imag, tip.real), length, 0.8)

    def loop(self, i: int) -> Cubic:
        return self.curve((i, i))

    def classes(self) -> list[Shape]:
        sizes = self.skeleton.instance.sizes
        return [disc for i, size in enumerate(sizes) for disc in self.discs(i, size, class_ink(i))]

    def discs(self, i: int, used: int, ink: str) -> list[Dot]:
        """The class, hollow, and inside it the part that is used."""
        instance, place = self.skeleton.instance, self.skeleton.placement.places[i]
        size = instance.sizes[i]
        whole = Dot(
            id=box_id(i),
            role="vertex",
            kind="disc",
            centre=place,
            radius=self.radii[i],
            fill="hollow",
            ink=ink,
            origin=node_id(i),
            tooltip=f"{instance.names[i]}: {used:,} of {size:,} vertices",
        )
        share = math.sqrt(used / size) if size else 0.0
        part = replace(
            whole, id=f"{whole.id}:used", role="marker", fill="solid", follows=whole.id, tooltip=""
        )
        # The part's rim of paper would hide the outline of a class that is nearly used up.
        outline = replace(part, id=f"{whole.id}:outline", fill="ring")
        return [whole, replace(part, radius=whole.radius * share), outline]

    def hosts(self, edges: Iterable[Edge], sizes: Sequence[int]) -> list[Curve]:
        widest, bands = 3 * self.skeleton.stroke**2, []
        for i, j in with_host_edges(edges, sizes):
            if (i, j) in self.skeleton.curves:
                width = min(widest, _BAND_SHARE * (min(self.radii[i], self.radii[j]) + 1))
                stroke = band((i, j), self.curve((i, j)), width, 0.35)
                bands.append(replace(stroke, ends=(box_id(i), box_id(j))))
        return bands

    def placer(self) -> Placer:
        placer = Placer(self.skeleton.placement.frame, self.anchors)
        placer.avoid([self.curve(edge) for edge in self.skeleton.curves], 2.0)
        return placer


@dataclass(frozen=True)
class DiscCycles:
    """The cycles over the discs: one stroke for all their edges between two classes.

    It offers what `cycles.drawing.CyclesDrawing` does. `numbers` has each used class's cycle.
    """

    drawing: DiscDrawing
    used: Sequence[int]
    counts: Mapping[Edge, int]
    numbers: Mapping[int, int]

    def ink_of(self, number: int) -> str:
        return cycle_ink(number)

    def classes(self, inside: Sequence[int] = (), outside: Sequence[int] = ()) -> list[Shape]:
        shapes: list[Shape] = []
        for i, used in enumerate(self.used):
            shapes += self.drawing.discs(i, used, "muted")
            if i in inside or i in outside:
                shapes.append(
                    shading(box_id(i), self._halos[i], i in inside, self._halos[i].width / 2)
                )
        return shapes

    def hosts(self, sizes: Sequence[int], most: int = 0) -> list[Curve]:
        return self.drawing.hosts(self.drawing.skeleton.instance.edges, sizes)

    def cover(self) -> list[Shape]:
        return [shape for shapes in self.strokes.values() for shape in shapes]

    def placer(self) -> Placer:
        placer = self.drawing.placer()
        for taken in (*self._halos, *(s.bounds for s in self.cover() if s.role == "number")):
            placer.block(taken)
        return placer

    def tags(self, placer: Placer, values: Sequence[Text]) -> list[Label]:
        return class_tags(placer, self.drawing.skeleton.instance.names, self._halos, values)

    @cached_property
    def strokes(self) -> dict[Edge, list[Shape]]:
        """For each used edge of S, its stroke and how many cycle edges that stands for."""
        placer, strokes = self.drawing.placer(), dict[Edge, list[Shape]]()
        for (i, j), count in self.counts.items():
            stroke = Curve(
                id=f"h:{edge_id((i, j))}",
                role="cycle",
                points=self.drawing.curve((i, j)),
                ink=cycle_ink(self.numbers[i]),
                width=1.6 * self.drawing.skeleton.stroke,
                ends=(box_id(i), box_id(j)),
                grows=True,
                cycle=self.numbers[i],
            )
            strokes[i, j] = [stroke]
            is_counted = len(self.counts) <= _MOST_COUNTED
            if spot := is_counted and placer.for_edge(stroke.points, [times(count)], MEDIUM):
                strokes[i, j].append(
                    spot.label(f"{stroke.id}:count", "number", times(count), stroke.ink)
                )
        return strokes

    @cached_property
    def _halos(self) -> list[Rect]:
        """Room for the shading, outside each disc's rim of paper."""
        margin = _SHADING if len(self.used) <= MOST_NAMED_CLASSES else 2.0
        anchors = self.drawing.anchors
        return [anchor.grown(RIM * anchor.width / 2 + margin - 2) for anchor in anchors]


def draw_discs(skeleton: SkeletonDrawing) -> DiscDrawing:
    """A class far smaller than the largest keeps a least radius, so that it can still be seen."""
    placement, sizes = skeleton.placement, skeleton.instance.sizes
    places = np.array(placement.places)
    gaps = np.abs(places[:, None] - places)
    least = 0.7 * placement.node_radius
    largest = min(
        _LARGEST_RADIUS, 3.8 * placement.node_radius, 0.4 * gaps[gaps > 0].min(initial=np.inf)
    )
    shares = np.sqrt(np.array(sizes) / (max(sizes) or 1))
    frame, offsets = placement.frame, places - placement.frame.centre
    to_frame = np.minimum(frame.width / 2 - abs(offsets.real), frame.height / 2 - abs(offsets.imag))
    largest = min(
        largest, (((to_frame - _SHADING) / (1 + RIM)).clip(least) / shares.clip(1e-9)).min()
    )
    return DiscDrawing(skeleton, tuple((largest * shares).clip(least).tolist()))
