"""The graph as one file states it, and the one place where that becomes an instance."""

from array import array
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from spartite.errors import InputError, attempt
from spartite.formats.numbers import number
from spartite.formats.reading import Notice, Reading
from spartite.formats.words import by_number, too_many_classes
from spartite.instance import DEFAULT_SIZE, Instance, checked_name, listing, make_instance, quoted
from spartite.plurals import counted

WEIGHTS_IGNORED = "Edge weights were ignored."
_MAX_FANNED = 5_000_000
_MAX_NOTICES = 20


class Doubt(IntEnum):
    """What counts against a reading. Of several, the one with the least in all is taken."""

    NONE = 0
    GUESS = 1  # It is unusual, but it happens.
    SKIP = 2  # A line was passed over. A reading within this of the best is offered too.
    STRAIN = 3  # Something is read, but was likely meant otherwise.


@dataclass
class Draft:
    """Filled in by a reader. Classes missing from `sizes` or `positions` have none."""

    form: str
    names: list[str] = field(default_factory=list)
    sizes: dict[int, int] = field(default_factory=dict)
    positions: dict[int, tuple[float, float]] = field(default_factory=dict)
    ends: "array[int]" = field(default_factory=lambda: array("i"))  # Two for each edge listed.
    directed: bool = False
    title: str = ""
    seed: object = None
    goal: object = Instance.goal
    attributes: list[dict[str, Any]] = field(default_factory=list)
    notices: tuple[Notice, ...] = ()
    doubt: int = 0
    fanned: int = 0
    is_matrix: bool = False
    is_certain: bool = False  # Headings or brackets leave no doubt that its cells are names.
    figure_block: dict[str, Any] | None = None

    @property
    def listed(self) -> int:
        return len(self.ends) // 2

    def note(self, text: str, doubt: Doubt = Doubt.NONE, line: int | None = None) -> None:
        notice = Notice(text, line=line)
        if len(self.notices) >= _MAX_NOTICES:
            notice = Notice("Further liberties of these kinds were taken.")
        if notice not in self.notices:
            self.notices, self.doubt = (*self.notices, notice), self.doubt + doubt

    def skip(self, line: int, text: str, role: str = "a title") -> None:
        self.note(f"was skipped as {role}: {quoted(text)}.", Doubt.SKIP, line)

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
                f"The matrix is not symmetric (row {a} has {b}, but not the reverse), so it was "
                "made symmetric: an entry on either side is an edge."
                if np.triu(joined, 1).any() and np.tril(joined, -1).any()
                else "Only one triangle was filled in, so the matrix was made symmetric."
            )
        self.ends = array("i", np.argwhere(np.triu(joined | joined.T)).astype(np.intc).tobytes())

    def edges(self) -> tuple[tuple[tuple[int, int], ...], list[Notice]]:
        """Each edge once and sorted, and what was merged to that end."""
        i, j = np.asarray(self.ends, np.int64).reshape(-1, 2).T
        count = len(self.names)
        arcs = np.sort(2 * (np.minimum(i, j) * count + np.maximum(i, j)) + (i > j))
        arcs = arcs[np.diff(arcs, prepend=-1) > 0]  # np.unique takes many times as long.
        pairs = arcs[np.diff(arcs >> 1, prepend=-1) > 0] >> 1
        merged = ["Arcs were made undirected."] if self.directed and len(pairs) else []
        if both_ways := len(arcs) - len(pairs):
            merged.append(f"Merged the two directions of {counted(both_ways, 'edge')}.")
        if repeats := self.listed - len(arcs):
            merged.append(f"Merged {counted(repeats, 'repeated edge')}.")
        classes = np.arange(count).astype(object)  # A million edges then share their integers.
        low, high = (classes[side].tolist() for side in np.divmod(pairs, count))
        return tuple(zip(low, high, strict=True)), [Notice(text) for text in merged]


@dataclass
class Collector(Draft):
    """A draft whose edges are given by name, in any order."""

    form: str = "an edge list"
    max_classes: int = 0
    seen: dict[str, int] = field(default_factory=dict)  # By first appearance.
    loners: set[int] = field(default_factory=set)  # Each stood alone where an edge was expected.

    def index(self, name: str) -> int:
        if name not in self.seen:
            if len(self.seen) == self.max_classes:
                raise InputError(too_many_classes(self.max_classes))
            self.seen[checked_name(name)] = len(self.seen)
        return self.seen[name]

    def join(self, a: str, b: str, weight: str | None = None) -> None:
        ends, value = (self.index(a), self.index(b)), 1 if weight is None else number(weight)
        if value is None:
            raise InputError(f"An edge's weight must be a number, not {quoted(weight)}.")
        if value != 1:
            self.note(WEIGHTS_IGNORED if value else "Pairs of weight 0 were read as no edge.")
        if value:
            self.ends.extend(ends)

    def finished(self) -> Draft:
        """Numbered names go by number, and the others by first appearance."""
        self.names = [*self.seen]
        if loners := [self.names[i] for i in sorted(self.loners.difference(self.ends))]:
            self.note(f"Read a name that stands alone as a class: {listing(loners)}.", Doubt.STRAIN)
        self.reorder(by_number(self.names))
        return self


def likeliest(drafts: list[Draft]) -> Draft:
    return min(drafts, key=lambda draft: draft.doubt)


def one_of_several(graphs: list[list[Draft]]) -> list[Draft]:
    """Of the readings of several graphs: the first graph's, with the second graph on offer."""
    firsts = [*map(likeliest, graphs[:2])]
    return [replace(x, doubt=firsts[0].doubt) for x in firsts] if graphs[1:] else graphs[0]


def draft_of(instance: Instance, form: str) -> Draft:
    draft = Draft(form, [*instance.names], dict(enumerate(instance.sizes)))
    draft.positions = {i: position for i, position in enumerate(instance.positions) if position}
    draft.ends.extend(chain.from_iterable(instance.edges))
    return replace(draft, title=instance.title, seed=instance.seed, goal=instance.goal)


def finish(draft: Draft) -> Reading:
    classes = range(len(draft.names))
    edges, merged = draft.edges()
    sizes = [draft.sizes.get(i, DEFAULT_SIZE) for i in classes]
    places = [draft.positions.get(i) for i in classes]
    # The edges come later: sorting a large matrix's again would take longer than reading them.
    instance = make_instance(draft.names, sizes, (), places, draft.seed, draft.title, draft.goal)
    notices = (*draft.notices, *merged)
    if missing := [draft.names[i] for i in classes if i not in draft.sizes]:
        some = f"No size was given for {listing(missing)}, so {DEFAULT_SIZE} was used."
        none = f"No sizes were given, so every class has size {DEFAULT_SIZE}."
        notices += (Notice(some if draft.sizes else none, "no size"),)
    return Reading(replace(instance, edges=edges), draft.form, notices, draft.figure_block)


def possible(readers: Iterable[Callable[[], list[Draft]]]) -> list[Draft]:
    """The readings of all who find any. If none does, the first one's refusal stands."""
    outcomes = [attempt(read) for read in readers]
    drafts = [draft for found in outcomes if isinstance(found, list) for draft in found]
    if not drafts and isinstance(outcomes[0], InputError):
        raise outcomes[0]
    return drafts
