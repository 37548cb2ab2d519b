"""Opening, typing and saving graphs on the Draw page."""

import re
from pathlib import Path

import networkx as nx
import pytest
from playwright.sync_api import expect

from spartite.examples import load_example
from spartite.render.assets import FRONTEND
from tests.browser.accessibility import serious_findings
from tests.browser.draw_page import DrawPage
from tests.formats.graphs import read
from tests.formats.samples import written
from tests.formats.test_numbers import WHOLE_NUMBERS


class Panel:
    def __init__(self, page):
        self.page = page
        self.draw = DrawPage(page).open("paper-study-56")
        self.draw.press("Open or type a graph")
        self.text = page.get_by_role("textbox", name="Graph as text")
        self.report = page.locator(".st-key-graph_report")
        expect(self.report).to_contain_text("for a size")

    def upload(self, name, data):
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
        self.page.locator("input[type=file]").set_input_files(file)

    def type(self, text):
        self.text.fill(text)
        self.text.press("Control+Enter")


@pytest.fixture
def panel(page):
    return Panel(page)


def test_text_and_canvas_stay_in_step(panel):
    draw = panel.draw
    draw.set_size("u1", 10)
    expect(panel.text).to_have_value(re.compile(r"^u1: 10\n"))
    before = draw.linked_instance()

    panel.type(panel.text.input_value() + "new: 5\nnew - new")
    expect(panel.report).to_contain_text(
        "Read 7 classes, 10 edges including 2 loops, as an edge list."
    )
    draw.expect_result(46, 47)
    assert draw.linked_instance().positions[:6] == before.positions

    panel.type("0 0\n0 1")
    draw.expect_result(3, 6)
    expect(panel.text).to_have_value("0 0\n0 1")
    panel.report.get_by_role("button", name="Instead read").click()
    draw.expect_result(6, 6)
    draw.press("Undo this import")
    draw.expect_result(46, 47)
    expect(panel.text).to_have_value(re.compile("new: 5"))


def test_the_empty_box_shows_examples_that_work_and_the_reading_stands_under_it(panel):
    examples = panel.text.get_attribute("placeholder").split("\n\nor\n\n")
    for example, order in zip(examples, [(15, 15), (12, 12), (9, 9)], strict=True):
        panel.type(example)
        panel.draw.expect_result(*order)
    panel.type("a - b\na. - c")
    expect(panel.report).to_contain_text("as an edge list. Classes: a, b, “a.”, c.")
    box, report = panel.text.bounding_box(), panel.report.bounding_box()
    assert 0 <= report["y"] - box["y"] - box["height"] < 20


def test_an_import_may_take_away_the_selected_class(panel):
    draw = panel.draw
    draw.press("Close")
    draw.press("Add class")
    draw.press("Open or type a graph")
    panel.type("a: 3\nb: 4\na - b")
    draw.expect_result(6, 7)
    expect(panel.page.get_by_role("group", name="Selection")).to_be_hidden()


def test_a_refusal_keeps_the_drawing_and_the_text(panel):
    typed = 'a: 3\n"**<b>b</b>**": 2.5'
    panel.type(typed)
    expect(panel.report).to_contain_text(re.compile(r"Line 2: class “\*\*<.?b>.*whole number"))
    expect(panel.text).to_have_value(typed)
    panel.upload("ragged.csv", b"0,1,1\n1,0\n1,1,0")
    expect(panel.report).to_contain_text("was not opened. Line 2: this row has 2 entries")
    panel.draw.expect_result(42, 56)


def test_a_refused_text_outlasts_edits_on_the_canvas_until_it_is_discarded(panel):
    panel.type("a: 2.5")
    expect(panel.report).to_contain_text("whole number")
    panel.draw.set_size("u1", 10)
    expect(panel.page).to_have_url(re.compile(r"\?g="))
    panel.draw.press("Close")
    expect(panel.text).to_be_hidden()
    panel.draw.press("Open or type a graph")
    expect(panel.text).to_have_value("a: 2.5")
    panel.draw.press("Discard this text")
    expect(panel.text).to_have_value(re.compile(r"^u1: 10\n"))


def test_an_upload_says_what_it_did_and_the_editor_undoes_it(panel):
    panel.upload("towns.csv", "Von;Nach\r\nHöfe;Täler\r\nTäler;Höfe\r\n".encode("cp1252"))
    expect(panel.report).to_contain_text("Read 2 classes, 1 edge, as an edge list.")
    expect(panel.report).to_contain_text("Merged the two directions of 1 edge.")
    expect(panel.draw.canvas.locator('[data-class="Höfe"]')).to_be_visible()
    assert not serious_findings(panel.page, ".st-key-graph_report")
    panel.draw.press("Undo")
    panel.draw.expect_result(42, 56)
    expect(panel.report).not_to_contain_text("Read 2 classes")


def test_a_network_offers_its_skeleton_with_its_own_answer(panel, page):
    panel.upload("karate.gml", written(lambda file: nx.write_gml(nx.karate_club_graph(), file)))
    panel.report.get_by_role("combobox").click()
    page.get_by_role("option", name="club").click()
    panel.draw.expect_result(34, 34)
    bound = "34 is only an upper bound for this network. Its own exact answer is 25 of 34"
    expect(panel.report).to_contain_text(bound, timeout=300_000)  # The solver may be compiling.
    panel.draw.press("Close")
    expect(panel.report).to_be_hidden()
    expect(page.get_by_text(bound)).to_be_visible()


def test_a_saved_instance_file_opens_again(panel, page):
    def saved(label):
        with page.expect_download() as download:
            page.get_by_role("button", name=label).click()
        return Path(download.value.path()).read_bytes()

    page.get_by_role("button", name="Save").click()
    instance_file = saved("Instance file (.json)")
    assert read(instance_file).instance == load_example("paper-study-56")
    assert len(saved("The cycles (.csv)").splitlines()) == 1 + 42
    page.keyboard.press("Escape")

    panel.type("")
    expect(panel.draw.classes).to_have_count(0)
    panel.upload("mine.json", instance_file)
    panel.draw.expect_result(42, 56)
    assert panel.draw.linked_instance() == load_example("paper-study-56")


def test_the_browser_reads_whole_numbers_as_python_does(page):
    source = (FRONTEND / "numbers.js").read_text(encoding="utf-8")
    script = """async ([source, texts]) => {
        const module = await import(`data:text/javascript,${encodeURIComponent(source)}`);
        return texts.map(module.wholeNumber);
    }"""
    assert page.evaluate(script, [source, [*WHOLE_NUMBERS]]) == [*WHOLE_NUMBERS.values()]
