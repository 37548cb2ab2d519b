"""The options of `spartite figure` and of `Solution.figure`, and the `Settings` that they give."""

import numbers
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from spartite.errors import InputError
from spartite.instance import quoted
from spartite.render.figure.settings import Panel, Settings, parse_length, parse_panels

SWITCHES = {
    "matrices": "Z and Ẑ below S and B",
    "companion": "M beside K_y (default: in a lone panel, if there is room)",
    "by_cycle": "each cycle as a ring",
    "transparent": "a PNG with no background",
    "fragment": "the tikzpicture alone, with no preamble",
}


def with_options(defaults: Settings, options: Mapping[str, object]) -> Settings:
    """The keys are among `OPTIONS`. A value of None keeps the default."""
    fields = {
        _FIELD_OF.get(name, name): OPTIONS[name](value, name)
        for name, value in options.items()
        if value is not None
    }
    return replace(defaults, **fields)


def checked_switch(value: object, name: str) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise _wrong_value(value, name, "True or False")
    return bool(value)


def _words(value: Any, name: str) -> str:
    """Several may come as a list, or with commas between them."""
    several = value if isinstance(value, list | tuple | set | frozenset) else [value]
    if not all(isinstance(word, str) for word in several):
        raise _wrong_value(value, name, "text")
    return ",".join(several)


def _panels(value: Any, name: str) -> tuple[Panel, ...]:
    return parse_panels(_words(value, name))


def _parts(value: Any, name: str) -> frozenset[str]:
    return frozenset(_words(value, name).replace(",", " ").split()) - {"none"}


def _length(value: Any, name: str) -> float:
    return parse_length(str(value))


def _number(value: Any, name: str) -> float:
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise _wrong_value(value, name, "a number")
    return float(value)


def _whole_number(value: Any, name: str) -> int:
    if isinstance(value, bool) or not isinstance(value, numbers.Integral):
        raise _wrong_value(value, name, "a whole number")
    return int(value)


def _wrong_value(value: object, name: str, wanted: str) -> InputError:
    return InputError(f"`{name}` must be {wanted}, not {quoted(repr(value))}.")


# How each option's value is read. Its field of `Settings` has the same name, but for two.
OPTIONS: dict[str, Callable[[Any, str], Any]] = {
    "stage": _panels,
    "look": _words,
    "width": _length,
    "height": _length,
    "columns": _whole_number,
    "type_size": _number,
    "hide": _parts,
    "dpi": _whole_number,
    **dict.fromkeys(SWITCHES, checked_switch),
}
_FIELD_OF = {"stage": "panels", "hide": "hidden"}
