import re

from playwright.sync_api import expect

from spartite.formats import link
from spartite.instance import make_instance
from tests.browser.accessibility import serious_findings
from tests.browser.plots import click_mark, downloaded, plot


def test_the_proof_is_filled_in_and_leads_to_its_stages(page):
    page.goto("/theory?example=paper-study-56")
    expect(
        page.locator(".st-key-proof-4 annotation").filter(has_text="56 - (35 - 21) = 42")
    ).to_be_attached()
    expect(page.locator(".st-key-proof-7")).to_contain_text("42 of 56 vertices")
    page.get_by_role("link", name="Watch: Rounding").press("Enter")
    expect(page.locator("[data-stage=rounding]")).to_have_attribute("aria-selected", "true")
    expect(page).to_have_url(re.compile("example=paper-study-56"))


def test_names_stay_text_on_every_tab_and_the_keyboard_leads_through_them(page):
    names = ["<b>R&D</b>", r"$\frac{|*", "[a](b)"]
    problem = make_instance(names, [3, 4, 1], [(0, 1), (1, 2)])
    page.goto(f"/theory?g={link.encode(problem)}")
    expect(page.locator(".st-key-proof-1 .katex-display")).to_contain_text(names[1])
    expect(page.locator(".katex-error")).to_have_count(0)
    page.get_by_role("tab", name="Theorem").focus()
    page.keyboard.press("End")
    expect(page.get_by_text(f"{names[1]}–{names[2]}").first).to_be_visible()
    expect(page.locator(".st-key-choice svg").first).to_be_visible()
    expect(page.locator(".katex-error")).to_have_count(0)
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")
    page.keyboard.press("ArrowLeft")
    expect(plot(page, "what-if").locator(".xtitle")).to_contain_text(names[0])
    expect(page).to_have_url(re.compile(r"tab=What\+if"))


def test_with_more_classes_the_cone_offers_the_path_of_three(page):
    page.goto("/theory?example=tour&tab=Edge+cone")
    expect(plot(page, "cone-3")).to_contain_text("(1½, 3, 1½)")
    page.get_by_role("button", name="Open this example").press("Enter")
    expect(page).to_have_url(re.compile("example=half-point"))
    size = page.get_by_role("spinbutton").nth(1)
    size.fill("6")
    size.press("Enter")
    expect(plot(page, "cone-3")).to_have_accessible_name(re.compile(r"corners? \(3, 6, 3\)"))


def test_a_click_on_the_what_if_curve_takes_that_size(page):
    page.goto("/theory?example=paper-study-56&tab=What+if")
    chart = plot(page, "what-if")
    expect(chart).to_have_accessible_name(re.compile("Breakpoints: 20"))
    click_mark(chart, 10, 48)
    expect(page.get_by_text("48 of 59 vertices")).to_be_visible()
    assert downloaded(page, page.get_by_role("button", name="PDF")).startswith(b"%PDF")
    assert not serious_findings(page)


def test_a_chosen_c_gives_a_cycle_or_the_condition_that_fails(page):
    problem = make_instance(["a", "b"], [3, 3], [(0, 1)])
    page.goto(f"/theory?g={link.encode(problem)}&tab=Hamilton+cycles")
    verdict, count = page.locator(".st-key-verdict"), page.get_by_role("spinbutton")
    expect(verdict).to_contain_text("One cycle runs through all 6 vertices")
    for c, words in ((5, "An odd degree"), (2, "at least 3 vertices"), (10, "all 10 vertices")):
        count.fill(str(c))
        count.press("Enter")
        expect(verdict).to_contain_text(words)
    page.get_by_role("button", name="Back to the solver").click()
    expect(count).to_have_value("6")
    assert not serious_findings(page)


def test_a_size_is_read_as_on_draw_or_refused_and_kept(page):
    problem = make_instance(["u1", "u2"], [3, 3], [(0, 1)])
    page.goto(f"/theory?g={link.encode(problem)}&tab=What+if")
    size = page.get_by_role("spinbutton", name="Size of u₁", exact=True)
    for typed, value in (("10^6", 10**6), ("1.2e3", 1200), ("2,400", 2400)):
        size.fill("")
        size.press_sequentially(f"{typed}\n")
        expect(page.get_by_text(f"6 of {value + 3:,} vertices")).to_be_visible()
    for typed in ("2.5", "-1", "10^13", "crop"):
        size.press_sequentially(f"{typed}\n")
        expect(page.get_by_role("alert")).to_contain_text(f"from 0 to 10¹², not “{typed}”")
        expect(size).to_have_value("2,400")

    page.get_by_role("button", name="Increase: Size of u₁").click(click_count=7)
    page.get_by_role("button", name="Decrease: Size of u₁").click()
    size.press("ArrowDown")
    expect(page.get_by_text("6 of 2,408 vertices")).to_be_visible()
    expect(size).to_have_value("2,405")
