"""What a figure shows, whatever its format."""

import base64
import random
from dataclasses import replace
from itertools import combinations

import networkx as nx
import pytest

from spartite.errors import InputError
from spartite.examples import load_example
from spartite.instance import Instance
from spartite.render.figure.export import environment_of, figure_file
from spartite.render.figure.settings import PARTS, parse_length
from spartite.scene.geometry import Rect
from spartite.scene.shapes import Label, MatrixShape
from spartite.scene.text import plain
from spartite.story import Story
from spartite.ui.steps import page
from spartite.ui.visit import Version, Visit
from tests.figures.support import STAGE_IDS, figure_of, path_of, source_of, svg_texts, with_role

CM = 72 / 2.54


def spread(count):
    generator = random.Random(count)
    return tuple((generator.uniform(0.1, 0.9), generator.uniform(0.1, 0.9)) for _ in range(count))


def places(scene, *roles):
    """By id, and measured from the first, so that cropping does not matter."""
    dots = {dot.id: dot.centre for dot in with_role(scene, *roles)}
    return {key: centre - dots[min(dots)] for key, centre in dots.items()}


@pytest.mark.parametrize("stage", STAGE_IDS)
def test_the_default_figure_is_the_scene_on_screen(stage):
    screen = Story(source_of("tour").run).steps(stage)[-1].scene
    scene = figure_of("tour", stage).scene
    assert [shape.id for shape in scene.shapes] == [shape.id for shape in screen.shapes]
    roles = ("node", "vertex", "spare")
    assert places(scene, *roles) == pytest.approx(places(screen, *roles))


def test_the_players_button_saves_the_step_that_is_shown():
    run = source_of("paper-euler").run
    request = {"stage": "cycles", "step": 4, "extension": "svg"}
    view = {"matrices": False, "byCycle": False}
    name, encoded, notices = page.step_file(Visit(Version(run.instance)), request | view).values()
    content, screen = base64.b64decode(encoded), Story(run).steps("cycles")[3].scene
    labels = [shape for shape in screen.shapes if isinstance(shape, Label)]
    assert name.endswith("-cycles-4.svg")
    assert not notices
    assert len(svg_texts(content)) == len(labels)
    assert {text for text in svg_texts(content) if "τ" in text} == {"τ(0)", "τ(1)", "τ(2)"}


def test_the_drawn_cycles_are_a_2_regular_subgraph_of_the_stated_order():
    figure = figure_of("paper-study-56", companion=False)
    vertices = {dot.centre for dot in with_role(figure.scene, "vertex")}

    def vertex_at(point):
        [found] = [centre for centre in vertices if abs(centre - point) < 1e-6]
        return found

    edges = [map(vertex_at, edge.points[::3]) for edge in with_role(figure.scene, "cycle")]
    graph = nx.Graph(map(tuple, edges))
    assert dict(graph.degree) == dict.fromkeys(vertices, 2)
    assert len(graph) == 42
    assert "covers 42 of 56 vertices" in plain(figure.caption)


@pytest.mark.parametrize("width", [6, 8.5, 17])
@pytest.mark.parametrize("stages", ["cycles", "matching", "skeleton,bipartite,euler"])
def test_a_figure_fits_its_column_and_type_keeps_its_size(stages, width):
    figure = figure_of("paper-two-cycles", stages, width=width, type_size=9)
    assert figure.size[0] <= width * CM + 1e-6
    sizes = [shape.size * figure.scale for shape in figure.scene.shapes if isinstance(shape, Label)]
    assert 5.8 < min(sizes) <= max(sizes) < 9.05


def test_panels_are_lettered_in_reading_order_and_do_not_overlap():
    scene = figure_of("tour", "skeleton,rounding,matching,multigraph,cycles").scene
    extents, letters = [], []
    for letter in "abcde":
        own = [shape for shape in scene.shapes if shape.id.startswith(f"{letter}-")]
        extents.append(Rect.holding(corner for shape in own for corner in shape.bounds.corners))
        letters += [s for s in own if isinstance(s, Label) and f"({letter})" in plain(s.text)]
    assert not any(one.overlaps(other) for one, other in combinations(extents, 2))
    order = [(round(label.centre.imag), label.centre.real) for label in letters]
    assert len(order) == 5
    assert order == sorted(order)


@pytest.mark.parametrize("part", PARTS)
def test_each_part_can_be_hidden_and_the_cycles_stay(part):
    whole, less = (
        figure_of("tour", "skeleton,rounding:1,cycles", hidden).scene for hidden in ([], [part])
    )
    role = {"values": "number", "left-over": "spare", "host": "host"}.get(part, part[:-1])
    assert len(with_role(less, role)) < len(with_role(whole, role))
    assert len(with_role(less, "cycle")) == len(with_role(whole, "cycle"))


def test_k_y_alone_counts_only_the_vertices_in_use():
    figure = figure_of("paper-study-56", hidden=["left-over"], companion=False)
    values = [plain(shape.text) for shape in figure.scene.shapes if shape.id.endswith(":value")]
    assert sum(map(int, values)) == len(with_role(figure.scene, "vertex")) == 42
    assert "hollow" not in plain(figure.caption)


