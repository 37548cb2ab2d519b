"""`spartite convert`, and the options that every command has for its FILE."""

import csv
import json
from itertools import groupby

import networkx as nx
import pytest

from spartite.cli import main
from spartite.examples import load_example
from spartite.formats.reader import read_file
from spartite.formats.writer import FORMATS
from tests.formats.graphs import as_networkx, named_edges


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "s.txt").write_text("b - a\na - a\n")


def test_format_overrules_detection(tmp_path, capsys):
    (tmp_path / "s.txt").write_text("0 1\n1 0")
    paths = [str(tmp_path / "s.txt"), str(tmp_path / "s.json")]
    assert main(["convert", *paths, "--format", "edges"]) == 0
    assert "as an edge list" in capsys.readouterr().err
    assert main(["convert", *paths, "--format", "table"]) != 0
    assert "The formats are: text, matrix" in capsys.readouterr().err


def test_a_chain_through_every_format_keeps_the_instance():
    source = ["--example", "paper-study-56"]
    for extension in FORMATS:
        assert main(["convert", *source, f"out{extension.upper()}"]) == 0
        source = [f"out{extension.upper()}"]
    found, example = read_file(source[0]).instance, load_example("paper-study-56")
    assert (found.names, found.sizes, found.edges) == (example.names, example.sizes, example.edges)


def test_the_goal_stays_with_a_file_until_another_is_given():
    assert main(["convert", "s.txt", "--goal", "longest", "a.gml"]) == 0
    assert main(["convert", "a.gml", "b.json"]) == 0
    assert main(["convert", "b.json", "--goal", "most", "c.json"]) == 0
    assert [read_file(name).instance.goal for name in ("b.json", "c.json")] == ["longest", "most"]


@pytest.mark.parametrize(("sizes", "expected"), [("4,5", (4, 5)), ("a=9", (3, 9))])
def test_sizes_override_the_file(sizes, expected, capsys):
    assert main(["convert", "s.txt", "--sizes", sizes, "out.json"]) == 0
    assert read_file("out.json").instance.sizes == expected
    out, err = capsys.readouterr()
    assert out == ""
    assert err.startswith("Read 2 classes, 2 edges including 1 loop, as an edge list.")
    assert ("size 3" in err) == (3 in expected)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("s.txt out.xyz", "must end in one of"),
        ("s.txt out.json --goal best", "most, fewest, longest"),
        ("s.txt", "Give IN and OUT"),
        ("s.txt absent/out.json", "Cannot write"),
        ("absent.txt out.json", "No such file"),
        ("s.txt out.json --sizes 3", "1 size for 2 classes"),
        ("s.txt out.json --sizes z=3", "“z” is not among"),
        ("s.txt out.json --sizes 3,2.5", "whole number"),
        ("s.txt out.json --group-by club", "no attribute “club”"),
        ("s.txt out.graphml --cycles --sizes 1000000,1000000", "limit"),
        ("s.txt out.csv --cycles --sizes 1000000,1000000", "limit"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(words, message, capsys, tmp_path):
    assert main(["convert", *words.split()]) == 2
    assert message in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["s.txt"]


def test_k_y_is_a_complete_blow_up_that_its_cycles_cover():
    assert main(["convert", "--example", "paper-study-56", "--cycles", "out.graphml"]) == 0
    host, skeleton = nx.read_graphml("out.graphml"), as_networkx(load_example("paper-study-56"))
    class_of = dict(host.nodes(data="class"))
    for u, v in nx.complete_graph(host).edges:
        assert host.has_edge(u, v) == skeleton.has_edge(class_of[u], class_of[v])
    cycles = nx.Graph((u, v) for u, v, cycle in host.edges(data="cycle") if cycle)
    assert [degree for _, degree in cycles.degree] == [2] * 42 == [2] * len(host)


def test_the_cycles_as_csv_follow_edges_and_share_no_vertex(tmp_path):
    assert main(["convert", "--example", "paper-study-56", "--cycles", "out.csv"]) == 0
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert len({(row["class"], row["index"]) for row in rows}) == len(rows) == 42
    edges = named_edges(load_example("paper-study-56"))
    for _, cycle in groupby(rows, lambda row: row["cycle"]):
        steps = nx.utils.pairwise([row["class"] for row in cycle], cyclic=True)
        assert set(map(frozenset, steps)) <= edges


def test_a_network_gets_its_own_answer_beside_the_bound(capsys):
    network = nx.Graph([(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 5)])  # A triangle with a tail.
    nx.set_node_attributes(network, dict(enumerate("aaabbb")), "side")
    nx.write_gml(network, "net.gml")
    assert main(["solve", "net.gml", "--group-by", "side", "--json"]) == 0
    out, err = capsys.readouterr()
    assert json.loads(out)["order"] == 6
    assert "only an upper bound" in err
    assert "3 of 6 vertices" in err
