"""The editor's gestures, by mouse, by keyboard alone and by touch."""

import math
import re

import pytest
from playwright.sync_api import expect

from spartite.examples import load_example
from spartite.instance import make_instance
from tests.browser.board import Board

EMPTY = make_instance([], [], [])
PATH = make_instance(["a", "b", "c"], [3, 4, 5], [(0, 1), (1, 2)], [(0, 0), (1, 1), (2, 0)])


def test_a_skeleton_is_drawn_by_mouse(page):
    board = Board(page).open(EMPTY)
    places = [(0.25, 0.3), (0.75, 0.3), (0.5, 0.75)]
    for place in places:
        board.add(*place)
    board.join("u1", "u2")
    board.join("u3", "u2")
    board.join("u2", "u1")  # They are joined already, and stay so.
    board.toggle_loop("u1")
    board.toggle_loop("u3")
    board.toggle_loop("u3")
    board.set_size("u3", 8)

    board.expect_result(9, 14)
    drawn = board.linked_instance()
    assert (drawn.sizes, drawn.edges) == ((3, 3, 8), ((0, 0), (0, 1), (1, 2)))
    for name, place in zip(drawn.names, places, strict=True):
        assert math.dist(board.centre(name), board.point(*place)) < 2

    board.drag(board.centre("u3"), board.point(0.2, 0.85))
    assert math.dist(board.centre("u3"), board.point(0.2, 0.85)) < 2
    moved = board.linked_instance()
    assert moved.edges == drawn.edges
    assert moved.positions[:2] == drawn.positions[:2]
    assert moved.positions[2][0] < drawn.positions[2][0]


def test_joining_again_selects_the_edge_and_says_how_to_remove_it(page):
    board, hint = Board(page).open(PATH), page.locator(".help .hint")
    board.join("b", "a")
    expect(hint).to_be_visible()
    expect(hint).to_contain_text("already joined")
    page.keyboard.press("Delete")
    expect(hint).to_be_hidden()
    assert board.linked_instance().edges == ((1, 2),)


