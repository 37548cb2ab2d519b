"""The tabs' words, also on the instances that have least to show."""

import pytest
from streamlit.testing.v1 import AppTest

from spartite.formats import link
from spartite.instance import make_instance
from spartite.solver import construct
from spartite.story.summary import answer_scene
from tests.browser.harness import ROOT
from tests.solver.reference import instance

BARE = {
    "no class": instance([], []),
    "no edge": instance([], [3, 0]),
    "no vertex": instance([(0, 1), (1, 2)], [0, 0, 0]),
    "too small for a cycle": instance([(0, 1)], [1, 5]),
}


def opened(problem, tab):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=120).switch_page("pages/theory.py")
    app.query_params.update(g=link.encode(problem), tab=tab)
    return app.run()


@pytest.mark.parametrize("name", BARE)
@pytest.mark.parametrize("tab", ["Theorem", "Edge cone", "What if", "Hamilton cycles"])
def test_a_tab_has_something_to_say(tab, name):
    app = opened(BARE[name], tab)
    assert not app.exception
    [shown] = [each for each in app.tabs if each.markdown or each.info]
    assert shown.label == tab


def test_the_theorems_picture_says_what_it_condenses():
    problem = instance([(0, 1)], [10**6, 10**6])
    _, note = answer_scene(construct(problem), 600, 460)
    assert note in [caption.value for caption in opened(problem, "Theorem").caption]


def test_the_hamilton_tab_speaks_as_the_other_pages_do():
    loops = make_instance([f"u{i + 1}" for i in range(11)], [3] * 11, [(i, i) for i in range(11)])
    app = opened(loops, "Hamilton cycles")
    assert app.selectbox[0].options[:2] == ["u₁", "u₂"]
    assert any("has 11 components" in line.value for line in app.markdown)


@pytest.mark.parametrize(
    ("edges", "said"),
    [
        ([(0, 0), (0, 1), (1, 2), (0, 2)], ["paper's construction", "is Hamiltonian"]),
        ([(0, 0), (0, 1), (1, 2)], ["in 2 cycles of 3 and 6", "longest cycle:** 8 of 9"]),
    ],
)
def test_the_hamilton_tab_says_whether_one_cycle_can_do_it(edges, said):
    app = opened(instance(edges, [3, 3, 3]), "Hamilton cycles")
    answers = [line.value for line in app.markdown if " of 9 vertices" in line.value]
    assert all(words in answer for words, answer in zip(said, answers, strict=True))


@pytest.mark.parametrize(
    ("edges", "words"),
    [
        ([(0, 1)], "no part can be made stable"),
        ([(0, 1), (2, 2)], "Here that is 5 of 12 states"),
    ],
)
def test_control_theory_gets_this_instances_number(edges, words):
    app = opened(instance(edges, [3, 4, 5]), "Theorem")
    assert any(words in line.value for line in app.markdown)
