"""What is written both in Python and in JavaScript gives the same answers.

Rules are held to the cases in twins.json, and geometry to its twin.
"""

import json
from pathlib import Path
from random import Random

import numpy as np
import pytest

from spartite.errors import InputError
from spartite.examples import load_example
from spartite.instance import DEFAULT_SIZE, MAX_APP_CLASSES, checked_size, make_instance
from spartite.render.assets import FRONTEND
from spartite.render.looks import COLOUR
from spartite.render.strokes import arrowhead, baseline, outline_width
from spartite.render.wire import rect_data, scene_data, shape_data
from spartite.scene.geometry import point_on
from spartite.scene.shapes import RIM, Box, Curve, Dot, Label
from spartite.scene.slab import Slab
from spartite.scene.text import LONGEST_SHOWN_NAME, brief_number, name_text, say
from spartite.scene.theme import class_ink, cycle_ink
from spartite.solver import construct
from spartite.story import Story
from spartite.story.steps import View

CASES = json.loads(Path(__file__).with_name("twins.json").read_bytes())
ARCH = (10 + 20j, 40 + 90j, 120 + 70j, 150 + 10j)


@pytest.fixture(scope="module")
def in_browser(browser):
    """Calls `function` with a module of the frontend and each case. No server is involved."""
    page = browser.new_page()

    def serve(route):
        if path := route.request.url.removeprefix("http://127.0.0.1/"):
            route.fulfill(path=FRONTEND / path, content_type="text/javascript")
        else:
            route.fulfill(body="", content_type="text/html")

    page.route("**/*", serve)
    page.goto("http://127.0.0.1/")

    def call(module, function, cases):
        script = f"""async cases => {{
            const module = await import("/{module}");
            return JSON.parse(cases).map(each => ({function})(module, ...each));
        }}"""
        return page.evaluate(script, json.dumps(cases))

    yield call
    page.close()


def pieces(text):
    (span,) = text
    parts = [["variable" if span.kind == "variable" else "prose", span.text]]
    return parts + [[kind, s] for kind, s in (("sub", span.sub), ("sup", span.sup)) if s]


def refusal(function, *arguments):
    try:
        function(*arguments)
    except InputError as error:
        return str(error)
    return None


@pytest.mark.parametrize(
    ("cases", "in_python", "in_javascript"),
    [
        ("names", name_text, f"namePieces(given, {LONGEST_SHOWN_NAME})"),
        ("brief numbers", brief_number, "briefPieces(given)"),
    ],
)
def test_notation(in_browser, cases, in_python, in_javascript):
    expected = [written for _, written in CASES[cases]]
    assert [pieces(in_python(given)) for given, _ in CASES[cases]] == expected
    function = f"(m, given) => m.{in_javascript}.map(piece => [piece.kind, piece.text])"
    assert in_browser("draw/notation.js", function, CASES[cases]) == expected


def test_the_colours_of_classes_and_cycles(in_browser):
    found = in_browser("draw/notation.js", "(m, i) => m.classColour(i)", [[i] for i in range(30)])
    assert found == [f"var(--{class_ink(i)})" for i in range(30)]
    cycles = in_browser("player/exercise-scene.js", "m => m.CYCLE_INKS", [[]])
    assert cycles == [len({cycle_ink(i) for i in range(30)})]


def test_the_names_that_are_allowed(in_browser):
    cases = CASES["names allowed"]
    expected = [is_allowed for *_, is_allowed in cases]
    made = (refusal(make_instance, [part * times, "other"], [3, 3], []) for part, times, _ in cases)
    assert [message is None for message in made] == expected
    rename = """(m, part, times) => {
        try { return Boolean(m.renameClass({names: ["old", "other"]}, 0, part.repeat(times))); }
        catch (error) { return error instanceof m.Refusal ? false : String(error); }
    }"""
    assert in_browser("draw/drawing.js", rename, cases) == expected


def test_the_sizes_that_are_refused(in_browser):
    cases = CASES["sizes refused"]
    expected = [message for *_, message in cases]
    assert [refusal(checked_size, size, name) for name, size, _ in cases] == expected
    resize = """(m, name, size) => {
        try { return m.resizeClass({names: [name], sizes: [3]}, 0, size) && null; }
        catch (error) { return error.message; }
    }"""
    assert in_browser("draw/drawing.js", resize, cases) == expected


def test_new_classes_and_their_limit(in_browser):
    fill = """m => {
        let drawing = m.EMPTY;
        try { while (drawing.names.length < 5000) drawing = m.addClass(drawing, [0, 0]); } catch {}
        return drawing.sizes;
    }"""
    assert in_browser("draw/drawing.js", fill, [[]]) == [[DEFAULT_SIZE] * MAX_APP_CLASSES]


def test_points_on_a_curve(in_browser):
    flat = [part for point in ARCH for part in (point.real, point.imag)]
    times = [0, 0.3, 0.5, 1]
    found = in_browser(
        "picture/bezier.js", "(m, c, t) => m.along([c], t)", [[flat, t] for t in times]
    )
    assert [complex(*xy) for xy in found] == pytest.approx([point_on(ARCH, t) for t in times])


