"""Presenter view, questions for the class and the exercise on M."""

from playwright.sync_api import expect

from tests.browser.accessibility import serious_findings
from tests.browser.steps import Steps, moments_of


def test_a_clicker_drives_the_whole_talk(new_page):
    page = new_page(reduced_motion="reduce")
    steps = Steps(page).open("tour")
    steps.button("Present").click()
    expect(steps.player).to_contain_class("presenting")
    assert steps.player.bounding_box() == {"x": 0, "y": 0, "width": 1280, "height": 720}
    for stage, number, _ in moments_of("tour")[1:]:
        steps.keys("PageDown")
        steps.expect_place(stage.title, number)
    steps.network(edges=16)
    steps.keys("PageUp")
    steps.expect_place("Cycles", number - 1)
    for key, name in [("p", "Pseudocode"), ("i", "Invariants")]:
        panel = steps.player.get_by_role("region", name=name)
        expect(panel).to_be_hidden()
        steps.keys(key)
        expect(panel).to_be_visible()
    steps.keys("f")
    expect(steps.player).not_to_contain_class("presenting")


def test_a_size_changes_without_leaving_the_stage_or_the_view(page):
    steps = Steps(page).open("paper-study-56", stage="matching", step=99)
    steps.keys("f")
    page.wait_for_function("document.fullscreenElement")
    steps.keys("s")
    result = steps.player.get_by_role("status", name="Result")
    for _ in range(3):
        steps.button("One vertex more in u2").click()
    expect(result).to_contain_text("48 of 59 vertices")
    expect(steps.narration).to_contain_text("so 48 is the most")
    field = steps.player.get_by_role("textbox", name="Size of u1")
    field.fill("-4")
    steps.keys("Enter")
    assert "whole number" in field.evaluate("field => field.validationMessage")
    field.fill("1,000")
    steps.keys("Enter")
    expect(result).to_contain_text("48 of 1,035 vertices")
    expect(steps.player).to_contain_class("presenting")
    page.wait_for_url("**g=*stage=matching*")
    page.reload()
    expect(steps.narration).to_contain_text("so 987 stay out")


def test_after_a_size_change_the_film_on_show_comes_first_and_old_stages_fade(new_page):
    page, held = new_page(reduced_motion="reduce"), []
    page.route("**/direct/stage", lambda route: held.append(route))
    steps = Steps(page)
    page.goto("/steps?example=paper-study-56&stage=cycles&step=99")
    expect(page.get_by_text("Drawing the steps")).to_have_css("opacity", "1")
    expect(steps.button("Present")).to_be_hidden()  # It would have nothing to work on.
    page.unroute_all()
    steps.button("By cycle").click()

    def hold_whole_stages(route):
        if "film" in route.request.post_data_json:
            route.continue_()
        else:
            held.append(route)

    page.route("**/direct/stage", hold_whole_stages)
    steps.keys("s")
    steps.button("One vertex more in u2").click()
    expect(steps.narration).to_contain_text("44 of 57 vertices")
    by_cycle, _ = steps.network(44)
    steps.keys("Escape", "1")
    expect(steps.player.locator(".figure")).to_have_css("opacity", "0.3")
    page.unroute_all()
    expect(steps.player.locator(".figure")).to_have_css("opacity", "1")
    steps.keys("End")
    expect(steps.player).not_to_contain_class("outdated")
    assert steps.network(44)[0] == by_cycle
    steps.button("By class").click()
    assert steps.network(44)[0] != by_cycle


def test_questions_are_checked_and_explained(page):
    steps = Steps(page).open("tour")
    question = page.get_by_role("status", name="Question")
    steps.button("Ask the class").click()
    for given, verdict in [("19", "Not quite. It is 16."), ("16", "Right. It is 16.")]:
        page.get_by_role("tab", name="Bipartite").click()
        steps.button("Previous step").click()
        steps.keys("PageDown")
        expect(question).to_contain_text("How many of the 19 vertices")
        page.get_by_role("textbox", name="Your answer").fill(given)
        steps.keys("Enter")
        expect(question).to_contain_text(verdict)
        expect(question).to_contain_text("only 3 neighbours")
    for chosen, verdict in [(["u1"], "Not quite."), (["u3", "u1"], "Right.")]:
        page.get_by_role("tab", name="Rounding").click()
        steps.keys("PageDown")
        for name in chosen:
            steps.player.locator(".answers button", has_text=name).click()
        assert not serious_findings(page)
        steps.button("Check").click()
        expect(question).to_contain_text(verdict)
    steps.button("Go on").click()
    steps.expect_place("Rounding", 2)


def test_a_clicker_alone_gets_through_a_question(page):
    steps = Steps(page).open("tour", stage="blowup", step=99)
    steps.keys("a", "PageDown", "PageDown")
    expect(page.get_by_role("status", name="Question")).to_contain_text("It is 16.")
    steps.keys("PageDown", "4")
    steps.expect_place("Matching", 1)


def test_a_stuck_walk_is_mended_by_a_splice(page):
    steps = Steps(page).open("paper-euler", stage="euler")
    prompt = page.get_by_role("status", name="Exercise")

    def choose(*labels):
        for label in labels:
            steps.player.locator(".answers button", has_text=label).click()

    steps.button("Walk it yourself").click()
    choose("u3", "To u1", "To u3", "To u2", "To u3")
    expect(prompt).to_contain_text("Stuck at u3")
    choose("u2", "To u1", "To u2", "To u1", "To u2")
    expect(steps.player.locator("[data-id=circuit]")).to_have_text("u3u1u3u2u3 · u2u1u2u1u2")
    steps.keys("PageDown")
    expect(prompt).to_contain_text("An Euler circuit: u3 u1 u3 u2 u1 u2 u1 u2 u3.")
    steps.button("Undo").click()
    expect(prompt).to_contain_text("Closed again")
