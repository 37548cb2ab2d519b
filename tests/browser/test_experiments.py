import json
import re
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect

from spartite.examples import load_example
from spartite.experiments import plan_study, run_study, warm_up
from tests.browser.accessibility import serious_findings
from tests.browser.plots import click_mark, downloaded, plot

LINK = "/experiments?example=paper-study-56&p=0,3&samples=200&scale=1&seed=7"


@pytest.fixture(scope="module", autouse=True)
def compiled():
    """So that the server finds the solver in numba's cache, however slow the machine is."""
    warm_up()


def status(page):
    return page.locator(".st-key-experiments-status")


def submit(page, field, text):
    box = page.get_by_role("textbox", name=field)
    box.fill(text)
    box.press("Enter")


def button(page, name):
    return page.get_by_test_id("stMain").get_by_role("button", name=name)


def test_a_link_gives_the_librarys_results_with_their_samples_and_files(page):
    [run] = run_study(plan_study(load_example("paper-study-56"), ["0.3"], 200, seed=7)).runs
    page.goto(LINK)
    expect(status(page)).to_contain_text("Done: 200 graphs")
    expect(page.get_by_role("textbox", name="Probabilities")).to_have_value("0,3")
    expect(page.get_by_role("table")).to_contain_text(f"{run.hit_rate:.2%}")
    expect(plot(page, "hit-rate")).to_contain_text("ceiling, limited by u")
    assert not serious_findings(page)

    click_mark(plot(page, "distribution"), 40, run.counts[40] / 200)
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text(re.compile("40 of 56 vertices in .* with 16 left out"))
    expect(dialog.locator(".vis-network canvas")).to_be_visible()
    page.keyboard.press("Escape")
    expect(dialog).to_have_count(0)

    button(page, "Download").press("Enter")
    data = json.loads(downloaded(page, page.get_by_role("button", name="JSON")))
    assert dict(data["runs"][0]["counts"]) == run.counts
    assert b"limited by" in downloaded(page, page.get_by_role("button", name="pgfplots").last)


def test_bad_input_keeps_the_results_and_a_long_study_asks_first(page):
    page.goto(LINK)
    expect(status(page)).to_contain_text("Done: 200 graphs")
    submit(page, "Probabilities", "4 log **m** / n")
    expect(page.get_by_role("alert")).to_contain_text("**m**")
    expect(status(page)).to_contain_text("Done: 200 graphs")

    page.get_by_role("textbox", name="Probabilities").fill("0.6")
    submit(page, "Samples", "1e9")
    expect(page.get_by_text("1,000,000,000 graphs will take about")).to_be_visible()
    assert parse_qs(urlsplit(page.url).query)["samples"] == ["1e9"]
    button(page, "Start").press("Enter")
    expect(status(page)).to_contain_text(re.compile(r"[1-9][\d,]* of 1,000,000,000 graphs, about"))
    expect(plot(page, "distribution").locator(".scatterlayer .point").first).to_be_attached()

    button(page, "See a sample").press("Enter")
    expect(page.get_by_role("dialog")).to_contain_text("42 of 56 vertices")
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_have_count(0)
    button(page, "Stop").press("Enter")
    expect(status(page)).to_contain_text("Stopped at")
    button(page, "Download").press("Enter")
    assert json.loads(downloaded(page, page.get_by_role("button", name="JSON")))["partial"]


def test_a_preset_opens_the_papers_instance_with_the_published_values(page):
    page.goto("/experiments?example=tour&samples=1e9")
    button(page, "Distribution at n = 56").press("Enter")
    expect(page).to_have_url(re.compile("example=paper-study-56"))
    expect(page.get_by_role("textbox", name="Samples")).to_have_value("100,000")
    expect(page.get_by_role("columnheader", name="Published by Jiang and Chen")).to_be_visible()
    expect(page.get_by_role("cell", name="35.6%", exact=True)).to_be_visible()
    expect(plot(page, "hit-rate")).to_contain_text("published")


def test_others_are_served_during_a_study_and_it_ends_when_its_visitor_leaves(new_page, server):
    first, second = new_page(), new_page()
    first.goto("/experiments?example=paper-study-56&p=0.6&samples=1e9&scale=1")
    button(first, "Start").click()
    expect(status(first)).to_contain_text("of 1,000,000,000 graphs")
    second.goto(LINK)
    expect(status(second)).to_contain_text("Done: 200 graphs")
    first.close()
    process = server.processes()[0]
    assert any(process.cpu_percent(interval=1) < 3 for _ in range(60))
