"""The graph as one file states it, and the one place where that becomes an instance."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from spartite.errors import InputError
from spartite.formats.reading import Reading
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

NO_SIZES = f"No sizes were given, so every class has size {DEFAULT_SIZE}."
WEIGHTS_IGNORED = "Edge weights were ignored."
_MAX_NAMED_SKIPS = 12


@dataclass
class Draft:
    """Filled in by a reader. Classes missing from `sizes` or `positions` have none."""

    form: str
    names: list[str] = field(default_factory=list)
    sizes: dict[int, int] = field(default_factory=dict)
    positions: dict[int, Position] = field(default_factory=dict)
    arcs: set[Edge] = field(default_factory=set)
    listed: int = 0
    sorted_edges: tuple[Edge, ...] | None = None  # In place of `arcs`, from a matrix.
    directed: bool = False
    title: str = ""
    seed: object = None
    goal: object = DEFAULT_GOAL
    attributes: list[dict[str, Any]] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    skipped_lines: int = 0
    figure_block: dict[str, Any] | None = None
    other: "Draft | None" = None

    def add_edge(self, i: int, j: int) -> None:
        self.arcs.add((i, j))
        self.listed += 1

    def note(self, notice: str) -> None:
        if notice not in self.notices:
            self.notices.append(notice)

    def skip(self, line: int, text: str, role: str = "a title") -> None:
        self.skipped_lines += 1
        if self.skipped_lines <= _MAX_NAMED_SKIPS:
            self.notices.append(f"Line {line} was skipped as {role}: {quoted(text)}.")
        else:
            self.note("Further lines of words were skipped.")

    def note_repeats(self, count: int) -> None:
        self.note(_repeats_notice(count))

    def edges(self) -> tuple[Edge, ...]:
        if self.sorted_edges is not None:
            return self.sorted_edges
        return tuple(sorted({arc if arc[0] <= arc[1] else arc[::-1] for arc in self.arcs}))


def draft_of(instance: Instance, form: str) -> Draft:
    return Draft(
        form,
        list(instance.names),
        dict(enumerate(instance.sizes)),
        {i: position for i, position in enumerate(instance.positions) if position is not None},
        sorted_edges=instance.edges,
        title=instance.title,
        seed=instance.seed,
        goal=instance.goal,
    )


def finish(draft: Draft) -> Reading:
    classes = range(len(draft.names))
    edges = draft.edges()
    instance = make_instance(
        draft.names,
        [draft.sizes.get(i, DEFAULT_SIZE) for i in classes],
        (),  # Sorting a large matrix's edges again would take longer than reading them.
        [draft.positions.get(i) for i in classes],
        draft.seed,
        draft.title,
        draft.goal,
    )
    return Reading(
        replace(instance, edges=edges),
        draft.form,
        (*draft.notices, *edge_notices(draft, len(edges)), *_size_notices(draft)),
        figure_block=draft.figure_block,
    )


def edge_notices(draft: Draft, edge_count: int) -> Iterator[str]:
    if draft.directed and edge_count:
        yield "Arcs were made undirected."
    if draft.sorted_edges is None:
        if both_ways := len(draft.arcs) - edge_count:
            yield f"Merged the two directions of {counted(both_ways, 'edge')}."
        if repeats := draft.listed - len(draft.arcs):
            yield _repeats_notice(repeats)


def _repeats_notice(count: int) -> str:
    return f"Merged {counted(count, 'repeated edge')}."


def _size_notices(draft: Draft) -> Iterator[str]:
    missing = [name for i, name in enumerate(draft.names) if i not in draft.sizes]
    if missing and not draft.sizes:
        yield NO_SIZES
    elif missing:
        yield f"No size was given for {listing(missing)}, so {DEFAULT_SIZE} was used."


def listing(values: Sequence[object]) -> str:
    shown = ", ".join(quoted(value) for value in values[:5])
    return shown if len(values) <= 5 else f"{shown} and {len(values) - 5:,} more"


def numbered_names(count: int) -> list[str]:
    """Names for classes that the file only counts, as the paper writes them."""
    return [f"u{number}" for number in range(1, count + 1)]


def too_many_classes(limit: int) -> InputError:
    return InputError(f"There are more than {limit:,} classes, which is the limit.")


class PlacedError(InputError):
    """An error whose message already starts with its place."""


def line_error(line: int, cause: str) -> InputError:
    return PlacedError(f"Line {line}: {cause}")


def placed(error: InputError, line: int | None) -> InputError:
    if line is None or isinstance(error, PlacedError):
        return error
    cause = str(error)
    return line_error(line, cause if cause[:2].isupper() else cause[0].lower() + cause[1:])


@contextmanager
def at_line(line: int | None) -> Iterator[None]:
    """Add the line to any InputError raised inside."""
    try:
        yield
    except InputError as error:
        raise placed(error, line) from None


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
