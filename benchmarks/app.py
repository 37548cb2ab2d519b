"""The app beside a trivial Streamlit component app: `python -m benchmarks.app`.

Both run in real servers and a real Chromium, and take turns; the figures are medians.

- Launch: from starting the process until a browser with an empty cache shows the answer's picture,
  or the trivial app's button.
- Edit: from a click until the page shows the new count, and until the new cycles begin to move
  into place, timed in the page. Every click on paper-study-56 makes an instance that no cache has
  seen. The targets are held against the round trip of the trivial app with our setting
  `runner.postScriptGC=false`; Streamlit's default is reported too.
- Presenter view: likewise, from a click on a size until the last step of the last stage, which is
  the dearest, is replaced.
- Memory: the resident size of the server and its children, after those edits and after Steps has
  shown every stage of paper-study-56 and paper-study-280.
"""

import compileall
import itertools
import statistics
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from playwright.sync_api import Browser, Locator, Page, sync_playwright

from benchmarks.measure import Row, compared, print_rows
from spartite.ui import precompile
from tests.browser.harness import ROOT, Server, launch_browser

LAUNCHES = 7
EDITS = 24
RESIZES = 10
MOST_MEGABYTES = 300

_TRIVIAL = Path(__file__).parent / "trivial_app" / "app.py"
_ROUND_TRIP = Path(__file__).with_name("round_trip.js").read_text(encoding="utf-8")
_IS_SHOWN = Path(__file__).with_name("is_shown.js").read_text(encoding="utf-8")
_PICTURE, _BUTTON = ".answer .picture circle", "#counter"
_BETWEEN_EDITS_MS = 350  # Whatever follows a reply has ended by then.
_BETWEEN_RESIZES_MS = 1500  # Likewise the fetching of the other stages.

Job = Callable[[], list[float]]  # Returns the seconds that it measured.


def main() -> None:
    # scripts/run has done both by the time of a launch.
    compileall.compile_dir(ROOT / "spartite", quiet=1)
    precompile.compile_once()
    with sync_playwright() as playwright:
        browser = launch_browser(playwright)
        print_rows([launch_row(browser), *serving_rows(browser)])


def launch_row(browser: Browser) -> Row:
    def launch(server: Server, shown: str) -> list[float]:
        page = browser.new_page()
        start = time.perf_counter()
        with server:
            page.goto(server.url, wait_until="commit")
            # A locator would look only twice a second.
            page.wait_for_function(_IS_SHOWN, arg=shown, polling=20, timeout=120_000)
            seconds = time.perf_counter() - start
            page.close()
        return [seconds]

    ours, theirs = medians(
        LAUNCHES, lambda: launch(Server(), _PICTURE), lambda: launch(trivial_server(), _BUTTON)
    )
    return compared("Launch to first picture", ours, theirs, at_most=1.3)


def serving_rows(browser: Browser) -> list[Row]:
    with Server() as app, trivial_server() as tuned, trivial_server(collects=True) as usual:
        page = browser.new_page()
        page.goto(f"{app.url}/?example=paper-study-56")
        result = page.get_by_role("status", name="Result")
        picture, buttons = (
            page.locator(".answer .scene > .picture"),
            size_buttons(page, "One {} in u{}"),
        )
        page.locator(_PICTURE).first.wait_for()
        trivial = counting(browser, tuned)
        count, cycles, theirs, by_default = medians(
            EDITS,
            lambda: round_trip(next(buttons), result, picture),
            trivial,
            counting(browser, usual),
        )
        step, theirs_then = medians(RESIZES, presenting(page, app), trivial)
        for name in ("paper-study-56", "paper-study-280"):
            page.goto(f"{app.url}/steps?example={name}")
            page.get_by_role("status", name="Narration").wait_for()
            for tab in page.locator("[role=tab][data-stage]").all():
                tab.click()
                page.wait_for_timeout(_BETWEEN_EDITS_MS)
        megabytes = app.megabytes()
        memory = f"{megabytes:.0f} MB; the trivial app takes {tuned.megabytes():.0f} MB"
    return [
        compared("Edit to answer, paper-study-56", count, theirs, at_most=2),
        compared("The same, beside Streamlit's default settings", count, by_default),
        compared("Edit to picture, paper-study-56", cycles, theirs, at_most=6),
        compared("A size changed in presenter view", step, theirs_then, at_most=12),
        Row(f"Memory, over {MOST_MEGABYTES} MB", memory, megabytes / MOST_MEGABYTES, at_most=1),
    ]


def trivial_server(collects: bool = False) -> Server:
    options = ["--browser.gatherUsageStats=false", "--server.fileWatcherType=none"]
    return Server(_TRIVIAL, options=[*options, f"--runner.postScriptGC={collects}"])


def counting(browser: Browser, server: Server) -> Job:
    page = browser.new_page()
    page.goto(server.url)
    return lambda: round_trip(page.locator(_BUTTON), page.locator(_BUTTON))


def presenting(page: Page, server: Server) -> Job:
    page.goto(f"{server.url}/steps?example=paper-study-56&stage=cycles&step=999")
    page.locator(".player [data-id]").first.wait_for()
    page.get_by_role("button", name="Present", exact=True).click()
    page.locator(".player:fullscreen").wait_for()  # Going full screen closes any open panel.
    page.keyboard.press("s")
    # The result is written in the same task as the new step.
    result = page.get_by_role("status", name="Result")
    buttons = size_buttons(page, "One vertex {} in u{}")

    def resize() -> list[float]:
        seconds = round_trip(next(buttons), result)
        page.wait_for_timeout(_BETWEEN_RESIZES_MS)
        return seconds

    return resize


def size_buttons(page: Page, name: str) -> Iterator[Locator]:
    """Clicks that stay near the first sizes and never lead to the same sizes twice."""
    for number in itertools.count(1):
        # A Gray code: each class has 0, 1 or 2 vertices more, and one digit changes at a time.
        place = next(k for k in itertools.count() if number % 3 ** (k + 1))
        change = "fewer" if number // 3 ** (place + 1) % 2 else "more"
        yield page.get_by_role("button", name=name.format(change, place + 1))


def round_trip(button: Locator, *displays: Locator) -> list[float]:
    milliseconds = button.evaluate(_ROUND_TRIP, [each.element_handle() for each in displays])
    button.page.wait_for_timeout(_BETWEEN_EDITS_MS)
    return [each / 1000 for each in milliseconds]


def medians(rounds: int, *jobs: Job) -> list[float]:
    """One for each figure that the jobs return. The first round only warms up."""
    seconds = [[figure for job in jobs for figure in job()] for _ in range(rounds + 1)]
    return [statistics.median(column) for column in zip(*seconds[1:], strict=True)]


if __name__ == "__main__":
    main()
