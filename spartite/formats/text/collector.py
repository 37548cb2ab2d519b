"""Gathers named classes and edges in any order, and settles the order of the classes."""

import re
from collections import defaultdict
from dataclasses import dataclass, field, replace

from spartite.errors import InputError
from spartite.formats.draft import Draft, listing, too_many_classes
from spartite.formats.values import by_number
from spartite.instance import MAX_NAME_LENGTH, quoted

FORM = "an edge list"


@dataclass
class Collector:
    max_classes: int
    seen: dict[str, int] = field(default_factory=dict)  # By first appearance.
    declared: dict[str, int | None] = field(default_factory=dict)
    found: Draft = field(default_factory=lambda: Draft(FORM))

    def index(self, name: str) -> int:
        index = self.seen.get(name)
        if index is None:
            if not name.strip():
                raise InputError("A class has an empty name.")
            if len(name) > MAX_NAME_LENGTH or re.search("[\x00-\x1f\x7f-\x9f]", name):
                raise InputError(f"{quoted(ascii(name)[1:-1])} is too long or odd for a name.")
            if len(self.seen) == self.max_classes:
                raise too_many_classes(self.max_classes)
            index = self.seen[name] = len(self.seen)
        return index

    def add_edge(self, a: str, b: str) -> None:
        self.found.add_edge(self.index(a), self.index(b))

    def declare(self, name: str, size: int | None = None) -> None:
        self.index(name)
        if size is None:
            self.declared.setdefault(name, None)
        elif self.declared.get(name) is None:
            self.declared[name] = size
        else:
            raise InputError(f"Two classes are named {quoted(name)}: it has a size already.")

    def copy(self) -> "Collector":
        found = replace(self.found, arcs=set(self.found.arcs), notices=[*self.found.notices])
        return Collector(self.max_classes, dict(self.seen), dict(self.declared), found)

    def draft(self) -> Draft:
        """Declared classes come first, in their order; then the rest, by number or appearance."""
        spellings = self._other_spellings()
        if not spellings:
            return self._with_numbers_as_sizes() or self._draft({})
        draft = self._draft(spellings)
        draft.note(f"Matched {listing([*spellings])} to the class with that name in another case.")
        draft.other = replace(self._draft({}), form="an edge list in which letter case matters")
        return draft

    def _with_numbers_as_sizes(self) -> Draft | None:
        """Sizes typed without their colon: every name is "joined" to just one number."""
        names = [*self.seen]
        words = {name for name in names if not re.fullmatch("[0-9]{1,12}", name)}
        if self.declared or not 0 < len(words) < len(names):
            return None
        pairs = [(names[i], names[j]) for i, j in self.found.arcs]
        sizes = {a: int(b) for a, b in pairs if a in words and b not in words}
        edges = [(a, b) for a, b in pairs if a in words and b in words]
        if not edges or sizes.keys() != words or len(sizes) + len(edges) < len(pairs):
            return None
        sized = Collector(self.max_classes, found=replace(self.found, arcs=set(), listed=0))
        for name in filter(words.__contains__, names):
            sized.declare(name, sizes[name])
        for a, b in edges:
            sized.add_edge(a, b)
        draft = sized.draft()
        draft.note("The number after each name was read as its size.")
        draft.other = replace(self._draft({}), form="an edge list whose numbers are classes too")
        return draft

    def _other_spellings(self) -> dict[str, str]:
        by_case = defaultdict(list)
        for name in self.declared:
            by_case[name.casefold()].append(name)
        return {
            name: by_case[name.casefold()][0]
            for name in self.seen
            if name not in self.declared and len(by_case[name.casefold()]) == 1
        }

    def _draft(self, spellings: dict[str, str]) -> Draft:
        rest = [name for name in self.seen if name not in self.declared and name not in spellings]
        names = [*self.declared, *by_number(rest)]
        order = {name: i for i, name in enumerate(names)}
        moved = [order[spellings.get(name, name)] for name in self.seen]
        draft = replace(
            self.found,
            names=names,
            sizes={order[name]: size for name, size in self.declared.items() if size is not None},
            arcs={(moved[i], moved[j]) for i, j in self.found.arcs},
            notices=[*self.found.notices],
        )
        by_case = {name.casefold(): name for name in reversed(rest)}
        if twins := [name for name in rest if by_case[name.casefold()] != name]:
            twin = by_case[twins[0].casefold()]
            draft.note(f"{quoted(twin)} and {quoted(twins[0])} were kept as different classes.")
        return draft
