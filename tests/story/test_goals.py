"""What the story, the captions, the slides and the command say under each goal."""

import json
import random
from collections import Counter
from dataclasses import replace

import networkx as nx
import pytest

from spartite.cli import main
from spartite.examples import load_example
from spartite.render.script import script_data
from spartite.scene.text import plain
from spartite.solver import construct, pursue
from spartite.solver.deadline import Deadline
from spartite.story import Story
from spartite.story.hint import goal_hint
from spartite.story.joining import component_inks, joining_states
from spartite.story.result import caption_sentence, closing_sentence, reason_sentence
from tests.solver.reference import goals_by_brute_force, instance, random_instances
from tests.story.test_invariants import labels, numbers_in

PETERSEN = instance(nx.petersen_graph().edges, [1] * 10)
TOUR = load_example("tour")
SEVERAL = [
    problem
    for problem in random_instances(70, range(3, 6), [1, 2, 3, 3, 4], degree=2.8)
    if len(construct(problem).circuits) > 1
]


def run_for(problem, goal):
    return construct(replace(problem, goal=goal))


def steps_beyond(problem, goal):
    """From the paper's last step of the stage on."""
    paper = Story(construct(replace(problem, goal="most"))).steps("rounding")
    return Story(run_for(problem, goal)).steps("rounding")[len(paper) - 1 :]


def counts_on_screen(step):
    shown = {edge: numbers_in(text)[0] for edge, text in labels(step, r"u\d+-\d+:c").items()}
    return {edge: count for edge, count in shown.items() if count}


def components_on_screen(step):
    return nx.number_connected_components(nx.Graph(list(counts_on_screen(step))))


@pytest.mark.parametrize("goal", ["fewest", "longest"])
@pytest.mark.parametrize("problem", [*SEVERAL, PETERSEN])
def test_the_counts_on_screen_stay_feasible_and_end_at_the_true_answer(problem, goal):
    order, fewest, longest = goals_by_brute_force(problem)
    steps = steps_beyond(problem, goal)[1:]
    for step in steps:
        degrees = Counter()
        for (i, j), count in counts_on_screen(step).items():
            degrees.update({i: count})
            degrees.update({j: count})
        assert all(d % 2 == 0 and d <= 2 * problem.sizes[i] for i, d in degrees.items())
        assert numbers_in(plain(step.invariants[-1].statement)) == [components_on_screen(step)]
        assert goal == "longest" or degrees.total() == 2 * order
    ending = components_on_screen(step), degrees.total() // 2
    assert ending == ((fewest, order) if goal == "fewest" else (1, longest))
    (question,) = [step.question for step in steps if step.question]
    assert question.answer == (fewest if goal == "fewest" else longest)


def test_each_exchange_is_shown_and_then_made_and_the_components_fall():
    steps = steps_beyond(load_example("one-cycle"), "fewest")
    assert [components_on_screen(step) for step in steps] == [3, 3, 3, 2, 2, 1, 1]
    changes = [
        {edge: text for edge, text in labels(step, r"u\d+-\d+:c").items() if not text.isdigit()}
        for step in steps
    ]
    assert changes[2] == {(0, 1): "6−1", (2, 3): "6−1", (0, 2): "0+1", (1, 3): "0+1"}
    assert changes[4] == {(2, 3): "5−2", (3, 4): "0+2"}
    assert "2-opt" in plain(steps[2].sentence) and "Substitute" in plain(steps[4].sentence)
    for step in steps[1:]:
        assert labels(step, "title:left")[()].startswith("beyond the paper")
    assert {s.ink for step in steps for s in step.scene.shapes if s.role == "node"} == {"ink"}


@pytest.mark.parametrize(
    ("problem", "goal", "words"),
    [
        (instance([(0, 0), (0, 1), (1, 2), (2, 2)], [3, 3, 3]), "fewest", "Reserve c = 2 on"),
        (
            instance([(0, 0), (0, 1), (0, 3), (1, 2), (1, 3), (2, 2)], [2] * 4),
            "fewest",
            "Reserve c = 1 on",
        ),
        (
            instance([(0, 1), (0, 2), (0, 3), (1, 1), (2, 2)], [3, 3, 3, 2]),
            "fewest",
            "to link every branch",
        ),
        (PETERSEN, "fewest", "rests on a complete search"),
        (instance([(0, 0), (1, 1)], [3, 4]), "longest", "keep the longest"),
        (
            instance([(i, j) for i in range(12) for j in range(i, 12)], [3] * 12),
            "fewest",
            "further",
        ),
        (instance([(0, 0)], [3]), "fewest", "there is only one"),
    ],
)
def test_a_step_names_each_means(problem, goal, words):
    assert any(words in plain(step.sentence) for step in steps_beyond(problem, goal))


