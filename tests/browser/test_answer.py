"""What Draw says of an instance: the answer, its reason, the bound, and what one more adds."""

import random
from dataclasses import replace

import networkx as nx
import pytest
from playwright.sync_api import expect

from spartite.examples import load_example
from spartite.instance import make_instance
from tests.browser.accessibility import serious_findings
from tests.browser.draw_page import DrawPage
from tests.browser.steps import Steps, moments_of
from tests.solver.reference import flow_value, instance

STUDY = load_example("paper-study-56")


def gains_by_flow(problem):
    sizes = problem.sizes
    grown = [(*sizes[:i], size + 1, *sizes[i + 1 :]) for i, size in enumerate(sizes)]
    gains = [flow_value(replace(problem, sizes=more)) - flow_value(problem) for more in grown]
    return [f"+{gain}" if gain else "0" for gain in gains]


def test_the_study_shows_its_answer_its_bottleneck_and_its_gains(page):
    draw = DrawPage(page).open("paper-study-56")
    draw.expect_result(42, 56)
    expect(draw.reason).to_have_text(
        "u1 and u4 hold 35 vertices but have only 21 neighbours, so 14 stay out."
    )
    expect(page.get_by_role("img", name="The cycles")).to_contain_text("bottleneck")
    assert sum(map(int, draw.column("Used"))) == 42
    assert draw.column("+1 adds") == gains_by_flow(STUDY)
    expect(page.get_by_text("The paper's bound")).to_have_count(0)
    main = page.get_by_test_id("stMain")
    assert main.evaluate("main => main.scrollHeight <= main.clientHeight")

    draw.set_size("u3", 40)
    changed = draw.linked_instance()
    draw.expect_result(flow_value(changed), 92)
    assert draw.column("+1 adds") == gains_by_flow(changed) != gains_by_flow(STUDY)

    for name, size in zip(STUDY.names, STUDY.sizes, strict=True):
        draw.set_size(name, f"{size}e9")
    draw.expect_result(42 * 10**9, 56 * 10**9)
    expect(draw.reason).to_contain_text("14,000,000,000 stay out")
    expect(page.locator(".answer .note")).to_contain_text("Too many vertices to draw")
    assert draw.column("+1 adds") == gains_by_flow(STUDY)


def test_small_classes_show_both_the_bound_and_the_truth(page):
    draw = DrawPage(page).open(instance([(0, 0)], [2]))
    draw.expect_result(0, 2)
    expect(page.get_by_text("The paper's bound: 2")).to_be_visible()
    assert draw.column("+1 adds") == ["+3"]
    draw.press("One more in u1")
    draw.expect_result(3, 3)
    expect(page.get_by_text("The paper's bound")).to_have_count(0)


def test_two_hundred_classes_stay_editable_and_are_the_limit(page):
    chance = random.Random(1)
    edges = [(chance.randrange(200), chance.randrange(200)) for _ in range(400)]
    crowd = instance(edges, [chance.randint(3, 50) for _ in range(200)])
    draw = DrawPage(page).open(crowd)
    expect(draw.classes).to_have_count(200)
    draw.set_size("u200", 1000)
    changed = draw.linked_instance()
    assert (changed.sizes, changed.edges) == ((*crowd.sizes[:-1], 1000), crowd.edges)
    draw.expect_result(flow_value(changed), changed.vertex_count)

    draw.press("Add class")
    expect(draw.refusal).to_have_text("The limit is 200 classes.")

    centres = draw.centres()
    page.mouse.move(*draw.point(0.5, 0.5))
    page.mouse.wheel(0, -100)
    draw.press("Fit to view")
    assert draw.centres() == centres


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_draw_and_examples_have_no_serious_accessibility_finding(new_page, scheme):
    page = new_page(color_scheme=scheme, reduced_motion="reduce")
    # A selection, a refusal, a bound, spare vertices and gains are all on show.
    draw = DrawPage(page).open(make_instance(["a", "b", "loop"], [3, 8, 2], [(0, 1), (2, 2)]))
    draw.select("b")
    draw.set_size("a", "x")
    assert draw.column("+1 adds") == ["+2", "0", "+3"]
    assert serious_findings(page) == []
    draw.visit("Examples")
    page.locator(".gallery li").first.wait_for()
    assert serious_findings(page) == []


