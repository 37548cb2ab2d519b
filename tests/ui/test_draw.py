"""What Draw is sent when the solver runs out of time."""

from dataclasses import replace

from spartite.examples import load_example
from spartite.solver import construct
from spartite.ui import state
from spartite.ui.draw.page import answer_data

HUB = load_example("shared-hub")  # Its bound is 5 and its answer 3.


def test_past_the_time_limit_both_bounds_are_given_and_no_maximum():
    answer = answer_data(replace(construct(HUB), upper_bound=5))
    assert answer["headline"] + answer["detail"] == "At least 3 of 5 vertices, and at most 5"
    assert answer["aside"] == "Time limit of 5 s reached"
    assert "the maximum is not known" in "".join(span["text"] for span in answer["reason"])


def test_only_exact_runs_are_kept_for_other_visitors(monkeypatch):
    exact = construct(HUB)
    runs = iter([replace(exact, upper_bound=5), exact])
    monkeypatch.setattr(state, "construct", lambda *_, **__: next(runs))
    problem = state.problem_of(replace(HUB, seed=271828))
    assert [state.shared_run(problem).is_exact for _ in range(3)] == [False, True, True]
