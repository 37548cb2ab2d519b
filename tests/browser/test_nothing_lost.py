"""The drawing survives haste, page switches, reloads, Back and a restarted server."""

import itertools
import math
import random
from dataclasses import dataclass, replace

from playwright.sync_api import expect

from spartite.formats import instance_file
from spartite.instance import make_instance
from tests.browser.draw_page import DrawPage
from tests.browser.harness import Server
from tests.solver.reference import host_graph, order_by_matching

ACTIONS = 300
MOST_CLASSES = 6
LARGEST_SIZE = 4


@dataclass(frozen=True)
class Drawing:
    sizes: dict  # By name, in order.
    edges: frozenset  # Sets of one or two names.

    def renamed(self, name, new):
        def swap(other):
            return new if other == name else other

        sizes = {swap(other): size for other, size in self.sizes.items()}
        return Drawing(sizes, frozenset(frozenset(map(swap, edge)) for edge in self.edges))

    def instance(self):
        names = list(self.sizes)
        edges = [(names.index(min(edge)), names.index(max(edge))) for edge in self.edges]
        return make_instance(names, list(self.sizes.values()), edges)

    def descriptions(self):
        def joined(name):
            others = [other for other in self.sizes if frozenset([name, other]) in self.edges]
            return ", ".join("itself" if other == name else other for other in others) or "nothing"

        return [f"{n}, size {size}, joined to {joined(n)}" for n, size in self.sizes.items()]


class Visitor:
    """Acts at random, never waiting for Python, and keeps a plain model of what should result."""

    def __init__(self, draw, seed):
        self.draw, self.page, self.chance = draw, draw.page, random.Random(seed)
        self.past, self.now, self.future = [], Drawing({}, frozenset()), []
        self.new_names = (f"name {number}" for number in itertools.count())

    def act(self):
        count = len(self.now.sizes)
        weights = {
            self.add: 4 * (count < MOST_CLASSES),
            self.join: 5 * (count > 1),
            self.undo: 3 * bool(self.past),
            self.redo: 4 * bool(self.future),
            self.switch_page: 0.5,
            self.reload: 0.4,
        }
        if count:
            weights |= {self.loop: 2, self.step: 3, self.type_size: 2, self.move: 2}
            weights |= {self.rename: 1, self.remove: 1.5, self.clear: 0.15}
        [action] = self.chance.choices(list(weights), list(weights.values()))
        action()
        return action.__name__

    def add(self):
        self.page.mouse.dblclick(*self.free_point())
        names = (f"u{number}" for number in itertools.count(len(self.now.sizes) + 1))
        self.record(sizes=self.now.sizes | {next(n for n in names if n not in self.now.sizes): 3})

    def join(self):
        ends = self.chance.sample(list(self.now.sizes), 2)
        self.draw.join(*ends)
        if frozenset(ends) not in self.now.edges:
            self.record(edges=self.now.edges | {frozenset(ends)})

    def loop(self):
        self.draw.toggle_loop(name := self.any_class())
        self.record(edges=self.now.edges ^ {frozenset([name])})

    def step(self):
        size = self.now.sizes[name := self.any_class()]
        change = 1 if size < self.chance.randint(1, LARGEST_SIZE) else -1
        self.draw.size_field(name).press("ArrowUp" if change > 0 else "ArrowDown")
        self.record(sizes=self.now.sizes | {name: size + change})

    def type_size(self):
        name = self.any_class()
        size = self.chance.choice([k for k in range(LARGEST_SIZE + 1) if k != self.now.sizes[name]])
        self.draw.set_size(name, size)
        self.record(sizes=self.now.sizes | {name: size})

    def move(self):
        self.draw.drag(self.draw.centre(self.any_class()), self.free_point())
        self.record()

    def rename(self):
        name, new = self.any_class(), next(self.new_names)
        self.draw.rename(name, new)
        self.record(**vars(self.now.renamed(name, new)))

    def remove(self):
        self.draw.select(name := self.any_class())
        self.page.keyboard.press("Delete")
        sizes = {other: size for other, size in self.now.sizes.items() if other != name}
        self.record(sizes=sizes, edges=frozenset(e for e in self.now.edges if name not in e))

    def clear(self):
        self.draw.press("Clear")
        self.record(sizes={}, edges=frozenset())

    def undo(self):
        self.page.keyboard.press("ControlOrMeta+z")
        self.future.append(self.now)
        self.now = self.past.pop()

    def redo(self):
        self.page.keyboard.press("ControlOrMeta+Shift+z")
        self.past.append(self.now)
        self.now = self.future.pop()

    def switch_page(self):
        title, sign = self.chance.choice([("Steps", "[data-stage]"), ("Examples", ".gallery")])
        self.draw.visit(title)
        self.page.locator(sign).first.wait_for()
        if self.chance.random() < 0.25:
            self.page.reload()
        self.draw.visit("Draw")
        self.draw.canvas.wait_for()

    def reload(self):
        self.page.reload()
        self.draw.canvas.wait_for()

    def any_class(self):
        return self.chance.choice(list(self.now.sizes))

    def free_point(self):
        box, centres = self.draw.canvas.bounding_box(), self.draw.centres().values()
        shares = [(self.chance.uniform(0.1, 0.9), self.chance.uniform(0.1, 0.9)) for _ in range(30)]
        points = [(box["x"] + x * box["width"], box["y"] + y * box["height"]) for x, y in shares]
        return max(points, key=lambda p: min((math.dist(p, c) for c in centres), default=0))

    def record(self, **changes):
        self.past.append(self.now)
        self.now, self.future = replace(self.now, **changes), []


