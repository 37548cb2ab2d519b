"""The player's frame rate on a large instance, beside its rate on the tour."""

import statistics

from playwright.sync_api import Page, sync_playwright

from benchmarks.measure import Row, print_rows
from spartite.story import STAGES
from tests.browser.harness import Server, launch_browser

_SMALL, _LARGE = "tour", "paper-study-280"


# Steps forwards through a stage, and counts the frames drawn while each step moves.
_PLAY = """async (player, stage) => {
    const press = key => document.dispatchEvent(new KeyboardEvent("keydown", {key}));
    const tabs = [...player.querySelectorAll("[role=tab]")];
    let [frames, time] = [0, 0];
    press(String(stage + 1));
    press("ArrowLeft");
    for (let step = 0; step < 5; step++) {
        const start = performance.now();
        press("ArrowRight");
        if (step && tabs[stage].ariaSelected !== "true") break;
        for (; performance.now() - start < 800; frames++) await new Promise(requestAnimationFrame);
        time += performance.now() - start;
    }
    return 1000 * frames / time;
}"""


def frame_rate(page: Page, stage: int) -> float:
    page.bring_to_front()
    return float(page.get_by_role("region", name="Player").evaluate(_PLAY, stage))


def main() -> None:
    with Server() as server, sync_playwright() as playwright:
        browser = launch_browser(playwright)
        pages = [browser.new_page(viewport={"width": 1280, "height": 720}) for _ in range(2)]
        for page, example in zip(pages, (_SMALL, _LARGE), strict=True):
            page.goto(f"{server.url}/steps?example={example}")
            page.wait_for_function("globalThis.vis")
        rates = {
            stage.title: [frame_rate(page, number) for page in pages]
            for number, stage in enumerate(STAGES)
            if number
        }
    slowest = min(rates, key=lambda title: rates[title][1] / rates[title][0])
    overall = [statistics.mean(column) for column in zip(*rates.values(), strict=True)]
    cases = {"all stages": overall, f"slowest stage ({slowest})": rates[slowest]}
    print_rows(
        Row(
            f"Playback of `{_LARGE}` / `{_SMALL}`, {case}",
            f"{large:.0f} / {small:.0f} frames a second",
            large / small,
            at_least=0.5,
        )
        for case, (small, large) in cases.items()
    )


if __name__ == "__main__":
    main()
