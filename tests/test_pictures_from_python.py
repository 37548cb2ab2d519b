"""A solution's figures, slides, graphs and display, as a notebook's user meets them."""

import base64
import copy
import re
import shlex
import subprocess
import sys
from collections import Counter
from html import unescape
from pathlib import Path

import nbformat
import networkx as nx
import numpy as np
import pytest
from IPython.core.formatters import DisplayFormatter
from nbclient import NotebookClient

import spartite
from spartite.cli import main
from spartite.examples import EXAMPLES
from tests.figures.support import svg_texts

ROOT = Path(__file__).parents[1]


@pytest.fixture(autouse=True)
def _in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def solved(name="half-point", **arguments):
    skeleton = spartite.example(name)
    return spartite.solve(skeleton, **{"seed": skeleton.graph.get("seed")} | arguments)


def shown(thing):
    return DisplayFormatter().format(thing)[0]


def picture_in(html):
    return base64.b64decode(re.search(r'src="data:image/svg\+xml;base64,(.*?)"', html)[1])


def test_the_manuals_notebook_runs_and_shows_pictures(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    notebook = nbformat.read(ROOT / "docs" / "notebook.ipynb", as_version=4)
    NotebookClient(notebook, timeout=120).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    pages = [output.data.get("text/html", "") for output in outputs]
    assert [page.count("<img") for page in pages] == [1, 1, 0, 1, 1, 0]
    assert "9 of 11 vertices" in pages[0]
    assert pages[2].startswith("<iframe")
    assert {path.name for path in Path().iterdir()} == {"euler.pdf", "talk.pptx", "cycles.html"}


def test_import_stays_light_and_no_picture_loads_streamlit():
    script = """
import sys, spartite
assert not {"numpy", "networkx"} & set(sys.modules)
solution = spartite.solve(spartite.example("half-point"))
assert not {"spartite.render", "spartite.story"} & set(sys.modules)
solution._repr_html_(), solution.figure()._repr_html_(), solution.slides()._repr_html_()
solution.to_pyvis()
assert not {"streamlit", "pptx", "numba"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)


def test_an_example_is_what_read_gives_and_is_the_callers_own():
    for example in EXAMPLES:
        graph = spartite.example(example.name)
        path = ROOT / "spartite" / "examples" / f"{example.name}.json"
        assert nx.utils.graphs_equal(graph, spartite.read(path))
        graph.clear()
        assert len(spartite.example(example.name)) > 0


@pytest.mark.parametrize(
    ("ending", "flags", "options"),
    [
        ("svg", "", {}),
        (
            "pdf",
            "--stage euler:2,cycles --look paper --width 12cm --type-size 9 --columns 1",
            {"stage": "euler:2,cycles", "look": "paper", "width": 12, "type_size": 9, "columns": 1},
        ),
        (
            "png",
            "--dpi 50 --transparent --no-companion --by-cycle --height 2in",
            {
                "dpi": np.int64(50),
                "transparent": True,
                "companion": False,
                "by_cycle": np.True_,
                "height": "2in",
            },
        ),
        (
            "tex",
            "--stage skeleton,bipartite --matrices --hide values,titles --fragment --caption",
            {"stage": ["skeleton", "bipartite"], "hide": {"titles", "values"}}
            | dict.fromkeys(["matrices", "fragment", "caption"], True),
        ),
        ("zip", "--dpi 30", {"dpi": 30}),
    ],
)
def test_a_figure_has_the_bytes_that_the_command_writes(ending, flags, options, capsys):
    assert main(shlex.split(f"figure --example half-point -o f.{ending} {flags}")) == 0
    expected, printed = Path(f"f.{ending}").read_bytes(), capsys.readouterr().out
    Path(f"f.{ending}").unlink()
    solved().figure(**options).save(f"f.{ending}")
    assert Path(f"f.{ending}").read_bytes() == expected
    assert capsys.readouterr().out == printed


@pytest.mark.parametrize("ending", ["html", "pdf", "pptx", "tex", "gif"])
def test_slides_have_the_bytes_that_the_command_writes(ending):
    command = f"slides --example half-point --sizes 3,4,5 --seed 2 --last-steps -o a.{ending}"
    assert main(command.split()) == 0
    solved(sizes=[3, 4, 5], seed=2).slides(last_steps=True).save(Path(f"b.{ending}"))
    assert Path(f"a.{ending}").read_bytes() == Path(f"b.{ending}").read_bytes()


def test_the_goal_reaches_figures_slides_and_the_display():
    solution = solved("paper-study-56", goal="fewest")
    assert "in one cycle" in shown(solution)["text/html"]
    for command, flags, pictures in (
        ("figure", "", solution.figure()),
        ("slides", "--last-steps", solution.slides(last_steps=True)),
    ):
        words = f"{command} --example paper-study-56 --goal fewest {flags} -o {command}.tex"
        assert main(words.split()) == 0
        pictures.save("ours.tex")
        assert Path("ours.tex").read_bytes() == Path(f"{command}.tex").read_bytes()
    assert spartite.read("figure.tex").graph["goal"] == "fewest"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda s: s.figure(colour="red"), "no option “colour”.*look, width.*caption"),
        (lambda s: s.figure(seed=1), "Give `seed` to `solve`"),
        (lambda s: s.figure("eular"), "no stage “eular”.*euler, cycles"),
        (lambda s: s.figure("euler:99"), "no step 99"),
        (lambda s: s.figure(3), "`stage` must be text"),
        (lambda s: s.figure(look="color"), "colour, paper, mono"),
        (lambda s: s.figure(hide=["name"]), "no part “name”.*names"),
        (lambda s: s.figure(width="wide"), "not a length"),
        (lambda s: s.figure(columns=1.5), "`columns` must be a whole number"),
        (lambda s: s.figure(type_size="9"), "`type_size` must be a number"),
        (lambda s: s.figure(type_size=float("nan")), "from 7 to 24"),
        (lambda s: s.figure(matrices="no"), "True or False"),
        (lambda s: s.figure().save("f.jpg"), ".svg, .pdf, .png, .tex, .zip"),
        (lambda s: s.figure().save(None), "text or a Path"),
        (lambda s: s.figure().save("nowhere/f.svg"), "no folder nowhere"),
        (lambda s: s.figure("euler").save("f.zip"), "every stage"),
        (lambda s: s.slides(last=True), "last_steps, motion"),
        (lambda s: s.slides().save("talk.ppt"), ".html, .pdf, .pptx, .tex, .gif"),
        (lambda s: s.slides(motion=True).save("talk.pdf"), "is for a .gif"),
        (lambda s: spartite.example("tuor"), "no example “tuor”.*tour"),
    ],
)
def test_a_wrong_request_names_what_is_valid_and_writes_nothing(call, cause):
    with pytest.raises(spartite.InputError, match=cause):
        call(solved())
    assert not list(Path().iterdir())


def test_a_solution_shows_its_sentence_and_picture_and_keeps_its_repr():
    views = shown(solved("paper-study-56"))
    assert views["text/plain"] == "<Solution: order=42, lp_value=42, cycles=2>"
    assert "42 of 56 vertices" in views["text/html"]
    assert "<i>u</i><sub>1</sub>" in views["text/html"]
    centres = re.findall(rb'<circle (cx=".*?" cy=".*?")', picture_in(views["text/html"]))
    assert len(set(centres)) == 56


@pytest.mark.parametrize(
    ("count", "has_picture"), [(0, False), (3, True), (200, True), (201, False), (2000, False)]
)
def test_showing_is_bounded_at_any_size(count, has_picture):
    html = shown(spartite.solve(nx.cycle_graph(count), [10**12] * count))["text/html"]
    assert f"{count * 10**12:,} of" in html
    assert ("<img" in html) == has_picture
    assert len(html) < 500_000


def test_any_hashable_is_drawn_under_a_name_of_its_own_which_stays_text():
    nodes = [1, "1", (0, 1), "<b>$x", "two\nlines", "", frozenset()]
    skeleton = nx.star_graph(nodes)
    skeleton.name = "<script>\0"
    solution = spartite.solve(skeleton, [3] * len(nodes))
    names = ["1", "'1'", "(0, 1)", "<b>$x", "two lines", "''", "frozenset()"]
    solution.figure("skeleton", width=25).save("f.svg")
    assert set(names) <= set(svg_texts(Path("f.svg").read_bytes()))
    assert list(spartite.read("f.svg")) == names
    html = shown(solution)["text/html"]
    assert "<b>" not in html
    assert "<b>$x" in unescape(html)
    assert re.findall(r"<\w+", shown(solution.slides(last_steps=True))["text/html"]) == ["<iframe"]


@pytest.mark.filterwarnings("ignore:Long names")
def test_nodes_that_print_alike_are_numbered():
    nodes = [float("nan"), float("nan"), "n" * 300]
    spartite.solve(nx.path_graph(nodes), [3] * 3).figure().save("f.svg")
    assert [name[-7:] for name in spartite.read("f.svg")] == ["nan (1)", "nan (2)", "nnn (3)"]


def test_positions_are_honoured_as_they_were_when_solving():
    skeleton = nx.path_graph(3)
    places = {0: np.array([0.0, 5.0]), 1: [0, 0], 2: (np.float32(9), 0)}
    nx.set_node_attributes(skeleton, places, "pos")
    solution = spartite.solve(skeleton, [1, 1, 1])
    places[0][:] = 20, -20
    a, b, c = solution.to_pyvis().nodes
    assert a["x"] == pytest.approx(b["x"], abs=1)
    assert a["y"] < min(b["y"], c["y"])
    assert b["x"] < c["x"]


@pytest.mark.parametrize("pos", ["12", (1, 2, 3), (float("nan"), 0), 7])
def test_a_position_that_cannot_be_used_spoils_no_answer_and_gets_a_notice(pos):
    skeleton = nx.path_graph(2)
    skeleton.nodes[1]["pos"] = pos
    with pytest.warns(UserWarning, match="`pos`.*“1”"):
        spartite.solve(skeleton, [3, 3]).figure().save("f.svg")


def test_to_networkx_is_a_2_regular_subgraph_of_the_blow_up_with_its_cycles_numbered():
    skeleton = spartite.example("tour")
    solution = spartite.solve(skeleton)
    graph, host = solution.to_networkx(), spartite.blow_up(skeleton)
    assert len(graph) == solution.order
    assert {degree for _, degree in graph.degree} == {2}
    assert all(host.has_edge(*edge) for edge in graph.edges)
    for number, cycle in enumerate(solution.cycles()):
        part = graph.subgraph(nx.node_connected_component(graph, next(iter(cycle))))
        assert dict(part.nodes(data="cycle")) == dict.fromkeys(cycle, number)
        assert {value for *_, value in part.edges(data="cycle")} == {number}


@pytest.mark.parametrize("factor", [1, 100], ids=["as the last stage", "too many for that"])
def test_to_pyvis_has_a_place_for_each_vertex_and_the_cycles_edges(factor):
    skeleton = spartite.example("tour")
    sizes = {node: factor * size for node, size in skeleton.nodes(data="class_size")}
    solution, host = spartite.solve(skeleton, sizes), spartite.blow_up(skeleton, sizes)
    network, ids = solution.to_pyvis(), {vertex: "{}[{}]".format(*vertex) for vertex in host}
    assert network.get_nodes() == list(ids.values())
    places = np.array([complex(node["x"], node["y"]) for node in network.nodes])
    assert np.sort(np.abs(places[:, None] - places))[:, 1].min() > 2 * network.nodes[0]["size"]
    assert Counter(
        (frozenset((edge["from"], edge["to"])), edge["cycle"])
        for edge in network.edges
        if "cycle" in edge
    ) == Counter(
        (frozenset((ids[a], ids[b])), cycle)
        for a, b, cycle in solution.to_networkx().edges(data="cycle")
    )
    before = copy.deepcopy(network.nodes)
    network.nodes[0]["color"] = "red"
    network.add_node("mine")
    network.add_edge("mine", "u1[0]")
    assert solution.to_pyvis().nodes == before


def test_a_graph_that_cannot_fit_in_memory_is_refused_with_its_count():
    solution = spartite.solve(nx.path_graph(2), [10**9, 10**12])
    with pytest.raises(spartite.InputError, match="2,000,000,000 vertices"):
        solution.to_networkx()
    with pytest.raises(spartite.InputError, match="1,001,000,000,000 vertices"):
        solution.to_pyvis()
