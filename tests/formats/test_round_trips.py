"""Whatever spartite writes, it reads back the same, and so do other programs."""

import csv
import io
import json
from itertools import combinations_with_replacement

import networkx as nx
import pydot
import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from spartite.formats import embedded, link
from spartite.formats.text.own_forms import to_text
from spartite.formats.writer import FORMATS
from spartite.instance import GOALS, MAX_SEED, MAX_SIZE, make_instance
from tests.formats.graphs import STUDY, as_networkx, read

AWKWARD = [
    *("NA", "nan", "true", "1", "01", "1.0", "-1", "1e5", "size", "source", "target", "node"),
    *("graph", "edges", "a - b", "a: 3", "a,b", "a;b", "#a", "%a", "//a", "'a", "'a'", '"', '"a"'),
    *("=1+1", "@x", "+1", "<b>", "</graphml>", "&amp;", "&#65;", "\\", "\\N", "a\\", "\\n", "()"),
    *("[]", "{", " a", "a ", "a  b", "A", "a", "é", "e\u0301", "類", "😀", "a\xa0b", "\ufeffa"),
    *("spartite-figure:1:", "\\begin{pmatrix}", "*vertices", "Mar 3", "u_1", "u′"),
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
    assert dict(graph.nodes(data=True)) == dict(expected.nodes(data=True))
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
