"""The run as steps to watch: one module a stage, each turning events into scenes and sentences."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from spartite.errors import InputError
from spartite.instance import quoted
from spartite.scene.text import Text, say
from spartite.solver import Run
from spartite.story.context import Context
from spartite.story.stages import (
    bipartite,
    blowup,
    cycles,
    euler,
    matching,
    multigraph,
    rounding,
    skeleton,
)
from spartite.story.steps import Step, View


@dataclass(frozen=True)
class Stage:
    id: str
    title: str
    pseudocode: tuple[Text, ...]  # Two leading spaces indent a line by one level.
    steps: Callable[[Context], Iterator[Step]]


STAGES = (
    Stage("skeleton", "Skeleton", skeleton.PSEUDOCODE, skeleton.steps),
    Stage("blowup", "Blow-up", blowup.PSEUDOCODE, blowup.steps),
    Stage("bipartite", "Bipartite", bipartite.PSEUDOCODE, bipartite.steps),
    Stage("matching", "Matching", matching.PSEUDOCODE, matching.steps),
    Stage("rounding", "Rounding", rounding.PSEUDOCODE, rounding.steps),
    Stage("multigraph", "Multigraph", multigraph.PSEUDOCODE, multigraph.steps),
    Stage("euler", "Euler circuit", euler.PSEUDOCODE, euler.steps),
    Stage("cycles", "Cycles", cycles.PSEUDOCODE, cycles.steps),
)


def stage_named(stage_id: str) -> Stage:
    for stage in STAGES:
        if stage.id == stage_id:
            return stage
    valid = ", ".join(stage.id for stage in STAGES)
    raise InputError(f"There is no stage {quoted(stage_id)}. The stages are {valid}.")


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
