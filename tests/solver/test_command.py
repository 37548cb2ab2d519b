"""`spartite solve`, and the examples in the manual."""

import doctest
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

import spartite
from spartite import api
from spartite.cli import main
from tests.solver.reference import CASES, skeleton_of

MANUAL = Path(__file__).parents[2] / "docs" / "library.md"
STUDY = ("--example", "paper-study-56")
HUGE_STUDY = (*STUDY, "--sizes", ",".join([str(10**12)] * 6))


def manual_blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", MANUAL.read_text("utf-8"), re.DOTALL)


@pytest.fixture
def solve(capsys):
    """The exit status, standard output and standard error."""
    return lambda *words: (main(["solve", *words]), *capsys.readouterr())


@pytest.fixture
def saved(tmp_path):
    def save(skeleton):
        skeleton.graph["spartite"] = 1
        file = tmp_path / "instance.json"
        file.write_text(json.dumps(nx.node_link_data(skeleton, edges="edges")))
        return str(file)

    return save


@pytest.fixture
def manuals_file(tmp_path, monkeypatch):
    (tmp_path / "edges.txt").write_text(*manual_blocks("text"))
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_the_json_holds_the_librarys_answer(case, solve, saved):
    skeleton = nx.relabel_nodes(skeleton_of(case["edges"], case["sizes"]), '"ü{}\\'.format)
    solution = spartite.solve(skeleton, seed=3)
    status, out, _ = solve(saved(skeleton), "--json", "--cycles", "--seed", "3")
    assert status == 0
    assert json.loads(out) == {
        "n_classes": len(case["sizes"]),
        "n_edges": len(case["edges"]),
        "n_loops": nx.number_of_selfloops(skeleton),
        "n": sum(case["sizes"]),
        "order": case["order"],
        "lp_value": case["lp_value"],
        "y": [list(row) for row in solution.y.items()],
        "c": [[*edge, count] for edge, count in solution.c.items()],
        "bottleneck": [node for node in skeleton if node in solution.bottleneck],
        "cycle_lengths": solution.cycle_lengths,
        "cycles": [list(map(list, cycle)) for cycle in solution.cycles()],
    }


@pytest.mark.parametrize(
    ("edges", "sizes", "words"),
    [
        ([], [], "0 of 0 vertices: there is no cycle.\n"),
        ([], [1], "0 holds 1 vertex but has no neighbours, so 1 stays out."),
        ([(i, i) for i in range(20)], [3] * 20, "in 20 cycles.\nEvery vertex is covered."),
        ([], [3] * 20, "2, 3 and 16 more hold 60 vertices"),
    ],
)
def test_the_sentences_fit_extreme_instances(edges, sizes, words, solve, saved):
    assert words in solve(saved(nx.relabel_nodes(skeleton_of(edges, sizes), str)))[1]


def test_a_long_cycle_is_listed_whole(solve):
    out = solve("--example", "paper-euler", "--sizes", "3000,3000,3000", "--cycles")[1]
    assert out.split("Cycle 1:")[1].split() == [f"u{i}[{k}]" for k in range(3000) for i in "123"]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ((), "FILE or --example"),
        (("missing.json",), "missing.json"),
        (("--example", "missing"), "missing"),
        ((*STUDY, "--sizes", "3,4"), "2 sizes for 6 classes"),
        ((*STUDY, "--sizes", "u2=-1"), "u2"),
        ((*STUDY, "--seed", str(2**53)), "seed"),
        ((*STUDY, "--time-limit", "nan"), "time limit"),
        ((*HUGE_STUDY, "--cycles", "--json"), "6,000,000,000,000 vertices"),
    ],
)
def test_bad_input_exits_2_with_its_cause_and_no_result(words, cause, solve):
    status, out, err = solve(*words)
    assert (status, out) == (2, "")
    assert cause in err


def test_a_time_limit_exits_3_with_the_bounds_and_no_result(solve):
    status, out, err = solve("--example", "shared-hub", "--time-limit", "0", "--json")
    assert (status, out) == (3, "")
    assert re.search("between [03] and 5 vertices", err)


@pytest.mark.skipif(sys.platform == "win32", reason="a closed pipe is another error there")
def test_trillions_of_vertices_stream_until_the_reader_leaves():
    command = [sys.executable, "-m", "spartite", "solve", *HUGE_STUDY, "--cycles"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        start = process.stdout.read(100_000)
        process.stdout.close()
        assert process.stderr.read() == b""
    assert start.startswith(b"6,000,000,000,000 of 6,000,000,000,000 vertices")
    assert b"u1[1000]" in start


@pytest.mark.parametrize("block", manual_blocks("console"), ids=lambda block: block.split("\n")[0])
def test_the_manuals_commands_print_what_it_shows(block, solve, manuals_file):
    command, shown = block.removeprefix("$ spartite solve").split("\n", 1)
    assert solve(*shlex.split(command))[:2] == (0, shown)


@pytest.mark.filterwarnings("ignore:edges.txt")
def test_the_manuals_and_docstrings_python_examples_run(manuals_file):
    manual = doctest.testfile(str(MANUAL), module_relative=False, encoding="utf-8")
    for result in (manual, doctest.testmod(api)):
        assert result.attempted
        assert not result.failed
