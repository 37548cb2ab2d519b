"""Typed text: random graphs in random mixtures of the forms, and each form on its own."""

import random
import re
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest

import spartite
from spartite.errors import InputError
from tests.formats.graphs import as_networkx, named_edges, random_instance, read, said

NAME_SETS = [
    list("abcdefgh"),
    list("ABCDEFGH"),
    [str(number) for number in range(1, 9)],
    [f"u{number}" for number in range(1, 9)],
    ["Alice", "Bob", "Carol", "Dave", "Eve", "Frank", "Grace", "Heidi"],
    ["New York", "São Paulo", "Lima", "Addis Ababa", "Oslo", "San Jose", "Rome", "Bonn"],
]
JOINERS = [" - ", "-", " -- ", "--", " -> ", "→", " – ", "–", " ~ ", " <-> "]


def edge_lines(rng, edges):
    """Takes some of the edges out of the list, and writes them in one form."""
    a, b = edges.pop()
    joiner, comma = rng.choice(JOINERS), rng.choice([", ", ", ", "; "])
    form = rng.choice(["edges", "chain", "fan", "neighbours", "pairs", "set", "loops"])
    if form == "loops" and a == b:
        return f"{rng.choice(['loops: ', 'Loops: ', 'loop at '])}{a}"
    if form == "chain":
        chain = [a, b]
        while onward := [edge for edge in edges if chain[-1] in edge][:1]:
            edges.remove(onward[0])
            chain.append(onward[0][onward[0][0] == chain[-1]])
        return joiner.join(chain)
    if form in ("fan", "neighbours"):
        others = [b, *(edge[edge[0] == a] for edge in edges if a in edge)]
        edges[:] = [edge for edge in edges if a not in edge]
        listed = ", ".join(others)
        lists = [f"N({a}) = {{{listed}}}"] + [f"{a}: {listed}"] * (len(others) > 1)
        return f"{a}{joiner}{listed}" if form == "fan" else rng.choice(lists)
    some = [(a, b), *(edges.pop() for _ in range(min(len(edges), rng.randrange(3))))]
    if form in ("pairs", "set"):
        pairs = ", ".join(rng.choice(["({}, {})", "{{{},{}}}"]).format(*edge) for edge in some)
        return pairs if form == "pairs" else f"edges = {{{pairs}}}"
    between = " " if joiner == joiner.strip() and " " not in "".join(sum(some, ())) else comma
    return rng.choice(["", "", "Edges: "]) + between.join(map(joiner.join, some))


def typed(seed):
    rng = random.Random(seed)
    instance = random_instance(rng, rng.choice(NAME_SETS)[: rng.randrange(3, 9)])
    names = instance.names
    edges = [tuple(rng.sample([names[i], names[j]], 2)) for i, j in instance.edges]
    rng.shuffle(edges)
    lines = []
    while edges:
        lines.append(edge_lines(rng, edges) + rng.choice(["", "", "", ".", ";", "  # a remark"]))
    form = rng.choice(["{} = {}", "{}={}", "|{}| = {}"] + ["{}: {}", "{}:{}"] * (names[0] != "1"))
    sizes = rng.choice(["\n", ", ", "; ", " "]).join(map(form.format, names, instance.sizes))
    if rng.random() < 0.3:
        vector = ", ".join(map(str, instance.sizes))
        sizes = f"vertices: {', '.join(names)}\n" + rng.choice(["x = ({})", "sizes: {}"]).format(
            vector
        )
    lines.insert(rng.choice([0, len(lines)]), sizes)
    return "\n".join(lines), instance


def graph(instance):
    return dict(zip(instance.names, instance.sizes, strict=True)), named_edges(instance)


def test_any_mixture_of_the_forms_reads_back_the_same():
    for seed in range(600):
        text, instance = typed(seed)
        assert graph(read(text).instance) == graph(instance), text


@pytest.mark.parametrize(
    "form", ["{}-{}, {}-{}", "u{}-u{} u{}-u{}", "{} {}, {} {}", "{}: {}, {}, {}"]
)
def test_many_edges_on_few_classes_are_within_the_limit(form):
    rng = random.Random(0)
    rows = [rng.sample(range(40), 4) for _ in range(400)]
    instance = read("\n".join(form.format(*row) for row in rows), max_classes=50).instance
    places = [(0, 1), (0, 2), (0, 3)] if ":" in form else [(0, 1), (2, 3)]
    assert {*instance.edges} == {(*sorted((row[i], row[j])),) for row in rows for i, j in places}


