"""What the library hands to a notebook or to pyvis, in a browser with no network."""

import networkx as nx
from playwright.sync_api import expect

import spartite


def test_two_players_on_a_page_disturb_neither_each_other_nor_its_keys(new_page, tmp_path):
    cells = [
        spartite.solve(spartite.example(name)).slides(last_steps=True)._repr_html_()
        for name in ("half-point", "paper-euler")
    ]
    path = tmp_path / "notebook.html"
    path.write_text(f"<meta charset=utf-8><input autofocus>{''.join(cells)}", encoding="utf-8")
    page = new_page(offline=True)
    page.goto(path.as_uri())
    first, second = (page.frame_locator("iframe").nth(k) for k in (0, 1))

    def expect_stages(*stages):
        for player, stage in zip((first, second), stages, strict=True):
            expect(player.get_by_role("tab", selected=True)).to_have_attribute("data-stage", stage)

    expect_stages("skeleton", "skeleton")
    page.keyboard.type("3 f")
    expect(page.get_by_role("textbox")).to_have_value("3 f")
    second.get_by_role("status", name="Narration").click()
    page.keyboard.press("8")
    expect_stages("skeleton", "cycles")
    expect(second.locator(".vis-network canvas")).to_be_visible()
    first.get_by_role("status", name="Narration").click()
    page.keyboard.press("ArrowRight")
    expect_stages("blowup", "cycles")


def test_the_pyvis_page_draws_offline_and_runs_no_name(browser, tmp_path):
    name = '</script><a href="#"><img src=x onerror="document.title=1">'
    network = spartite.solve(nx.path_graph([name, "b"]), [3, 3]).to_pyvis()
    path = tmp_path / "cycles.html"
    path.write_text(network.generate_html(), encoding="utf-8")
    with browser.new_context(offline=True) as context:
        page = context.new_page()
        page.goto(path.as_uri())
        spot = page.evaluate("id => network.canvasToDOM(network.getPosition(id))", f"{name}[1]")
        page.locator("canvas").hover(position=spot)
        expect(page.locator(".vis-tooltip")).to_contain_text("</script><a")
        assert page.locator("img").count() == 0
