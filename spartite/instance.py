"""A problem instance: the skeleton S, its class sizes, and how it is drawn and solved."""

import math
import numbers
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, get_args

from spartite.errors import InputError

MAX_CLASSES = 2_000
MAX_APP_CLASSES = 200
MAX_SIZE = 10**12
MAX_SEED = 2**53 - 1  # The largest integer that JSON carries to a browser unchanged.
MAX_NAME_LENGTH = 200
DEFAULT_SIZE = 3

Edge = tuple[int, int]
Position = tuple[float, float]
# The most vertices; the most vertices in the fewest cycles; one cycle, as long as possible.
Goal = Literal["most", "fewest", "longest"]

GOALS: tuple[Goal, ...] = get_args(Goal)
DEFAULT_GOAL: Goal = "most"


@dataclass(frozen=True)
class Instance:
    """S and x. Classes are numbered from 0; build one from outside data with `make_instance`.

    `edges` is sorted and holds each edge once as (i, j) with i ≤ j; (i, i) is a loop.
    `positions` has one entry a class, at any scale and with y pointing up, or None to be laid out.
    """

    names: tuple[str, ...]
    sizes: tuple[int, ...]
    edges: tuple[Edge, ...]
    positions: tuple[Position | None, ...]
    seed: int | None = None
    title: str = ""
    goal: Goal = DEFAULT_GOAL

    @property
    def class_count(self) -> int:
        """The paper's q."""
        return len(self.names)

    @property
    def vertex_count(self) -> int:
        """The paper's n."""
        return sum(self.sizes)

    @property
    def loop_count(self) -> int:
        return sum(i == j for i, j in self.edges)


def make_instance(
    names: Sequence[str],
    sizes: Sequence[object],
    edges: Iterable[Edge],
    positions: Sequence[object] | None = None,
    seed: object = None,
    title: str = "",
    goal: object = DEFAULT_GOAL,
) -> Instance:
    """Validate and normalise. Edges are pairs of class numbers, in any order and with repeats."""
    count = len(names)
    check_class_count(count)
    _check_names(names)
    if len(sizes) != count:
        raise InputError(f"There are {count} classes but {len(sizes)} sizes.")
    pairs = sorted({(i, j) if i <= j else (j, i) for i, j in edges})
    for i, j in pairs:
        if i < 0 or j >= count:
            raise InputError(f"An edge joins classes {i} and {j}, but there are only {count}.")
    places = [None] * count if positions is None else positions
    return Instance(
        names=tuple(names),
        sizes=tuple(checked_size(size, name) for name, size in zip(names, sizes, strict=True)),
        edges=tuple(pairs),
        positions=tuple(checked_position(p, name) for name, p in zip(names, places, strict=True)),
        seed=checked_seed(seed),
        title=_checked_text(title, "The instance's name"),
        goal=checked_goal(goal),
    )


def resized(instance: Instance, i: int, size: int) -> Instance:
    return replace(instance, sizes=(*instance.sizes[:i], size, *instance.sizes[i + 1 :]))


def edge_between(i: int, j: int) -> Edge:
    """The form in which `Instance.edges` holds the edge."""
    return (i, j) if i <= j else (j, i)


def host_edge_count(edges: Iterable[Edge], sizes: Sequence[int]) -> int:
    """How many edges of K_x lie over these edges of S."""
    return sum(math.comb(sizes[i], 2) if i == j else sizes[i] * sizes[j] for i, j in edges)


def check_class_count(count: int, limit: int = MAX_CLASSES) -> None:
    if count > limit:
        raise InputError(f"There are {count:,} classes, and the limit is {limit:,}.")


def checked_size(size: object, name: object) -> int:
    """`size` as an int; 3.0 and numpy integers count as whole numbers, True does not."""
    place = f"Class {quoted(name)}"
    if size is None:
        raise InputError(f"{place} has no size.")
    whole = _whole_number(size)
    if whole is None:
        kind = "the text " if isinstance(size, str) and size.isdecimal() else ""
        raise InputError(f"{place}: a size must be a whole number, not {kind}{quoted(size)}.")
    if whole < 0:
        raise InputError(f"{place}: a size cannot be negative.")
    if whole > MAX_SIZE:
        raise InputError(f"{place}: a size can be at most 10¹².")
    return whole


def checked_seed(seed: object) -> int | None:
    if seed is None:
        return None
    whole = _whole_number(seed)
    if whole is None or abs(whole) > MAX_SEED:
        raise InputError("The seed must be a whole number, less than 2⁵³ in size.")
    return whole


def checked_goal(goal: object) -> Goal:
    for known in GOALS:
        if isinstance(goal, str) and goal == known:
            return known
    raise InputError(f"There is no goal {quoted(goal)}. The goals are: {', '.join(GOALS)}.")


def check_choice(chosen: str, valid: Collection[str], noun: str) -> None:
    if chosen not in valid:
        listed = ", ".join(valid)
        raise InputError(f"There is no {noun} {quoted(chosen)}. The {noun}s are {listed}.")


def quoted(value: object) -> str:
    """A user's value, short enough to stand in a message."""
    text = str(value)
    return f"“{text if len(text) <= 40 else text[:39] + '…'}”"


def listing(values: Sequence[object]) -> str:
    shown = ", ".join(quoted(value) for value in values[:5])
    return shown if len(values) <= 5 else f"{shown} and {len(values) - 5:,} more"


def is_control(character: str) -> bool:
    """No XML file and no line of LaTeX can hold these."""
    return (
        unicodedata.category(character) in ("Cc", "Cs", "Zl", "Zp") or character in "\ufffe\uffff"
    )


def _is_real_below(value: Any, limit: float) -> bool:
    is_real: bool = isinstance(value, numbers.Real)
    return is_real and abs(value) < limit


def _whole_number(value: Any) -> int | None:
    if isinstance(value, bool):
        return None
    if isinstance(value, numbers.Integral):
        return int(value)
    if _is_real_below(value, math.inf) and value == math.floor(value):
        return math.floor(value)
    return None


def _check_names(names: Sequence[str]) -> None:
    seen: set[str] = set()
    for number, name in enumerate(names, start=1):
        if checked_name(name, f"class {number}") in seen:
            raise InputError(f"Two classes are named {quoted(name)}.")
        seen.add(name)


def checked_name(name: str, whose: str = "a class") -> str:
    if not _checked_text(name, f"The name of {whose}").strip():
        raise InputError(f"{whose.capitalize()} has an empty name.")
    return name


def _checked_text(text: object, place: str) -> str:
    if not isinstance(text, str):
        raise InputError(f"{place} must be text.")
    if len(text) > MAX_NAME_LENGTH:
        raise InputError(f"{place} is longer than {MAX_NAME_LENGTH} characters.")
    if any(map(is_control, text)):
        raise InputError(f"{place} holds a line break or another control character.")
    return text


def checked_position(position: object, name: str) -> Position | None:
    if position is None:
        return None
    if isinstance(position, list | tuple) and len(position) == 2:
        x, y = position
        if all(_is_real_below(v, 1e12) for v in (x, y)):
            return float(x), float(y)
    raise InputError(f"Class {quoted(name)}: a position must be two finite numbers.")
