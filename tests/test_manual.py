"""The README's examples run, and the manual's links lead somewhere."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from spartite.cli import main

ROOT = Path(__file__).resolve().parents[1]
README = ROOT / "README.md"
PAGES = [README, *sorted((ROOT / "docs").glob("*.md"))]


def test_the_readmes_examples_run(tmp_path, monkeypatch, capsys):
    outcome = doctest.testfile(str(README), module_relative=False, encoding="utf-8")
    assert outcome.attempted and not outcome.failed
    monkeypatch.chdir(tmp_path)
    scripts = re.findall(r"(?s)```sh\n(.*?)```", README.read_text(encoding="utf-8"))
    for command in re.findall(r"(?m)^spartite (.*)", "".join(scripts)):
        assert main(shlex.split(command)) == 0
    assert "42 of 56 vertices" in capsys.readouterr().out
    assert (tmp_path / "euler.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_within_the_manual_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([\w./-]*)#?([\w-]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8").lower())
            assert anchor in {re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings}
