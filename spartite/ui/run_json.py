"""Runs and instances as JSON, so that another process draws the very run that was counted.

Solving again there would not do: a search that the clock cut short may end differently.
"""

import json
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from typing import Any

from spartite.solver import run

_KINDS = {name: kind for name, kind in vars(run).items() if is_dataclass(kind)}


def pack(value: object) -> bytes:
    """A mapping may stand only in a field of a dataclass."""
    return json.dumps(value, default=_described, separators=(",", ":")).encode()


def unpack(packed: bytes) -> Any:
    return _built(json.loads(packed))


def _described(value: Any) -> dict[str, object]:
    values = (getattr(value, field.name) for field in fields(value))
    parts = [{"pairs": [*v.items()]} if isinstance(v, Mapping) else v for v in values]
    return {"kind": type(value).__name__, "fields": parts}


def _built(value: object) -> Any:
    match value:
        case list():
            return tuple(map(_built, value))
        case {"pairs": pairs}:
            return dict(_built(pairs))
        case {"kind": name, "fields": parts}:
            kind: Any = _KINDS[name]
            return kind(*_built(parts))
    return value
