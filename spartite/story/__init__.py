"""The run as steps to watch: one module a stage, each turning events into scenes and sentences."""

import importlib
import pkgutil

from spartite.instance import check_choice
from spartite.scene.text import say
from spartite.solver import Run
from spartite.story import stages
from spartite.story.context import Context
from spartite.story.stage import Stage
from spartite.story.steps import Step, View


def _all_stages() -> tuple[Stage, ...]:
    """The `STAGE` of each module in stages/, so that a new stage is one new file."""
    modules = pkgutil.iter_modules(stages.__path__, f"{stages.__name__}.")
    found: list[Stage] = [importlib.import_module(module.name).STAGE for module in modules]
    return tuple(sorted(found, key=lambda stage: stage.number))


STAGES = _all_stages()


def stage_named(stage_id: str) -> Stage:
    by_id = {stage.id: stage for stage in STAGES}
    check_choice(stage_id, by_id, "stage")
    return by_id[stage_id]


class Story:
    """Tells each stage on request. How many steps a stage has does not depend on the view."""

    def __init__(self, run: Run, view: View | None = None) -> None:
        self.run, self.view = run, view or View()
        self._context = Context(run, self.view)
        self._told: dict[str, tuple[Step, ...]] = {}

    def steps(self, stage_id: str) -> tuple[Step, ...]:
        """At least one."""
        if stage_id not in self._told:
            stage = stage_named(stage_id)
            if self.run.instance.class_count:
                self._told[stage_id] = tuple(stage.steps(self._context))
            else:
                sentence = say("The skeleton is empty. Draw a class or two, or open an example.")
                self._told[stage_id] = (Step(self._context.scene([]), sentence, 0, ()),)
        return self._told[stage_id]
