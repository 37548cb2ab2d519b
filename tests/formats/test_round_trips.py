"""Whatever spartite writes, it reads back the same, and so do other programs."""

import csv
import io
import json
import random
import re
import shutil
import subprocess
from itertools import combinations_with_replacement
from xml.etree import ElementTree

import networkx as nx
import pydot
import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from spartite.formats import embedded, link
from spartite.formats.answer import cycles_csv, host_graphml
from spartite.formats.writer import FORMATS, to_text
from spartite.instance import GOALS, MAX_SEED, MAX_SIZE, make_instance
from spartite.solver import construct
from tests.formats.graphs import STUDY, as_networkx, read

AWKWARD = [
    *("NA", "nan", "true", "1", "01", "1.0", "-1", "1e5", "size", "source", "target", "node"),
    *("graph", "edges", "a - b", "a: 3", "a,b", "a;b", "#a", "%a", "//a", "'a", "'a'", '"', '"a"'),
    *("=1+1", "@x", "+1", "<b>", "</graphml>", "&amp;", "&#65;", "\\", "\\N", "a\\", "\\n", "()"),
    *("[]", "{", " a", "a ", "a  b", "A", "a", "é", "e\u0301", "類", "😀", "a\xa0b", "\ufeffa"),
    *("spartite-figure:1:", "\\begin{pmatrix}", "*vertices", "Mar 3", "u_1", "u′"),
    *("a;=1+1;", "a;'=1", 'a,b;"@x', "%5", "New York", "u[0]", "n0"),
    *("Year (3)", "a;1: 2;", "none", "**a**", "ab", "a loop", "a) b"),
]
_TEXTS = st.text(
    st.characters(exclude_categories=["Cc", "Cs", "Zl", "Zp"], exclude_characters="\ufffe\uffff"),
    max_size=6,
)
_NAMES = st.sampled_from(AWKWARD) | _TEXTS.filter(str.strip)
_COORDINATES = st.floats(-1e6, 1e6)

quick = settings(
    max_examples=60,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)


@st.composite
def instances(draw):
    names = draw(st.lists(_NAMES, unique=True, max_size=6))
    pairs = combinations_with_replacement(range(len(names)), 2)
    return make_instance(
        names,
        [draw(st.integers(0, 9) | st.integers(0, MAX_SIZE)) for _ in names],
        [pair for pair in pairs if draw(st.booleans())],
        [draw(st.none() | st.tuples(_COORDINATES, _COORDINATES)) for _ in names],
        draw(st.none() | st.integers(-MAX_SEED, MAX_SEED)),
        draw(_TEXTS | st.sampled_from(AWKWARD)),
        draw(st.sampled_from(GOALS)),
    )


def bare(instance):
    return make_instance(instance.names, instance.sizes, instance.edges)


@pytest.mark.parametrize("extension", FORMATS)
@quick
@given(instance=instances())
def test_each_format_reads_back_the_same(extension, instance):
    reading = read(FORMATS[extension].write(instance))
    assert reading.instance == (bare(instance) if extension in (".txt", ".csv") else instance)
    assert (reading.notices, reading.other) == ((), None)


@pytest.mark.parametrize("extension", FORMATS)
def test_every_awkward_name_survives(extension):
    count = len(AWKWARD)
    ring = make_instance(AWKWARD, range(count), [(i, (i + 1) % count) for i in range(count)])
    assert read(FORMATS[extension].write(ring)).instance == ring


def test_a_stored_class_is_never_taken_for_a_count():
    instance = make_instance(["a", "b", "edges"], [3, 3, 1], [(0, 1)])
    assert read(FORMATS[".txt"].write(instance)).instance == instance


@quick
@given(instance=instances().filter(lambda instance: instance.names))
@example(instance=make_instance(["\\begin{matrix}", "■("], [3, 3], [(0, 1)]))
def test_the_text_box_reads_back_the_same_even_with_a_comment_added(instance):
    for comment in ("", "# mine\n"):
        assert read(to_text(instance) + comment).instance == bare(instance)


@quick
@given(instance=instances())
def test_links_and_figures_carry_everything(instance):
    assert link.decode(link.encode(instance)) == instance
    assert (
        read(f"http://localhost:8501/steps?g={link.encode(instance)}&step=2").instance == instance
    )
    block = {"version": 1, "note": instance.title}
    svg = f"<svg><metadata>{embedded.embed(instance, block)}</metadata></svg>"
    tikz = embedded.embed(instance, block, 30, "% ") + "\n\\begin{tikzpicture}\\end{tikzpicture}"
    for reading in map(read, (svg, tikz)):
        assert (reading.instance, reading.figure_block) == (instance, block)


