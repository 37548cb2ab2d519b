"""Which steps a deck holds, and the player's script cut down to them."""

import doctest

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spartite.render.script import script_data
from spartite.render.slides import deck as deck_module
from spartite.render.slides.deck import MOST_SLIDES, Deck, DeckOptions, key_steps
from spartite.render.slides.web import deck_script
from spartite.story import STAGES, Story
from tests.slides.cases import example, long_story


def all_steps(run):
    story = Story(run)
    return {stage.id: story.steps(stage.id) for stage in STAGES}


def developed(film):
    """Every picture of a film, with its shapes in the order in which the player holds them."""
    shapes = {}
    for frame in film["frames"]:
        for key in frame["drop"]:
            shapes.pop(key, None)
        shapes |= {shape["id"]: shape for shape in frame["put"]}
        yield list(shapes.values()), frame["note"]


def test_examples_in_docstrings():
    failed, tried = doctest.testmod(deck_module)
    assert tried and not failed


def test_a_deck_holds_every_step_or_each_last_one():
    run = example("tour")
    stages = all_steps(run).values()
    whole, brief = Deck(run, DeckOptions()), Deck(run, DeckOptions(last_only=True))
    assert [slide.step for slide in whole.slides] == [step for steps in stages for step in steps]
    assert [slide.step for slide in brief.slides] == [steps[-1] for steps in stages]
    assert whole.notice == brief.notice == ""


def test_a_long_deck_is_condensed_and_says_so():
    stages, deck = all_steps(long_story()), Deck(long_story(), DeckOptions())
    count = sum(map(len, stages.values()))
    assert MOST_SLIDES - len(STAGES) < len(deck.slides) <= MOST_SLIDES < count
    assert deck.notice == f"Condensed to {len(deck.slides)} of {count} steps"
    for stage_id, steps in stages.items():
        shown = [slide for slide in deck.slides if slide.stage.id == stage_id]
        assert (shown[0].number, shown[-1].number) == (1, len(steps))
        assert all(slide.step == steps[slide.number - 1] for slide in shown)
        assert len(shown) >= min(len(steps), MOST_SLIDES // len(STAGES))


@settings(derandomize=True, database=None, deadline=None)
@given(st.lists(st.integers(0, 2), min_size=1, max_size=60), st.integers(1, 70))
def test_key_steps_fill_the_room_with_the_ends_and_the_turns_first(lines, most):
    chosen = key_steps(lines, most)
    assert chosen == sorted(set(chosen)) and len(chosen) == min(most, len(lines))
    assert chosen[-1] == len(lines) - 1
    turns = {0, len(lines) - 1, *(k for k in range(1, len(lines)) if lines[k] != lines[k - 1])}
    assert turns <= set(chosen) or set(chosen) <= turns


@pytest.mark.parametrize(
    ("run", "options"),
    [(long_story, DeckOptions()), (lambda: example("tour"), DeckOptions(last_only=True))],
)
def test_a_cut_script_shows_the_same_pictures_as_the_whole_one(run, options):
    deck = Deck(run(), options)
    for cut, whole in zip(deck_script(deck)["stages"], script_data(run())["stages"], strict=True):
        kept = [slide.number - 1 for slide in deck.slides if slide.stage.id == cut["id"]]
        for k, step in zip(kept, cut["steps"], strict=True):
            assert step["sentence"] == whole["steps"][k]["sentence"]
            follows_on = k == 0 or k - 1 in kept
            assert step["question"] == (whole["steps"][k]["question"] if follows_on else None)
        for cut_film, film in zip(cut["films"], whole["films"], strict=True):
            pictures = list(developed(film))
            assert list(developed(cut_film)) == [pictures[k] for k in kept]


def test_a_whole_deck_has_the_script_of_the_app():
    run = example("half-point")
    for ours, theirs in zip(
        deck_script(Deck(run, DeckOptions()))["stages"], script_data(run)["stages"], strict=True
    ):
        assert ours["steps"] == theirs["steps"]
        assert list(developed(ours["films"][-1])) == list(developed(theirs["films"][-1]))
