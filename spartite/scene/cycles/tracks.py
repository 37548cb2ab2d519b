"""The plan of a crown: the order of the vertices round it, and the track of each class."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from spartite.scene.cycles import aims
from spartite.scene.cycles.parts import Part, Vertex

INWARDS, OUTWARDS = -1, 1
_LEAST_OPENING = 0.12  # A class that leaves less of the round free goes all the way round.
_PLANS_KEPT = 24


@dataclass(frozen=True)
class Arch:
    """A class on its track. Its `visits` count on past the end of the round.

    `back` is a side with no other class along the whole arch, or 0 if there is none.
    """

    track: int
    visits: list[int]
    back: int


@dataclass(frozen=True)
class Tracks:
    """The `hub`, if there is one, is a whole ring on track 0, and has no arch."""

    hub: int | None
    round: list[Vertex]
    arches: dict[int, Arch]
    taken: list[set[int]]  # For each visit, the tracks that a class spans there.

    def is_open(self, track: int, visit: int, side: int) -> bool:
        return all((other - track) * side <= 0 for other in self.taken[visit % len(self.round)])


def tracks_of(part: Part) -> Tracks:
    hub, order = _hub(part), _merged(part)
    count, visits = len(order), defaultdict[int, list[int]](list)
    for visit, (i, _) in enumerate(order):
        visits[i].append(visit)
    spans = {i: _opened(own, count) for i, own in visits.items()}
    covered = {i: {v % count for v in range(own[0], own[-1] + 1)} for i, own in spans.items()}
    if hub is not None:
        covered[hub] = set(range(count))
    tracks = _assigned(part, covered, hub)
    plan = Tracks(hub, order, {}, [set() for _ in order])
    for i, own in covered.items():
        for visit in own:
            plan.taken[visit].add(tracks[i])
    for i in sorted(spans.keys() - {hub}):
        is_open = {
            side: all(plan.is_open(tracks[i], visit, side) for visit in covered[i])
            for side in (OUTWARDS, INWARDS)
        }
        plan.arches[i] = Arch(tracks[i], spans[i], next(filter(is_open.get, is_open), 0))
    return plan


def _hub(part: Part) -> int | None:
    """A class that is the partner of all others, unless they are all alike in that."""
    hubs = [i for i in part.classes if len(part.partners[i]) == len(part.classes) - 1]
    if len(hubs) > 2:
        return None
    return min(hubs, key=lambda i: i not in part.looped, default=None)


def _merged(part: Part) -> list[Vertex]:
    """Long cycles each go all the way round. A short one is folded into a sector."""
    total, start = sum(map(len, part.cycles)), 0
    longest = max(map(len, part.cycles))
    moments = {}
    for cycle in part.cycles:
        for visit, vertex in enumerate(cycle):
            if 3 * len(cycle) > longest:
                moments[vertex] = visit / len(cycle)
            else:
                moments[vertex] = (start + min(2 * visit, 2 * (len(cycle) - visit) - 1)) / total
        start += len(cycle)
    return sorted(moments, key=moments.__getitem__)


def _opened(visits: list[int], count: int) -> list[int]:
    """A class's visits, starting after the longest wait between two."""
    waits = [(visit - visits[k - 1] - 1) % count for k, visit in enumerate(visits)]
    # Whole rings all open at the same place, which leaves room for their names.
    first = waits.index(max(waits)) if max(waits) > _LEAST_OPENING * count else 0
    return visits[first:] + [visit + count for visit in visits[:first]]


def _assigned(part: Part, covered: dict[int, set[int]], hub: int | None) -> dict[int, int]:
    """Few tracks, with partners on neighbouring ones: a beam search, longest class first."""
    joins = Counter((a[0], b[0]) for a, b in part.moves)
    order = sorted(covered, key=lambda i: (i != hub, -len(covered[i]), i))
    plans: list[tuple[float, tuple[int, ...]]] = [(0.0, (0,))]
    for number, i in enumerate(order[1:], 1):
        rivals = [k for k in range(number) if covered[i] & covered[order[k]]]
        weights = [(k, joins[i, j] + joins[j, i]) for k, j in enumerate(order[:number])]
        partners = [(k, count**0.5) for k, count in weights if count]
        longer = (
            (round(cost + more, 6), (*tracks, track))
            for cost, tracks in plans
            for track, more in _choices(tracks, rivals, partners, hub is None)
        )
        plans = sorted(longer)[:_PLANS_KEPT]
    # Of two plans that mirror each other, the one with the longest class furthest in.
    best = min(plans, key=lambda plan: (plan[0], plan[1][0] - min(plan[1])))[1]
    return {i: track - min(best) for i, track in zip(order, best, strict=True)}


def _choices(
    tracks: tuple[int, ...], rivals: list[int], partners: list[tuple[int, float]], inside: bool
) -> Iterator[tuple[int, float]]:
    """The tracks that the next class can take, each with its cost."""
    low, high, taken = min(tracks), max(tracks), {tracks[k] for k in rivals}
    for track in range(low - inside, high + 2):
        if track not in taken:
            jumps = sum(weight * abs(abs(track - tracks[k]) - 1) for k, weight in partners)
            yield (
                track,
                aims.JUMPING_A_TRACK * jumps + aims.ONE_MORE_TRACK * (not low <= track <= high),
            )
