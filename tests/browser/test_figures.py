"""The Figures page and the player's export button, as an author uses them."""

import re
import zipfile
from pathlib import Path

from playwright.sync_api import expect

from spartite.examples import load_example
from spartite.formats import link
from spartite.formats.embedded import extract
from spartite.render.figure.block import settings_from
from spartite.render.figure.export import figure_file
from spartite.render.figure.settings import Panel
from tests.browser.accessibility import serious_findings
from tests.browser.steps import Steps
from tests.figures.support import AWKWARD_NAMES, figure_of, path_of, svg_texts


def preview(page):
    return page.locator(".figure-paper img")


def expect_caption(page, pattern):
    expect(preview(page)).to_have_attribute("alt", re.compile(pattern))
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")


def after_change(page, action):
    """Act, and wait until the preview shows it."""
    before = preview(page).get_attribute("src")
    action()
    expect(preview(page)).not_to_have_attribute("src", before)
    expect_caption(page, "^Preview")


def enter(page, label, value):
    field = page.get_by_role("spinbutton", name=label)
    field.fill(str(value))
    field.press("Enter")


def saved(page, name):
    with page.expect_download() as download:
        page.get_by_role("button", name=re.compile(f"{name}$")).first.click()
    return Path(download.value.path())


def settings_in(path):
    return settings_from(extract(path.read_bytes().decode("latin-1"))[1])


def test_choices_reach_the_preview_the_address_and_every_file(page):
    page.goto("/figures?example=paper-euler&stage=euler&step=3")
    expect_caption(page, "Finding the Euler circuits")
    expect(page.get_by_role("spinbutton", name="Step")).to_have_value("3")
    assert preview(page).evaluate("image => image.decode().then(() => image.naturalWidth)") > 100
    assert not serious_findings(page, ".st-key-figure-result")

    after_change(page, page.get_by_role("button", name="Add a panel").click)
    expect_caption(page, r"\(b\) The cycles")
    expect(page).to_have_url(re.compile("stage=euler%3A3%2Ccycles$"))
    after_change(page, page.get_by_text("Black and white").click)
    after_change(page, page.get_by_text("Host edges").click)
    after_change(page, lambda: enter(page, "Column width", 12))
    figure = figure_of("paper-euler", "euler:3,cycles", ["host"], look="mono", width=12.0)
    for name, extension in (("SVG", "svg"), ("PDF", "pdf"), ("PNG", "png"), ("TikZ", "tex")):
        assert saved(page, name).read_bytes() == figure_file(figure, extension)
    assert "7-euler.pdf" in zipfile.ZipFile(saved(page, "as a zip")).namelist()

    after_change(page, page.get_by_role("button", name="Remove (a)").click)
    expect_caption(page, "^Preview. The Euler circuits of M and the cycles")
    page.get_by_text("Copy it into your paper").click()
    page.get_by_role("tab", name="LaTeX with TikZ").click()
    expect(page.get_by_role("tabpanel", name="LaTeX with TikZ")).to_contain_text(r"\input{")

    page.get_by_role("link", name="Examples").click()
    expect(preview(page)).to_have_count(0)
    page.get_by_role("link", name="Figures").click()
    expect(page.get_by_role("spinbutton", name="Column width")).to_have_value("12")


