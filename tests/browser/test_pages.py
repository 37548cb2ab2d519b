"""Going from any page to any other, in haste too, and what an unforeseen error leaves."""

import random
import re
import shutil

import pytest
from playwright.sync_api import expect

from spartite.examples import load_example
from spartite.formats import link
from spartite.ui.navigation import PAGES
from tests.browser.draw_page import DrawPage
from tests.browser.harness import CLASSROOM_HOST, FAILURE, ROOT, Server

START = "splice"
CHOSEN = "paper-bipartite"
_WITH_PAGES_BESIDE_IT = """
import pathlib, spartite.ui.launch
spartite.ui.launch.APP_FOLDER = pathlib.Path(__file__).parent
"""


class Visitor:
    """Each page's method changes something there and sees it take effect."""

    def __init__(self, page):
        self.page, self.bar = page, DrawPage(page)
        self.sizes = list(load_example(START).sizes)

    def draw(self):
        self.page.get_by_role("button", name="One more in").first.click()
        self._expect_one_more()

    def steps(self):
        expect(self.page.get_by_role("status", name="Narration")).not_to_be_empty()
        self.page.get_by_role("button", name="Class sizes").click()
        self.page.get_by_role("button", name="One vertex more in").first.click()
        self._expect_one_more()
        self.page.keyboard.press("Escape")

    def examples(self):
        self.page.locator(f"[data-example={CHOSEN}] .edit").click()
        self.sizes = list(load_example(CHOSEN).sizes)
        self._expect_total()

    def figures(self):
        self.page.get_by_text("Blue on grey").click()
        self.page.wait_for_url("**figure=**")
        expect(self.page.get_by_role("spinbutton", name="Column width")).to_have_value("15")
        expect(self.page.locator(".figure-paper")).to_contain_text("in a column of 15 cm")

    def theory(self):
        self.page.get_by_role("tab", name="Hamilton cycles").click()
        self.page.wait_for_url("**tab=Hamilton**")

    def experiments(self):
        self.page.get_by_role("textbox", name="Samples").fill("7")
        self.page.get_by_role("button", name="Run", exact=True).click()
        self.page.wait_for_url("**samples=7**")

    def linked_sizes(self):
        query = self.bar.query()
        found = link.decode(query["g"][0]) if "g" in query else load_example(query["example"][0])
        return list(found.sizes)

    def _expect_one_more(self):
        self.sizes[0] += 1
        self._expect_total()

    def _expect_total(self):
        expect(self.bar.result).to_contain_text(f" of {sum(self.sizes)} vertices")


@pytest.mark.parametrize("first", PAGES)
def test_a_change_on_one_page_and_then_on_any_other(page, first):
    chance = random.Random(first)
    for second in (name for name in PAGES if name != first):
        page.goto(f"/{'' if first == PAGES[0] else first}?example={START}&samples=2")
        visitor = Visitor(page)
        getattr(visitor, first)()
        visitor.bar.visit(second.capitalize())
        if chance.random() < 0.5:  # A second click cuts the first run off.
            page.wait_for_timeout(chance.uniform(20, 350))
            visitor.bar.visit(second.capitalize())
        expect(page).to_have_title(f"{second.capitalize()} · spartite")
        getattr(visitor, second)()
        assert visitor.linked_sizes() == visitor.sizes, second
        assert page.locator(FAILURE).count() == 0, second


def test_a_linked_figure_keeps_its_fields_when_the_first_runs_are_cut_off(page):
    page.goto("/figures?example=tour")
    page.get_by_text("Layout and files").click()
    for label, value in (("Column width", "12"), ("Panel height", "6")):
        page.get_by_role("spinbutton", name=label).fill(value)
        page.keyboard.press("Enter")
    expect(page.locator(".figure-paper")).to_contain_text("in a column of 12 cm")
    draw = DrawPage(page)
    draw.visit("Draw")
    draw.settle()
    page.get_by_test_id("stTopNavLink").filter(has_text="Figures").evaluate(
        "link => [0, 10, 30, 60, 120].forEach(pause => setTimeout(() => link.click(), pause))"
    )
    page.get_by_text("Blue on grey").click()
    page.get_by_text("Layout and files").click()
    fields = {"Column width": "12", "Type size": "10", "Panel height": "6", "PNG res": "300"}
    for label, value in fields.items():
        expect(page.get_by_role("spinbutton", name=label)).to_have_value(value)


def test_latex_is_copied_over_plain_http(page, server):
    page.goto(f"http://{CLASSROOM_HOST}:{server.port}/figures?example={START}")
    assert not page.evaluate("isSecureContext")
    page.get_by_text("Copy it into your paper").click()
    page.get_by_test_id("stCode").first.hover()
    page.get_by_role("button", name="Copy to clipboard").first.click()
    page.evaluate("document.body.appendChild(document.createElement('textarea')).focus()")
    page.keyboard.press("ControlOrMeta+v")
    expect(page.locator("body > textarea")).to_have_value(re.compile(r"^\\begin\{figure"))


def test_an_unforeseen_error_is_logged_and_the_visitor_keeps_the_drawing(new_page, tmp_path):
    for folder in ("pages", ".streamlit"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    (tmp_path / "pages" / "theory.py").write_text("raise KeyError('unforeseen')")
    script = tmp_path / "app.py"
    script.write_text(_WITH_PAGES_BESIDE_IT + (ROOT / "app.py").read_text("utf-8"), "utf-8")
    # Under a base path, as behind a proxy, which the direct requests must heed too.
    with Server(script, options=["--server.baseUrlPath=course/week-3"], cwd=ROOT) as server:
        page = new_page()
        page.goto(f"{server.url}/course/week-3/?example=paper-study-56")
        draw = DrawPage(page)
        draw.set_size("u1", 30)
        draw.visit("Theory")
        expect(page.locator(FAILURE)).to_contain_text("Your drawing is safe")
        expect(page.get_by_text("unforeseen")).to_have_count(0)
        assert "KeyError: 'unforeseen'" in server.log() and "Traceback" in server.log()
        draw.visit("Draw")
        draw.expect_result(42, 62)
        page.close()
