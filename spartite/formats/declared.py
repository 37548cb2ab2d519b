"""Classes and sizes that are stated beside the edges, as in `a: 3`, `V = {a, b}` or `x = [3 4]`."""

import re
from array import array
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import partial

from spartite.errors import LineError, at_line
from spartite.formats.draft import Doubt, Draft, likeliest, possible
from spartite.formats.numbers import size_from
from spartite.formats.words import folded, list_role, tidy_name, too_many_classes
from spartite.instance import check_class_count, checked_name, listing, quoted
from spartite.plurals import counted

_COUNT = re.compile(r"(?:.* )?(?:vertices|nodes|classes|edges)|((?:.* )?n|[mqve])")
_SIZE_OF = re.compile(r"(?:x|n|size(?: of)?|class|group) ?[(\[]?(.+?)[)\]]?")


@dataclass
class Declared:
    max_classes: int
    sizes: dict[str, int | None] = field(default_factory=dict)  # Each class, in their order.
    lines: dict[str, int] = field(default_factory=dict)
    is_list: bool = False  # The classes were listed, and not only given sizes.
    vector: list[str] = field(default_factory=list)
    vector_line: int = 0

    def add_class(self, line: int, name: str, size: int | None = None) -> None:
        if size is not None and self.sizes.get(name) is not None:
            raise LineError(line, f"two classes are named {quoted(name)}: it has a size already.")
        if size is not None or name not in self.sizes:
            self.sizes[checked_name(name)], self.lines[name] = size, line
        if len(self.sizes) > 2 * self.max_classes:  # Half may be such as x1, which is u1's size.
            raise LineError(line, too_many_classes(self.max_classes))

    def add_classes(self, line: int, names: Iterable[str]) -> None:
        self.is_list = True
        for name in names:
            self.add_class(line, name)

    def set_vector(self, line: int, cells: list[str]) -> None:
        check_class_count(len(cells), self.max_classes)
        self.vector, self.vector_line = cells, line

    def take_list(self, variable: str, line: int, cells: list[str]) -> bool:
        """False unless the variable's name says that it holds the classes or their sizes."""
        if (role := list_role(variable)) == "names":
            self.add_classes(line, map(tidy_name, cells))
        elif role == "sizes":
            self.set_vector(line, cells)
        return role in ("names", "sizes")

    def applied(self, drafts: list[Draft]) -> list[Draft]:
        """The readings that fit. A wrong count is no reason to give up a certain matrix."""
        if (first := likeliest(drafts)).is_certain and (self.sizes or self.vector):
            self._readings(first)
        return possible(partial(self._readings, draft) for draft in drafts)

    def _readings(self, draft: Draft) -> list[Draft]:
        if not (self.sizes or self.vector or draft.is_matrix or draft.sizes):
            return [self._applied(x, {}) for x in _with_numbers_as_sizes(draft)]
        uses, spelt = Counter(map(folded, self.sizes)), {folded(x): x for x in self.sizes}
        twins = [name for name in draft.names if name not in self.sizes and uses[folded(name)] == 1]
        matched = self._applied(draft, meant := {name: spelt[folded(name)] for name in twins})
        if not twins:
            return [matched]
        matched.note(f"Matched {listing(twins)} to {listing([*meant.values()])}, spelt alike.")
        return [matched, replace(self._applied(draft, {}), form="names that are spelt apart")]

    def _applied(self, original: Draft, meant: dict[str, str]) -> Draft:
        draft = replace(original, sizes=dict(original.sizes))
        sizes = self._sizes_of_classes(draft)
        is_unnamed = draft.is_matrix and draft.names[-1] == f"u{len(draft.names)}"
        are_words = self.is_list and not any(map(str.isdigit, sizes))
        is_unnamed |= are_words and "".join(draft.names).isdigit()
        if sizes and is_unnamed and not meant and sizes.keys().isdisjoint(draft.names):
            _fit(draft, len(sizes), "name", min(self.lines.values()))
            draft.names, draft.doubt = [*sizes], draft.doubt + Doubt.GUESS
        used = [meant.get(name, name) for name in draft.names]
        rest, loose = [name for name in used if name not in sizes], sorted(sizes.keys() - used)
        if loose and draft.is_matrix:
            raise LineError(self.lines[loose[0]], f"the matrix has no class {quoted(loose[0])}.")
        if rest and self.is_list:
            draft.note(f"The list of classes leaves out {listing(rest)}, so it was added to.")
        elif rest and loose:
            draft.note(f"No edge ends at {listing(loose)}.", Doubt.SKIP)
        draft.reorder([*sizes, *rest], used)
        draft.sizes |= {i: size for i, size in enumerate(sizes.values()) if size is not None}
        first = {folded(name): name for name in reversed(rest)}
        twins = [name for name in rest if first[folded(name)] != name]
        if twins and not draft.is_matrix and not original.sizes:
            twin = first[folded(twins[0])]
            draft.note(f"{quoted(twin)} and {quoted(twins[0])} were kept as different classes.")
        if self.vector:
            self._set_vector(draft, is_ordered=draft.is_matrix or not rest)
        return draft

    def _sizes_of_classes(self, draft: Draft) -> dict[str, int | None]:
        """`x1 = 4` gives u1 its size and `n = 3` only counts, unless they are classes too."""
        sizes, names = dict(self.sizes), set(draft.names)
        unsized = {folded(name): name for name in draft.names if sizes.get(name) is None}
        is_lone = len(sizes) == 1 < len(names) and draft.is_matrix
        are_classes = draft.is_certain and len(sizes) >= len(names)
        for name, size in self.sizes.items():
            key = folded(name)
            if size is None or name in names or key in unsized:
                continue
            # A letter counts something only where no class has a size, since it may be a class.
            may_count = (word := _COUNT.fullmatch(key)) and not (word[1] and names & sizes.keys())
            count = draft.listed if key.endswith(("e", "m", "edges")) else len(names)
            if owner := _owner(key, unsized):
                sizes[owner] = sizes.pop(name)
                draft.note(f"Lines such as {quoted(min(self.sizes))} gave the sizes, by index.")
            elif key in ("x", "size", "sizes") and len(sizes) == 1 and unsized:
                draft.note("was read as the size of every class.", line=self.lines[name])
                draft.sizes, sizes = dict.fromkeys(range(len(names)), size), {}
            elif is_lone or (may_count and size == count and not are_classes):
                draft.skip(self.lines[name], f"{name}: {sizes.pop(name)}", "a remark")
        if sizes.keys() - self.sizes.keys():  # A size given by its index does not move its class.
            return {name: sizes[name] for name in (*draft.names, *sizes) if name in sizes}
        return sizes

    def _set_vector(self, draft: Draft, is_ordered: bool) -> None:
        is_shared = len(self.vector) == 1
        cells = self.vector * len(draft.names) if is_shared else self.vector
        _fit(draft, len(cells), "size", self.vector_line)
        with at_line(self.vector_line):
            sizes = {i: size_from(cell, draft.names[i], ".") for i, cell in enumerate(cells)}
        if clashes := [draft.names[i] for i, size in draft.sizes.items() if size != sizes[i]]:
            raise LineError(self.vector_line, f"this gives {listing(clashes)} a second size.")
        draft.sizes = sizes
        in_order = sorted(draft.names, key=lambda name: (len(name), name))
        if is_shared or not (is_ordered or draft.names == in_order):
            draft.note(f"The sizes {listing(cells)} went to {listing(draft.names)}.")


