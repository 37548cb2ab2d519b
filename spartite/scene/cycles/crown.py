"""Classes as arches on concentric tracks, round a hub if there is one. It suits every part.

Each visit stands a little further round than the one before, so each edge has a wedge to itself:
it crosses no other edge and meets no dot.
"""

import cmath
import math
from collections import Counter

import numpy as np

from spartite.instance import edge_between
from spartite.scene.cycles import aims
from spartite.scene.cycles.aims import Scale
from spartite.scene.cycles.heap import BEYOND, behind, grid, onwards
from spartite.scene.cycles.parts import TAG_GAP, Part, Row, best_turn, moves_of, tag_beyond
from spartite.scene.cycles.tracks import INWARDS, OUTWARDS, Arch, tracks_of
from spartite.scene.geometry import Point, Points
from spartite.scene.slab import Slab

# The way round that an edge takes, in spacings: along a track, to the next, and for each further.
_ALONG, _ACROSS, _FURTHER = 0.9, 0.5, 0.12
# A small ring has no other edges to show its colour, and costs little room.
_ALONG_A_RING, _MOST_IN_SMALL_RING = 1.3, 30
_LEAST_GAP_SHARE = 0.3  # Of the radius, so that a large crown is not a thin line.
_LONGEST_TAG_ROOM = 50.0  # Along a track, for a class with no open side.
_LEAST_OPEN_VISITS = 4
_BETWEEN_ARCHES = 5.0
_HEAP_PROPORTION = 1.6
_RING_WIDTH, _ARCH_WIDTH = 3.4, 4.2  # Typical, in spacings. Arches add up by area.


