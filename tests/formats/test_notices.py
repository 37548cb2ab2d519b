"""What a reading keeps, what it says, and the choices that it leaves open."""

import io
import json

import networkx as nx
import openpyxl
import pytest

import spartite
from spartite.formats.reading import NeedsGrouping
from tests.formats.graphs import named_edges, read, said
from tests.formats.samples import written

YED = """<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
<key for="node" id="d6" yfiles.type="nodegraphics"/><graph edgedefault="directed" id="G">
<node id="n0"><data key="d6"><y:ShapeNode><y:Geometry height="30" width="30" x="0" y="0"/>
<y:NodeLabel>Top</y:NodeLabel></y:ShapeNode></data></node>
<node id="n1"><data key="d6"><y:ShapeNode><y:Geometry height="30" width="30" x="0" y="90"/>
<y:NodeLabel>Lower
town</y:NodeLabel></y:ShapeNode></data></node>
<edge source="n0" target="n1"/></graph></graphml>"""


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("a -> b", "Arcs were made undirected."),
        ("a - b\nb - a", "Merged the two directions of 1 edge."),
        ("a - b\na - b\na - b", "Merged 2 repeated edges."),
        ("a: 4\na - b", "No size was given for “b”, so 3 was used."),
        ("a,b,0.5\nb,c,2", "Edge weights were ignored."),
        ("0 1 1\n0 0 1\n0 0 0", "Only one triangle was filled in"),
        ("0 1 0\n0 0 1\n1 0 0", "The matrix is not symmetric"),
        ("0 .5\n.5 0", "Every entry other than 0 was read as an edge"),
        ("My graph,,\n,a,b\na,0,1\nb,1,0", "Line 1 was skipped as a title: “My graph”."),
    ],
)
def test_every_liberty_has_its_notice(text, notice):
    assert notice in said(read(text))


def test_a_german_spreadsheet():
    text = "Unser Skelett;;;;\r\n;;;;\r\n;Höfe;Täler;Dörfer;Size\r\nHöfe;;0,6;;1.200\r\n"
    text += "Täler;0,6;0,2;0,6;7\r\nDörfer;;0,6;;4\r\n"
    reading = read(text.encode("cp1252"))
    assert reading.summary == "3 classes, 3 edges including 1 loop, as a matrix"
    assert reading.instance.names == ("Höfe", "Täler", "Dörfer")
    assert reading.instance.sizes == (1200, 7, 4)


@pytest.mark.parametrize(
    ("encoding", "names"),
    [("cp1251", ("Москва", "Казань")), ("cp1250", ("Łódź", "Kraków")), ("cp932", ("東京", "大阪"))],
)
def test_a_code_page_is_guessed_aloud_or_given(encoding, names):
    data = ",".join(names).encode(encoding)
    assert "not UTF-8" in said(read(data))
    assert read(data, encoding=encoding).instance.names == names


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("10 2\n2 1\n1 10\n1 1", ("1", "2", "10")),
        ("u10 - u2\nu2 - u1", ("u1", "u2", "u10")),
        ("2 1", ("1", "2")),
        ("z - m\nm - a", ("z", "m", "a")),
        ("u2: 3\nu1: 3\nu1 - u2", ("u2", "u1")),
        ("graph { z; node [class_size=4]; m -- a; subgraph { b } a [label=A] }", tuple("zmAb")),
    ],
)
def test_the_order_of_the_classes(text, names):
    assert read(text).instance.names == names


def test_dot_defaults_apply_from_where_they_stand():
    text = 'graph { a; node [class_size=4]; a -- b; c [class_size="5", pos="1,-2!"]; b -- d }'
    instance = read(text).instance
    assert (instance.sizes, instance.positions[2]) == ((3, 4, 5, 4), (1, -2))


def test_labels_and_positions_are_kept():
    instance = read(YED).instance
    assert instance.names == ("Top", "Lower town")
    assert instance.positions == ((15, -15), (15, -105))
    graph = nx.Graph([(0, 1)])
    for node in graph:
        graph.nodes[node].update(label="ab"[node], viz={"position": {"x": 1, "y": node, "z": 0}})
    instance = read(written(lambda file: nx.write_gexf(graph, file))).instance
    assert (instance.names, instance.positions) == (("a", "b"), ((1, 0), (1, 1)))


def test_graph6_agrees_with_networkx():
    for seed in range(20):
        graph = nx.gnp_random_graph(2 + 4 * seed, 0.4, seed)
        data = nx.to_graph6_bytes(graph, header=bool(seed % 2))
        assert read(data).instance.edges == tuple(sorted(graph.edges))


def test_the_other_reading_is_named_and_can_be_taken():
    first, second = read("0 0\n0 1"), read("0 0\n0 1", other_reading=True)
    assert first.summary == second.other == "2 classes, 1 edge including 1 loop, as a matrix"
    assert second.summary == first.other == "2 classes, 2 edges including 1 loop, as an edge list"
    with pytest.raises(spartite.InputError, match="only one way"):
        read("a - b", other_reading=True)


def test_size_is_a_drawing_size_unless_asked():
    graph = nx.Graph([(0, 1)])
    nx.set_node_attributes(graph, 10.0, "size")
    data = written(lambda file: nx.write_graphml(graph, file))
    assert read(data).instance.sizes == (3, 3)
    assert read(data, other_reading=True).instance.sizes == (10, 10)


