"""The whole story as JSON for the player; frontend/player/types.js describes the result."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from spartite.render.network import panel_data
from spartite.render.wire import Data, Primitive, primitives, scene_data, shape_data, text_data
from spartite.solver import Run
from spartite.story import STAGES, Stage, Story
from spartite.story.exercise import Exercise, exercise_on
from spartite.story.steps import Question, Shares, Step, View

DRAGGED_STAGE = "cycles"  # No other depends on where dots are dragged.
# The player's style sheets, within frontend/.
PLAYER_CSS = (
    "picture/picture.css",
    "buttons.css",
    "player/player.css",
    "player/controls.css",
    "player/popovers.css",
    "player/presenter.css",
)


def script_data(run: Run, dragged: Mapping[bool, Shares] | None = None) -> Data:
    story, exercise = Story(run), exercise_on(run)
    return {
        "width": story.view.width,
        "height": story.view.height,
        "stages": [stage_data(s, film_stories(s, story, dragged or {})) for s in STAGES],
        "exercise": exercise and exercise_data(exercise),
    }


def film_stories(stage: Stage, story: Story, dragged: Mapping[bool, Shares]) -> list[Story]:
    """One for each film of the stage. There is a second if its switch changes the picture.

    `dragged` has the positions in the pyvis view, by the value of `View.by_cycle`.
    """
    stories = [story]
    if stage.switch:
        other = switched(stage, story)
        if other.steps(stage.id)[-1].scene != story.steps(stage.id)[-1].scene:
            stories.append(other)
    for by_cycle, shares in dragged.items():
        if shares and stage.id == DRAGGED_STAGE and by_cycle < len(stories):
            stories[by_cycle] = Story(story.run, View(by_cycle=by_cycle, dragged=shares))
    return stories


def switched(stage: Stage, story: Story) -> Story:
    change: Data = {stage.switch: True} if stage.switch else {}
    return Story(story.run, replace(story.view, **change))


def stage_data(stage: Stage, stories: Sequence[Story]) -> Data:
    """With a film for each of the stories."""
    return {
        "id": stage.id,
        "title": stage.title,
        "pseudocode": [text_data(line) for line in stage.lines(stories[0].run.instance.goal)],
        "steps": [_step_data(step) for step in stories[0].steps(stage.id)],
        "films": [_film(story.steps(stage.id)) for story in stories],
    }


def _step_data(step: Step) -> Data:
    return {
        "sentence": text_data(step.sentence),
        "line": step.line,
        "invariants": [
            {"statement": text_data(fact.statement), "holds": fact.holds}
            for fact in step.invariants
        ],
        "question": step.question and _question_data(step.question),
    }


def _question_data(question: Question) -> Data:
    answer = question.answer
    return {
        "prompt": text_data(question.prompt),
        "answer": answer if isinstance(answer, int) else sorted(answer),
        "explanation": text_data(question.explanation),
        "choices": [text_data(choice) for choice in question.choices],
        "scene": question.scene and scene_data(question.scene),
    }


def _film(steps: Sequence[Step]) -> Data:
    """A stage's pictures, each as its changes from the one before."""
    frames = []
    before: dict[str, Primitive] = {}
    for step in steps:
        now = {shape.id: shape for shape in primitives(step.scene.shapes)}
        changed = (s for key, s in now.items() if (old := before.get(key)) is not s and old != s)
        gone = [key for key in before if key not in now]
        frames.append({"put": [shape_data(s) for s in changed], "drop": gone, "note": step.note})
        before = now
    return {"frames": frames} | panel_data(steps[-1].scene)


def exercise_data(exercise: Exercise) -> Data:
    return {
        "scene": scene_data(exercise.scene),
        "names": [text_data(name) for name in exercise.names],
        "arcs": [
            {
                "ends": arc.edge,
                "curve": shape_data(arc.curve),
                "label": arc.label and shape_data(arc.label),
            }
            for arc in exercise.arcs
        ],
    }
