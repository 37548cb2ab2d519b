"""axe-core, from the development tools that `scripts/test` installs."""

from tests.browser.harness import ROOT

AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"
OUR_COMPONENTS = ".stBidiComponent"


def serious_findings(page, within=OUR_COMPONENTS):
    """What axe-core rates serious or critical inside the elements that match `within`."""
    page.evaluate(AXE.read_text(encoding="utf-8"))
    report = page.evaluate("within => axe.run(within)", within)
    assert report["passes"], f"axe-core found nothing to check in {within}"
    return [
        f"{violation['id']}: {node['html']} {node['failureSummary']}"
        for violation in report["violations"]
        if violation["impact"] in ("serious", "critical")
        for node in violation["nodes"]
    ]