def test_long_names_keep_their_ends_and_stay_on_the_canvas(page):
    names = [f"Research group number {i}" for i in range(1, 15)]
    board = Board(page).open(make_instance(names, [3] * 14, [(i // 2, i + 1) for i in range(13)]))
    for shown in (board.canvas.locator(".label"), page.locator(".class-name .notation")):
        expect(shown).to_have_text([re.compile(f"^Res.*….* {i}$") for i in range(1, 15)])
    canvas = board.canvas.bounding_box()
    boxes = [label.bounding_box() for label in board.canvas.locator(".label:visible").all()]
    assert len(boxes) >= 12
    for box in boxes:
        assert canvas["x"] <= box["x"] <= canvas["x"] + canvas["width"] - box["width"]


def test_the_selection_is_edited_and_every_edit_is_undone_and_redone(page):
    board = Board(page).open(PATH)
    seen = [board.descriptions()]

    def expect_new(*descriptions):
        assert set(descriptions) <= set(board.descriptions())
        seen.append(board.descriptions())

    board.select("b")
    board.press("Increase size")
    expect_new("b, size 5, joined to a, c")
    board.press("Loop")
    expect_new("b, size 5, joined to a, itself, c")
    board.press("Rename")
    page.keyboard.type("river\n")  # Streamlit would take r for its own shortcut.
    expect_new("a, size 3, joined to river")
    board.press("Decrease size")
    expect_new("river, size 4, joined to a, itself, c")
    page.keyboard.press("Escape")
    page.mouse.click(*board.between("a", "river"))
    board.press("Delete")
    expect_new("a, size 3, joined to nothing")
    board.select("c")
    page.keyboard.press("Delete")
    expect_new("river, size 4, joined to itself")
    board.expect_result(4, 7)
    board.press("Add class")
    expect_new("u3, size 3, joined to nothing")
    board.press("Clear")
    expect_new()
    board.expect_result(0, 0)

    for earlier in reversed(seen[:-1]):
        page.keyboard.press("ControlOrMeta+z")
        assert board.descriptions() == earlier
    assert board.linked_instance() == PATH
    for later in seen[1:]:
        page.keyboard.press("ControlOrMeta+Shift+z")
        assert board.descriptions() == later
    board.press("Undo")
    board.press("Undo")
    board.press("Redo")
    assert board.linked_instance().names == ("a", "river", "u3")


def test_tidy_parts_a_heap_in_one_step(page):
    places = [(0, 0), (0.01, 0), (0, 0.01), (5, 5)]
    heap = make_instance(list("abcd"), [3] * 4, [(0, 1), (1, 2), (2, 3)], places)
    board = Board(page).open(heap)
    board.press("Tidy layout")
    expect(page.get_by_role("button", name="Undo")).to_be_enabled()
    centres = list(board.centres().values())
    assert min(math.dist(a, b) for k, a in enumerate(centres) for b in centres[:k]) > 60
    assert board.linked_instance().edges == heap.edges
    board.press("Undo")
    assert board.linked_instance() == heap


def test_bad_sizes_and_names_are_named_and_change_nothing(page):
    board = Board(page).open(PATH)
    for edit, typed, message in [
        (board.set_size, "-1", "Class “b”: a size cannot be negative."),
        (board.set_size, "2.5", "Class “b”: a size must be a whole number, not “2.5”."),
        (board.set_size, "", "Class “b” needs a size."),
        (board.set_size, "1.000", "Class “b”: a size must be a whole number, not “1.000”."),
        (board.set_size, 10**12 + 1, "Class “b”: a size can be at most 10¹²."),
        (board.rename, "a", "There is a class “a” already."),
        (board.rename, "  ", "A class cannot have an empty name."),
        (board.rename, "x" * 201, "A name can be at most 200 characters long."),
    ]:
        edit("b", typed)
        expect(board.refusal).to_have_text(message)
        expect(board.size_field("b")).to_have_value("4")
        assert board.linked_instance() == PATH

    board.set_size("b", "10^12")
    board.expect_result(16, 10**12 + 8)
    expect(board.refusal).to_be_empty()

    markup = "<img src=x> *b* $x$"
    board.rename("b", markup)
    expect(board.reason).to_contain_text(markup)
    assert board.linked_instance().names[1] == markup


def test_a_skeleton_is_drawn_by_keyboard_alone(page):
    board = Board(page).open(EMPTY)

    def keys(*names):
        for name in names:
            page.keyboard.press(name)

    def tab_to(control):
        for _ in range(40):
            keys("Tab")
            if control.evaluate("element => element.matches(':focus')"):
                return
        pytest.fail(f"Tab never reaches {control}")

    tab_to(board.canvas)
    keys("n", "n", "n", "n", "Delete")
    keys("Home", "l", "+", "+", "-", "e", "ArrowRight", "e")
    keys("e", "ArrowRight", "e")
    keys("e", "ArrowRight", "Escape")  # Abandons an edge.
    keys("End", "F2", "z", "Enter")
    x, y = board.centre("z")
    keys("Shift+ArrowLeft", "Shift+ArrowLeft")
    assert board.centre("z") == pytest.approx((x - 32, y), abs=2)
    tab_to(board.size_field("z"))
    keys("7", "Enter", "ArrowUp")

    assert board.descriptions() == [
        "u1, size 4, joined to itself, u2",
        "u2, size 3, joined to u1, z",
        "z, size 8, joined to u2",
    ]
    board.expect_result(10, 15)
    tab_to(page.get_by_role("link", name="Watch it step by step"))
    keys("Enter")
    expect(page.get_by_role("status", name="Narration")).to_be_visible()


def test_a_skeleton_is_drawn_by_touch_on_a_tablet(new_page):
    page = new_page(viewport={"width": 820, "height": 1180}, has_touch=True)
    board, screen = Board(page).open(EMPTY), page.context.new_cdp_session(page)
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

    tap(board.point(0.25, 0.5), times=2)
    tap(board.point(0.75, 0.5), times=2)
    swipe([board.centre("u1")], [board.centre("u2")])
    tap(board.centre("u2"), times=2)
    tap(board.centre("u1"))
    page.get_by_role("button", name="Increase size").tap()
    page.get_by_role("button", name="One more in u1").tap()
    board.expect_result(6, 8)
    assert board.descriptions() == ["u1, size 5, joined to u2", "u2, size 3, joined to u1, itself"]

    drawn, apart = board.linked_instance(), math.dist(*board.centres().values())
    swipe(
        [board.point(0.3, 0.9), board.point(0.7, 0.9)],
        [board.point(0.4, 0.9), board.point(0.6, 0.9)],
    )
    assert math.dist(*board.centres().values()) == pytest.approx(apart / 2, rel=0.05)
    assert board.linked_instance() == drawn
    assert page.evaluate("document.documentElement.scrollWidth") <= 820


def test_an_edited_example_is_no_longer_that_example(page):
    board = Board(page).open()
    assert board.query() == {"example": ["tour"]}
    board.press("One more in u1")
    assert board.linked_instance().title == ""
    board.press("Undo")
    assert board.linked_instance() == load_example("tour")
    assert board.query() == {"example": ["tour"]}