@pytest.mark.parametrize("goal", ["fewest", "longest"])
def test_a_goal_leaves_the_papers_steps_and_questions_as_they_are(goal):
    paper, beyond = Story(construct(TOUR)), Story(run_for(TOUR, goal))
    for stage in ("skeleton", "blowup", "bipartite", "matching", "rounding"):
        for ours, theirs in zip(paper.steps(stage), beyond.steps(stage), strict=False):
            assert ours.sentence == theirs.sentence
            assert (ours.question and ours.question.answer) == (
                theirs.question and theirs.question.answer
            )


def test_the_edge_that_rules_out_one_cycle_is_labelled():
    last = steps_beyond(TOUR, "fewest")[-1]
    assert labels(last, ".*:barred") == {(1, 3): "always 0"}


def test_a_component_keeps_its_ink_even_when_inks_must_repeat():
    pairs = [(i, j) for i in range(24) for j in {i, i | 1}]
    states = joining_states(run_for(instance(pairs, [3] * 24), "fewest"))
    inks = component_inks(states)
    for k in range(len(states) - 2):
        touched = {i for edge, _ in states[k].items() ^ states[k + 1].items() for i in edge}
        assert all(inks[k + 1][i] == ink for i, ink in inks[k].items() if i not in touched)


def test_the_pseudocode_grows_only_under_a_goal():
    stages = [script_data(run_for(TOUR, goal))["stages"][4] for goal in ("most", "longest")]
    assert ["beyond the paper" in json.dumps(stage["pseudocode"]) for stage in stages] == [0, 1]


def test_a_crowded_skeleton_draws_the_edges_that_its_exchanges_use():
    chance = random.Random(1)
    edges = [(i, j) for i in range(90) for j in range(i, 90) if chance.random() < 0.5]
    run = run_for(instance(edges, [3] * 90), "fewest")
    steps = Story(run).steps("rounding")
    assert len(run.moves) > len(steps) and "Only" in steps[-1].note


@pytest.mark.parametrize(
    ("goal", "caption", "closing"),
    [
        ("most", "subgraph of Kₓ covers 16 of 19 vertices, in 2 cycles of 6 and 10.", "cover more"),
        ("fewest", "in 2 cycles of 6 and 10; none has fewer cycles.", "cover more"),
        ("longest", "A longest cycle of Kₓ covers 15 of 19 vertices.", "No single cycle is longer"),
    ],
)
def test_captions_claim_only_what_the_goal_proves(goal, caption, closing):
    run = run_for(TOUR, goal)
    assert plain(caption_sentence(run)).endswith(caption)
    assert closing in plain(closing_sentence(run))


@pytest.mark.parametrize("goal", ["fewest", "longest"])
def test_an_answer_cut_short_says_so_everywhere(goal):
    run = pursue(construct(PETERSEN), goal, Deadline.after(0))
    steps = Story(run).steps("rounding")
    assert "best counts found in the time" in plain(steps[-1].sentence)
    assert not any(step.question or step.subject for step in steps[-2:])
    assert "ran out of time" in plain(reason_sentence(run))
    assert "Time ran out" in plain(closing_sentence(run))
    assert ("fewer may do" if goal == "fewest" else "at least") in plain(caption_sentence(run))
    assert plain(goal_hint(run.largest, time_limit=0).line) == "Fewer cycles may do it"


@pytest.mark.parametrize(
    ("problem", "line", "reason"),
    [
        (load_example("paper-study-56"), "One cycle can do it", ""),
        (load_example("paper-bipartite"), "One cycle can do it", "Hamiltonian"),
        (TOUR, "Two cycles are needed; the longest has 15", "No largest subgraph can use u₂u₄"),
        (PETERSEN, "Two cycles are needed; the longest has 9", "Both rest on a complete search"),
    ],
)
def test_the_hint_gives_the_answer_and_what_it_rests_on(problem, line, reason):
    hint = goal_hint(construct(problem))
    assert plain(hint.line) == line and reason in plain(hint.reason)


def test_the_goal_reaches_every_command(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    source = ["--example", "tour", "--goal", "longest"]
    assert main(["solve", *source]) == 0
    assert capsys.readouterr().out.startswith("15 of 19 vertices, in one cycle.\n")
    assert main(["figure", *source, "--stage", "cycles", "--out", "f.svg"]) == 0
    assert main(["figure", *source, "--stage", "rounding:7", "--caption", "--out", "g.svg"]) == 0
    caption = " ".join(capsys.readouterr().out.split())
    assert "Joining the components" in caption and "A longest cycle of $K_x$ covers 15" in caption
    assert main(["solve", "f.svg", "--json"]) == 0
    assert json.loads(capsys.readouterr().out.splitlines()[-1])["cycle_lengths"] == [15]
    assert main(["slides", *source, "--last-steps", "--out", "s.tex"]) == 0
    assert "No single cycle is longer" in (tmp_path / "s.tex").read_text("utf-8")
