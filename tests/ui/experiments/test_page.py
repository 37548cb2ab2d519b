import threading

import pytest
from streamlit.testing.v1 import AppTest

from spartite.formats import link
from spartite.ui.experiments import job, results
from tests.browser.harness import ROOT
from tests.solver.reference import instance


def opened(**query):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=120)
    app.switch_page("pages/experiments.py").query_params.update(query)
    return app.run()


def test_the_page_announces_the_compile_and_does_not_wait_for_it(monkeypatch):
    compiled = threading.Event()
    monkeypatch.setattr(job, "run_study", lambda *_: compiled.wait())
    monkeypatch.setattr(results, "is_compiled", compiled.is_set)
    try:
        app = opened(example="tour")
        assert "it is compiled" in app.get("progress")[0].proto.text
        assert "Stop" in [button.label for button in app.button]
    finally:
        compiled.set()


def test_a_link_with_bad_input_opens_on_its_refusal_and_starts_nothing():
    app = opened(example="tour", p="1.5")
    assert "between 0 and 1" in app.error[0].value
    assert app.text_input[0].value == "1.5"
    assert app.session_state["visit"].page_states["Experiments"].job is None


@pytest.mark.parametrize("size", [2_000, 1_000_000])
def test_a_drawing_that_is_too_large_is_no_error_until_it_is_run(size):
    app = opened(g=link.encode(instance([(0, 1)], [size, size])))
    assert not app.error
    assert all(words in app.info[0].value for words in ("limit", "sizes on Draw", "plots"))
    next(button for button in app.button if button.label == "Run").click().run()
    assert "limit" in app.error[0].value
