"""Thirty visitors on one server: `python -m benchmarks.classroom`.

The visitors send the page's requests without a browser, since thirty browsers would take the
machine from the server. Each changes one size of paper-study-56 at a time, to a number from 1 to
30, and asks for every part of the answer as the page does. A latency is the time from sending an
edit to receiving its count, and its ratio is to the median of one visitor alone. The visitors with
the experiment and the export use a real browser; `--quick` leaves them out.
"""

import contextlib
import os
import random
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier
from typing import NamedTuple

import psutil
from playwright.sync_api import Page, sync_playwright

from benchmarks.measure import Row, duration, print_rows
from spartite.formats import link
from spartite.ui import precompile
from tests.browser.guest import Guest
from tests.browser.harness import Server, launch_browser
from tests.solver.reference import instance

VISITORS = 30
THINKING = 3.0  # Mean seconds between one visitor's edits.
EDITS_EACH = 3
MEMORY_EDITS = 1_020
IDLE_SHARE = 0.03  # Of one core.
LONGEST_WAIT = 60.0
EXTRAS, EXTRAS_PAUSE = ("gains", "hint"), 0.15  # As in frontend/draw/main.js.


class Latency(NamedTuple):
    answer: float
    picture: float


class Student:
    def __init__(self, guest: Guest, seed: int) -> None:
        self.guest, self.chance = guest, random.Random(seed)

    def work(self, edits: int, thinking: float, start: Barrier | None = None) -> list[Latency]:
        latencies = []
        for _ in range(edits):
            time.sleep(self.chance.uniform(0, 2 * thinking))
            if start:
                start.wait()
            latencies.append(self.edit())
            time.sleep(EXTRAS_PAUSE)
            for name in EXTRAS:
                self.guest.fetch(name)
        return latencies

    def edit(self) -> Latency:
        sizes = list(self.guest.drawing["sizes"])
        sizes[self.chance.randrange(len(sizes))] = self.chance.randint(1, 30)
        start = time.perf_counter()
        count = self.guest.edit(sizes=sizes)
        counted = time.perf_counter()
        assert f" of {sum(sizes)} " in count["headline"], "A visitor got another's instance."
        self.guest.fetch("picture")
        return Latency(counted - start, time.perf_counter() - start)


def main() -> None:
    precompile.compile_once()
    with Server() as server, contextlib.ExitStack() as stack:
        guests = [Guest(server, "example=paper-study-56") for _ in range(VISITORS)]
        students = [Student(stack.enter_context(guest), k) for k, guest in enumerate(guests)]
        guests[0].fetch("outline")  # Both drawing processes have started by then.
        alone = students[0].work(20, 0)
        at_once = together(students, EDITS_EACH, 0, Barrier(VISITORS))
        rows = [
            latency_row(
                f"{VISITORS} visitors, an edit every {THINKING:g} s each", together(students), alone
            ),
            latency_row("All of them at the same instant", at_once, alone, at_most=8),
            latency_row("The same, until their pictures", at_once, alone, "picture"),
            *beside_steps(server, students[0], alone),
            memory_row(server, students),
        ]
        if "--quick" not in sys.argv:
            with sync_playwright() as playwright:
                browser = launch_browser(playwright)
                for name, begin in (("an experiment", experiment), ("a GIF export", export)):
                    page = browser.new_page(base_url=server.url)
                    page.set_default_timeout(2000 * LONGEST_WAIT)
                    rows += beside(name, begin, page, server, students, alone)
    print_rows([*rows, *beside_compiling()])


def together(
    students: Sequence[Student],
    edits: int = EDITS_EACH,
    thinking: float = THINKING,
    start: Barrier | None = None,
) -> list[Latency]:
    with ThreadPoolExecutor(len(students)) as pool:
        each = pool.map(lambda student: student.work(edits, thinking, start), students)
        return [latency for latencies in each for latency in latencies]


def latency_row(
    case: str,
    latencies: Sequence[Latency],
    alone: Sequence[Latency],
    part: str = "answer",
    at_most: float | None = None,
) -> Row:
    seconds = [getattr(latency, part) for latency in latencies]
    median, slowest = statistics.median(seconds), max(seconds)
    usual = statistics.median(getattr(latency, part) for latency in alone)
    detail = f"median {duration(median)}, slowest {duration(slowest)}; alone {duration(usual)}"
    return Row(case, detail, median / usual, at_most)