STRAYS = ["?", "(", ")", "}", "[", "…", '"', ">", "\\", "*", "stray", "not", "etc."]


def test_a_stray_token_is_refused_or_noticed_or_changes_nothing():
    outcomes = set()
    for seed in range(1500):
        rng, (text, instance) = random.Random(seed), typed(seed % 300)
        tokens = re.finditer(r"\w+(?: [A-Z]\w+| at)?|[-<>]+|\S", text)
        place = rng.choice([token.end() for token in tokens])
        damaged = f"{text[:place]} {rng.choice(STRAYS)} {text[place:]}"
        try:
            reading = read(damaged)
        except InputError as error:
            assert re.match(r"Line \d+: ", str(error)), damaged
            outcomes.add("refused")
            continue
        is_noticed = set(reading.notices) - set(read(text).notices)
        # A word may lengthen the name of a class that has no edge, and the text is valid still.
        names = [re.sub("^(stray|not) | (stray|not)$", "", name) for name in reading.instance.names]
        found = replace(reading.instance, names=tuple(names))
        assert is_noticed or graph(found) == graph(instance), damaged
        outcomes.add("noticed" if is_noticed else "the same")
    assert outcomes == {"refused", "noticed", "the same"}


@pytest.mark.parametrize(
    ("text", "edges", "sizes"),
    [
        ("Edges: 1-2, 2-3. Loops: 1.", "1-1 1-2 2-3", "3 3 3"),
        ("Alice - Bob. Bob - Carol.", "Alice-Bob Bob-Carol", "3 3 3"),
        ("0,1\na,b\nb,c", "a-b b-c", "3 3 3"),
        ("class,size,neighbours\nX,5,Y Z\nY,2,Y", "X-Y X-Z Y-Y", "5 2 3"),
        ("1 2, 2 3", "1-2 2-3", "3 3 3"),
        ("a,b b,c", "a-b b-c", "3 3 3"),
        ("1−2, 2−3", "1-2 2-3", "3 3 3"),
        ("１－２，２－３", "1-2 2-3", "3 3 3"),
        ("a:4 b:5 a-b", "a-b", "4 5"),
        ("a (4), b (5)\na-b", "a-b", "4 5"),
        ("a (4) - b (size 5)\nb - c (n=6)", "a-b b-c", "4 5 6"),
        ("Room (1) - Room (2)", "Room (1)-Room (2)", "3 3"),
        ("Lee (2019) - Wu (2020)", "Lee (2019)-Wu (2020)", "3 3"),
        ("[[0, 1], [1, 2], [2, 3]]", "0-1 1-2 2-3", "3 3 3 3"),
        ("a -> b\nb -> NULL\nb has a loop", "a-b b-b", "3 3"),
        ("Example 3\n1 2\n2 3", "1-2 2-3", "3 3 3"),
        ("1-2, 2-3\nisolated: 4, 5, 6", "1-2 2-3", "3 3 3 3 3 3"),
        ('G.add_node("a", size=5)\nG.add_edge("a", "b")', "a-b", "5 3"),
        ("a - b\nsizes: []", "a-b", "3 3"),
        ("**x** - x**", "x-x**", "3 3"),
        ("a-b, sizes 4,5", "a-b", "4 5"),
        ("a-b-c\n|a|=|b|=|c|=5", "a-b b-c", "5 5 5"),
        ("a: 10 000\nb: 2.\na-b", "a-b", "10000 2"),
        ("1 - 2\nself-loop: 2", "1-2 2-2", "3 3"),
        ("0: 1\n1: 0,2\n2: 1", "0-1 1-2", "3 3 3"),
        ("A - B\nE: A, B", "A-B A-E B-E", "3 3 3"),
        ("V = {A, B, E}\nE = {AB, BE}", "A-B B-E", "3 3 3"),
        ("V = {x,y,z}\nE = {(x,y),(y,z)}\nx = (3,4,5)", "x-y y-z", "3 4 5"),
        ("G = ({1,2,3}, {{1,2}})", "1-2", "3 3 3"),
        ("Vertices: 1-4\nEdges: 1-2", "1-2", "3 3 3 3"),
        ("V = {u1, ..., u3}; E = ∅", "", "3 3 3"),
        ("A- - B+\nB+ - O-", "A--B+ B+-O-", "3 3 3"),
        ("C4 with sizes 2,3,4,5\nloops: 1", "u1-u1 u1-u2 u1-u4 u2-u3 u3-u4", "2 3 4 5"),
        ("star on 3 vertices", "u1-u2 u1-u3", "3 3 3"),
        ("\\(K_{3,4}\\)", "u1-u2", "3 4"),
        ("◆ 0 ◆\n0 0 ◆\n◆ ◆ 0", "u1-u1 u1-u3 u2-u3", "3 3 3"),
        ("P = [[p_in, p_out], [p_out, 0]]", "u1-u1 u1-u2", "3 3"),
        ("np.array([[2, 1], [1, 2]])", "u1-u1 u1-u2 u2-u2", "3 3"),
        ("- 1 1\n1 - -\n1 - 1\nsize 4 5 6", "u1-u2 u1-u3 u3-u3", "4 5 6"),
        ("0-4: 9\n5-9: 2\nSource Target\n0-4 5-9", "0-4-5-9", "9 2"),
        ('{"source": ["a", "b"], "target": ["b", "c"]}', "a-b b-c", "3 3 3"),
    ],
)
def test_each_form(text, edges, sizes):
    instance = read(text).instance
    assert " ".join(f"{instance.names[i]}-{instance.names[j]}" for i, j in instance.edges) == edges
    assert " ".join(map(str, instance.sizes)) == sizes


