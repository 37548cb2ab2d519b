"""Largest 2-regular subgraphs of complete S-partite graphs.

The names in `__all__` are the public interface; every submodule is internal.
"""

import importlib as _importlib
import typing as _typing

from spartite.errors import InputError, SolveTimeout

if _typing.TYPE_CHECKING:
    from spartite.api import Solution, blow_up, example, solve
    from spartite.experiments import largest_2_regular_subgraph
    from spartite.formats import read

__all__ = [
    "InputError",
    "Solution",
    "SolveTimeout",
    "blow_up",
    "example",
    "largest_2_regular_subgraph",
    "read",
    "solve",
]

# Loaded on first use, so that no part of the package pays for importing the others.
_HOMES = {
    "Solution": "spartite.api",
    "blow_up": "spartite.api",
    "example": "spartite.api",
    "largest_2_regular_subgraph": "spartite.experiments",
    "read": "spartite.formats",
    "solve": "spartite.api",
}


def __getattr__(name: str) -> _typing.Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    globals()[name] = getattr(_importlib.import_module(_HOMES[name]), name)
    return globals()[name]


def __dir__() -> list[str]:
    return sorted({*__all__, *(name for name in globals() if name.startswith("__"))})
