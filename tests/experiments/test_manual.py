"""The examples and tables of docs/experiments.md say what the program does."""

import doctest
import json
import re
import shlex
from pathlib import Path

import pytest

from spartite.cli import main
from spartite.experiments import PRESETS, parse_probability

MANUAL = (Path(__file__).parents[2] / "docs" / "experiments.md").read_text("utf-8")


def section(title):
    return re.split("\n##+ ", MANUAL.split(f"## {title}\n")[1])[0]


def test_the_opening_example_prints_what_is_shown(capsys):
    command, *shown, _time = re.search(r"\$ spartite (.*?)```", MANUAL, re.S)[1].splitlines()
    assert main(shlex.split(command)) == 0
    assert capsys.readouterr().out.splitlines()[:-1] == shown


def test_the_library_example_runs():
    example = doctest.DocTestParser().get_doctest(section("Any graph"), {}, "manual", None, 0)
    assert tuple(doctest.DocTestRunner().run(example)) == (0, 3)


def test_the_probabilities_have_the_values_shown():
    rows = re.findall(r"^\| (`.*) \| ([\d.]+) \|$", section("Probabilities"), re.M)
    assert rows
    for spellings, value in rows:
        for text in re.findall("`(.*?)`", spellings):
            assert parse_probability(text).at(100) == pytest.approx(float(value), abs=5e-5)


def test_every_key_and_column_of_a_result_is_described():
    data = Path(__file__).with_name("data")
    document = json.loads((data / "study-1.json").read_text("utf-8"))
    columns = (data / "study-1.csv").read_text("utf-8").splitlines()[0].split(",")
    described = set(re.findall(r"`(\w+)`", section("Result files")))
    assert {*document, *document["runs"][0], *columns} <= described


def test_the_commands_for_the_paper_run_its_presets(capsys):
    commands = re.findall("^spartite (.*)", section("The paper's study").replace("\\\n", ""), re.M)
    for command, preset in zip(commands, PRESETS, strict=True):
        assert f"--samples {preset.samples} " in command
        assert main([*shlex.split(command), "--samples", "1", "--json"]) == 0
        found = [(run["n"], run["p"]) for run in json.loads(capsys.readouterr().out)["runs"]]
        assert found == [(setting.n, setting.p) for setting in preset.plan().settings]
