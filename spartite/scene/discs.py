"""K_x when its vertices are too many to draw: a disc for each class, its area its size."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from spartite.instance import Edge
from spartite.scene.blowup import band, box_id
from spartite.scene.geometry import Cubic, Rect, petal, point_on
from spartite.scene.labels import Placer
from spartite.scene.shapes import RIM, Curve, Dot
from spartite.scene.skeleton import SkeletonDrawing, node_id
from spartite.scene.theme import class_ink

_LARGEST_RADIUS = 32.0
_SHADING = 5.0  # Room for the bottleneck's, between a disc's rim and the frame.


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

    def discs(self, i: int, used: int) -> list[Dot]:
        """The class, hollow, and inside it the part that is used."""
        instance, place = self.skeleton.instance, self.skeleton.placement.places[i]
        size = instance.sizes[i]
        whole = Dot(
            id=box_id(i),
            role="vertex",
            centre=place,
            radius=self.radii[i],
            fill="hollow",
            ink=class_ink(i),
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

    def bands(self, edges: Iterable[Edge]) -> list[Curve]:
        anchors, widest = self.anchors, 3 * self.skeleton.stroke**2
        drawn = [edge for edge in edges if edge in self.skeleton.curves]
        bands = [band(edge, [anchors[i] for i in edge], self.curve(edge)) for edge in drawn]
        return [
            replace(b, width=min(b.width, widest), opacity=0.35, ends=(box_id(i), box_id(j)))
            for (i, j), b in zip(drawn, bands, strict=True)
        ]

    def placer(self) -> Placer:
        placer = Placer(self.skeleton.placement.frame, self.anchors)
        placer.avoid([self.curve(edge) for edge in self.skeleton.curves], 2.0)
        return placer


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
