"""Reading and clicking the Plotly charts, each found by its component's key."""

from playwright.sync_api import expect


def plot(page, key):
    chart = page.locator(f".st-key-{key} .js-plotly-plot")
    expect(chart.locator(".legend")).to_be_visible()
    return chart


def click_mark(chart, x, y):
    chart.scroll_into_view_if_needed()
    position = chart.evaluate(
        """({_fullLayout: {xaxis, yaxis}}, [x, y]) =>
            ({x: xaxis._offset + xaxis.l2p(x), y: yaxis._offset + yaxis.l2p(y)})""",
        [x, y],
    )
    chart.hover(position=position)
    expect(chart.locator(".hovertext")).to_be_visible()
    chart.click(position=position)


def downloaded(page, button):
    with page.expect_download() as download:
        button.click()
    return download.value.path().read_bytes()
