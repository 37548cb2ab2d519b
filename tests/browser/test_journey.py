"""The main job, from an empty canvas to the cycles in pyvis, with the network blocked."""

import networkx as nx
from playwright.sync_api import expect

from tests.browser.draw_page import DrawPage
from tests.browser.steps import Steps, moments_of


def test_draw_a_skeleton_and_play_it_to_the_cycles(new_page):
    page = new_page()
    draw = DrawPage(page).open()
    draw.press("Clear")
    for place in [(0.2, 0.3), (0.55, 0.3), (0.75, 0.75)]:
        draw.add(*place)
    draw.join("u1", "u2")
    draw.toggle_loop("u3")
    draw.set_size("u1", 5)
    draw.set_size("u3", 4)
    draw.expect_result(10, 12)
    moments = moments_of(draw.linked_instance())

    draw.visit("Steps")
    steps = Steps(page)
    steps.expect_place("Skeleton", 1)
    for stage, number, _ in moments[1:]:
        steps.keys("ArrowRight")
        steps.expect_place(stage.title, number)
    expect(steps.narration).to_contain_text("10 of 12 vertices, in 2 cycles of 6 and 4")

    nodes, edges = steps.network(edges=10)
    cycles = nx.Graph((edge["from"], edge["to"]) for edge in edges if edge["id"].startswith("h"))
    assert {degree for _, degree in cycles.degree} == {2}
    assert sorted(map(len, nx.connected_components(cycles))) == [4, 6]
    left_out = [node for node in nodes if node["id"] not in cycles]
    assert [node["title"] for node in left_out] == [f"u1, vertex {k}: left out" for k in (4, 5)]
    ink = """canvas => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height)
        .data.filter((value, k) => k % 4 === 3 && value).length"""
    assert steps.canvas.locator("canvas").evaluate(ink) > 2000
