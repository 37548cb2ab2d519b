"""Checks on what a user asks of an export, the same for a command and for a call from Python."""

from collections.abc import Collection
from pathlib import Path

import numpy as np

from spartite.errors import InputError
from spartite.instance import quoted


def checked_ending(path: Path, endings: Collection[str]) -> str:
    """The ending of a file to be written, in lower case. Checking first saves making it in vain."""
    if (ending := path.suffix.lower()) not in endings:
        raise InputError(f"The name {quoted(path.name)} must end in one of {', '.join(endings)}.")
    if not path.parent.is_dir():
        raise InputError(f"Cannot write {path}: there is no folder {path.parent}.")
    return ending


def checked_switch(value: object, name: str) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise wrong_value(value, name, "True or False")
    return bool(value)


def wrong_value(value: object, name: str, wanted: str) -> InputError:
    return InputError(f"`{name}` must be {wanted}, not {quoted(repr(value))}.")
