"""One server and one browser for all browser tests. `page.goto("/steps")` opens the app."""

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.harness import FAILURE, Server, launch_browser, watch

PATIENCE_MS = 60_000  # Only a failing test waits this long; a loaded machine may come close.

expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="session")
def server():
    with Server() as running:
        yield running


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch_browser(playwright)


@pytest.fixture
def new_page(browser, server):
    """Opens a new visitor's page, with any options of Playwright's `new_context`.

    The test fails on an outside request, a console error or a traceback in the server's log.
    A test that causes console errors on purpose removes them from `page.problems`.
    """
    pages, logged = [], len(server.log())

    def open_page(**options):
        defaults = {"base_url": server.url, "viewport": {"width": 1280, "height": 720}}
        context = browser.new_context(**defaults | options)
        context.set_default_timeout(PATIENCE_MS)
        page = context.new_page()
        page.problems = watch(context)
        pages.append(page)
        return page

    yield open_page
    problems = []
    for page in pages:
        problems += page.problems
        if not page.is_closed():
            problems += page.locator(FAILURE).all_inner_texts()
        page.context.close()
    if "Traceback" in (log := server.log()[logged:]):
        problems.append(log)
    assert not problems


@pytest.fixture
def page(new_page):
    return new_page()