def _with_numbers_as_sizes(draft: Draft) -> list[Draft]:
    """Sizes typed without their colon: beside their edges, the names are "joined" to a number."""
    numbers = {i: int(x) for i, x in enumerate(draft.names) if x.isdecimal() and len(x) < 13}
    words = [name for i, name in enumerate(draft.names) if i not in numbers]
    pairs = list(zip(draft.ends[::2], draft.ends[1::2], strict=True)) if numbers and words else []
    sizes = {i: numbers[j] for i, j in pairs if j in numbers and i not in numbers}
    ends = [end for pair in pairs if numbers.keys().isdisjoint(pair) for end in pair]
    if not ends or 2 * len(sizes) < len(words) or len(sizes) + len(ends) // 2 < len(pairs):
        return [draft]
    sized = replace(draft, form="a list of edges and sizes", ends=array("i", ends), sizes=sizes)
    sized.reorder(words)
    sized.note("The number after each name was read as its size.")
    return [sized, draft] if len(sizes) == len(words) else [draft, sized]


def _owner(key: str, unsized: dict[str, str]) -> str | None:
    """The class whose size `x_a`, `size(a)` or `x1` stands for."""
    if (of := _SIZE_OF.fullmatch(key)) is None:
        return None
    numbered = [x for x in unsized if x.endswith(of[1]) and x.removesuffix(of[1]).strip().isalpha()]
    return unsized.get(numbered[0] if of[1].isdigit() and len(numbered) == 1 else of[1])


def _fit(draft: Draft, count: int, noun: str, line: int) -> None:
    """A numbered class with no edge shows only in the length of a list."""
    first = 0 if "0" in draft.names else 1
    if set(draft.names) < set(numbers := [str(i) for i in range(first, first + count)]):
        draft.reorder(numbers)
    if count != len(draft.names):
        classes = counted(len(draft.names), "class")
        raise LineError(line, f"this gives {counted(count, noun)} for {classes}.")