@pytest.mark.parametrize("hidden", [[], ["left-over"]])
def test_dragged_vertices_keep_their_order_in_a_narrower_column(hidden):
    instance = load_example("tour")
    dragged = spread(instance.vertex_count)
    figure = figure_of("tour", hidden=hidden, dragged=dragged, width=9)
    ids = [f"v{i}.{k}" for i, size in enumerate(instance.sizes) for k in range(size)]
    wanted, drawn = dict(zip(ids, dragged, strict=True)), places(figure.scene, "vertex", "spare")
    assert sorted(drawn, key=lambda v: drawn[v].real) == sorted(drawn, key=lambda v: wanted[v][0])
    assert sorted(drawn, key=lambda v: drawn[v].imag) == sorted(drawn, key=lambda v: wanted[v][1])
    assert not any("dragged" in notice for notice in figure.notices)


def test_what_cannot_be_honoured_is_said():
    assert "dragged positions are not used" in figure_of("tour", dragged=spread(5)).notices[-1]
    crowded = path_of([f"u{i}" for i in range(40)])
    assert "do not fit" in figure_of(crowded, "bipartite", matrices=True).notices[0]
    assert "shortened" in figure_of(path_of(["a", "long " * 20 + "name"]), "skeleton").notices[-1]


@pytest.mark.parametrize(("example", "width"), [("paper-bipartite", 15), ("paper-study-56", 8.5)])
def test_the_matrices_are_the_incidence_matrices(example, width):
    scene = figure_of(example, "bipartite", matrices=True, width=width).scene
    z, z_hat = [shape.rows for shape in scene.shapes if isinstance(shape, MatrixShape)]
    instance = load_example(example)
    count, edges = instance.class_count, instance.edges
    links = {link for i, j in edges for link in ((i, count + j), (j, count + i))}

    def ends(rows):
        columns = zip(*rows, strict=True)
        return sorted(tuple(i for i, n in enumerate(c) for _ in range(n)) for c in columns)

    assert ends(z) == sorted(edges)
    assert ends(z_hat) == sorted(links)


def test_the_caption_states_panels_instance_and_result():
    figure = figure_of("paper-two-cycles", "skeleton,euler:2")
    caption = plain(figure.caption)
    assert caption.startswith("(a) The skeleton S. (b) Finding the Euler circuits")
    for fact in ("u₁, u₂ and u₃ have sizes x = (3, 3, 3)", "9 of 9 vertices", "2 cycles"):
        assert fact in caption
    assert r"\includegraphics{my-figure}" in environment_of(figure, "my figure%", False)
    assert r"\input{one.tex}" in environment_of(figure, "one", is_tikz=True)


def test_the_caption_lists_the_edges_unless_the_picture_shows_them():
    edges = "the edges u₁u₂ and u₂u₃, and a loop at u₁."
    assert edges in plain(figure_of("paper-two-cycles", "cycles").caption)
    assert edges in plain(figure_of("paper-two-cycles", "skeleton", ["names"]).caption)
    assert edges not in plain(figure_of("paper-two-cycles", "skeleton,cycles").caption)


def test_the_caption_is_latex_that_an_author_would_type():
    source = " ".join(environment_of(figure_of(path_of(["In", "Out", "Up"])), "a", False).split())
    for words in ("$K_y$; left-over", "In--Out and Out--Up", "$x = (3, 3, 3)$"):
        assert words in source


def test_huge_sizes_give_small_files_and_a_caption_that_says_what_is_condensed():
    instance = load_example("paper-study-56")
    huge = replace(instance, sizes=tuple(size * 10**10 for size in instance.sizes))
    figure = figure_of(huge, ",".join(STAGE_IDS), dpi=72)
    for extension in ("svg", "pdf", "png", "tex"):
        assert len(figure_file(figure, extension)) < 500_000
    assert "420,000,000,000 of 560,000,000,000" in plain(figure.caption)
    assert "a disc is a class" in plain(figure.caption)


@pytest.mark.parametrize("sizes", [(), (0,), (1,), (0, 2)])
def test_an_instance_with_no_cycle_still_gives_every_stage(sizes):
    count = len(sizes)
    instance = Instance(("a", "b")[:count], sizes, ((0, 0),)[:count], (None,) * count)
    for hidden in ((), PARTS):
        figure = figure_of(instance, ",".join(STAGE_IDS), hidden, matrices=True)
        assert figure_file(figure, "pdf").startswith(b"%PDF")
        assert b"\\end{tikzpicture}" in figure_file(figure, "tex")
        assert "there is no cycle" in plain(figure.caption)


def test_lengths_take_the_units_of_latex():
    for length in ("2.54", "2.54cm", "25.4 mm", "1in", "72.27pt"):
        assert parse_length(length) == pytest.approx(2.54)
    with pytest.raises(InputError, match="not a length"):
        parse_length("nan")
