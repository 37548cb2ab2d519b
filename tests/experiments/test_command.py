"""`spartite study`: its table, its files, Ctrl-C and bad input."""

import codecs
import csv
import io
import json
import signal
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from spartite.cli import main
from spartite.experiments import METHODS, plan_study, run_study, to_csv, to_json
from spartite.formats.instance_file import from_document
from spartite.instance import make_instance
from tests.experiments.graphs import PAPER_56

FIXTURES = Path(__file__).with_name("data")
COMMAND = ["study", "--example", "paper-study-56"]


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"))))


def repeated(document):
    """The study that a JSON result describes, run again and given the recorded times."""
    runs = document["runs"]
    study = plan_study(
        from_document(document["instance"]),
        list(dict.fromkeys(run["expression"] for run in runs)),
        runs[0]["samples_planned"],
        list(dict.fromkeys(run["scale"] for run in runs)),
        document["seed"],
        document["method"],
    )
    result = run_study(study)
    timed = (
        replace(new, seconds=old["seconds"]) for new, old in zip(result.runs, runs, strict=True)
    )
    return replace(result, runs=tuple(timed))


def rounded_json(text):
    """The last digit of a logarithm may differ between platforms."""
    return json.loads(text, parse_float=lambda digits: f"{float(digits):.9g}")


def rounded_csv(text):
    return [
        {
            key: rounded_json(cell) if cell[:1].isdigit() and key != "expression" else cell
            for key, cell in row.items()
        }
        for row in rows_of(text)
    ]


def test_a_version_1_result_holds_all_that_is_needed_to_write_both_files_again():
    recorded = (FIXTURES / "study-1.json").read_text("utf-8")
    result = repeated(json.loads(recorded))
    assert rounded_json(to_json(result)) == rounded_json(recorded)
    assert rounded_csv(to_csv(result)) == rounded_csv((FIXTURES / "study-1.csv").read_text("utf-8"))


def test_names_and_expressions_stay_text_in_a_spreadsheet():
    instance = make_instance(["=1+1", "b"], [3, 9], [(0, 1)])
    row = rows_of(to_csv(run_study(plan_study(instance, ["+0,5"], 5))))[0]
    assert (row["limiting_class"], row["expression"]) == ("'=1+1", "'+0,5")
    assert from_document(json.loads(row["instance"])) == instance


@pytest.mark.parametrize("separator", ",;\t")
def test_no_separator_finds_a_formula_or_a_date(separator):
    instance = make_instance(["a;=1+1;", "b;@c"], [3, 9], [(0, 1)])
    text = to_csv(run_study(plan_study(instance, ["1/2", "1-0.25", "(0.5)", "0.6", "1/n"], 5)))
    assert text.encode().startswith(codecs.BOM_UTF8)
    cells = [cell for row in csv.reader(io.StringIO(text), delimiter=separator) for cell in row]
    assert not [cell for cell in cells if cell.lstrip().startswith(("=", "+", "-", "@"))]
    rows = rows_of(text)
    assert {row["expression"] for row in rows} == {"'1/2", "'1-0.25", "'(0.5)", "0.6", "1/n"}
    assert from_document(json.loads(rows[0]["instance"])) == instance


def test_the_table_the_json_and_the_csv_tell_the_same_result(tmp_path, capsys):
    words = [*COMMAND, "--p", "0,3", "--samples", "1e3", "--scale", "1,2", "--seed", "7"]
    assert main([*words, "--json"]) == 0
    document = json.loads(capsys.readouterr().out)
    assert main([*words, "-o", str(tmp_path / "out.CSV")]) == 0
    table, notices = capsys.readouterr()
    rows = rows_of((tmp_path / "out.CSV").read_text("utf-8"))

    assert (document["seed"], document["partial"]) == (7, False)
    assert [run["order"] for run in document["runs"]] == [42, 84]
    for run in document["runs"]:
        own = [row for row in rows if row["n"] == str(run["n"])]
        assert [[int(row["outcome"]), int(row["count"])] for row in own] == run["counts"]
        assert run["hit_rate"] == dict(run["counts"])[run["order"]] / 1000
        assert f"{run['hit_rate']:.2%}" in table
    assert notices.startswith("Solving 2,000 graphs will take about")


def test_a_file_with_other_sizes_can_be_studied(tmp_path, capsys):
    (tmp_path / "edge.txt").write_text("a b\n")
    words = ["study", str(tmp_path / "edge.txt"), "--sizes", "1,5", "--p", "1", "--samples", "4"]
    assert main([*words, "--json"]) == 0
    (run,) = json.loads(capsys.readouterr().out)["runs"]
    assert (run["order"], run["lp_value"], run["ceiling"]) == (0, 2, None)
    assert (run["counts"], run["hit_rate"]) == ([[0, 4]], 1)


def test_the_output_may_not_replace_the_input(tmp_path, capsys):
    source = tmp_path / "edges.csv"
    source.write_text("a,b\n")
    assert main(["study", str(source), "--p", "1", "--samples", "1", "-o", str(source)]) == 2
    assert "would replace the input" in capsys.readouterr().err
    assert source.read_text() == "a,b\n"


@pytest.mark.skipif(sys.platform == "win32", reason="Signals cannot be sent to one process there.")
@pytest.mark.parametrize("method", METHODS)
def test_ctrl_c_keeps_what_is_done_and_marks_it_partial(method, tmp_path):
    output = tmp_path / "partial.json"
    words = [*COMMAND, "--p", "0.6", "--samples", "1e9", "--workers", "1", "-o", output]
    with subprocess.Popen(
        [sys.executable, "-m", "spartite", *words, "--method", method],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            next(line for line in process.stderr if " of " in line and line[0] != "0")
            process.send_signal(signal.SIGINT)
            table, notices = process.communicate(timeout=120)
        finally:
            process.kill()

    assert process.returncode == 130
    assert "partial result" in table
    assert "Traceback" not in notices
    document = json.loads(output.read_text("utf-8"))
    (run,) = document["runs"]
    assert document["partial"]
    assert 0 < run["samples"] < run["samples_planned"]
    (shorter,) = run_study(plan_study(PAPER_56, ["0.6"], run["samples"])).runs
    assert dict(run["counts"]) == shorter.counts


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--p", "q/n"], "“q” is unknown"),
        (["--p", "20 log n / n"], "between 0 and 1"),
        (["--samples", "many"], "--samples must be a whole number"),
        (["--samples", "1.000"], "--samples must be a whole number"),
        (["--samples", "1e99"], "from 1 to 1,000,000,000"),
        (["--scale", "1.5"], "--scale must be a whole number"),
        (["--scale", "0"], "A scale must be"),
        (["--scale", "5000"], "limit is 100,000"),
        (["--workers", "0"], "number of workers"),
        (["--workers", "-1"], "number of workers"),
        (["--scheduler", " "], "--scheduler needs an address"),
        (["-o", "out.xlsx"], "must end in .csv or .json"),
        (["-o", "missing/out.csv"], "Cannot write"),
    ],
)
def test_bad_input_exits_2_before_any_work(words, cause, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("old.csv").write_text("kept")
    assert main([*COMMAND, "--p", "0.6", "--samples", "10", "-o", "old.csv", *words]) == 2
    table, notices = capsys.readouterr()
    assert (table, notices.count("\n")) == ("", 1)
    assert cause in notices
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"old.csv": "kept"}