def beside_steps(server: Server, student: Student, alone: Sequence[Latency]) -> list[Row]:
    def open_steps(seed: int) -> None:
        chance = random.Random(seed)
        edges = [(chance.randrange(200), chance.randrange(200)) for _ in range(400)]
        crowd = instance(edges, [chance.randint(3, 50) for _ in range(200)])
        with Guest(server, f"g={link.encode(crowd)}", "steps") as guest:
            guest.fetch("outline")
            for stage in guest.stages:
                guest.fetch("stage", stage=stage)

    latencies = []
    with ThreadPoolExecutor(1) as other:
        for seed in range(3):
            opening = other.submit(open_steps, seed)
            while not opening.done():
                latencies += student.work(1, 0)
            opening.result()
    case = "Others' edits while someone opens Steps on 200 classes"
    return [
        latency_row(case, latencies, alone, at_most=2),
        latency_row("The same, until their pictures", latencies, alone, "picture", at_most=2),
    ]


def beside_compiling() -> list[Row]:
    """On a server with empty caches, as on a new machine."""

    def is_compiling() -> bool:
        with contextlib.suppress(psutil.NoSuchProcess):
            return any(precompile.__name__ in each.cmdline() for each in server.processes())
        return False

    with contextlib.ExitStack() as stack:
        folder = stack.enter_context(tempfile.TemporaryDirectory())
        caches = dict.fromkeys(("NUMBA_CACHE_DIR", "XDG_CACHE_HOME"), folder)
        server = stack.enter_context(Server(env=os.environ | caches))
        student = Student(stack.enter_context(Guest(server, "example=paper-study-56")), 0)
        while not is_compiling():
            student.work(1, 0)
        start, before, latencies = time.perf_counter(), own_megabytes(server), []
        while is_compiling():
            latencies += student.work(1, 0)
        seconds, after = time.perf_counter() - start, own_megabytes(server)
        alone = student.work(20, 0)
    memory = f"{after:.0f} MB against {before:.0f} MB; it took {duration(seconds)}"
    return [
        latency_row("Edits during the background compile", latencies, alone, "picture", 1.5),
        Row("Memory after that compile, over that before", memory, after / before, at_most=1.05),
    ]


def own_megabytes(server: Server) -> float:
    """Of the server itself: its child processes come and go."""
    return server.processes()[0].memory_info().rss / 1e6


def memory_row(server: Server, students: Sequence[Student]) -> Row:
    megabytes = []
    for _ in range(2):
        together(students, MEMORY_EDITS // 2 // len(students), 0)
        megabytes.append(own_megabytes(server))
    half, whole = megabytes
    case = f"Memory after {MEMORY_EDITS:,} edits, over that after half of them"
    return Row(case, f"{whole:.0f} MB against {half:.0f} MB", whole / half, at_most=1.05)


def beside(
    name: str,
    begin: Callable[[Page], None],
    page: Page,
    server: Server,
    students: Sequence[Student],
    alone: Sequence[Latency],
) -> Iterator[Row]:
    begin(page)
    yield latency_row(f"{VISITORS} visitors beside {name}", together(students), alone)
    working = busy_share(server)
    page.close()
    left = time.perf_counter()
    while (after := busy_share(server)) > IDLE_SHARE and time.perf_counter() < left + LONGEST_WAIT:
        pass
    seconds = time.perf_counter() - left
    detail = f"{after:.0%} of a core after {duration(seconds)}, against {working:.0%} before"
    yield Row(f"Load once the visitor with {name} has left", detail, after / working, at_most=0.2)


def experiment(page: Page) -> None:
    page.goto("/experiments?example=paper-study-280&p=0.1&samples=1e9")
    page.get_by_role("button", name="Start").click()
    page.get_by_role("button", name="See a sample").wait_for()


def export(page: Page) -> None:
    page.goto("/figures?example=paper-study-280&tab=Slides")
    page.get_by_text("GIF", exact=True).click()
    page.get_by_text("Move from step to step").click()
    page.get_by_role("button", name="Make slides").click()
    page.get_by_text("Making slides:").wait_for()


def busy_share(server: Server) -> float:
    """How much of one core the server and its children use, over a second."""
    processes = server.processes()
    for pause in (1, 0):
        total = 0.0
        for process in processes:
            with contextlib.suppress(psutil.NoSuchProcess):
                total += process.cpu_percent() / 100  # Since the previous call.
        time.sleep(pause)
    return total


if __name__ == "__main__":
    main()
