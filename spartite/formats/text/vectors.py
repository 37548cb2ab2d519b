"""Sizes and names that stand beside a pasted graph, as in `x = [24 7 4]`."""

from dataclasses import dataclass, field, replace

from spartite.errors import InputError
from spartite.formats.draft import Draft, at_line, line_error, numbered_names
from spartite.formats.numbers import number, size_from
from spartite.formats.values import SIZE_WORDS, keyword, tidy_name
from spartite.instance import check_class_count, edge_between, quoted
from spartite.plurals import counted

_NAME_WORDS = frozenset({"names", "labels", "classes", "nodes", "nodenames", "classnames", "v"})


def vector_role(name: str) -> str | None:
    key = keyword(name)
    if key in _NAME_WORDS:
        return "names"
    return "sizes" if key in SIZE_WORDS or "size" in key else None


@dataclass
class Vectors:
    lists: dict[str, tuple[int, list[str]]] = field(default_factory=dict)  # By role: line, cells.
    sizes_by_name: tuple[int, list[tuple[str, str]]] | None = None

    def add(self, name: str, line: int, cells: list[str]) -> bool:
        role = vector_role(name)
        if role is None and cells:
            is_words = all(number(cell) is None for cell in cells)
            role = "names" if is_words else "unnamed" if all(map(str.isdigit, cells)) else None
        if role is None or (role in self.lists and role == "unnamed"):
            return False
        self.lists[role] = line, cells
        return True

    def set_sizes_by_name(self, line: int, entries: list[tuple[str, str]]) -> None:
        self.sizes_by_name = line, entries

    def applied(self, draft: Draft, max_classes: int) -> Draft:
        """Of two readings, those that the sizes and names fit."""
        fitting, errors = [], []
        for reading in filter(None, (draft, draft.other)):
            copy = replace(reading, other=None, names=[*reading.names], sizes=dict(reading.sizes))
            try:
                self._apply(copy, max_classes)
                fitting.append(copy)
            except InputError as error:
                errors.append(error)
                if reading.sorted_edges is not None:
                    break  # A wrong count is no reason to take a matrix for a list of edges.
        if not fitting:
            raise errors[0]
        fitting[0].other = fitting[1] if fitting[1:] else None
        return fitting[0]

    def _apply(self, draft: Draft, max_classes: int) -> None:
        if "names" in self.lists:
            _set_names(draft, *self.lists["names"], max_classes)
        if self.sizes_by_name is not None:
            _set_sizes_by_name(draft, *self.sizes_by_name, max_classes)
        if "sizes" in self.lists:
            _set_sizes(draft, *self.lists["sizes"], max_classes)
        if "unnamed" in self.lists:
            line, cells = self.lists["unnamed"]
            if not draft.sizes and len(cells) == len(draft.names):
                _set_sizes(draft, line, cells, max_classes)
                draft.notices = [*draft.notices, f"The list on line {line} was read as the sizes."]
            else:
                draft.notices = [*draft.notices, f"The list on line {line} was not used."]


def _set_names(draft: Draft, line: int, cells: list[str], max_classes: int) -> None:
    names = [tidy_name(cell) for cell in cells]
    with at_line(line):
        check_class_count(len(names), max_classes)
    if len(set(names)) == len(names) and set(draft.names) <= set(names):
        _reorder(draft, names)
        return
    _fill_in_numbers(draft, len(names))
    if len(names) != len(draft.names):
        raise _mismatch(line, draft, counted(len(names), "name"))
    if draft.names != numbered_names(len(names)) and not all(map(str.isdigit, draft.names)):
        stray = next((name for name in draft.names if name not in names), names[0])
        raise line_error(line, f"these names leave out {quoted(stray)}, or repeat one.")
    draft.names = names


def _set_sizes(draft: Draft, line: int, cells: list[str], max_classes: int) -> None:
    with at_line(line):
        check_class_count(len(cells), max_classes)
        _fill_in_numbers(draft, len(cells))
        if len(cells) != len(draft.names):
            raise _mismatch(line, draft, counted(len(cells), "size"))
        draft.sizes = {i: size_from(cell, draft.names[i], ".") for i, cell in enumerate(cells)}


def _set_sizes_by_name(
    draft: Draft, line: int, entries: list[tuple[str, str]], max_classes: int
) -> None:
    names = [tidy_name(name) for name, _ in entries]
    with at_line(line):
        if draft.sorted_edges is not None and set(names).isdisjoint(draft.names):
            _set_names(draft, line, names, max_classes)  # The matrix had no names of its own.
        else:
            listed = list(dict.fromkeys([*names, *draft.names]))
            check_class_count(len(listed), max_classes)
            _reorder(draft, listed)
        index = {name: i for i, name in enumerate(draft.names)}
        for name, (_, size) in zip(names, entries, strict=True):
            draft.sizes[index[name]] = size_from(size, name, ".")


def _fill_in_numbers(draft: Draft, count: int) -> None:
    """A numbered class with no edge shows only in the length of the list."""
    first = 0 if "0" in draft.names else 1
    numbers = [str(i) for i in range(first, first + count)]
    if set(draft.names) < set(numbers):
        _reorder(draft, numbers)


def _reorder(draft: Draft, names: list[str]) -> None:
    index = {name: i for i, name in enumerate(names)}
    moved = [index[name] for name in draft.names]
    if draft.sorted_edges is not None:
        pairs = (edge_between(moved[i], moved[j]) for i, j in draft.sorted_edges)
        draft.sorted_edges = tuple(sorted(pairs))
    draft.arcs = {(moved[i], moved[j]) for i, j in draft.arcs}
    draft.sizes = {moved[i]: size for i, size in draft.sizes.items()}
    draft.names = names


def _mismatch(line: int, draft: Draft, found: str) -> InputError:
    return line_error(line, f"this gives {found} for {counted(len(draft.names), 'class')}.")
