"""The server while a browser runs the paper's presets: `python -m benchmarks.experiments_page`.

The server starts with an empty numba cache, so the compile counts too. After each preset the
visitor downloads a PNG and opens a sample. A preset that is not done in time is stopped, which
loses nothing: memory does not grow with the samples.
"""

import os
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

from playwright.sync_api import Page, sync_playwright

from benchmarks.measure import Row, print_rows
from spartite.experiments import PRESETS, Preset
from tests.browser.harness import Server, launch_browser

MOST_MEGABYTES = 700
SECONDS_EACH = 12


def main() -> None:
    with tempfile.TemporaryDirectory() as cache:
        os.environ["NUMBA_CACHE_DIR"] = cache
        with Server() as server:
            print_rows(list(_rows(server)))


def _rows(server: Server) -> Iterator[Row]:
    with ThreadPoolExecutor(1) as visitor:
        for preset in PRESETS:
            visit, peak = visitor.submit(_visit, server.url, preset), 0.0
            while not visit.done():
                peak = max(peak, server.megabytes())
                time.sleep(0.05)
            case = f"{preset.title}: peak memory, over {MOST_MEGABYTES} MB"
            yield Row(case, f"{peak:.0f} MB. {visit.result()}", peak / MOST_MEGABYTES, at_most=1)


def _visit(url: str, preset: Preset) -> str:
    """What the page says of the study at the end."""
    with sync_playwright() as playwright:
        page = launch_browser(playwright).new_page()
        page.set_default_timeout(300_000)
        page.goto(f"{url}/experiments?samples=1&scale=1")
        _run(page, preset)
        page.get_by_role("button", name="Download").click()
        with page.expect_download():
            page.get_by_role("button", name="PNG").last.click()
        page.get_by_role("button", name="See a sample").click()
        page.get_by_text("of seed 0.").wait_for()
        return page.locator(".st-key-experiments-status").inner_text().strip()


def _run(page: Page, preset: Preset) -> None:
    page.get_by_text("Done:").wait_for()
    page.get_by_role("button", name=preset.title).click()
    start, stop = (page.get_by_role("button", name=name, exact=True) for name in ("Start", "Stop"))
    start.or_(stop).wait_for()
    if start.is_visible():
        start.click()
    stop.wait_for()
    deadline = time.monotonic() + SECONDS_EACH
    while stop.is_visible():
        if time.monotonic() > deadline:
            # In one step, since the study may end by itself at any moment.
            stop.evaluate_all("buttons => buttons[0]?.click()")
        page.wait_for_timeout(500)


if __name__ == "__main__":
    main()
