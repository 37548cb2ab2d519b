from dataclasses import replace

import pytest
from playwright.sync_api import expect

from spartite.examples import load_example
from spartite.instance import Instance
from tests.browser.accessibility import serious_findings
from tests.browser.draw_page import DrawPage
from tests.browser.steps import Steps, moments_of


def test_keys_tabs_and_scrubber_move_without_a_rerun(page):
    sent = []
    page.on("websocket", lambda socket: socket.on("framesent", lambda frame: sent.append(frame)))
    steps = Steps(page).open("tour")
    moments, reruns = moments_of("tour"), len(sent)
    steps.keys("4", "ArrowRight", "ArrowRight", "ArrowLeft")
    steps.expect_place("Matching", 2)
    expect(steps.player.locator("[aria-current=step]")).to_contain_text("fill a shortest one")
    expect(steps.player.get_by_role("region", name="Invariants")).to_contain_text("Σ d = 3")
    page.get_by_role("tab", name="Euler circuit").click()
    steps.expect_place("Euler circuit", 1)
    steps.scrubber.fill("20")
    steps.expect_place(moments[20][0].title, moments[20][1])
    steps.keys("End")
    steps.expect_place("Cycles", moments[-1][1])
    steps.keys("Home")
    steps.expect_place("Skeleton", 1)
    assert len(sent) == reruns


def test_play_runs_to_the_end_and_stops(page):
    last = moments_of("half-point")[-1][1]
    steps = Steps(page).open("half-point", stage="cycles", step=last - 2)
    page.get_by_role("combobox", name="Speed").select_option("4")
    steps.button("Play").click()
    steps.expect_place("Cycles", last)
    expect(steps.button("Play")).to_have_attribute("aria-pressed", "false")


def test_a_step_moves_unless_motion_is_reduced(new_page):
    press_and_count_moving = """player => {
        document.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
        return player.querySelectorAll(".picture [d='']").length;
    }"""
    for motion, moves in [("no-preference", True), ("reduce", False)]:
        steps = Steps(new_page(reduced_motion=motion)).open("tour", stage="matching")
        assert (steps.player.evaluate(press_and_count_moving) > 0) == moves


def test_the_address_reopens_the_step(page):
    steps = Steps(page).open("tour")
    steps.keys("5", "ArrowRight", "ArrowRight")
    page.wait_for_url("**stage=rounding&step=3")
    page.reload()
    steps.expect_place("Rounding", 3)
    DrawPage(page).visit("Draw")
    DrawPage(page).settle().visit("Steps")
    steps.expect_place("Rounding", 3)
    steps.open("tour", stage="nonsense", step="x").expect_place("Skeleton", 1)


def test_other_runs_are_offered_only_where_they_exist(page):
    plain = replace(load_example("half-point"), seed=None)
    steps = Steps(page).open(plain, stage="rounding", step=2)
    expect(steps.narration).to_contain_text("nothing needs rounding")
    steps.button("Find a run that needs rounding").click()
    expect(steps.narration).to_contain_text("each hold a half")
    before = page.url
    steps.button("Another optimal matching").click()
    page.wait_for_url(lambda url: url != before)

    steps.open(Instance(("a",), (3,), ((0, 0),), (None,), None), stage="matching")
    expect(steps.player.get_by_text("This is the only optimal matching.")).to_be_visible()
    expect(steps.button("Find a run that needs rounding")).to_be_hidden()


def test_pyvis_view_hovers_drags_zooms_and_switches(page):
    steps = Steps(page).open("paper-euler", stage="cycles", step=99)
    steps.network(edges=8)
    start = steps.dot("v0.0")
    page.mouse.move(*start, steps=2)
    expect(steps.player.locator(".vis-tooltip")).to_have_text("u1, vertex 1")
    before = steps.player.locator('[data-id="v0.0:visit"]').bounding_box()
    page.mouse.down()
    page.mouse.move(start[0] - 60, start[1] + 90, steps=4)
    page.mouse.up()
    expect(steps.player).not_to_contain_class("busy")
    steps.keys("1", "End")
    steps.network(edges=8)
    assert steps.dot("v0.0") == pytest.approx((start[0] - 60, start[1] + 90), abs=12)
    assert steps.player.locator('[data-id="v0.0:visit"]').bounding_box()["y"] > before["y"] + 40

    scale = "({graph}) => graph.vis.getScale()"
    whole = steps.canvas.evaluate(scale)
    steps.button("Zoom in").click()
    assert steps.canvas.evaluate(scale) > 1.2 * whole
    steps.button("Reset view").click()
    expect(steps.player).not_to_contain_class("busy")
    steps.network(edges=8)
    assert steps.dot("v0.0") == pytest.approx(start, abs=2)

    steps.button("By cycle").click()
    expect(steps.player.locator('[data-id="box0"]')).to_have_count(0)
    nodes, _ = steps.network(edges=8)
    places = [complex(node["x"], node["y"]) for node in nodes]
    radii = [abs(place - sum(places) / len(places)) for place in places]
    assert max(radii) - min(radii) < 1


def test_the_large_study_is_drawn_vertex_by_vertex(page):
    nodes, _ = Steps(page).open("paper-study-280", stage="cycles", step=99).network(edges=210)
    assert len(nodes) == 280


def test_names_stay_text(page):
    names = ("<img src=x>", "</script>", "R&D")
    instance = Instance(names, (3, 3, 3), ((0, 1), (0, 2), (1, 2)), (None,) * 3, None)
    steps = Steps(page).open(instance, stage="blowup")
    expect(steps.narration).to_contain_text("<img src=x> gets 3")
    steps.keys("End")
    steps.network(edges=9)
    page.mouse.move(*steps.dot("v0.0"), steps=2)
    expect(steps.player.locator(".vis-tooltip")).to_have_text("<img src=x>, vertex 1")
    expect(steps.player.locator("img")).to_have_count(0)


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_fits_a_projector_and_satisfies_axe(new_page, scheme):
    steps = Steps(new_page(color_scheme=scheme, reduced_motion="reduce")).open("tour")
    for keys in (["4"], ["End"], ["s"]):
        steps.keys(*keys)
        assert not serious_findings(steps.page)
    overflow = "main => main.scrollHeight - main.clientHeight"
    assert steps.page.get_by_test_id("stMain").evaluate(overflow) <= 0


def test_works_by_touch_on_a_tablet(new_page):
    page = new_page(viewport={"width": 768, "height": 1024}, has_touch=True, is_mobile=True)
    steps = Steps(page).open("tour")
    page.get_by_role("tab", name="Matching").tap()
    steps.button("Next step").tap()
    steps.expect_place("Matching", 2)
    for control in steps.player.get_by_role("button").all():
        expect(control).to_be_in_viewport(ratio=0.99)
