"""What Draw is sent when the solver runs out of time."""

import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from spartite.examples import load_example
from spartite.solver import construct
from spartite.ui import visit
from spartite.ui.draw.answer import count_data

HUB = load_example("shared-hub")  # Its bound is 5 and its answer 3.


def test_past_the_time_limit_both_bounds_are_given_and_no_maximum():
    answer = count_data(replace(construct(HUB), upper_bound=5))
    assert answer["headline"] + answer["detail"] == "At least 3 of 5 vertices, and at most 5"
    assert answer["aside"] == "Time limit of 5 s reached"
    assert "the maximum is not known" in "".join(span["text"] for span in answer["reason"])


def test_only_exact_runs_are_kept_for_other_visitors(monkeypatch):
    exact = construct(HUB)
    runs = iter([replace(exact, upper_bound=5), exact])
    monkeypatch.setattr(visit, "construct", lambda *_, **__: next(runs))
    problem = visit.problem_of(replace(HUB, seed=271828))
    assert [visit.shared_run(problem).is_exact for _ in range(3)] == [False, True, True]


def test_a_visitors_requests_share_one_search_even_if_it_is_cut_short(monkeypatch):
    exact = construct(HUB)
    bounds = iter([5])

    def cut_short(problem, **_):
        time.sleep(0.05)  # So that the two requests overlap.
        return replace(exact, instance=problem, upper_bound=next(bounds))

    monkeypatch.setattr(visit, "construct", cut_short)
    mine = visit.Visit(visit.Version(replace(HUB, seed=314159)))
    with ThreadPoolExecutor(2) as pool:
        assert [run.upper_bound for run in pool.map(mine.run_on, [mine.instance] * 3)] == [5] * 3
