"""The whole story as JSON for the player; frontend/player/types.js describes the result."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from spartite.render.network import network_data
from spartite.render.wire import (
    Data,
    Primitive,
    primitives,
    rect_data,
    scene_data,
    shape_data,
    text_data,
)
from spartite.solver import Run
from spartite.story import STAGES, Stage, Story
from spartite.story.exercise import Exercise, exercise_on
from spartite.story.steps import Question, Shares, Step, View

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
    """`dragged` has the positions in the pyvis view, by the value of `View.by_cycle`."""
    story, exercise = Story(run), exercise_on(run)
    script = {
        "width": story.view.width,
        "height": story.view.height,
        "stages": [stage_data(stage, story) for stage in STAGES],
        "exercise": exercise and exercise_data(exercise),
    }
    return with_dragged(script, run, dragged or {})


def with_dragged(script: Data, run: Run, dragged: Mapping[bool, Shares]) -> Data:
    """The script with the cycles drawn again; no other stage depends on the dragging."""
    last = next(stage for stage in script["stages"] if stage["id"] == "cycles")
    films = list(last["films"])
    for by_cycle, shares in dragged.items():
        if shares and by_cycle < len(films):
            story = Story(run, View(by_cycle=by_cycle, dragged=shares))
            films[by_cycle] = _film(story.steps(last["id"]))
    stages = [last | {"films": films} if stage is last else stage for stage in script["stages"]]
    return script | {"stages": stages}


def stage_data(stage: Stage, story: Story) -> Data:
    """With a second film, if the stage's switch changes the picture."""
    data = one_film_data(stage, story)
    if stage.switch:
        others = switched(stage, story).steps(stage.id)
        if others[-1].scene != story.steps(stage.id)[-1].scene:
            data["films"].append(_film(others))
    return data


def switched(stage: Stage, story: Story) -> Story:
    change: Data = {stage.switch: True} if stage.switch else {}
    return Story(story.run, replace(story.view, **change))


def one_film_data(stage: Stage, story: Story) -> Data:
    steps = story.steps(stage.id)
    return {
        "id": stage.id,
        "title": stage.title,
        "pseudocode": [text_data(line) for line in stage.lines(story.run.instance.goal)],
        "steps": [_step_data(step) for step in steps],
        "films": [_film(steps)],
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
    last = steps[-1].scene
    panel = last.network and rect_data(last.network)
    return {"frames": frames, "panel": panel, "network": network_data(last)}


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
