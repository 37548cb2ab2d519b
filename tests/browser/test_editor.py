"""The editor's gestures, by mouse, by keyboard alone and by touch."""

import math
import re

import pytest
from playwright.sync_api import expect

from spartite.examples import load_example
from spartite.instance import make_instance
from tests.browser.draw_page import DrawPage

EMPTY = make_instance([], [], [])
PATH = make_instance(["a", "b", "c"], [3, 4, 5], [(0, 1), (1, 2)], [(0, 0), (1, 1), (2, 0)])


def test_a_skeleton_is_drawn_by_mouse(page):
    draw = DrawPage(page).open(EMPTY)
    places = [(0.25, 0.3), (0.75, 0.3), (0.5, 0.75)]
    for place in places:
        draw.add(*place)
    draw.join("u1", "u2")
    draw.join("u3", "u2")
    draw.join("u2", "u1")  # They are joined already, and stay so.
    draw.toggle_loop("u1")
    draw.toggle_loop("u3")
    draw.toggle_loop("u3")
    draw.set_size("u3", 8)

    draw.expect_result(9, 14)
    drawn = draw.linked_instance()
    assert (drawn.sizes, drawn.edges) == ((3, 3, 8), ((0, 0), (0, 1), (1, 2)))
    for name, place in zip(drawn.names, places, strict=True):
        assert math.dist(draw.centre(name), draw.point(*place)) < 2

    draw.drag(draw.centre("u3"), draw.point(0.2, 0.85))
    assert math.dist(draw.centre("u3"), draw.point(0.2, 0.85)) < 2
    moved = draw.linked_instance()
    assert moved.edges == drawn.edges
    assert moved.positions[:2] == drawn.positions[:2]
    assert moved.positions[2][0] < drawn.positions[2][0]


def test_joining_again_selects_the_edge_and_says_how_to_remove_it(page):
    draw, hint = DrawPage(page).open(PATH), page.locator(".help .hint")
    draw.join("b", "a")
    expect(hint).to_be_visible()
    expect(hint).to_contain_text("already joined")
    page.keyboard.press("Delete")
    expect(hint).to_be_hidden()
    assert draw.linked_instance().edges == ((1, 2),)


