"""Take the README's screenshot of the Draw page."""

import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parents[1]


def main() -> None:
    sys.path.insert(0, str(ROOT))
    from tests.browser.draw_page import DrawPage
    from tests.browser.harness import Server, launch_browser

    with Server() as server, sync_playwright() as playwright:
        page = launch_browser(playwright).new_page(
            base_url=server.url, viewport={"width": 1280, "height": 720}, device_scale_factor=1.25
        )
        DrawPage(page).open("paper-study-56")
        page.wait_for_timeout(3000)  # For the last column of the table, which comes later.
        page.screenshot(path=ROOT / "docs" / "images" / "draw.png")


if __name__ == "__main__":
    main()
