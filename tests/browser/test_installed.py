"""The app as it runs from a wheel, far from any checkout."""

import os
import subprocess
import sys

from playwright.sync_api import expect

from spartite.formats import instance_file
from tests.browser.draw_page import DrawPage
from tests.browser.harness import ROOT, Server
from tests.solver.reference import instance


class InstalledServer(Server):
    def command(self):
        return [sys.executable, str(self.script), "app", *self.options, f"--port={self.port}"]


def test_spartite_app_runs_from_an_installed_wheel(new_page, tmp_path):
    site = tmp_path / "site"
    environment = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}

    def python(*words):
        return subprocess.check_output([sys.executable, *words], text=True, **environment)

    python("-m", "build", "--wheel", "--no-isolation", "--outdir", ".", ROOT)
    [wheel] = tmp_path.glob("*.whl")
    python("-m", "pip", "install", "--no-deps", "--no-index", "--no-compile", "-t", site, wheel)
    folder = python("-c", "from spartite.ui.launch import APP_FOLDER; print(APP_FOLDER)")
    assert folder.strip() == str(site.resolve() / "spartite" / "_app")

    (tmp_path / "mine.json").write_text(instance_file.dumps(instance([(0, 1)], [3, 8])))
    [command] = site.glob("bin/spartite*")
    with InstalledServer(command, options=["mine.json", "--headless"], **environment) as server:
        page = new_page(base_url=server.url)
        draw = DrawPage(page).open()
        draw.expect_result(6, 11)
        draw.visit("Steps")
        page.locator("[role=tab][data-stage=cycles]").click()
        expect(page.locator(".vis-network canvas")).to_be_visible()
        assert f"spartite is at {server.url}" in server.log()
        page.close()
