"""The player's script, in the parts that the browser asks for: an outline, and each stage."""

from collections.abc import Mapping

from spartite.render.script import _exercise_data, _stage_data, with_dragged
from spartite.render.wire import Data, text_data
from spartite.scene.text import name_text, plain
from spartite.scene.theme import class_ink
from spartite.solver import Run, is_only_matching, rounding_seed
from spartite.story import Story, stage_named
from spartite.story.exercise import exercise_on
from spartite.story.result import result_sentence
from spartite.story.steps import Shares

DRAGGED_STAGE = "cycles"

_latest: list[Story] = []  # Its stages share their layouts.


def outline_data(run: Run) -> Data:
    offers = {
        "another": not is_only_matching(run),
        "rounding": rounding_seed(run) is not None,
        "isRounded": bool(run.rounding_paths),
    }
    view, exercise = _story_of(run).view, exercise_on(run)
    return {
        "width": view.width,
        "height": view.height,
        "exercise": exercise and _exercise_data(exercise),
        "offers": offers,
    }


def stage_data(run: Run, stage_id: str, dragged: Mapping[bool, Shares]) -> Data:
    """With the sizes and the result, which must reach the screen together with the picture."""
    instance = run.instance
    classes = [
        {"name": name, "label": text_data(name_text(name)), "ink": class_ink(i), "size": size}
        for i, (name, size) in enumerate(zip(instance.names, instance.sizes, strict=True))
    ]
    stage = _stage_data(stage_named(stage_id), _story_of(run))
    if dragged:
        [stage] = with_dragged({"stages": [stage]}, run, dragged)["stages"]
    return {"stage": stage, "classes": classes, "result": plain(result_sentence(run))}


def _story_of(run: Run) -> Story:
    if not _latest or _latest[0].run != run:
        _latest[:] = [Story(run)]
    return _latest[0]
