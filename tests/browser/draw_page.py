"""The Draw page, worked as a visitor works it."""

from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

from spartite.examples import load_example
from spartite.formats import link

_CENTRES = """groups => groups.map(group => {
    const { x, y, width, height } = group.querySelector(".disc").getBoundingClientRect();
    return [group.dataset.class, x + width / 2, y + height / 2];
})"""


class DrawPage:
    def __init__(self, page):
        self.page = page
        self.canvas = page.get_by_role("application", name="Skeleton editor")
        self.classes = self.canvas.locator("[data-class]")
        self.result = page.get_by_role("status", name="Result")
        self.reason = page.get_by_role("note", name="Reason")
        self.refusal = page.locator(".draw-page").get_by_role("alert")

    def open(self, instance=None):
        """Go to an Instance, an example by its name, or what a first visit shows."""
        if isinstance(instance, str):
            self.page.goto(f"/?example={instance}")
        else:
            self.page.goto("/" if instance is None else f"/?g={link.encode(instance)}")
        return self.settle()

    def settle(self):
        """Wait until the answer belongs to the drawing on the canvas."""
        self.page.locator('.answer[aria-busy="false"]').wait_for()
        return self

    def press(self, button):
        self.page.get_by_role("button", name=button, exact=True).click()

    def visit(self, title):
        """Switch to a page through the bar at the top."""
        self.page.get_by_test_id("stTopNavLink").filter(has_text=title).click()

    def point(self, across, down):
        """The pixel at these shares of the canvas's width and height."""
        box = self.canvas.bounding_box()
        return box["x"] + across * box["width"], box["y"] + down * box["height"]

    def centres(self):
        """The pixel of each class, by name."""
        return {name: (x, y) for name, x, y in self.classes.evaluate_all(_CENTRES)}

    def centre(self, name):
        self.canvas.locator(f'[data-class="{name}"]').wait_for()
        return self.centres()[name]

    def between(self, name, other):
        (x, y), (other_x, other_y) = self.centre(name), self.centre(other)
        return (x + other_x) / 2, (y + other_y) / 2

    def add(self, across, down):
        self.page.mouse.dblclick(*self.point(across, down))

    def select(self, name):
        self.page.mouse.click(*self.centre(name))

    def toggle_loop(self, name):
        self.page.mouse.dblclick(*self.centre(name))

    def join(self, name, other):
        self.drag(self.centre(name), self.centre(other))

    def drag(self, start, end):
        mouse = self.page.mouse
        mouse.move(*start)
        mouse.down()
        mouse.move(*end, steps=2)
        mouse.up()

    def size_field(self, name):
        return self.page.get_by_role("spinbutton", name=f"Size of {name}", exact=True)

    def set_size(self, name, typed):
        self.size_field(name).fill(str(typed))
        self.page.keyboard.press("Enter")

    def rename(self, name, typed):
        self.page.get_by_role("textbox", name=f"Name of {name}", exact=True).fill(typed)
        self.page.keyboard.press("Enter")

    def expect_result(self, order, total):
        expect(self.result).to_contain_text(f"{order:,} of {total:,} vert")

    def descriptions(self):
        """What the canvas shows, as it tells a screen reader: "a, size 3, joined to b, itself"."""
        return self.classes.evaluate_all("groups => groups.map(group => group.ariaLabel)")

    def column(self, heading):
        """The size table's column "Used" or "+1 adds", once both are up to date."""
        self.page.locator(".draw-page:not(.awaits-gains)").wait_for()
        place = {"Used": 3, "+1 adds": 4}[heading]
        return self.page.locator(f".sizes tbody td:nth-child({place})").all_text_contents()

    def query(self):
        return parse_qs(urlsplit(self.page.evaluate("location.href")).query)

    def linked_instance(self):
        """The instance in the address bar, once the answer is there."""
        query = self.settle().query()
        return link.decode(query["g"][0]) if "g" in query else load_example(query["example"][0])
