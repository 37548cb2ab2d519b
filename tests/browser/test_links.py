"""The address bar, and instances that leave a page little to show."""

import pytest
from playwright.sync_api import Error, expect

from spartite.formats import link
from spartite.ui.navigation import PAGES
from tests.browser.draw_page import DrawPage
from tests.browser.harness import FAILURE
from tests.solver.reference import instance


def test_a_broken_link_is_named_and_the_drawing_stays(page):
    draw = DrawPage(page).open()
    draw.set_size("u1", 9)
    mine = draw.linked_instance()
    page.goto(f"/?g={link.encode(mine)[:-9]}")
    expect(page.get_by_test_id("stToast")).to_contain_text("The link is damaged or cut short.")
    assert draw.linked_instance() == mine


def test_a_copied_link_opens_the_same_drawing_for_someone_else(new_page):
    mine, theirs = DrawPage(new_page()).open(), DrawPage(new_page())
    mine.toggle_loop("u1")
    drawn = mine.linked_instance()
    theirs.page.goto(mine.page.evaluate("location.href"))
    assert theirs.settle().descriptions() == mine.descriptions()
    theirs.set_size("u2", 7)
    assert theirs.linked_instance().sizes[1] == 7
    mine.set_size("u3", 5)
    assert mine.linked_instance().sizes[:3] == (*drawn.sizes[:2], 5)


def test_the_players_place_outlasts_a_change_of_instance(page):
    draw = DrawPage(page)
    page.goto("/steps?example=tour&stage=bipartite")
    page.locator("[role=tab][data-stage=matching]").click()
    page.wait_for_url("**stage=matching**")
    # As Streamlit does when Python writes the address: it repeats the place that it last heard of.
    page.evaluate("history.pushState({}, '', '/steps?example=splice&stage=bipartite')")
    assert draw.query() == {"example": ["splice"], "stage": ["matching"], "step": ["1"]}


@pytest.mark.parametrize(
    "bare",
    [instance([], []), instance([], [3, 4]), instance([(0, 1), (1, 1), (1, 2)], [4, 0, 0])],
    ids=["no classes", "no edges", "size 0"],
)
def test_every_page_copes_when_there_is_no_cycle(page, bare):
    draw = DrawPage(page).open(bare)
    expect(draw.result).to_have_text(f"0 of {bare.vertex_count} vertices: there is no cycle")
    for name in (*PAGES[1:], PAGES[0]):
        draw.visit(name.capitalize())
        expect(page).to_have_title(f"{name.capitalize()} · spartite")
        page.locator("[data-test-script-state=notRunning]").wait_for()
        assert page.locator(FAILURE).all_inner_texts() == []
    assert draw.linked_instance() == bare


def test_the_tests_browser_blocks_and_reports_any_other_host(page, server):
    url = f"http://localhost:{server.port}/"  # Our own server, under a name that is not allowed.
    with page.expect_event("requestfailed"), pytest.raises(Error, match="ERR_NAME_NOT_RESOLVED"):
        page.goto(url)
    assert f"Outside request: {url}" in page.problems
    page.close()
    page.problems.clear()
