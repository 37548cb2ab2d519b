"""The HTML file played from disk with no network, and the Slides tab of the Figures page."""

import re
import time
from contextlib import suppress
from itertools import pairwise

import psutil
import pytest
from playwright.sync_api import expect

from spartite.render.slides import slides_file
from spartite.render.slides.deck import Deck, DeckOptions
from spartite.story import STAGES
from tests.browser.accessibility import serious_findings
from tests.slides.cases import AWKWARD_NAMES, AWKWARD_TITLE, awkward, example

SLIDES_TAB = "/figures?example=tour&tab=Slides"


@pytest.fixture
def open_deck(new_page, tmp_path):
    """The test fails if the file asks for anything but itself."""
    requests, path = [], tmp_path / "my talk.html"

    def opened(run, options, query=""):
        path.write_bytes(slides_file(run, ".html", options).content)
        page = new_page(offline=True)
        page.on("request", lambda request: requests.append(request.url))
        page.goto(path.as_uri() + query)
        expect(narration(page)).to_be_visible()
        return page

    yield opened
    assert all(url.startswith((path.as_uri(), "data:")) for url in requests)


def narration(page):
    return page.get_by_role("status", name="Narration")


def longest_phrase(slide):
    return max((span.text for span in slide.step.sentence if span.kind == "prose"), key=len)


def workers(server):
    found = []
    for process in server.processes():
        with suppress(psutil.Error):
            if "spartite.ui.figures.slides_worker" in process.cmdline():
                found.append(process)
    return found


def wait_until(page, condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        page.wait_for_timeout(50)


def test_the_file_plays_from_disk_by_clicker_and_ends_in_pyvis(open_deck):
    page = open_deck(example("tour"), DeckOptions())
    page.emulate_media(reduced_motion="reduce")
    assert page.evaluate("document.documentElement.scrollHeight <= innerHeight")
    assert not serious_findings(page, "body")
    page.keyboard.press("f")
    for slide in Deck(example("tour"), DeckOptions()).slides:
        expect(narration(page)).to_contain_text(longest_phrase(slide))
        page.keyboard.press("PageDown")
    expect(page.locator(".presenting .vis-network canvas")).to_be_visible()
    page.wait_for_function(
        "(c => c.getContext('2d').getImageData(0, 0, c.width, c.height).data.some(Boolean))"
        "(document.querySelector('.vis-network canvas'))"
    )
    fonts = page.evaluate("document.fonts.ready.then(set => [...set].map(font => font.status))")
    assert fonts == ["loaded", "loaded"]


def test_the_file_reopens_its_step_and_asks_the_class(open_deck):
    slides = Deck(example("tour"), DeckOptions()).slides
    before, asked = next(
        (a, b) for a, b in pairwise(slides) if b.step.question and b.stage.id == "matching"
    )
    page = open_deck(
        example("tour"), DeckOptions(), f"?stage={before.stage.id}&step={before.number}"
    )
    page.get_by_role("button", name="Ask the class").click()
    page.keyboard.press("PageDown")
    page.get_by_label("Your answer").fill(str(asked.step.question.answer))
    page.keyboard.press("Enter")
    expect(page.get_by_role("status", name="Question")).to_contain_text("Right.")
    page.keyboard.press("PageDown")
    wait_until(page, lambda: page.url.endswith(f"step={asked.number}"))
    page.reload()
    expect(narration(page)).to_contain_text(longest_phrase(asked))


def test_names_stay_text_in_a_file_of_last_steps(open_deck):
    options = DeckOptions(last_only=True)
    page = open_deck(awkward(), options)
    expect(page).to_have_title(AWKWARD_TITLE)
    for name in AWKWARD_NAMES:
        expect(page.locator(".picture text", has_text=name)).to_be_visible()
    for slide in Deck(awkward(), options).slides:
        expect(page.get_by_role("tab", selected=True)).to_have_attribute(
            "data-stage", slide.stage.id
        )
        expect(narration(page)).to_contain_text(longest_phrase(slide))
        page.get_by_role("button", name="Next step").click(force=True)


def test_the_tab_previews_each_stage_and_gives_the_file_of_the_command_line(page):
    page.goto(SLIDES_TAB)
    expect(page.locator(".slides-sheet img")).to_have_count(len(STAGES))
    page.get_by_text("PowerPoint", exact=True).click()
    page.get_by_text("The last of each stage").click()
    page.get_by_role("button", name="Make slides").click()
    with page.expect_download() as download:
        page.get_by_role("button", name=f"Download {len(STAGES)} slides as PowerPoint").click()
    assert download.value.suggested_filename.endswith("slides.pptx")
    true = slides_file(example("tour"), ".pptx", DeckOptions(last_only=True))
    assert download.value.path().read_bytes() == true.content
    page.get_by_text("Beamer", exact=True).click()
    expect(page.get_by_role("button", name="Download")).to_have_count(0)


def test_a_long_export_shows_progress_holds_nobody_up_and_ends_with_its_visit(new_page, server):
    page = new_page()
    page.goto(SLIDES_TAB)
    page.get_by_text("GIF", exact=True).click()
    page.get_by_text("Move from step to step").click()

    def start():
        page.get_by_role("button", name="Make slides").click()
        expect(page.get_by_text(re.compile(r"Making slides: [1-9]"))).to_be_visible()
        [worker] = workers(server)
        worker.suspend()  # So that it cannot end by finishing.

    start()
    other = new_page()
    other.goto("/steps?example=half-point")
    expect(narration(other)).to_be_visible()
    page.get_by_test_id("stMain").get_by_role("button", name="Stop").click()
    wait_until(other, lambda: not workers(server))
    start()
    page.close()
    wait_until(other, lambda: not workers(server))