def painted(in_browser, shape, measure):
    """What `measure`, a JavaScript expression, finds on the `node` that the player makes."""
    paint = f"""(m, shape) => {{
        const make = tag => document.createElementNS("http://www.w3.org/2000/svg", tag);
        const painter = m.PAINTERS[shape.type];
        const svg = document.body.appendChild(make("svg"));
        const node = svg.appendChild(make(painter.tag));
        painter.dress(node, shape);
        painter.place(node, shape.at, shape, 1);
        const placed = (part, x, y) => new DOMPoint(x, y).matrixTransform(part.getCTM()).toJSON();
        return {measure};
    }}"""
    return in_browser("picture/painters.js", paint, [[shape_data(shape)]])[0]


@pytest.mark.parametrize("radius", [3, 9])
def test_the_rim_and_outline_of_a_dot(in_browser, radius):
    dot = Dot(id="v", role="spare", centre=0, radius=radius, fill="hollow")
    measure = "[node.children[0].getAttribute('r'), node.children[1].getAttribute('stroke-width')]"
    found = [radius * float(share) for share in painted(in_browser, dot, measure)]
    assert found == pytest.approx([radius * (1 + RIM), outline_width(dot)])


def test_the_dashes_and_arrowhead_of_a_curve(in_browser):
    curve = Curve(id="e", role="path", points=ARCH, width=3, dashed=True, arrow=0.4)
    dashes = painted(in_browser, curve, "node.firstChild.getAttribute('stroke-dasharray')")
    assert [float(length) for length in dashes.split()] == pytest.approx(COLOUR.dashes(curve))
    corners = r"""node.lastChild.getAttribute("d").slice(1, -1).split("L")
        .map(pair => placed(node.lastChild, ...pair.split(" ")))"""
    found = [complex(p["x"], p["y"]) for p in painted(in_browser, curve, corners)]
    assert found == pytest.approx(arrowhead(curve), abs=0.3)


def test_the_baseline_of_a_label(in_browser):
    label = Label(id="n", role="name", centre=40 + 30j, text=say("$x$"), size=22)
    measure = "(text => placed(text, 0, +text.getAttribute('y')))(node.querySelector('text'))"
    point = painted(in_browser, label, measure)
    assert complex(point["x"], point["y"]) == pytest.approx(baseline(label), abs=0.05)


@pytest.mark.parametrize("bend", [0, 1 / 80, -1 / 250])
def test_a_turned_box_has_the_same_outline_and_holds_its_dots_alike(in_browser, bend):
    def numbers(slab):
        box = Box(id="box", role="box", bounds=slab.bounds, slab=slab, corner=slab.corner)
        return shape_data(box)["at"]

    slab = Slab(200 + 150j, 320, 26, 13, turn=0.6, bend=bend)
    (curves,) = in_browser("picture/slab.js", "(m, at) => m.outline(at)", [[numbers(slab)]])
    assert np.array(curves).view(complex) == pytest.approx(np.array(slab.outline), abs=0.1)
    dots = slab.placed(np.array([-90, 10 + 30j, 120 - 4j]))
    case = [numbers(slab), [[dot.real, dot.imag] for dot in dots], 11]
    (held,) = in_browser("picture/slab.js", "(m, ...given) => m.holding(...given)", [case])
    assert held == pytest.approx(numbers(slab.holding(dots).grown(11)), abs=0.1)


@pytest.mark.parametrize("example", ["tour", "paper-euler", "paper-study-56", "long-rounding"])
def test_a_box_keeps_its_form_when_a_dragged_dot_is_dropped(in_browser, example):
    run, random = construct(load_example(example)), Random(example)
    scene = Story(run).steps("cycles")[-1].scene
    panel, data = scene.network, scene_data(scene)["shapes"]
    by_id, sizes = {shape.id: shape for shape in scene.shapes}, run.instance.sizes
    dots = [by_id[f"v{i}.{k}"] for i, size in enumerate(sizes) for k in range(size)]
    drag = "(m, shapes, id, by, panel) => m.shifted(shapes, new Map([[id, by]]), panel)"
    for dot in random.sample(dots, 6):
        # Towards the middle, since a dot near the panel's edge would draw all the others in.
        by = (panel.centre - dot.centre) * random.uniform(0.2, 1) + 20j
        places = [d.centre + (by if d is dot else 0) - panel.corners[0] for d in dots]
        shares = tuple((p.real / panel.width, p.imag / panel.height) for p in places)
        dropped = Story(run, View(dragged=shares)).steps("cycles")[-1].scene.shapes
        [box] = [s for s in dropped if s.role == "box" and s.origin == dot.origin]
        case = [data, dot.id, [by.real, by.imag], rect_data(panel)]
        (shifted,) = in_browser("picture/shifting.js", drag, [case])
        [at] = [shape["at"] for shape in shifted if shape["id"] == box.id]
        (curves,) = in_browser("picture/slab.js", "(m, at) => m.outline(at)", [[at]])
        assert box.slab.distances(np.array(curves).view(complex)[:, 0]) == pytest.approx(0, abs=1)