def test_sizes_beside_json_nodes_leave_each_position_with_its_class():
    nodes = [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 5, "y": 0}]
    document = {"nodes": nodes, "edges": [["a", "b"]], "sizes": {"b": 7, "a": 4}}
    instance = read(json.dumps(document)).instance
    found = zip(instance.names, instance.sizes, instance.positions, strict=True)
    assert {name: (size, x) for name, size, (x, _) in found} == {"a": (4, 0), "b": (7, 5)}


def test_a_workbook_with_a_sheet_of_classes_and_one_of_edges():
    book, file = openpyxl.Workbook(), io.BytesIO()
    edges = book.create_sheet()
    for row in [["Name", "Size"], ["NA", 5], [7, 4.0], ["alone", 3]]:
        book.active.append(row)
    for row in [["Source", "Target"], ["NA", 7]]:
        edges.append(row)
    book.save(file)
    instance = read(file.getvalue()).instance
    assert (instance.names, instance.sizes) == (("NA", "7", "alone"), (5, 4, 3))
    assert instance.edges == ((0, 1),)


def test_a_sheet_may_hold_typed_edges_but_a_cover_sheet_is_no_graph():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Contact matrix"])
    edges = book.create_sheet()
    for line in ("a - b", "b - c"):
        edges.append([line])
    book.save(file)
    assert named_edges(read(file.getvalue()).instance) == {frozenset("ab"), frozenset("bc")}


def test_positions_that_networkx_writes_to_gml_are_kept():
    graph = nx.Graph([("a", "b")])
    nx.set_node_attributes(graph, {"a": (1.0, 2.0), "b": (3.5, -1.0)}, "pos")
    assert read("\n".join(nx.generate_gml(graph))).instance.positions == ((1, 2), (3.5, -1))


@pytest.mark.parametrize("write", [nx.write_graphml, nx.write_gexf, nx.write_gml])
def test_the_karate_club_by_club(write):
    data = written(lambda file: write(nx.karate_club_graph(), file))
    assert read(data).groups == ("club",)
    reading = read(data, group_by="club")
    assert (reading.instance.names, reading.instance.sizes) == (("Mr. Hi", "Officer"), (17, 17))
    assert reading.instance.edges == ((0, 0), (0, 1), (1, 1))
    assert nx.utils.edges_equal(reading.network.edges, nx.karate_club_graph().edges)


def test_a_network_too_large_for_a_skeleton_can_be_grouped():
    graph = nx.stochastic_block_model(
        [100, 80, 60], [[0, 0.1, 0], [0.1, 0, 0], [0, 0, 0.2]], seed=0
    )
    data = json.dumps(nx.node_link_data(graph), default=list)
    with pytest.raises(NeedsGrouping, match="“block”"):
        read(data, max_classes=200)
    instance = read(data, max_classes=200, group_by="block").instance
    assert instance.sizes == (100, 80, 60)
    assert named_edges(instance) == {frozenset("01"), frozenset("2")}


def test_the_library_returns_a_graph_and_warns(tmp_path):
    (tmp_path / "s.txt").write_text("a: 5\na - b\nb - b")
    with pytest.warns(UserWarning, match="No size was given for “b”"):
        graph = spartite.read(tmp_path / "s.txt")
    assert dict(graph.nodes(data="class_size")) == {"a": 5, "b": 3}
    assert spartite.solve(graph).order == 6


@pytest.mark.parametrize(
    "text",
    [
        "G = graph([0 1 0; 1 0 1; 0 1 0], {'Hub', 'Leaf', 'Core'});",
        "G = graph({'Hub', 'Leaf'}, {'Leaf', 'Core'});",
        'names = ["Hub" "Leaf" "Core"];\nA = [0 1 0; 1 ... % goes on\n 0 1; 0 1 0];',
    ],
)
def test_matlab_keeps_its_names_and_skips_nothing(text):
    reading = read(text)
    assert reading.instance.names == ("Hub", "Leaf", "Core")
    assert reading.instance.edges == ((0, 1), (1, 2))
    assert said(reading) == "No sizes were given, so every class has size 3."


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("red x3\nblue x2\nred-blue", "Line 1 was read as an edge."),
        ("3 red, 2 blue\nred-blue", "Line 1 was read as edges."),
        (r"\begin{pmatrix} 0&1\\ 1&1 \end{pmatrix} with $x_1=2, x_2=5$", "Line 1 was not used"),
        ("\\begin{pmatrix} 0&1\\\\ 1&1 \\end{pmatrix}\nblocks of 2 and 5", "Line 2 was not used"),
    ],
)
def test_sizes_in_an_unknown_form_are_not_passed_over_in_silence(text, notice):
    assert notice in said(read(text))


@pytest.mark.parametrize(
    ("text", "sizes"),
    [
        ("[2,3]\n[[0,1],[1,0]]", (2, 3)),
        ("[[0,1],[1,0]], [2,3]", (2, 3)),
        ("[2,3]\n[(0,1)]", (2, 3)),
        ("{{0,1},{1,0}}\n{4,5}", (4, 5)),
        ("counted = [0,0]\nA = [[0,1],[1,0]]", (0, 0)),
    ],
)
def test_a_pair_beside_a_graph_of_two_classes_is_its_sizes(text, sizes):
    reading = read(text)
    assert (reading.instance.sizes, reading.instance.edges) == (sizes, ((0, 1),))
    assert "read as the sizes" in said(reading)