@pytest.mark.parametrize(
    "text",
    [
        *("a-b, b-c, etc.", "1-2, 2-3, ..., 5-6", "E = {(1,2), ..., (5,6)}", "a -2- b", "Grid(3)"),
        *("E = {{i,j} | i < j}", "a - b [weight=3]", "a-b-c\n(3,4,5)", "a-b\nno loops", "K5000"),
        *("G = nx.cycle_graph(4)\nG.add_edge(0, 2)", "E = [(1, 2)]\nE.append((2, 3))"),
    ],
)
def test_what_cannot_be_accounted_for_is_refused_with_its_line(text):
    with pytest.raises(InputError, match=r"^Line \d: "):
        read(text)


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("a - b\na. - c", "“a” and “a.” were kept as different classes"),
        ("Ａ - B\nA - C", "“Ａ” and “A” were kept as different classes"),
        ("a-b, 3\nb-c, 4", "Line 1 joins “a” to “b”, “3”"),
        ("a - b twice", "Read as one name: “b twice”"),
        ("K_{3,4,5}", "was taken as a complete multipartite graph with a class for each part"),
        ('{"edges": [["a", "b"]], "loops": ["a"]}', "The list “loops” was not used"),
    ],
)
def test_a_doubt_is_said(text, notice):
    assert notice in said(read(text))


@pytest.mark.parametrize(
    ("text", "graph"),
    [
        ("C5", nx.Graph([(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)])),
        ("P_3", nx.Graph([(0, 1), (1, 2)])),
        ("W3", nx.Graph(combinations(range(4), 2))),
        ("Petersen", nx.kneser_graph(5, 2)),
    ],
)
def test_a_named_graph_is_the_one_that_books_mean(text, graph):
    assert nx.is_isomorphic(as_networkx(read(text).instance), graph)


def test_a_named_format_settles_what_detection_would_decide(tmp_path):
    square = "0 1 2\n1 0 2\n2 1 0"
    forms = {name: read(square, format=name).form for name in ("matrix", "edges", "neighbours")}
    assert [*forms.values()] == ["a matrix", "an edge list", "lists of neighbours"]
    assert read("a-b,c-d", format="edges").instance.names == ("a-b", "c-d")
    assert read("0-4,5-9\n5-9,0-4", format="text").instance.names == ("0", "4", "5", "9")
    (tmp_path / "s.txt").write_text("a: 3\nb: 3\na - b")
    with pytest.raises(InputError, match="not valid DOT"):
        spartite.read(tmp_path / "s.txt", format="dot")
    with pytest.raises(InputError, match=r"no format “csv”\. The formats are: text, matrix, edges"):
        spartite.read(tmp_path / "s.txt", format="csv")


def test_no_pattern_has_a_possessive_group():
    """Python before 3.11.5 matches them wrongly. An atomic group does the same work."""
    files = [*Path(spartite.__file__).parent.rglob("*.py")]
    possessive = re.compile(r"(?<!\\)\)(?:[*+?]|\{+[\d,]+\}+)\+")
    assert files
    assert [file.name for file in files if possessive.search(file.read_text("utf-8"))] == []