def test_the_study_becomes_one_cycle_of_42_which_plays_to_the_end(page):
    draw = DrawPage(page).open("paper-study-56")
    expect(draw.result).to_have_text("42 of 56 vertices, in 2 cycles of 30 and 12")
    page.get_by_role("button", name="One cycle can do it").click()
    expect(draw.result).to_have_text("42 of 56 vertices, in one cycle")
    expect(page.get_by_role("radio", name="Fewest cycles")).to_be_checked()
    page.keyboard.press("ControlOrMeta+z")
    expect(page.get_by_role("radio", name="Most vertices")).to_be_checked()
    page.keyboard.press("ControlOrMeta+Shift+z")
    assert draw.linked_instance().goal == "fewest"

    draw.visit("Steps")
    steps, moments = Steps(page), moments_of(replace(STUDY, goal="fewest"))
    steps.expect_place("Skeleton", 1)
    steps.keys(*["ArrowRight"] * (len(moments) - 1))
    steps.expect_place("Cycles", moments[-1][1])
    _, edges = steps.network(42)
    cycle = nx.Graph((edge["from"], edge["to"]) for edge in edges if edge["id"].startswith("h"))
    assert nx.is_isomorphic(cycle, nx.cycle_graph(42))


def test_where_two_cycles_are_needed_the_longest_is_offered(page):
    draw = DrawPage(page).open(instance([(0, 0), (1, 1)], [5, 4]))
    hint = page.get_by_role("status", name="Number of cycles")
    expect(hint).to_contain_text("Two cycles are needed; the longest has 5")
    expect(hint).to_contain_text("No cycle can pass between")
    hint.get_by_role("button").click()
    expect(draw.result).to_have_text("5 of 9 vertices, in one cycle")
    expect(page.get_by_text("The paper's bound")).to_have_count(0)
    assert draw.column("+1 adds") == ["+1", "0"]
    page.get_by_role("radio", name="Most vertices").check()
    draw.join("u1", "u2")
    expect(hint).to_contain_text("is Hamiltonian")


def test_an_old_picture_fades_beside_a_new_count(page):
    draw = DrawPage(page).open("paper-study-56")
    held = []
    page.route("**/direct/picture", lambda route: held.append(route))
    draw.press("One more in u1")
    draw.expect_result(42, 57)
    view = page.get_by_role("img", name="The cycles")
    expect(view).to_have_css("opacity", "0.25")
    held[0].continue_()
    expect(view).to_have_css("opacity", "1")


def test_a_picture_that_fails_is_named_and_the_next_edit_draws_again(page):
    draw = DrawPage(page).open("paper-study-56")
    page.route("**/direct/picture", lambda route: route.fulfill(status=500), times=1)
    draw.press("One more in u1")
    draw.expect_result(42, 57)
    failure = page.get_by_text("Your drawing is safe")
    expect(failure).to_be_visible()
    expect(page.get_by_role("img", name="The cycles")).to_have_css("opacity", "0.25")
    draw.press("One more in u1")
    assert draw.linked_instance().sizes[0] == STUDY.sizes[0] + 2
    expect(failure).to_have_count(0)
    page.problems[:] = [problem for problem in page.problems if "500" not in problem]


def test_at_200_percent_on_a_laptop_the_canvas_and_the_answer_share_the_screen(new_page):
    page = new_page(viewport={"width": 683, "height": 330})
    draw = DrawPage(page).open("paper-study-56")
    for shown in (draw.canvas, draw.result, page.get_by_role("img", name="The cycles")):
        expect(shown).to_be_in_viewport(ratio=0.99)
