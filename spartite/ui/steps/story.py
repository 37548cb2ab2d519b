"""The program that makes the player's script, as an outline and each stage; see worker.py."""

import importlib
from collections.abc import Sequence

from spartite.render.script import exercise_data, film_stories, stage_data, switched
from spartite.render.wire import Data, text_data
from spartite.scene.text import name_text, plain
from spartite.scene.theme import class_ink
from spartite.solver import Run, is_only_matching, rounding_seed
from spartite.story import Story, stage_named
from spartite.story.exercise import exercise_on
from spartite.story.result import result_sentence
from spartite.story.steps import Shares
from spartite.ui.worker import serve_calls

_latest: list[Story] = []  # Its stages share their layouts.


def outline_part(run: Run) -> Data:
    offers = {
        "another": not is_only_matching(run),
        "rounding": rounding_seed(run) is not None,
        "isRounded": bool(run.rounding_paths),
    }
    view, exercise = _story_of(run).view, exercise_on(run)
    return {
        "width": view.width,
        "height": view.height,
        "exercise": exercise and exercise_data(exercise),
        "offers": offers,
    }


def stage_part(run: Run, stage_id: str, dragged: Sequence[tuple[bool, Shares]]) -> Data:
    stage = stage_named(stage_id)
    return _with_result(stage_data(stage, film_stories(stage, _story_of(run), dict(dragged))), run)


def film_part(run: Run, stage_id: str, is_switched: bool) -> Data:
    """As `stage_part` with only the film on show, which takes half the time."""
    stage, story = stage_named(stage_id), _story_of(run)
    return _with_result(stage_data(stage, [switched(stage, story) if is_switched else story]), run)


def _with_result(stage: Data, run: Run) -> Data:
    """The sizes and the result must reach the screen together with the picture."""
    instance = run.instance
    classes = [
        {"name": name, "label": text_data(name_text(name)), "ink": class_ink(i), "size": size}
        for i, (name, size) in enumerate(zip(instance.names, instance.sizes, strict=True))
    ]
    return {"stage": stage, "classes": classes, "result": plain(result_sentence(run))}


def _story_of(run: Run) -> Story:
    if not _latest or _latest[0].run != run:
        _latest[:] = [Story(run)]
    return _latest[0]


if __name__ == "__main__":
    importlib.import_module("pyvis.network")  # It is slow to load, and nobody is waiting yet.
    serve_calls(outline_part, stage_part, film_part)
