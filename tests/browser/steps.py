"""The Steps page, worked as a viewer works it."""

from urllib.parse import urlencode

from playwright.sync_api import expect

from spartite.examples import load_example
from spartite.formats import link
from spartite.solver import construct
from spartite.story import STAGES, Story


def moments_of(instance):
    """(stage, number, step) for every step of the story."""
    story = Story(construct(load_example(instance) if isinstance(instance, str) else instance))
    return [(s, k, step) for s in STAGES for k, step in enumerate(story.steps(s.id), start=1)]


class Steps:
    def __init__(self, page):
        self.page = page
        self.player = page.get_by_role("region", name="Player")
        self.narration = page.get_by_role("status", name="Narration")
        self.scrubber = page.get_by_role("slider", name="Step", include_hidden=True)
        self.picture = self.player.locator(".scene")
        self.canvas = self.player.locator(".network .canvas")

    def open(self, instance, **place):
        """Go to an Instance, or to an example by its name."""
        query = {"example": instance} if isinstance(instance, str) else {"g": link.encode(instance)}
        self.page.goto(f"/steps?{urlencode(query | place)}")
        expect(self.narration).not_to_be_empty()
        return self

    def button(self, name):
        return self.player.get_by_role("button", name=name, exact=True)

    def keys(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def expect_place(self, title, number):
        expect(self.picture).to_have_attribute("aria-label", f"{title}, step {number}")

    def network(self, edges=None):
        """The nodes and edges that vis-network draws, once it has that many edges on cycles."""
        self.canvas.wait_for()  # It stays hidden while the vertices move into place.
        self.page.wait_for_function(
            """([{graph}, edges]) => graph?.nodes.length && (edges === null ||
                graph.edges.getIds().filter(id => id.startsWith("h")).length === edges)""",
            arg=[self.canvas.element_handle(), edges],
        )
        return self.canvas.evaluate("({graph}) => [graph.nodes.get(), graph.edges.get()]")

    def dot(self, key):
        """The pixel at which vis-network draws a node."""
        box = self.canvas.bounding_box()
        place = "({graph: {vis}}, key) => vis.canvasToDOM(vis.getPosition(key))"
        point = self.canvas.evaluate(place, key)
        return box["x"] + point["x"], box["y"] + point["y"]
