"""What the commands print on a narrow console, in a terminal and in a log."""

import io
import json
import sys

import pytest

from spartite.cli import main, progress
from spartite.formats import instance_file
from spartite.instance import make_instance

NAMES = ["Städte", "Łódź", "東京😀"]


@pytest.fixture(params=["cp1252", "cp437", "ascii", "utf-8"])
def printed(request, monkeypatch, tmp_path):
    """Runs a command beside towns.json, and gives the bytes of its standard output."""
    towns = make_instance(NAMES, [3, 9, 3], [(0, 1), (1, 2)])
    (tmp_path / "towns.json").write_text(instance_file.dumps(towns), "utf-8")
    monkeypatch.chdir(tmp_path)

    def run(command):
        for name in ("stdout", "stderr"):
            monkeypatch.setattr(sys, name, io.TextIOWrapper(io.BytesIO(), request.param))
        assert main(command.split()) == 0
        sys.stdout.flush()
        return sys.stdout.buffer.getvalue()

    return run


def test_json_is_the_same_in_every_encoding(printed):
    study = json.loads(printed("study towns.json --p 1/√n --samples 2 --json").decode("utf-8"))
    assert [node["id"] for node in study["instance"]["nodes"]] == NAMES
    assert study["runs"][0]["expression"] == "1/√n"
    solved = json.loads(printed("solve towns.json --json --cycles").decode("utf-8"))
    assert {name for name, _ in solved["cycles"][0]} == set(NAMES)


def test_latex_is_ascii(printed):
    assert printed("figure towns.json --stage skeleton --caption -o f.svg").isascii()


def test_our_own_signs_stay_readable_and_names_stay_distinct(printed):
    assert b"\\u" not in printed("examples") + printed("solve --example false-cycle")
    assert b"?" not in printed("solve towns.json")


def test_a_power_stays_a_power(monkeypatch):
    monkeypatch.setattr(sys, "stderr", io.TextIOWrapper(io.BytesIO(), "ascii", write_through=True))
    assert main(["solve", "--example", "half-point", "--sizes", "1e13,1,1"]) == 2
    assert b'"u1": a size can be at most 10^12.' in sys.stderr.buffer.getvalue()


def test_a_terminals_progress_never_wraps_and_is_wiped(monkeypatch, capsys):
    monkeypatch.setenv("COLUMNS", "12")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    line = progress.ProgressLine()
    line.show("1 of 1,000 graphs")
    line.show("done")
    line.close()
    _, first, second, wiped, rest = capsys.readouterr().err.split("\r")
    assert (first, second, wiped.strip(), rest) == ("1 of 1,000 ", "done       ", "", "")


def test_a_log_gets_about_a_line_a_minute(monkeypatch, capsys):
    clock = iter(range(3601))
    monkeypatch.setattr(progress.time, "monotonic", lambda: next(clock, 3600))
    line = progress.ProgressLine()
    for _ in range(3600):
        line.show("working")
    assert 60 < capsys.readouterr().err.count("working\n") < 90
