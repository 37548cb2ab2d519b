"""Clickers, keyboards of other countries and a zoomed laptop, in the app and in an HTML deck."""

from io import BytesIO

import pytest
from PIL import Image
from playwright.sync_api import expect

from spartite.instance import make_instance
from spartite.render.slides import slides_file
from spartite.render.slides.deck import DeckOptions
from tests.browser.accessibility import OUR_COMPONENTS, serious_findings
from tests.browser.draw_page import DrawPage
from tests.browser.steps import Steps
from tests.slides.cases import example

# What a browser's window leaves of 1366×768 at 200%.
ZOOMED = {"viewport": {"width": 683, "height": 328}, "device_scale_factor": 2}
CONTROL = 2


@pytest.fixture(scope="module")
def deck(tmp_path_factory):
    path = tmp_path_factory.mktemp("deck") / "talk.html"
    path.write_bytes(slides_file(example("tour"), ".html", DeckOptions()).content)
    return path.as_uri()


@pytest.fixture(params=["app", "deck"])
def open_matching(request, new_page, deck):
    def opened(**options):
        steps = Steps(new_page(reduced_motion="reduce", **options))
        start = "/steps?example=tour&" if request.param == "app" else f"{deck}?"
        steps.page.goto(f"{start}stage=matching")
        steps.expect_place("Matching", 1)
        return steps

    return opened


def press(page, key, code, modifiers=0):
    """The physical key `code`, on a layout where it writes `key`."""
    session = page.context.new_cdp_session(page)
    for kind in ("keyDown", "keyUp"):
        event = {"type": kind, "key": key, "code": code, "modifiers": modifiers}
        session.send("Input.dispatchKeyEvent", event)


def is_black(page):
    return Image.open(BytesIO(page.screenshot())).convert("L").getextrema() == (0, 0)


def test_a_clicker_starts_steps_blanks_and_survives_a_reload(open_matching):
    steps = open_matching()
    page = steps.page
    page.evaluate("addEventListener('keydown', e => window.wouldReload = !e.defaultPrevented)")
    steps.keys("ArrowDown")
    for start in ("Shift+F5", "F5"):
        steps.keys(start)
        expect(steps.player).to_contain_class("presenting")
        assert not page.evaluate("wouldReload")
    steps.keys("ArrowDown", "ArrowDown", "ArrowUp")
    steps.expect_place("Matching", 3)

    steps.keys("b")
    assert is_black(page)
    steps.keys("ArrowDown")
    assert not is_black(page)
    for key, code in [(".", "Period"), ("ю", "Period"), (":", "Period"), ("и", "KeyB")]:
        press(page, key, code)
        expect(steps.player).to_contain_class("blank")
        press(page, key, code)
        expect(steps.player).not_to_contain_class("blank")
    steps.expect_place("Matching", 3)

    steps.keys("p", "a", "+")
    page.wait_for_url("**step=3")
    page.reload()
    steps.expect_place("Matching", 3)
    expect(steps.player).to_contain_class("presenting")
    expect(steps.player.get_by_role("region", name="Pseudocode")).to_be_visible()
    expect(steps.player.get_by_role("region", name="Invariants")).to_be_hidden()
    expect(steps.button("Ask the class")).to_have_attribute("aria-pressed", "true")
    expect(page.get_by_role("combobox", name="Speed")).to_have_value("1.5")

    # The answer's field takes the focus, and must not take the clicker with it.
    steps.keys("4", "ArrowDown")
    expect(page.get_by_role("textbox", name="Your answer")).to_be_focused()
    steps.keys(".")
    expect(steps.player).to_contain_class("blank")
    steps.keys(".", "ArrowDown", "ArrowDown")
    steps.expect_place("Matching", 2)

    press(page, "а", "KeyF")
    expect(steps.player).not_to_contain_class("presenting")
    press(page, "a", "KeyQ")  # AZERTY.
    expect(steps.button("Ask the class")).to_have_attribute("aria-pressed", "false")


def test_at_double_zoom_all_is_in_the_window_and_no_control_covers_another(open_matching):
    steps = open_matching(**ZOOMED)
    for keys in (["ArrowDown"], ["End"], ["a", "5", "ArrowDown"]):
        steps.keys(*keys)
        sentence = steps.player.locator(".narration:visible")
        for part in (steps.picture, sentence):
            expect(part).to_be_in_viewport(ratio=0.99)
        assert sentence.evaluate("box => box.scrollHeight <= box.clientHeight + 1")
        boxes = steps.player.locator("button:visible").evaluate_all(
            "all => all.map(button => button.getBoundingClientRect().toJSON())"
        )
        for k, a in enumerate(boxes):
            assert a["right"] <= 683 and a["bottom"] <= 328
            for b in boxes[:k]:
                across = min(a["right"], b["right"]) - max(a["left"], b["left"])
                down = min(a["bottom"], b["bottom"]) - max(a["top"], b["top"])
                assert min(across, down) < 1
    steps.keys("End")
    expect(steps.player.locator("[aria-current=step]")).to_be_in_viewport(ratio=0.9)
    assert not serious_findings(steps.page, "body" if "file:" in steps.page.url else OUR_COMPONENTS)


@pytest.mark.parametrize("window", [(1280, 720), (1024, 768)])
def test_while_presenting_the_options_cover_neither_title_nor_sentence(open_matching, window):
    steps = open_matching(viewport={"width": window[0], "height": window[1]})
    steps.keys("f", "End")
    steps.canvas.wait_for()
    options = steps.player.locator(".options").bounding_box()
    title = steps.player.locator('[data-id="title:right"]').bounding_box()
    assert title["y"] + title["height"] <= options["y"]
    assert options["y"] + options["height"] <= steps.narration.locator("> span").bounding_box()["y"]


def test_while_presenting_a_long_note_makes_way_for_the_options(page):
    crowded = make_instance(["a", "b"], [2000, 3000], [(0, 1)])
    steps = Steps(page).open(crowded, stage="cycles", step=99)
    steps.keys("f")
    steps.canvas.wait_for()
    overlap = """player => {
        player.dispatchEvent(new Event("pointermove"));
        const words = new Range();
        words.selectNodeContents(player.querySelector(".note"));
        const options = player.querySelector(".options").getBoundingClientRect();
        return words.getBoundingClientRect().right - options.left;
    }"""
    expect(steps.player.locator(".note")).to_contain_text("Too many vertices")
    assert steps.player.evaluate(overlap) < 0


def test_the_editors_letters_work_on_russian_and_french_keyboards(page):
    draw = DrawPage(page).open("half-point")
    draw.canvas.focus()
    for key, code, modifiers, count in [
        ("т", "KeyN", 0, 4),
        ("я", "KeyZ", CONTROL, 3),
        ("н", "KeyY", CONTROL, 4),
        ("w", "KeyZ", CONTROL, 4),  # AZERTY has W where others have Z.
        ("z", "KeyW", CONTROL, 3),
    ]:
        press(page, key, code, modifiers)
        expect(draw.classes).to_have_count(count)
