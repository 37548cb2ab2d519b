"""What a story is made of."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from spartite.scene.shapes import Scene
from spartite.scene.text import Text

# Positions, each as a share of a panel's width and height.
Shares = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class View:
    """How a story is drawn. Type keeps its size in any frame, so a small frame shows less detail.

    `dragged` is empty, or has every dot of the pyvis view, class by class.
    """

    width: float = 940.0
    height: float = 450.0
    matrices: bool = False  # Z and Ẑ below S and B.
    companion: bool = True  # M beside K_y.
    by_cycle: bool = False  # Each cycle as a ring.
    dragged: Shares = ()
    visits: bool = True  # Without τ(j), the names have more room.


@dataclass(frozen=True)
class Invariant:
    statement: Text
    holds: bool | None  # None for a running count, which cannot fail.


@dataclass(frozen=True)
class Question:
    """Asked before its step is shown. The answer is a number, or a set of `choices` by index."""

    prompt: Text
    answer: int | frozenset[int]
    explanation: Text
    choices: tuple[Text, ...] = ()
    scene: Scene | None = None  # Shown with it, in place of the step before.


@dataclass(frozen=True)
class Note:
    """A sentence below the picture.

    It says what is `condensed`, how `host` edges are shown, or which wish of the view is `unmet`.
    """

    text: str
    kind: Literal["condensed", "host", "unmet"] = "condensed"


Notes = tuple[Note, ...]


def notes(*parts: str | Note | Notes | None) -> Notes:
    """All the parts in one tuple. A plain sentence says what is condensed."""
    found: list[Note] = []
    for part in filter(None, parts):
        found += (
            part if isinstance(part, tuple) else [Note(part) if isinstance(part, str) else part]
        )
    return tuple(found)


def in_words(several: Iterable[Note]) -> str:
    return " ".join(note.text for note in several)


@dataclass(frozen=True)
class Step:
    scene: Scene
    sentence: Text
    line: int  # Of the stage's pseudocode, from 0.
    invariants: tuple[Invariant, ...]
    notes: Notes = ()
    question: Question | None = None
    subject: Text = ()  # For a caption, if the picture shows more than its stage's `subject`.
    under_way: Text = ()  # Likewise, if the step does something else than its stage's `under_way`.

    @property
    def note(self) -> str:
        return in_words(self.notes)
