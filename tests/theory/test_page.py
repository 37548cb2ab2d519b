"""Every tab runs on the instances that have least to show."""

import pytest
from streamlit.testing.v1 import AppTest

from spartite.formats import link
from tests.browser.harness import ROOT
from tests.solver.reference import instance

BARE = {
    "no class": instance([], []),
    "no edge": instance([], [3, 0]),
    "no vertex": instance([(0, 1), (1, 2)], [0, 0, 0]),
    "too small for a cycle": instance([(0, 1)], [1, 5]),
}


@pytest.mark.parametrize("name", BARE)
@pytest.mark.parametrize("tab", ["Theorem", "Edge cone", "What if", "Hamilton cycles"])
def test_a_tab_has_something_to_say(tab, name):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=120).switch_page("pages/theory.py")
    app.query_params.update(g=link.encode(BARE[name]), tab=tab)
    app.run()
    assert not app.exception
    [shown] = [each for each in app.tabs if each.markdown or each.info]
    assert shown.label == tab
