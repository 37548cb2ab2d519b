"""The exceptions that callers can act on, and how bad input gets its line."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

_T = TypeVar("_T")
_BOUNDS = {
    "most": "the maximum is {} vertices",
    "fewest": "{} cycles are needed",
    "longest": "the longest cycle has {} vertices",
}


class InputError(ValueError):
    """Bad input. The message names the cause and the place."""


class SolveTimeout(TimeoutError):
    """The time limit passed; what was sought lies between `lower` and `upper`, both included.

    `goal` says what that was: the order for "most", the number of cycles for "fewest", and the
    length for "longest".
    """

    def __init__(self, lower: int, upper: int, goal: str = "most") -> None:
        bounds = _BOUNDS[goal].format(f"between {lower:,} and {upper:,}")
        super().__init__(f"The time limit was reached: {bounds}.")
        self.goal = goal
        self.lower = lower
        self.upper = upper

    def __reduce__(self) -> tuple[type["SolveTimeout"], tuple[int, int, str]]:
        return type(self), (self.lower, self.upper, self.goal)


class LineError(InputError):
    def __init__(self, line: int, cause: str) -> None:
        cause = cause if cause[1:2].isupper() else cause[0].lower() + cause[1:]
        super().__init__(f"Line {line}: {cause}")


def placed(error: InputError, line: int | None) -> InputError:
    return error if line is None or isinstance(error, LineError) else LineError(line, str(error))


@contextmanager
def at_line(line: int | None) -> Iterator[None]:
    """Add the line to any InputError raised inside."""
    try:
        yield
    except InputError as error:
        raise placed(error, line) from None


def each_line(lines: Iterable[tuple[Any, ...]], read: Callable[..., object]) -> None:
    """Calls `read` with each line's number and contents, and adds the number to a refusal."""
    for line in lines:
        try:
            read(*line)
        except InputError as error:
            raise placed(error, line[0]) from None


def attempt(read: Callable[..., _T], *arguments: object) -> _T | InputError:
    try:
        return read(*arguments)
    except InputError as error:
        return error.with_traceback(None)  # It would keep all that the reader held.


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
