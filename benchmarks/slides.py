"""Slides: a step's cost against a single figure's, memory, and the size of the files."""

import multiprocessing
import random
import resource
import statistics
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from typing import NamedTuple

from benchmarks.measure import Row, duration, print_rows
from spartite.examples import load_example
from spartite.instance import Instance, make_instance
from spartite.render.assets import vis_script
from spartite.render.figure.compose import compose
from spartite.render.figure.export import figure_file
from spartite.render.figure.settings import Settings, parse_panels
from spartite.render.figure.step_source import StepSource
from spartite.render.slides import FORMATS, slides_file
from spartite.render.slides.deck import Deck, DeckOptions, Slide
from spartite.solver import Run, construct

MOST_MEGABYTES = 500
MOST_MEGABYTES_OF_POWERPOINT = 2
FIGURES_SAMPLED = 5
NEAREST_FIGURE = {".html": "svg", ".pdf": "pdf", ".pptx": "pdf", ".tex": "tex", ".gif": "png"}


class Cost(NamedTuple):
    """Times are CPU seconds, and the memory is that of the whole process."""

    per_step: float
    per_figure: float
    megabytes: float


def crowded() -> Instance:
    """About as heavy as pictures get: with more classes or vertices, their detail steps down."""
    chance, count = random.Random(1), 30
    sizes = [chance.randint(3, 9) for _ in range(count)]
    edges = [(i, j) for i in range(count) for j in range(i, count) if chance.random() < 0.2]
    return make_instance([f"u{i + 1}" for i in range(count)], sizes, edges)


def cost(instance: Instance, extension: str, options: DeckOptions) -> Cost:
    """The deck comes first, so whatever is cached on the way helps the figures."""
    slides_file(construct(load_example("half-point")), extension, DeckOptions(last_only=True))
    run = construct(instance)
    start = time.process_time()
    count = slides_file(run, extension, options).slide_count
    per_step = (time.process_time() - start) / count
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    slides = Deck(run, options).slides
    sample = [slides[(2 * k + 1) * count // (2 * FIGURES_SAMPLED)] for k in range(FIGURES_SAMPLED)]
    per_figure = statistics.mean(figure_time(run, s, NEAREST_FIGURE[extension]) for s in sample)
    return Cost(per_step, per_figure, peak * (1 if sys.platform == "darwin" else 1024) / 1e6)


def figure_time(run: Run, slide: Slide, extension: str) -> float:
    start = time.process_time()
    settings = Settings(parse_panels(f"{slide.stage.id}:{slide.number}"))
    figure_file(compose(StepSource(run), settings), extension)
    return time.process_time() - start


def in_megabytes(case: str, megabytes: float, most: float) -> Row:
    return Row(case, f"{megabytes:.3g} MB, of {most} MB", megabytes / most, at_most=1)


def rows() -> Iterator[Row]:
    tour = load_example("tour")
    cases = [
        (name, instance, extension, DeckOptions())
        for name, instance in {"tour": tour, "30 classes": crowded()}.items()
        for extension in FORMATS
    ]
    cases.append(("tour, with --motion", tour, ".gif", DeckOptions(motion=True)))
    peaks = {}
    # A new process for each, since typst remembers what it has set and memory is never given back.
    spawning = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(1, spawning, max_tasks_per_child=1) as pool:
        for name, instance, extension, options in cases:
            case = f"{FORMATS[extension].title} of {name}"
            step, figure, peaks[case] = pool.submit(cost, instance, extension, options).result()
            single = NEAREST_FIGURE[extension].upper()
            detail = f"{duration(step)} a step, {duration(figure)} a figure as {single}"
            yield Row(case, detail, step / figure, at_most=1)
    case, powerpoint = max(peaks, key=peaks.__getitem__), "PowerPoint of tour"
    yield in_megabytes(f"Most memory: {case}", peaks[case], MOST_MEGABYTES)
    yield in_megabytes(f"Memory: {powerpoint}", peaks[powerpoint], MOST_MEGABYTES)
    megabytes = len(slides_file(construct(tour), ".pptx", DeckOptions()).content) / 1e6
    yield in_megabytes(f"Size of the {powerpoint}", megabytes, MOST_MEGABYTES_OF_POWERPOINT)
    size, vis = (
        len(slides_file(construct(tour), ".html", DeckOptions()).content),
        vis_script().stat(),
    )
    detail = f"{size // 1000} kB, vis-network {vis.st_size // 1000} kB"
    yield Row("Size of the HTML of tour", detail, size / vis.st_size, at_most=2)


if __name__ == "__main__":
    print_rows(rows())
