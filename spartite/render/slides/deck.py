"""Which steps of the story become slides."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from spartite.scene.text import shortened
from spartite.solver import Run
from spartite.story import STAGES, Stage, Story
from spartite.story.steps import Shares, Step, View

MOST_SLIDES = 120
_LONGEST_FOOTER = 60
_TITLES = {
    "most": "A largest 2-regular subgraph",
    "fewest": "A largest 2-regular subgraph in the fewest cycles",
    "longest": "A longest cycle",
}

# Told the share of the work that is done, from 0 to 1. If it raises, the export stops.
Progress = Callable[[float], object]


@dataclass(frozen=True)
class DeckOptions:
    last_only: bool = False  # Each stage's last step, and no other.
    motion: bool = False  # In a GIF, each step moves into the next.
    # Positions in the pyvis view, by the value of `View.by_cycle`.
    dragged: Mapping[bool, Shares] = field(default_factory=dict)


@dataclass(frozen=True)
class Slide:
    stage: Stage
    number: int  # Of the step within its stage, from 1, as in a link.
    count: int  # Of the stage's steps, shown or not.
    step: Step


class Deck:
    def __init__(self, run: Run, options: DeckOptions) -> None:
        self.run, self.options = run, options
        self.title = run.instance.title or _TITLES[run.instance.goal]
        self.footer = shortened(self.title, _LONGEST_FOOTER)
        story = Story(run, View(dragged=options.dragged.get(False, ())))
        self._stages = {stage: story.steps(stage.id) for stage in STAGES}

    @cached_property
    def slides(self) -> list[Slide]:
        counts = [len(steps) for steps in self._stages.values()]
        most = 1 if self.options.last_only else most_per_stage(counts, MOST_SLIDES)
        return [
            Slide(stage, k + 1, len(steps), steps[k])
            for stage, steps in self._stages.items()
            for k in key_steps([step.line for step in steps], most)
        ]

    @property
    def notice(self) -> str:
        """Empty unless the deck is condensed."""
        count = sum(map(len, self._stages.values()))
        if self.options.last_only or count == len(self.slides):
            return ""
        return f"Condensed to {len(self.slides)} of {count} steps"


def most_per_stage(counts: Sequence[int], most_in_all: int) -> int:
    """The longest that a stage may be, so that only the longest stages lose steps.

    >>> most_per_stage([1, 5, 40, 90], 50)
    22
    """
    lengths = range(max(counts), 0, -1)
    return next(n for n in lengths if sum(min(n, count) for count in counts) <= most_in_all)


def key_steps(lines: Sequence[int], most: int) -> list[int]:
    """The indices of at most `most` steps, given each step's line of pseudocode.

    The last step comes first, then the first, then those that reach another line, such as a
    splice. Where not all of a kind fit, they are taken at even distances.

    >>> key_steps([0, 1, 1, 1, 1, 2, 1, 1, 1, 3], 5)
    [0, 1, 5, 6, 9]
    """
    inner = range(1, len(lines) - 1)
    turns = [k for k in inner if lines[k] != lines[k - 1]]
    chosen: set[int] = set()
    for kind in ([len(lines) - 1], [0], turns, inner):
        chosen |= set(_spread([k for k in kind if k not in chosen], most - len(chosen)))
    return sorted(chosen)


def _spread(items: Sequence[int], most: int) -> Iterator[int]:
    count = min(most, len(items))
    return (items[(2 * k + 1) * len(items) // (2 * count)] for k in range(count))
