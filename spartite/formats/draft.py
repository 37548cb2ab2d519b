"""The graph as one file states it, and the one place where that becomes an instance."""

from array import array
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from spartite.errors import InputError
from spartite.formats.reading import Notice, NoticeKind, Reading, listing
from spartite.instance import (
    DEFAULT_GOAL,
    DEFAULT_SIZE,
    Edge,
    Instance,
    Position,
    make_instance,
    quoted,
)
from spartite.plurals import counted

WEIGHTS_IGNORED = "Edge weights were ignored."
_MAX_FANNED = 5_000_000
_MAX_NOTICES = 20
_T = TypeVar("_T")


@dataclass
class Draft:
    """Filled in by a reader. Classes missing from `sizes` or `positions` have none."""

    form: str
    names: list[str] = field(default_factory=list)
    sizes: dict[int, int] = field(default_factory=dict)
    positions: dict[int, Position] = field(default_factory=dict)
    ends: "array[int]" = field(default_factory=lambda: array("i"))  # Two for each edge listed.
    directed: bool = False
    title: str = ""
    seed: object = None
    goal: object = DEFAULT_GOAL
    attributes: list[dict[str, Any]] = field(default_factory=list)
    notices: tuple[Notice, ...] = ()
    fanned: int = 0
    is_matrix: bool = False
    is_certain: bool = False  # Headings or brackets leave no doubt that its cells are names.
    figure_block: dict[str, Any] | None = None
    other: "Draft | None" = None

    @property
    def listed(self) -> int:
        return len(self.ends) // 2

    def add_edge(self, i: int, j: int) -> None:
        self.ends.extend((i, j))

    def note(self, text: str, kind: NoticeKind = "liberty", line: int | None = None) -> None:
        notice = Notice(text, kind, line)
        if len(self.notices) >= _MAX_NOTICES:
            notice = Notice("Further liberties of these kinds were taken.")
        if notice not in self.notices:
            self.notices += (notice,)

    def skip(
        self, line: int, text: str, role: str = "a title", kind: NoticeKind = "skipped"
    ) -> None:
        self.note(f"was skipped as {role}: {quoted(text)}.", kind, line)

    def count(self, *kinds: NoticeKind) -> int:
        return sum(notice.kind in kinds for notice in self.notices)

    def renumber(self, moved: Sequence[int]) -> None:
        """Class i becomes class `moved[i]`."""
        self.ends = array("i", np.array(moved, np.intc)[np.asarray(self.ends)].tobytes())
        self.sizes = {moved[i]: size for i, size in self.sizes.items()}

    def reorder(self, names: list[str], now: Sequence[str] = ()) -> None:
        """Make `names` the classes. `now` is the present ones, if any are to be spelt otherwise."""
        index = {name: i for i, name in enumerate(names)}
        self.renumber([index.get(name, 0) for name in now or self.names])
        self.names = names

    def spend(self, count: int) -> None:
        """Count the edges made by joining sets, where a few words stand for many."""
        self.fanned += count
        if self.fanned > _MAX_FANNED:
            raise InputError(f"Sets, ranges or subgraphs make more than {_MAX_FANNED:,} edges.")

    def set_matrix(self, entries: NDArray[np.generic]) -> None:
        """Any entry other than 0 is an edge."""
        joined, self.is_matrix = entries != 0, True
        if (entries != joined).any():
            self.note("Every entry other than 0 was read as an edge; the values were not kept.")
        if not np.array_equal(joined, joined.T):
            i, j = divmod(int(np.argmax(joined & ~joined.T)), len(joined))
            a, b = quoted(self.names[i]), quoted(self.names[j])
            self.note(
                "Only one triangle was filled in, so the matrix was made symmetric."
                if is_triangular(joined)
                else f"The matrix is not symmetric (row {a} has {b}, but not the reverse), so it "
                "was made symmetric: an entry on either side is an edge."
            )
        self.ends = array("i", np.argwhere(np.triu(joined | joined.T)).astype(np.intc).tobytes())

    def edges(self) -> tuple[tuple[Edge, ...], list[Notice]]:
        """Each edge once and sorted, and what was merged to that end."""
        i, j = np.asarray(self.ends, np.int64).reshape(-1, 2).T
        count = len(self.names)
        arcs = _distinct(np.sort(2 * (np.minimum(i, j) * count + np.maximum(i, j)) + (i > j)))
        pairs = _distinct(arcs >> 1)
        merged = ["Arcs were made undirected."] if self.directed and len(pairs) else []
        if both_ways := len(arcs) - len(pairs):
            merged.append(f"Merged the two directions of {counted(both_ways, 'edge')}.")
        if repeats := self.listed - len(arcs):
            merged.append(f"Merged {counted(repeats, 'repeated edge')}.")
        classes = np.arange(count).astype(object)  # A million edges then share their integers.
        low, high = (classes[side].tolist() for side in np.divmod(pairs, count))
        return tuple(zip(low, high, strict=True)), [Notice(text) for text in merged]