def test_long_names_keep_their_ends_and_stay_on_the_canvas(page):
    names = [f"Research group number {i}" for i in range(1, 15)]
    draw = DrawPage(page).open(make_instance(names, [3] * 14, [(i // 2, i + 1) for i in range(13)]))
    for shown in (draw.canvas.locator(".label"), page.locator(".class-name .notation")):
        expect(shown).to_have_text([re.compile(f"^Res.*….* {i}$") for i in range(1, 15)])
    canvas = draw.canvas.bounding_box()
    boxes = [label.bounding_box() for label in draw.canvas.locator(".label:visible").all()]
    assert len(boxes) >= 12
    for box in boxes:
        assert canvas["x"] <= box["x"] <= canvas["x"] + canvas["width"] - box["width"]


def test_the_selection_is_edited_and_every_edit_is_undone_and_redone(page):
    draw = DrawPage(page).open(PATH)
    seen = [draw.descriptions()]

    def expect_new(*descriptions):
        assert set(descriptions) <= set(draw.descriptions())
        seen.append(draw.descriptions())

    draw.select("b")
    draw.press("Increase size")
    expect_new("b, size 5, joined to a, c")
    draw.press("Loop")
    expect_new("b, size 5, joined to a, itself, c")
    draw.press("Rename")
    page.keyboard.type("river\n")  # Streamlit would take r for its own shortcut.
    expect_new("a, size 3, joined to river")
    draw.press("Decrease size")
    expect_new("river, size 4, joined to a, itself, c")
    page.keyboard.press("Escape")
    page.mouse.click(*draw.between("a", "river"))
    draw.press("Delete")
    expect_new("a, size 3, joined to nothing")
    draw.select("c")
    page.keyboard.press("Delete")
    expect_new("river, size 4, joined to itself")
    draw.expect_result(4, 7)
    draw.press("Add class")
    expect_new("u3, size 3, joined to nothing")
    draw.press("Clear")
    expect_new()
    draw.expect_result(0, 0)

    for earlier in reversed(seen[:-1]):
        page.keyboard.press("ControlOrMeta+z")
        assert draw.descriptions() == earlier
    assert draw.linked_instance() == PATH
    for later in seen[1:]:
        page.keyboard.press("ControlOrMeta+Shift+z")
        assert draw.descriptions() == later
    draw.press("Undo")
    draw.press("Undo")
    draw.press("Redo")
    assert draw.linked_instance().names == ("a", "river", "u3")


def test_tidy_parts_a_heap_in_one_step(page):
    places = [(0, 0), (0.01, 0), (0, 0.01), (5, 5)]
    heap = make_instance(list("abcd"), [3] * 4, [(0, 1), (1, 2), (2, 3)], places)
    draw = DrawPage(page).open(heap)
    draw.press("Tidy layout")
    expect(page.get_by_role("button", name="Undo")).to_be_enabled()
    centres = list(draw.centres().values())
    assert min(math.dist(a, b) for k, a in enumerate(centres) for b in centres[:k]) > 60
    assert draw.linked_instance().edges == heap.edges
    draw.press("Undo")
    assert draw.linked_instance() == heap


def test_bad_sizes_and_names_are_named_and_change_nothing(page):
    draw = DrawPage(page).open(PATH)
    for edit, typed, message in [
        (draw.set_size, "-1", "Class “b”: a size cannot be negative."),
        (draw.set_size, "2.5", "Class “b”: a size must be a whole number, not “2.5”."),
        (draw.set_size, "", "Class “b” needs a size."),
        (draw.set_size, "1.000", "Class “b”: a size must be a whole number, not “1.000”."),
        (draw.set_size, 10**12 + 1, "Class “b”: a size can be at most 10¹²."),
        (draw.rename, "a", "There is a class “a” already."),
        (draw.rename, "  ", "A class cannot have an empty name."),
        (draw.rename, "x" * 201, "A name can be at most 200 characters long."),
    ]:
        edit("b", typed)
        expect(draw.refusal).to_have_text(message)
        expect(draw.size_field("b")).to_have_value("4")
        assert draw.linked_instance() == PATH

    draw.set_size("b", "10^12")
    draw.expect_result(16, 10**12 + 8)
    expect(draw.refusal).to_be_empty()

    markup = "<img src=x> *b* $x$"
    draw.rename("b", markup)
    expect(draw.reason).to_contain_text(markup)
    assert draw.linked_instance().names[1] == markup


def test_a_skeleton_is_drawn_by_keyboard_alone(page):
    draw = DrawPage(page).open(EMPTY)

    def keys(*names):
        for name in names:
            page.keyboard.press(name)

    def tab_to(control):
        for _ in range(40):
            keys("Tab")
            if control.evaluate("element => element.matches(':focus')"):
                return
        pytest.fail(f"Tab never reaches {control}")

    tab_to(draw.canvas)
    keys("n", "n", "n", "n", "Delete")
    keys("Home", "l", "+", "+", "-", "e", "ArrowRight", "e")
    keys("e", "ArrowRight", "e")
    keys("e", "ArrowRight", "Escape")  # Abandons an edge.
    keys("End", "F2", "z", "Enter")
    x, y = draw.centre("z")
    keys("Shift+ArrowLeft", "Shift+ArrowLeft")
    assert draw.centre("z") == pytest.approx((x - 32, y), abs=2)
    tab_to(draw.size_field("z"))
    keys("7", "Enter", "ArrowUp")

    assert draw.descriptions() == [
        "u1, size 4, joined to itself, u2",
        "u2, size 3, joined to u1, z",
        "z, size 8, joined to u2",
    ]
    draw.expect_result(10, 15)
    tab_to(page.get_by_role("link", name="Watch it step by step"))
    keys("Enter")
    expect(page.get_by_role("status", name="Narration")).to_be_visible()


def test_a_skeleton_is_drawn_by_touch_on_a_tablet(new_page):
    page = new_page(viewport={"width": 820, "height": 1180}, has_touch=True)
    draw, screen = DrawPage(page).open(EMPTY), page.context.new_cdp_session(page)
    clock = [page.evaluate("Date.now()") / 1000]

    def touch(phase, *points):
        # Stamped here, so that a slow machine does not turn a double tap into two single ones.
        clock[0] += 0.02
        fingers = [{"x": x, "y": y, "id": k} for k, (x, y) in enumerate(points)]
        event = {"type": f"touch{phase}", "touchPoints": fingers, "timestamp": clock[0]}
        screen.send("Input.dispatchTouchEvent", event)

    def tap(point, times=1):
        clock[0] += 1
        for _ in range(times):
            touch("Start", point)
            touch("End")

    def swipe(starts, ends):
        clock[0] += 1
        touch("Start", *starts)
        touch("Move", *ends)
        touch("End")

    tap(draw.point(0.25, 0.5), times=2)
    tap(draw.point(0.75, 0.5), times=2)
    swipe([draw.centre("u1")], [draw.centre("u2")])
    tap(draw.centre("u2"), times=2)
    tap(draw.centre("u1"))
    page.get_by_role("button", name="Increase size").tap()
    page.get_by_role("button", name="One more in u1").tap()
    draw.expect_result(6, 8)
    assert draw.descriptions() == ["u1, size 5, joined to u2", "u2, size 3, joined to u1, itself"]

    drawn, apart = draw.linked_instance(), math.dist(*draw.centres().values())
    swipe(
        [draw.point(0.3, 0.9), draw.point(0.7, 0.9)],
        [draw.point(0.4, 0.9), draw.point(0.6, 0.9)],
    )
    assert math.dist(*draw.centres().values()) == pytest.approx(apart / 2, rel=0.05)
    assert draw.linked_instance() == drawn
    assert page.evaluate("document.documentElement.scrollWidth") <= 820


def test_an_edited_example_is_no_longer_that_example(page):
    draw = DrawPage(page).open()
    assert draw.query() == {"example": ["tour"]}
    draw.press("One more in u1")
    assert draw.linked_instance().title == ""
    draw.press("Undo")
    assert draw.linked_instance() == load_example("tour")
    assert draw.query() == {"example": ["tour"]}
