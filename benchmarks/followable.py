"""How well the eye can follow the cycles, in each frame that shows them."""

import random
import statistics
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from benchmarks.measure import Row, compared, print_rows, table
from benchmarks.release import CHECKOUT, first_release, printed_number
from spartite.examples import EXAMPLES, load_example
from spartite.formats import instance_file
from spartite.instance import Instance
from spartite.render.figure.compose import compose
from spartite.render.figure.settings import Settings
from spartite.render.figure.step_source import StepSource
from spartite.render.looks import LOOKS
from spartite.scene.cycles.muddle import Muddle
from spartite.scene.shapes import Curve, Dot, Scene
from spartite.solver import Run, construct
from spartite.story import Story
from spartite.story.summary import answer_scene

PICTURES = Path(__file__).parents[1] / "tests" / "data" / "pictures"
DRAW = 520, 460
# A picture counts as reshuffled if a class moves this share of the frame's diagonal.
RESHUFFLED = 0.25
SEEDS = range(7000, 7100)  # The layout was tuned on seeds below 1,000.

_TIMING = f"""
import sys, time, timeit
from spartite.examples import load_example
from spartite.instance import Instance
from spartite.solver import construct
from spartite.story.summary import answer_scene
s = load_example("paper-study-56")
sizes = tuple(int(sys.argv[1]) * size for size in s.sizes)
run = construct(Instance(s.names, sizes, s.edges, s.positions, None))
timer = timeit.Timer(lambda: answer_scene(run, *{DRAW}), timer=time.process_time)
print(sorted(timer.repeat(9, 3))[4] / 3)
"""


def _exported(run: Run, settings: Settings) -> Scene:
    scene = compose(StepSource(run), settings).scene
    return replace(scene, shapes=tuple(map(LOOKS[settings.look].dressed, scene.shapes)))


FRAMES: dict[str, Callable[[Run], Scene]] = {
    "Export": lambda run: _exported(run, Settings(companion=False)),
    "Player": lambda run: Story(run).steps("cycles")[-1].scene,
    "Draw": lambda run: answer_scene(run, *DRAW)[0],
    "Mono, 8.5 cm": lambda run: _exported(run, Settings(look="mono", width=8.5)),
}


def picture_case(name: str) -> Instance:
    return instance_file.loads((PICTURES / f"{name}.json").read_text(encoding="utf-8"))


def ordinary_instance(seed: int, classes: tuple[int, int], largest: int) -> Instance:
    """Sizes from 3 to `largest`, sparse or dense, with some loops and without positions."""
    rng = random.Random(seed)
    count, density = rng.randint(*classes), rng.uniform(0.25, 0.7)
    sizes = tuple(rng.randint(3, largest) for _ in range(count))
    pairs = [(i, j) for i in range(count) for j in range(i, count)]
    edges = tuple((i, j) for i, j in pairs if rng.random() < density / (2 if i == j else 1))
    return Instance(tuple(f"u{i + 1}" for i in range(count)), sizes, edges, (None,) * count, None)


def groups(seeds: range) -> Iterator[tuple[str, list[Instance], str]]:
    """A title, its instances and its target."""
    large = "paper-study-280"
    known = [load_example(example.name) for example in EXAMPLES if example.name != large]
    known += map(picture_case, ("k5", "power-grid", "triangle"))
    yield "Examples, `k5`, `power-grid`, `triangle`", known, "none"
    yield "3–7 classes of sizes 3–9", [ordinary_instance(s, (3, 7), 9) for s in seeds], "1%"
    yield "6–10 classes of sizes 3–12", [ordinary_instance(s, (6, 10), 12) for s in seeds], "8%"
    yield "`petersen`", [picture_case("petersen")], "8%"
    yield f"`{large}`", [load_example(large)], "10%"


def muddled_edges(run: Run, scene: Scene) -> int:
    """A picture that condenses its cycles counts as wholly muddled."""
    dots = [s for s in scene.shapes if isinstance(s, Dot) and s.role in ("vertex", "spare")]
    ids = {dot.id for dot in dots if dot.kind != "disc"}
    edges = [s for s in scene.shapes if isinstance(s, Curve) and s.role == "cycle"]
    edges = [edge for edge in edges if edge.ends[0] in ids]
    if len(edges) < run.order or not edges:
        return run.order
    centres, curves = np.array([dot.centre for dot in dots]), [edge.points for edge in edges]
    return len(Muddle(curves, centres, dots[0].radius, edges[0].width, samples=120).muddled())


def muddle_rows(seeds: range) -> Iterator[list[str]]:
    for title, instances, target in groups(seeds):
        runs = [construct(instance) for instance in instances]
        total = sum(run.order for run in runs)
        counts = [sum(muddled_edges(run, draw(run)) for run in runs) for draw in FRAMES.values()]
        yield [title, f"{total:,}", *(f"{n} ({n / total:.1%})" for n in counts), target]


def shifts_on_growth(instances: Iterable[Instance]) -> Iterator[float]:
    """For each class that can grow by one and leave the support as it is: the farthest that any
    class then moves in Draw's picture, as a share of the diagonal."""
    for instance in instances:
        run = construct(instance)
        before = _class_centres(run)
        for i in range(instance.class_count):
            sizes = tuple(size + (k == i) for k, size in enumerate(instance.sizes))
            grown = construct(replace(instance, sizes=sizes))
            if grown.counts.keys() == run.counts.keys():
                yield float(np.abs(_class_centres(grown) - before).max() / np.hypot(*DRAW))


def _class_centres(run: Run) -> np.ndarray:
    dots = [shape for shape in FRAMES["Draw"](run).shapes if isinstance(shape, Dot)]
    classes = range(run.instance.class_count)
    return np.array([np.mean([d.centre for d in dots if d.origin == f"u{i}"]) for i in classes])


def growth_rows(seeds: range) -> Iterator[list[str]]:
    for title, instances, _ in groups(seeds):
        if shifts := list(shifts_on_growth(instances)):
            reshuffled = sum(shift > RESHUFFLED for shift in shifts)
            yield [title, str(len(shifts)), f"{statistics.median(shifts):.1%}", str(reshuffled)]


def speed_rows() -> Iterator[Row]:
    with first_release() as release:
        for title, factor, most in (
            ("", 1, 3),
            (", sizes × 12", 12, None),
            (", sizes × 10⁹", 10**9, None),
        ):
            turns = [
                [printed_number(root, _TIMING, str(factor)) for root in (CHECKOUT, release)]
                for _ in range(3)
            ]
            ours, theirs = map(statistics.median, zip(*turns, strict=True))
            yield compared(f"Draw's picture of `paper-study-56`{title}", ours, theirs, most)


def report() -> None:
    print(table(["Instances", "Edges", *FRAMES, "Target"], muddle_rows(SEEDS)), end="\n\n")
    header = ["Instances", "Classes grown", "Median shift", "Reshuffled"]
    print(table(header, growth_rows(SEEDS[:40])), end="\n\n")
    print_rows(speed_rows())
