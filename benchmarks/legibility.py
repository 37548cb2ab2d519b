"""Faults in the pictures of random instances that nobody laid out, and how clear the cycles are."""

import random
from collections import Counter
from collections.abc import Iterator
from itertools import combinations

import numpy as np

from benchmarks import followable
from benchmarks.measure import table
from spartite.instance import Instance
from spartite.scene.geometry import Rect, bernstein
from spartite.scene.shapes import Curve, Dot, Label, Scene
from spartite.solver import construct
from spartite.story import STAGES, Story
from spartite.story.steps import View

INSTANCES = 200
KINDS = (
    "label on label",
    "label on node",
    "edge through node",
    "outside the frame",
    "name left out",
    "number not on one edge",
)

# A kind of fault and the ids of the shapes at fault.
Fault = tuple[str, ...]

_NODES = ("node", "vertex", "spare")


def random_instance(seed: int) -> Instance:
    """Up to 8 classes of up to 8 vertices, sparse or dense, without positions."""
    chance = random.Random(seed)
    count, density = chance.randint(1, 8), chance.uniform(0.15, 0.7)
    sizes = tuple(chance.randint(0, 8) for _ in range(count))
    pairs = [(i, j) for i in range(count) for j in range(i, count)]
    edges = tuple(pair for pair in pairs if chance.random() < density)
    return Instance(tuple(f"u{i + 1}" for i in range(count)), sizes, edges, (None,) * count, None)


def story_faults(instance: Instance) -> set[Fault]:
    """Over every step, in every view that the player offers. Each fault ends with its stage."""
    run = construct(instance)
    usual, switched = Story(run), Story(run, View(matrices=True, by_cycle=True))
    told = [(usual, stage.id) for stage in STAGES]
    told += [(switched, "bipartite"), (switched, "cycles")]
    return {
        (*fault, f"{stage} (switched)" if story is switched else stage)
        for story, stage in told
        for step in story.steps(stage)
        for fault in faults(step.scene)
    }


def faults(scene: Scene) -> Iterator[Fault]:
    labels = [shape for shape in scene.shapes if isinstance(shape, Label)]
    nodes = [shape for shape in scene.shapes if isinstance(shape, Dot) and shape.role in _NODES]
    bounds = {shape.id: shape.bounds for shape in scene.shapes if shape.role != "host"}
    for one, other in combinations(labels, 2):
        if bounds[one.id].overlaps(bounds[other.id]):
            yield KINDS[0], one.id, other.id
    for label in labels:
        yield from ((KINDS[1], label.id, n.id) for n in nodes if _touches(bounds[label.id], n))
    for shape in scene.shapes:
        if isinstance(shape, Curve) and shape.role in ("edge", "cycle", "path"):
            yield from ((KINDS[2], shape.id, node.id) for node in _run_through(shape, nodes))
    frame = Rect(0, 0, scene.width, scene.height).grown(0.01)
    yield from ((KINDS[3], k) for k, r in bounds.items() if not all(map(frame.contains, r.corners)))
    classes = (shape.id for shape in scene.shapes if shape.role in ("node", "box"))
    yield from ((KINDS[4], key) for key in classes if f"{key}:name" not in bounds)
    yield from ((KINDS[5], label.id) for label in _stray_numbers(scene, labels))


def _stray_numbers(scene: Scene, labels: list[Label]) -> Iterator[Label]:
    """The numbers of B and M that touch another edge, or stand nearer to one than to their own."""
    edges = {s.id: s for s in scene.shapes if isinstance(s, Curve) and s.role in ("edge", "host")}
    numbers = [label for label in labels if label.role == "number" and label.owner in edges]
    if not numbers:
        return
    points = np.array([edge.points for edge in edges.values()]) @ bernstein(300)
    widths = np.array([edge.width for edge in edges.values()])
    for label in numbers:
        owner, patch = edges[label.owner or ""], label.patch
        is_total = label.kind == "total"
        is_own = np.array(
            [e is owner or (is_total and e.ends == owner.ends) for e in edges.values()]
        )
        across = (abs(points.real - patch.centre.real) - patch.width / 2).clip(0)
        down = (abs(points.imag - patch.centre.imag) - patch.height / 2).clip(0)
        gaps = np.hypot(across, down).min(axis=1) - widths / 2
        if gaps[~is_own].min(initial=np.inf) <= max(0, gaps[is_own].min()):
            yield label


def _touches(rect: Rect, dot: Dot) -> bool:
    x, y = dot.centre.real, dot.centre.imag
    nearest = complex(min(max(x, rect.left), rect.right), min(max(y, rect.top), rect.bottom))
    return abs(nearest - dot.centre) < dot.radius


def _run_through(curve: Curve, nodes: list[Dot]) -> list[Dot]:
    """The nodes, other than its ends, that the stroke touches."""
    foreign = [node for node in nodes if node.id not in curve.ends]
    points = np.array(curve.points) @ bernstein(400)
    gaps = np.abs(np.array([node.centre for node in foreign])[:, None] - points).min(axis=1)
    return [n for n, gap in zip(foreign, gaps, strict=True) if gap < n.radius + curve.width / 2]


def main() -> None:
    found = {seed: story_faults(random_instance(seed)) for seed in range(INSTANCES)}
    totals = Counter(fault[0] for own in found.values() for fault in own)
    spoilt = Counter(kind for own in found.values() for kind in {fault[0] for fault in own})
    rows = ([kind.capitalize(), str(totals[kind]), str(spoilt[kind]), "0"] for kind in KINDS)
    print(table(["Fault", "Found", f"Instances, of {INSTANCES}", "Target"], rows))
    for seed in sorted(found, key=lambda seed: -len(found[seed]))[:10]:
        if found[seed]:
            print(f"Seed {seed}: {len(found[seed])}, such as {', '.join(min(found[seed]))}")
    print()
    followable.report()


if __name__ == "__main__":
    main()