def test_a_random_session_ends_with_canvas_address_and_answer_as_in_a_plain_model(page):
    draw = DrawPage(page).open(make_instance([], [], []))
    visitor, done = Visitor(draw, seed=2), []
    for number in range(1, ACTIONS + 1):
        done.append(visitor.act())
        assert draw.descriptions() == visitor.now.descriptions(), done[-10:]
        if number % 100 == 0:
            expected, linked = visitor.now.instance(), draw.linked_instance()
            assert replace(linked, positions=expected.positions) == expected
            draw.expect_result(order_by_matching(host_graph(expected)), expected.vertex_count)
    assert {"reload", "switch_page", "undo", "redo", "remove"} <= set(done)


def test_a_burst_of_edits_arrives_whole_and_back_leads_to_the_previous_page(page):
    draw = DrawPage(page)
    page.goto("/examples?example=paper-study-56")
    draw.visit("Draw")
    more = page.get_by_role("button", name="One more in u1")
    more.evaluate("button => { for (let k = 0; k < 200; k++) button.click(); }")
    draw.expect_result(42, 256)
    more.click()
    draw.expect_result(42, 257)

    page.go_back()
    expect(page.locator(".gallery")).to_be_visible()
    page.go_forward()
    draw.expect_result(42, 257)


def test_an_open_save_menu_follows_an_edit_made_by_key(page):
    draw = DrawPage(page).open("paper-study-56")
    draw.set_size("u1", 30)
    page.get_by_role("button", name="Save").click()
    entry = page.get_by_role("button", name="Instance file")
    entry.focus()
    page.keyboard.press("ControlOrMeta+z")
    draw.expect_result(42, 56)
    with page.expect_download() as download:
        entry.click()
    assert instance_file.loads(download.value.path().read_text("utf-8")).vertex_count == 56


def test_a_restarted_server_brings_back_the_drawing_and_the_edits_that_it_missed(new_page):
    with Server() as first:
        page = new_page(base_url=first.url)
        draw = DrawPage(page)
        # A server whose first request is for a page is one on which Streamlit skips app.py.
        page.goto("/examples?example=paper-study-56")
        expect(page.locator("[data-example=paper-study-56][aria-current]")).to_be_visible()
        expect(page.get_by_test_id("stSidebarNav")).to_have_count(0)
        draw.visit("Draw")
        draw.set_size("u1", 30)
        draw.expect_result(42, 62)
    # Streamlit's notice of the lost connection may be in the way of a real click by now.
    page.get_by_label("One more in u2").dispatch_event("click")
    with Server(port=first.port):
        draw.expect_result(44, 63)
        page.reload()
        assert draw.linked_instance().sizes[:2] == (30, 8)
    page.locator(".stApp:not([data-test-connection-state=CONNECTED])").wait_for()
    with Server(port=first.port):
        page.locator(".stApp[data-test-connection-state=CONNECTED]").wait_for()
        draw.visit("Examples")
        page.locator(".gallery").wait_for()
        draw.visit("Draw")
        assert draw.linked_instance().sizes[:2] == (30, 8)
        page.close()
    # The lost connection fills the console.
    page.problems[:] = [problem for problem in page.problems if not problem.startswith("Console")]