def is_triangular(joined: NDArray[np.bool_]) -> bool:
    return not (np.triu(joined, 1).any() and np.tril(joined, -1).any())


def _distinct(ordered: NDArray[np.int64]) -> NDArray[np.int64]:
    return ordered[np.diff(ordered, prepend=-1) > 0]


def draft_of(instance: Instance, form: str) -> Draft:
    return Draft(
        form,
        list(instance.names),
        dict(enumerate(instance.sizes)),
        {i: position for i, position in enumerate(instance.positions) if position is not None},
        array("i", chain.from_iterable(instance.edges)),
        title=instance.title,
        seed=instance.seed,
        goal=instance.goal,
    )


def finish(draft: Draft) -> Reading:
    classes = range(len(draft.names))
    edges, merged = draft.edges()
    instance = make_instance(
        draft.names,
        [draft.sizes.get(i, DEFAULT_SIZE) for i in classes],
        (),  # Sorting a large matrix's edges again would take longer than reading them.
        [draft.positions.get(i) for i in classes],
        draft.seed,
        draft.title,
        draft.goal,
    )
    notices = (*draft.notices, *merged, *_size_notices(draft))
    return Reading(replace(instance, edges=edges), draft.form, notices, draft.figure_block)


def _size_notices(draft: Draft) -> Iterator[Notice]:
    if missing := [name for i, name in enumerate(draft.names) if i not in draft.sizes]:
        some = f"No size was given for {listing(missing)}, so {DEFAULT_SIZE} was used."
        none = f"No sizes were given, so every class has size {DEFAULT_SIZE}."
        yield Notice(some if draft.sizes else none, "no size")


def numbered_names(count: int) -> list[str]:
    """Names for classes that the file only counts, as the paper writes them."""
    return [f"u{number}" for number in range(1, count + 1)]


class LineError(InputError):
    def __init__(self, line: int, cause: str, is_past_limit: bool = False) -> None:
        super().__init__(f"Line {line}: {cause}")
        self.line, self.cause, self.is_past_limit = line, cause, is_past_limit


class TooManyClasses(InputError):
    def __init__(self, limit: int) -> None:
        super().__init__(f"There are more than {limit:,} classes, which is the limit.")


def placed(error: InputError, line: int | None) -> InputError:
    if line is None or isinstance(error, LineError):
        return error
    cause = str(error)
    cause = cause if cause[:2].isupper() else cause[0].lower() + cause[1:]
    return LineError(line, cause, isinstance(error, TooManyClasses))


@contextmanager
def at_line(line: int | None) -> Iterator[None]:
    """Add the line to any InputError raised inside."""
    try:
        yield
    except InputError as error:
        raise placed(error, line) from None


def attempt(read: Callable[..., _T], *arguments: object) -> _T | InputError:
    try:
        return read(*arguments)
    except InputError as error:
        return error


@contextmanager
def library_errors(what: str) -> Iterator[None]:
    """Other libraries' parsers raise all sorts of exceptions on a broken file."""
    try:
        yield
    except InputError:
        raise
    except RecursionError:
        raise InputError(f"The {what} is nested too deeply.") from None
    except Exception as error:
        cause = " ".join(str(error).split())[:160].rstrip(".") or type(error).__name__
        raise InputError(f"The {what} cannot be read: {cause}.") from None
