"""What a stage tells the player, the figures and the slides about itself."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

from spartite.instance import Goal
from spartite.scene.text import Text
from spartite.story.context import Context
from spartite.story.steps import Step


@dataclass(frozen=True, kw_only=True)
class Stage:
    number: int  # Its place in the story.
    id: str
    title: str
    pseudocode: tuple[Text, ...]  # Two leading spaces indent a line by one level.
    steps: Callable[[Context], Iterator[Step]]
    # For captions: what the last step shows, and what the others do if that differs.
    subject: Text
    under_way: Text = ()
    # The field of `View` with which the viewer can switch to a second picture.
    switch: Literal["matrices", "by_cycle"] | None = None
    # Whether the step of this number, from 1, shows B, which needs a wide and tall panel.
    shows_b: Callable[[int | None], bool] = lambda step: False
    # The lines of pseudocode that a goal adds to the paper's.
    beyond: Callable[[Goal], tuple[Text, ...]] = lambda goal: ()

    def lines(self, goal: Goal) -> tuple[Text, ...]:
        return self.pseudocode + self.beyond(goal)
