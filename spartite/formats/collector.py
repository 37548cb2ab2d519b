"""Gathers edges between named classes, in any order."""

from array import array
from dataclasses import dataclass, field, replace

from spartite.errors import InputError
from spartite.formats.draft import WEIGHTS_IGNORED, Draft, TooManyClasses
from spartite.formats.numbers import number
from spartite.formats.reading import listing
from spartite.formats.words import by_number, checked_name
from spartite.instance import quoted


@dataclass
class Collector:
    max_classes: int
    seen: dict[str, int] = field(default_factory=dict)  # By first appearance.
    found: Draft = field(default_factory=lambda: Draft("an edge list"))
    loners: dict[str, None] = field(default_factory=dict)
    has_bare_pairs: bool = False  # Such as `a b`, with no joiner or heading.
    has_weights: bool = False

    def index(self, name: str) -> int:
        if name not in self.seen:
            if len(self.seen) == self.max_classes:
                raise TooManyClasses(self.max_classes)
            self.seen[checked_name(name)] = len(self.seen)
        return self.seen[name]

    def add_edge(self, a: str, b: str, weight: str | None = None) -> None:
        try:
            ends = self.seen[a], self.seen[b]
        except KeyError:
            ends = self.index(a), self.index(b)
        if weight is not None:
            if (value := number(weight)) is None:
                raise InputError(f"An edge's weight must be a number, not {quoted(weight)}.")
            if value == 0:
                self.found.note("Pairs of weight 0 were read as no edge.", "zero weight")
                return
            self.has_weights |= value != 1
        self.found.ends.extend(ends)

    def add_loner(self, name: str) -> None:
        self.index(name)
        self.loners[name] = None

    def draft(self) -> Draft:
        """Numbered names go by number, and the others by first appearance."""
        draft = replace(self.found, names=[*self.seen])
        joined = set(draft.ends) if self.loners else set()
        if loners := [name for name in self.loners if self.seen[name] not in joined]:
            draft.note(f"Read a name that stands alone as a class: {listing(loners)}.", "alone")
        if self.has_weights:
            draft.note(WEIGHTS_IGNORED)
        draft.reorder(by_number(draft.names))
        return _with_numbers_as_sizes(draft) if self.has_bare_pairs else draft


def _with_numbers_as_sizes(draft: Draft) -> Draft:
    """Sizes typed without their colon: beside their edges, the names are "joined" to a number."""
    numbers = {i: int(x) for i, x in enumerate(draft.names) if x.isdecimal() and len(x) < 13}
    words = [i for i in range(len(draft.names)) if i not in numbers]
    pairs = list(zip(draft.ends[::2], draft.ends[1::2], strict=True)) if numbers and words else []
    sizes = {i: numbers[j] for i, j in pairs if j in numbers and i not in numbers}
    ends = [end for pair in pairs if numbers.keys().isdisjoint(pair) for end in pair]
    if not ends or 2 * len(sizes) < len(words) or len(sizes) + len(ends) // 2 < len(pairs):
        return draft
    notices = tuple(notice for notice in draft.notices if notice.kind != "pair")
    sized = replace(draft, ends=array("i", ends), sizes=sizes, notices=notices)
    sized.reorder([draft.names[i] for i in words])
    sized.note("The number after each name was read as its size.")
    return replace(sized, other=replace(draft, form="an edge list whose numbers are classes too"))


def not_a_graph(text: str) -> InputError:
    return InputError(
        f"{quoted(text.strip())} is not an edge (“a - b”), a size (“a: 3”), a list of neighbours "
        "(“a: b, c”) or a row of a matrix."
    )
