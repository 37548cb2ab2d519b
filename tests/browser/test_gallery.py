"""The Examples page."""

from playwright.sync_api import expect

from spartite.examples import EXAMPLES, load_example
from spartite.formats import link
from spartite.instance import make_instance
from tests.browser.draw_page import DrawPage


def test_each_example_has_a_card_that_leads_to_its_stage_or_to_the_editor(page):
    draw, cards = DrawPage(page), page.locator("[data-example]")
    page.goto("/examples")
    expect(cards.locator(".lesson")).to_have_text([example.lesson for example in EXAMPLES])
    expect(cards.filter(has=page.locator(".thumbnail circle"))).to_have_count(len(EXAMPLES))
    expect(page.locator("[data-example=paper-study-280]")).to_contain_text("210 of 280 vertices")

    page.locator("[data-example=paper-euler]").click()
    expect(page.locator("[role=tab][data-stage=euler]")).to_have_attribute("aria-selected", "true")
    assert draw.query()["example"] == ["paper-euler"]

    draw.visit("Examples")
    expect(page.locator("[data-example][aria-current]")).to_have_attribute(
        "data-example", "paper-euler"
    )
    page.locator("[data-example=paper-study-56]").get_by_role("link", name="Edit").press("Enter")
    draw.expect_result(42, 56)
    assert draw.linked_instance() == load_example("paper-study-56")


def test_an_example_that_replaces_a_drawing_says_that_it_can_be_undone(page):
    draw = DrawPage(page).open()
    draw.set_size("u1", 9)
    mine = draw.linked_instance()
    draw.visit("Examples")
    page.locator("[data-example=paper-euler]").get_by_role("link", name="Edit").click()
    draw.expect_result(8, 8)
    expect(page.get_by_test_id("stToast")).to_contain_text("one Undo away")
    draw.press("Undo")
    assert draw.linked_instance() == mine


def test_a_linked_drawing_is_one_undo_away_after_a_preset_and_a_card(page):
    mine = make_instance(["a", "b"], [3, 4], [(0, 1)], [(0, 0), (1, 0)])
    draw, toast = DrawPage(page), page.get_by_test_id("stToast")
    page.goto(f"/experiments?g={link.encode(mine)}&samples=1e9")
    page.get_by_role("button", name="Distribution at n = 56").click()
    expect(toast).to_contain_text("one Undo away")
    toast.hover()
    toast.get_by_role("button").click()
    draw.visit("Examples")
    page.locator("[data-example=paper-euler]").get_by_role("link", name="Edit").click()
    draw.expect_result(8, 8)
    assert not toast.count()
    draw.press("Undo")
    assert draw.linked_instance() == mine


def test_undoing_an_example_keeps_a_size_that_was_set_on_another_page(page):
    draw = DrawPage(page).open(make_instance(["a", "b"], [3, 4], [(0, 1)]))
    draw.visit("Theory")
    page.get_by_role("tab", name="Edge cone").click()
    draw.set_size("a", 4)
    expect(page.locator("annotation").filter(has_text="= 8")).to_be_attached()
    draw.visit("Examples")
    page.locator("[data-example=paper-euler]").get_by_role("link", name="Edit").click()
    draw.expect_result(8, 8)
    draw.press("Undo")
    assert draw.linked_instance().sizes == (4, 4)