def test_dragged_vertices_go_from_the_player_into_a_file_and_back(new_page):
    page = new_page()
    steps = Steps(page).open("paper-euler", stage="cycles", step=99)
    steps.network(edges=8)
    x, y = steps.dot("v0.0")
    page.mouse.move(x, y, steps=2)
    page.mouse.down()
    page.mouse.move(x - 120, y + 60, steps=4)
    page.mouse.up()
    expect(steps.player).not_to_contain_class("busy")
    steps.button("Export this step").click()
    file = saved(page, "SVG")
    dragged = settings_in(file).dragged
    assert len(dragged) == 8
    assert dragged[0][0] < min(dragged[1][0], dragged[2][0]) - 0.1

    steps.button("Export this step").click()
    page.get_by_role("button", name="More choices on Figures").click()
    expect_caption(page, "the cycles")
    after_change(page, page.get_by_text("Blue on grey").click)
    file = saved(page, "TikZ")
    assert settings_in(file).dragged == dragged

    linked = new_page()
    linked.goto(page.url)
    expect_caption(linked, "8 of 8")
    assert saved(linked, "TikZ").read_bytes() == file.read_bytes()

    later = new_page()
    later.goto("/")
    later.get_by_role("button", name="Open or type a graph").click()
    upload = {"name": "figure.tex", "mimeType": "text/plain", "buffer": file.read_bytes()}
    later.locator("input[type=file]").set_input_files(upload)
    expect(later.get_by_role("status", name="Result")).to_contain_text("8 of 8")
    later.get_by_role("link", name="Change this figure").click()
    expect_caption(later, "8 of 8")
    assert saved(later, "TikZ").read_bytes() == file.read_bytes()


def test_a_figure_reopens_on_its_page_grows_and_survives_a_reload(page):
    page.goto("/figures")
    page.get_by_text("Reopen an exported figure").click()
    content = figure_file(figure_of("paper-euler", look="mono", width=8.0), "pdf")
    for name, buffer, report in (
        ("cut.pdf", content[:200], "was not opened"),
        ("mine.pdf", content, "as an exported figure"),
    ):
        upload = {"name": name, "mimeType": "application/pdf", "buffer": buffer}
        # The box that took the last file stays until the page's run has ended.
        expect(page.locator("input[type=file]")).to_have_count(1)
        page.locator("input[type=file]").set_input_files(upload)
        expect(page.get_by_text(report)).to_be_visible()
    expect_caption(page, "8 of 8")
    page.get_by_role("button", name="Add a panel").click()
    expect_caption(page, r"\(a\) The skeleton S. \(b\) The cycles")
    page.reload()
    expect_caption(page, r"\(b\)")
    wanted = figure_of("paper-euler", "skeleton,cycles", look="mono", width=8.0)
    assert saved(page, "SVG").read_bytes() == figure_file(wanted, "svg")


def test_bad_links_and_awkward_names_are_explained(page):
    instance = path_of([*AWKWARD_NAMES, "東京"])
    page.goto(f"/figures?g={link.encode(instance)}&stage=oiler")
    expect(page.get_by_text("The stages are skeleton, blowup")).to_be_visible()
    expect_caption(page, "of 21 vertices")

    page.goto(f"/figures?g={link.encode(instance)}&stage=skeleton&step=999")
    expect_caption(page, "The skeleton S. ")
    expect(page.get_by_text("The fonts of PDF and PNG cannot set")).to_be_visible()
    expect(page.locator(".st-key-figure-result")).to_contain_text(", ".join(AWKWARD_NAMES))
    file = saved(page, "SVG")
    assert set(AWKWARD_NAMES) <= set(svg_texts(file.read_bytes()))
    assert settings_in(file).panels == (Panel("skeleton"),)


def test_choices_that_cannot_be_met_are_explained_and_can_be_taken_back(page):
    page.goto(f"/figures?g={link.encode(load_example('tour'))}&stage=euler,cycles")
    expect_caption(page, r"\(b\)")
    page.get_by_text("Layout and files").click()
    enter(page, "PNG resolution", 2400)
    expect(page.get_by_text("million pixels")).to_be_visible()
    expect(page.get_by_role("button", name=re.compile("PNG$")).first).to_be_disabled()
    enter(page, "Panel height", 9)
    enter(page, "Type size", 24)
    enter(page, "Column width", 5)
    expect(page.get_by_text("Choose a greater width")).to_be_visible()
    enter(page, "Column width", 20)
    expect(page.get_by_text("in a column of 20 cm")).to_be_visible()
    after_change(page, lambda: enter(page, "Panel height", ""))
    assert settings_in(saved(page, "SVG")).height is None