class Crown:
    likeness = 1.0

    def __init__(self, part: Part) -> None:
        self.part, self._plan = part, tracks_of(part)
        arches = self._plan.arches
        self.shape: Point = (_RING_WIDTH + _ARCH_WIDTH * math.sqrt(len(part.classes) - 1)) * (
            1 + 1j
        )
        self._tracks = np.array(
            [arches[i].track if i in arches else 0 for i, _ in self._plan.round]
        )
        # For the move from each visit to the next: its inner track, and its width in spacings.
        ahead = np.roll(self._tracks, -1)
        self._inner, jumps = np.minimum(self._tracks, ahead), np.abs(self._tracks - ahead)
        along = _ALONG_A_RING if not arches and len(jumps) <= _MOST_IN_SMALL_RING else _ALONG
        self._widths = np.where(jumps == 0, along, _ACROSS + _FURTHER * (jumps - 1))
        self._openings = {i: self._opening(arch) for i, arch in arches.items()}
        self._wanted = self._wanted_directions()
        self._sense = self._best_sense()

    def rows(self, scale: Scale, room: Point) -> dict[int, Row]:
        part, hub = self.part, self._plan.hub
        heaps = {i: self._heap(i, arch, scale) for i, arch in self._plan.arches.items()}
        if hub is None:
            least = self._least_middle(scale, heaps)
        else:
            spares, tag, least = self._inside_hub(hub, scale)
        radii, steps = self._radii_and_steps(scale, heaps, least)
        angles = np.concatenate([[0], np.cumsum(np.tile(steps, 2))])
        angles = self._sense * angles + self._turn(angles)
        rows = {
            i: self._arch(i, arch, heaps[i], radii[arch.track], angles, scale)
            for i, arch in self._plan.arches.items()
        }
        if hub is not None:
            visits = np.flatnonzero(self._tracks == 0)
            vertices = [*(self._plan.round[k] for k in visits), *part.spares[hub]]
            places = np.concatenate([radii[0] * np.exp(1j * angles[visits]), spares])
            if tag is None:
                tag = tag_beyond(-1j * radii[0], -1j, part.tags[hub], scale)
            rows[hub] = Row(vertices, places, Slab.disc(0j, radii[0]), tag)
        return rows

    def _opening(self, arch: Arch) -> tuple[float, int] | None:
        """For an arch's tag: the middle visit of its longest open stretch, and the open side."""
        if arch.back:
            return (arch.visits[0] + arch.visits[-1]) / 2, arch.back
        best, opening = _LEAST_OPEN_VISITS - 1, None
        for side in (OUTWARDS, INWARDS):
            run = 0
            for visit in range(arch.visits[0], arch.visits[-1] + 1):
                run = run + 1 if self._plan.is_open(arch.track, visit, side) else 0
                if run > best:
                    best, opening = run, (visit - (run - 1) / 2, side)
        return opening

    def _heap(self, i: int, arch: Arch, scale: Scale) -> Points:
        """Left-over vertices, as along + i·outwards: behind the arch's middle, or after its end."""
        count, step = len(self.part.spares[i]), scale.spare_spacing
        if arch.back:
            heap = behind(count, scale.spacing * (len(arch.visits) - 1), step)
            return heap if arch.back == OUTWARDS else heap.conj()
        return onwards(count, step) + BEYOND * step

    def _inside_hub(self, hub: int, scale: Scale) -> tuple[Points, Point | None, float]:
        """The hub's left-over vertices, its tag above them, and the radius that holds both."""
        count, step = len(self.part.spares[hub]), scale.spare_spacing
        # The sides of a polygon come nearer to the middle than its corners.
        flat = math.cos(math.pi / len(self._tracks))
        room, tag = self.part.tags[hub] * scale.text_share, 0j
        # A ring that stands alone does not grow for its tag's sake.
        clear = self._widths.sum() * scale.spacing / math.tau * flat - scale.radius
        is_inside = bool(self._plan.arches) or abs(room) / 2 < clear
        room = room if is_inside else 0j
        spares = grid(count, max(1, round(math.sqrt(count / _HEAP_PROPORTION))), step)
        if count:
            total = room.imag + step + spares.imag.max()
            spares = spares + 1j * (room.imag + step / 2 - total / 2)
            tag = 1j * (room.imag - total - TAG_GAP) / 2
        for_tag = abs(room / 2 - tag) + scale.radius
        radius = max(for_tag, np.abs(spares).max(initial=0) + BEYOND * step)
        return spares, tag if is_inside else None, radius / flat

    def _least_middle(self, scale: Scale, heaps: dict[int, Points]) -> float:
        """The radius that leaves room for the tags and left-over vertices that face inwards."""
        inner = [i for i, opening in self._openings.items() if opening and opening[1] == INWARDS]
        tags = [abs(self.part.tags[i]) * scale.text_share for i in inner]
        for_tags = (max(tags) * (0.5 if len(tags) == 1 else 0.9)) if tags else 0.0
        deepest = max((-heap.imag.min(initial=0) for heap in heaps.values()), default=0)
        return scale.padding + TAG_GAP + max(for_tags + deepest, 2.5 * deepest)

    def _radii_and_steps(
        self, scale: Scale, heaps: dict[int, Points], least: float
    ) -> tuple[np.ndarray, np.ndarray]:
        """The radius of each track, and the angle from each visit to the next."""
        count, widths = len(self._tracks), self._widths * scale.spacing
        ends, on_track = np.zeros(count), self._inner.copy()
        thickness = np.zeros(self._tracks.max() + 1)
        for i, arch in self._plan.arches.items():
            moves = (arch.visits[0] - 1) % count, arch.visits[-1] % count
            for move, room in zip(moves, self._room_at_ends(i, arch, heaps[i], scale), strict=True):
                ends[move] += room
                on_track[move] = arch.track
            if not arch.back:
                thickness[arch.track] = max(thickness[arch.track], heaps[i].imag.max(initial=0))
        gap = max(aims.GAP_IN_CROWN * scale.spacing, scale.least_gap)
        gap = max(gap, _LEAST_GAP_SHARE * widths.sum() / math.tau / max(1, len(thickness) - 1))
        offsets = np.concatenate([[0], np.cumsum(gap + thickness[:-1])])
        middle = max(least, 0.6 * scale.spacing)
        for _ in range(8):
            radii = middle + offsets
            steps = np.maximum(widths / radii[self._inner], ends / radii[on_track])
            if steps.sum() < 1.002 * math.tau:
                break
            middle *= steps.sum() / math.tau
        return radii, steps * math.tau / steps.sum()

    def _room_at_ends(self, i: int, arch: Arch, heap: Points, scale: Scale) -> tuple[float, float]:
        """Along its track, before the first vertex of an arch and after the last."""
        cap, reach = scale.padding + _BETWEEN_ARCHES / 2, heap.real.max(initial=0)
        if arch.back:
            overhang = max(0, reach - scale.spacing * (len(arch.visits) - 1) / 2)
            return cap + overhang, cap + overhang
        tag = min(self.part.tags[i].real * scale.text_share, _LONGEST_TAG_ROOM)
        return cap + (0 if self._openings[i] else tag), cap + reach

    def _turn(self, angles: np.ndarray) -> float:
        """The one that puts the arches where the drawing of S has their classes."""
        arches = self._plan.arches
        if not arches:
            return -math.pi / 2
        ours = np.array(
            [np.exp(1j * self._sense * angles[a.visits]).mean() for a in arches.values()]
        )
        return cmath.phase(complex(ours.conj() @ self._wanted) + 1e-9)

    def _wanted_directions(self) -> Points:
        drawn_at, hub = self.part.drawn_at, self._plan.hub
        wanted = np.array([drawn_at[i] for i in self._plan.arches], complex)
        wanted -= wanted.mean() if hub is None else drawn_at[hub]
        return wanted / (np.abs(wanted) + 1e-12)

    def _best_sense(self) -> int:
        """Judged as if every used edge of S took the same angle, so that sizes cannot flip it."""
        lengths = Counter(edge_between(a[0], b[0]) for a, b in self.part.moves)
        moves = [edge_between(a[0], b[0]) for a, b in moves_of(self._plan.round)]
        steps = np.array([1 / max(1, lengths[move]) for move in moves])
        spokes = np.exp(2j * np.pi * (steps.cumsum() - steps / 2) / steps.sum()) * steps
        ours = [spokes[[i in move for move in moves]].sum() for i in self._plan.arches]
        return -1 if best_turn(np.array(ours, complex), self._wanted)[0] else 1

    def _arch(
        self, i: int, arch: Arch, heap: Points, radius: float, all_angles: np.ndarray, scale: Scale
    ) -> Row:
        used, sense = all_angles[arch.visits], self._sense
        origin = (used[0] + used[-1]) / 2 if arch.back else used[-1]
        angles = np.concatenate(
            [used, origin + sense * heap.real / (radius + heap.imag.clip(max=0))]
        )
        radii = np.concatenate([np.full(len(used), radius), radius + heap.imag])
        inner, outer = float(radii.min()), float(radii.max())
        mean, centre = (inner + outer) / 2, float(angles.max() + angles.min()) / 2
        length = float(np.ptp(angles)) * mean
        slab = Slab(
            cmath.rect(mean, centre), length, outer - inner, 0, centre + math.pi / 2, 1 / mean
        )
        if opening := self._openings[i]:
            visit, side = opening
            spoke = cmath.rect(1, np.interp(visit, range(len(all_angles)), all_angles))
            foot, direction = spoke * (outer if side == OUTWARDS else inner), spoke * side
        else:
            spoke = cmath.rect(1, used[0])
            foot, direction = spoke * mean, -1j * sense * spoke
        order = self._plan.round
        vertices = [*(order[visit % len(order)] for visit in arch.visits), *self.part.spares[i]]
        tag = tag_beyond(foot, direction, self.part.tags[i], scale)
        return Row(vertices, radii * np.exp(1j * angles), slab, tag)