@pytest.mark.parametrize(
    ("extension", "parse"),
    [
        (".json", lambda text: nx.node_link_graph(json.loads(text))),
        (".graphml", nx.parse_graphml),
        (".gml", nx.parse_gml),
    ],
)
def test_networkx_opens_our_files(extension, parse):
    graph, expected = parse(FORMATS[extension].write(STUDY)), as_networkx(STUDY)
    assert dict(graph.nodes(data="class_size")) == dict(expected.nodes(data="class_size"))
    assert nx.utils.edges_equal(graph.edges, expected.edges)


def test_pydot_opens_our_dot():
    (graph,) = pydot.graph_from_dot_data(FORMATS[".dot"].write(STUDY))
    assert [int(node.get("class_size")) for node in graph.get_nodes()] == list(STUDY.sizes)
    assert len(graph.get_edges()) == len(STUDY.edges)


def test_names_stay_text_in_a_spreadsheet():
    names = ["=1+1", "+1", "-1", "@x", "007", "1e5", "TRUE", "Mar 3", "1/2"]
    text = FORMATS[".csv"].write(make_instance(names, [3] * len(names), []))
    header, *rows = csv.reader(io.StringIO(text))
    assert header[1:-1] == [row[0] for row in rows] == [f"'{name}" for name in names]


def awkward_ring():
    count = len(AWKWARD)
    return make_instance(AWKWARD, [2] * count, [(i, (i + 1) % count) for i in range(count)])


@pytest.mark.parametrize("separator", ",;")
def test_no_cell_is_a_formula_under_either_separator(separator):
    for text in (FORMATS[".csv"].write(awkward_ring()), cycles_csv(construct(awkward_ring()))):
        cells = [cell for row in csv.reader(io.StringIO(text), delimiter=separator) for cell in row]
        assert [cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))] == []


def test_graphml_keeps_the_schema_s_rules_and_has_labels():
    skeleton, host = (
        FORMATS[".graphml"].write(awkward_ring()),
        host_graphml(construct(awkward_ring())),
    )
    for text in (skeleton, host):
        for tag in ("key", "node"):
            ids = [
                part.get("id") for part in ElementTree.fromstring(text).findall(f".//{{*}}{tag}")
            ]
            assert len(set(ids)) == len(ids) > 0
            assert all(re.fullmatch(r"[\w.:-]+", name, re.ASCII) for name in ids)
    assert [label for _, label in nx.parse_graphml(skeleton).nodes(data="label")] == AWKWARD
    assert "New York[1]" in dict(nx.parse_graphml(host).nodes(data="label")).values()


def test_gml_has_a_digit_after_each_decimal_point():
    text = FORMATS[".gml"].write(make_instance(["a"], [3], [], [(1e-7, -2e-9)]))
    assert re.findall(r"[xy] (\S+)", text) == ["1.0E-07", "-2.0E-09"]


@pytest.mark.skipif(not shutil.which("dot"), reason="needs Graphviz")
def test_graphviz_shows_each_name():
    text = FORMATS[".dot"].write(awkward_ring())
    drawn = subprocess.run(["dot", "-Tjson"], input=text.encode(), capture_output=True, check=True)
    nodes = json.loads(drawn.stdout)["objects"]
    assert [node["_ldraw_"][-1]["text"] for node in nodes] == AWKWARD


def test_a_long_link_rounds_positions_unseen_but_a_figure_does_not():
    rng, classes = random.Random(0), range(200)
    places = [(rng.uniform(0, 900), rng.uniform(0, 600)) for _ in classes]
    edges = [(i, j) for i in classes for j in range(i) if rng.random() < 0.5]
    instance = make_instance([f"u{i}" for i in classes], classes, edges, places)
    text = link.encode(instance)
    opened = link.decode(text)
    assert len(text) < 7500 < 9000 < len(link.encode_exactly(instance))
    assert (bare(opened), link.encode(opened)) == (bare(instance), text)
    assert sum(opened.positions, ()) == pytest.approx(sum(places, ()), abs=0.01)
    assert embedded.extract(embedded.embed(instance, {}))[0] == instance
