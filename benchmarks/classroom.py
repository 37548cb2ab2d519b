"""Thirty visitors on one server: `python -m benchmarks.classroom`.

The visitors speak Streamlit's WebSocket without a browser, since thirty browsers would take the
machine from the server. Each changes one size of paper-study-56 at a time, to a number from 1 to
30. A latency is the time from sending an edit to receiving its answer, and its ratio is to the
median of one visitor alone. The visitor with the experiment or the export uses a real browser.
"""

import contextlib
import random
import statistics
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor

import psutil
from playwright.sync_api import Page, sync_playwright

from benchmarks.measure import Row, duration, print_rows
from spartite.experiments import warm_up
from tests.browser.guest import Guest
from tests.browser.harness import Server, launch_browser

VISITORS = 30
THINKING = 3.0  # Mean seconds between one visitor's edits.
EDITS_EACH = 3
MEMORY_EDITS = 1_020
IDLE_SHARE = 0.03  # Of one core.
LONGEST_WAIT = 60.0


class Student:
    def __init__(self, guest: Guest, seed: int) -> None:
        self.guest, self.chance = guest, random.Random(seed)

    def work(self, edits: int, thinking: float) -> list[float]:
        latencies = []
        for _ in range(edits):
            time.sleep(self.chance.uniform(0, 2 * thinking))
            sizes = list(self.guest.drawing["sizes"])
            sizes[self.chance.randrange(len(sizes))] = self.chance.randint(1, 30)
            start = time.perf_counter()
            self.guest.edit(sizes=sizes)
            latencies.append(time.perf_counter() - start)
            assert self.guest.drawing["sizes"] == sizes, "A visitor got another's instance."
            self.guest.gains()
        return latencies


def main() -> None:
    warm_up()
    with Server() as server, contextlib.ExitStack() as stack:
        guests = [Guest(server, "example=paper-study-56") for _ in range(VISITORS)]
        students = [Student(stack.enter_context(guest), k) for k, guest in enumerate(guests)]
        alone = statistics.median(students[0].work(20, 0))
        rows = [
            latency_row(f"{VISITORS} visitors, an edit every {THINKING:g} s each", students, alone),
            latency_row("All of them at the same instant", students, alone, edits=1, thinking=0),
            memory_row(server, students),
        ]
        with sync_playwright() as playwright:
            browser = launch_browser(playwright)
            for name, begin in (("an experiment", experiment), ("a GIF export", export)):
                page = browser.new_page(base_url=server.url)
                page.set_default_timeout(2000 * LONGEST_WAIT)
                rows += beside(name, begin, page, server, students, alone)
    print_rows(rows)


def together(students: Sequence[Student], edits: int, thinking: float) -> list[float]:
    with ThreadPoolExecutor(len(students)) as pool:
        each = pool.map(lambda student: student.work(edits, thinking), students)
        return [latency for latencies in each for latency in latencies]


def latency_row(
    case: str,
    students: Sequence[Student],
    alone: float,
    edits: int = EDITS_EACH,
    thinking: float = THINKING,
) -> Row:
    latencies = together(students, edits, thinking)
    median, slowest = statistics.median(latencies), max(latencies)
    detail = f"median {duration(median)}, slowest {duration(slowest)}; alone {duration(alone)}"
    return Row(case, detail, median / alone)


def memory_row(server: Server, students: Sequence[Student]) -> Row:
    """Of the server itself: its helper processes come and go."""
    megabytes = []
    for _ in range(2):
        together(students, MEMORY_EDITS // 2 // len(students), 0)
        megabytes.append(server.processes()[0].memory_info().rss / 1e6)
    half, whole = megabytes
    case = f"Memory after {MEMORY_EDITS:,} edits, over that after half of them"
    return Row(case, f"{whole:.0f} MB against {half:.0f} MB", whole / half, at_most=1.05)


def beside(
    name: str,
    begin: Callable[[Page], None],
    page: Page,
    server: Server,
    students: Sequence[Student],
    alone: float,
) -> Iterator[Row]:
    begin(page)
    yield latency_row(f"{VISITORS} visitors beside {name}", students, alone)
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
