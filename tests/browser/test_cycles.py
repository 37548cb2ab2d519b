"""The picture of the cycles on screen: pointing at it, going round it, and moving into it."""

import pytest
from playwright.sync_api import expect

from benchmarks.followable import picture_case
from spartite.solver import construct
from tests.browser.draw_page import DrawPage
from tests.browser.steps import Steps, moments_of

_MIDDLE_OF = """path => {
    const middle = path.getPointAtLength(path.getTotalLength() / 2);
    const { x, y } = middle.matrixTransform(path.getScreenCTM());
    return [x, y];
}"""
# Records each place of a shape on the SVG.
_WATCH = """(scene, id) => {
    scene.seen = [];
    const look = () => {
        const place = scene.querySelector(`[data-id="${id}"]`)?.getAttribute("transform");
        if (place && place !== scene.seen.at(-1)) scene.seen.push(place);
    };
    new MutationObserver(look).observe(scene, { subtree: true, attributes: true });
}"""


def point_until(page, place, lit):
    """The pointer is not heeded while a picture still moves."""
    for attempt in range(200):
        page.mouse.move(place[0] + attempt % 2, place[1])
        if lit.count():
            return
        page.wait_for_timeout(50)
    pytest.fail("Nothing lit up.")


def glowing(scope):
    ids = scope.locator('[data-id$=":glow"]').evaluate_all("all => all.map(e => e.dataset.id)")
    return {key.removesuffix(":glow") for key in ids}


@pytest.mark.parametrize("name", ["k5", "petersen", "power-grid", "triangle"])
def test_a_crowded_instance_goes_from_draw_to_the_pyvis_ending(page, name):
    instance = picture_case(name)
    order = construct(instance).order
    draw = DrawPage(page).open(instance)
    expect(page.locator(".answer .curve.cycle")).to_have_count(order)
    draw.visit("Steps")
    steps = Steps(page)
    expect(steps.narration).not_to_be_empty()
    steps.keys("End")
    assert len(steps.network(edges=order)[0]) == instance.vertex_count


def test_pointing_lights_a_cycle_and_its_edge_of_m_and_the_other_way_round(page):
    shapes = moments_of("paper-two-cycles")[-1][2].scene.shapes
    first, second = (next(s for s in shapes if s.id == key) for key in ("h0:1", "h1:2"))
    steps = Steps(page).open("paper-two-cycles", stage="cycles", step=99)
    steps.network(edges=9)

    def dimmed():
        edges = steps.network(edges=9)[1]
        return {e["id"][:2] for e in edges if e["id"][0] == "h" and e["color"]["opacity"] < 1}

    point_until(page, steps.dot(second.ends[1]), steps.player.locator("[data-id=pointer]"))
    assert glowing(steps.player) == {second.id, second.twin}
    assert dimmed() == {"h0"}
    in_m = steps.player.locator(f'[data-id="{first.twin}"] path').evaluate(_MIDDLE_OF)
    point_until(page, in_m, steps.player.locator(f'[data-id="{first.id}:glow"]'))
    assert glowing(steps.player) == {first.id, first.twin}
    assert dimmed() == {"h1"}
    page.mouse.move(5, 5)
    assert not glowing(steps.player) and not dimmed()


def test_pointing_lights_a_cycle_on_draw(page):
    DrawPage(page).open("paper-study-56")
    edge = page.locator('.answer [data-id="h0:3"] path').evaluate(_MIDDLE_OF)
    point_until(page, edge, page.locator('[data-id="h0:3:glow"]'))
    expect(page.locator('.answer [data-id="h1:0"]')).to_have_css("opacity", "0.22")


def test_a_marker_goes_round_each_cycle_at_the_end(new_page):
    page = new_page(reduced_motion="reduce")
    shapes = moments_of("paper-two-cycles")[-1][2].scene.shapes
    steps = Steps(page).open("paper-two-cycles", stage="cycles")
    expect(steps.button("Go round")).to_be_hidden()
    steps.keys("End", "+", "+", "+")
    steps.network(edges=9)
    steps.picture.evaluate(_WATCH, "tour1:0")
    steps.button("Go round").click()
    page.wait_for_function("scene => scene.seen.length === 7", arg=steps.picture.element_handle())
    expect(steps.button("Go round")).to_have_attribute("aria-pressed", "false")
    edges = [shape for shape in shapes if shape.id.startswith("h1:")]
    stops = [edges[0].points[0], *(edge.points[3] for edge in edges)]
    seen = [place.split(")")[0] for place in steps.picture.evaluate("scene => scene.seen")]
    seen = [complex(*map(float, place.removeprefix("translate(").split())) for place in seen]
    assert seen == pytest.approx(stops, abs=0.1)
    expect(steps.player.locator("[data-id^=tour]")).to_have_count(0)


def test_the_vertices_move_from_the_blow_up_into_the_pyvis_view(page):
    steps = Steps(page).open("paper-euler", stage="blowup", step=99)
    steps.picture.evaluate(_WATCH, "v0.0")
    steps.keys("End")
    steps.network(edges=8)
    assert len(steps.picture.evaluate("scene => scene.seen")) > 1
    expect(steps.player.locator('[data-id="v0.0"]')).to_have_count(0)
