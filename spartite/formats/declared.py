"""Classes and sizes that are stated beside the edges, as in `a: 3`, `V = {a, b}` or `x = [3 4]`."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from spartite.formats.draft import (
    Draft,
    LineError,
    TooManyClasses,
    at_line,
    attempt,
    numbered_names,
)
from spartite.formats.numbers import size_from
from spartite.formats.reading import listing
from spartite.formats.words import checked_name, folded, list_role, tidy_name
from spartite.instance import check_class_count, quoted
from spartite.plurals import counted

_COUNT = re.compile(r"(?:.* )?(?:[nmqve]|vertices|nodes|classes|edges)")
_SIZE_OF = re.compile(r"(?:x|n|size(?: of)?|class|group) ?[(\[]?(.+?)[)\]]?")


@dataclass
class Declared:
    max_classes: int
    sizes: dict[str, int | None] = field(default_factory=dict)  # Each class, in their order.
    lines: dict[str, int] = field(default_factory=dict)
    is_list: bool = False  # The classes were listed, and not only given sizes.
    vector: list[str] = field(default_factory=list)
    vector_line: int = 0
    doubtful: dict[str, None] = field(default_factory=dict)  # Names that may be meant as more.

    def add_class(self, line: int, name: str, size: int | None = None) -> None:
        if size is not None and self.sizes.get(name) is not None:
            raise LineError(line, f"two classes are named {quoted(name)}: it has a size already.")
        if size is not None or name not in self.sizes:
            self.sizes[checked_name(name)], self.lines[name] = size, line
        if len(self.sizes) > 2 * self.max_classes:  # Half may be such as x1, which is u1's size.
            raise TooManyClasses(self.max_classes)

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

    def applied(self, draft: Draft) -> Draft:
        """Of two readings, those that fit. A wrong count is no reason to give up a matrix."""
        other = attempt(self._applied, draft.other) if draft.other else None
        first = attempt(self._applied, draft)
        if isinstance(first, Draft):
            return replace(first, other=other) if isinstance(other, Draft) else first
        if draft.is_matrix or draft.count("unused") or not isinstance(other, Draft):
            raise first
        return other

    def _applied(self, original: Draft, match_spellings: bool = True) -> Draft:
        draft = replace(original, other=None, sizes=dict(original.sizes))
        sizes = self._sizes_of_classes(draft)
        is_unnamed = draft.is_matrix and draft.names == numbered_names(len(draft.names))
        is_unnamed |= self.is_list and "".join(draft.names).isdigit()
        if sizes and is_unnamed and sizes.keys().isdisjoint(draft.names):
            _fit(draft, len(sizes), "name", min(self.lines.values()))
            draft.names = [*sizes]
        uses, spelt = Counter(map(folded, sizes)), {folded(name): name for name in sizes}
        twins = [name for name in draft.names if name not in sizes and uses[folded(name)] == 1]
        meant = {name: spelt[folded(name)] for name in twins if match_spellings}
        if meant:
            draft.note(f"Matched {listing(twins)} to {listing([*meant.values()])}, spelt alike.")
            draft.other = replace(self._applied(original, False), form="names that are spelt apart")
        used = [meant.get(name, name) for name in draft.names]
        rest, loose = [name for name in used if name not in sizes], sorted(sizes.keys() - used)
        if loose and draft.is_matrix:
            raise LineError(self.lines[loose[0]], f"the matrix has no class {quoted(loose[0])}.")
        if rest and self.is_list:
            draft.note(f"The list of classes leaves out {listing(rest)}, so it was added to.")
        elif rest and loose:
            draft.note(f"No edge ends at {listing(loose)}.")
        draft.reorder([*sizes, *rest], used)
        draft.sizes |= {i: size for i, size in enumerate(sizes.values()) if size is not None}
        first = {folded(name): name for name in reversed(rest)}
        twins = [name for name in rest if first[folded(name)] != name]
        if twins and not draft.is_matrix and not original.sizes:
            twin = first[folded(twins[0])]
            draft.note(f"{quoted(twin)} and {quoted(twins[0])} were kept as different classes.")
        if doubtful := [name for name in draft.names if name in self.doubtful]:
            draft.note(f"Read as one name: {listing(doubtful)}.")
        if self.vector:
            self._set_vector(draft, is_ordered=draft.is_matrix or not rest)
        return draft

    def _sizes_of_classes(self, draft: Draft) -> dict[str, int | None]:
        """`x1 = 4` gives u1 its size and `n = 3` only counts, unless they are classes too."""
        sizes, names = dict(self.sizes), set(draft.names)
        unsized = {folded(name): name for name in draft.names if sizes.get(name) is None}
        is_lone = len(sizes) == 1 < len(names) and draft.is_matrix
        for name, size in self.sizes.items():
            key = folded(name)
            if size is None or name in names or not unsized or key in unsized:
                continue
            names_rows = draft.is_matrix and len(sizes) == len(names)
            if owner := _owner(key, unsized):
                sizes[owner] = sizes.pop(name)
                draft.note(f"Lines such as {quoted(min(self.sizes))} gave the sizes, by index.")
            elif key in ("x", "size", "sizes") and len(sizes) == 1:
                draft.note("was read as the size of every class.", line=self.lines[name])
                draft.sizes, sizes = dict.fromkeys(range(len(names)), size), {}
            elif is_lone or (_COUNT.fullmatch(key) and not names_rows):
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
