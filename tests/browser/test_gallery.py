"""The Examples page."""

from playwright.sync_api import expect

from spartite.examples import EXAMPLES, load_example
from tests.browser.board import Board


def test_each_example_has_a_card_that_leads_to_its_stage_or_to_the_editor(page):
    board, cards = Board(page), page.locator("[data-example]")
    page.goto("/examples")
    expect(cards.locator(".lesson")).to_have_text([example.lesson for example in EXAMPLES])
    expect(cards.filter(has=page.locator(".thumbnail circle"))).to_have_count(len(EXAMPLES))
    expect(page.locator("[data-example=paper-study-280]")).to_contain_text("210 of 280 vertices")

    page.locator("[data-example=paper-euler]").click()
    expect(page.locator("[role=tab][data-stage=euler]")).to_have_attribute("aria-selected", "true")
    assert board.query()["example"] == ["paper-euler"]

    board.visit("Examples")
    expect(page.locator("[data-example][aria-current]")).to_have_attribute(
        "data-example", "paper-euler"
    )
    page.locator("[data-example=paper-study-56]").get_by_role("link", name="Edit").press("Enter")
    board.expect_result(42, 56)
    assert board.linked_instance() == load_example("paper-study-56")


def test_opening_an_example_can_be_undone(page):
    board = Board(page).open()
    board.set_size("u1", 9)
    mine = board.linked_instance()
    board.visit("Examples")
    page.locator("[data-example=paper-euler]").get_by_role("link", name="Edit").click()
    board.expect_result(8, 8)
    board.press("Undo")
    assert board.linked_instance() == mine
