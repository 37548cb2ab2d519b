"""Beyond the paper: from Theory to the steps that join the cycles, and their question."""

import networkx as nx
from playwright.sync_api import expect

from tests.browser.accessibility import serious_findings
from tests.browser.steps import Steps


def test_theory_leads_to_the_exchange_and_play_runs_on_to_one_cycle_of_42(page):
    page.goto("/theory?example=paper-study-56&tab=Hamilton+cycles")
    part = page.locator(".st-key-proof-beyond")
    expect(part).to_contain_text("The fewest cycles: 42 of 56 vertices, in one cycle.")
    part.get_by_role("link", name="Watch it step by step").last.click()
    steps = Steps(page)
    steps.expect_place("Rounding", 1)
    steps.keys(*["ArrowRight"] * 4)
    expect(steps.narration).to_contain_text("Substitute a spare one")
    expect(steps.picture).to_contain_text("has 2 components")
    steps.keys("ArrowRight")
    expect(steps.picture).to_contain_text("has 1 component")
    steps.keys("8")
    page.get_by_role("combobox", name="Speed").select_option("4")
    steps.button("Play").click()
    expect(steps.narration).to_contain_text("42 of 56 vertices, in one cycle.")
    _, edges = steps.network(42)
    cycle = nx.Graph((edge["from"], edge["to"]) for edge in edges if edge["id"].startswith("h"))
    assert nx.is_isomorphic(cycle, nx.cycle_graph(42))


def test_the_class_is_asked_how_few_cycles_can_do_it(page):
    steps = Steps(page).open("two-cycles-needed", stage="rounding", step=4)
    last_invariant = page.get_by_role("region", name="Invariants").get_by_text("3 components")
    expect(last_invariant).to_be_in_viewport(ratio=0.9)
    steps.keys("a", "PageDown")
    question = page.get_by_role("status", name="Question")
    expect(question).to_contain_text("How few cycles can do it?")
    page.get_by_role("textbox", name="Your answer").fill("1")
    steps.keys("Enter")
    expect(question).to_contain_text("Not quite. It is 2.")
    expect(question).to_contain_text("No largest subgraph can use u2u3")
    assert not serious_findings(page)
