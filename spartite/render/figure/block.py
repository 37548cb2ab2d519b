"""Settings as the `figure` block that an exported file carries.

Version 1 is a JSON object with `version` and the fields of `Settings`. `panels` is written as for
`--stage`, `hidden` is a list, and `dragged` a list of [x, y]. A missing field has its default.
"""

from collections.abc import Mapping
from typing import Any

from spartite.errors import InputError
from spartite.formats.instance_file import check_version
from spartite.render.figure.settings import Settings, parse_panels

VERSION = 1

_NUMBER, _NOTHING = (int, float), type(None)
_SIMPLE_FIELDS: dict[str, tuple[type, ...]] = {
    "look": (str,),
    "width": _NUMBER,
    "height": (*_NUMBER, _NOTHING),
    "columns": (int, _NOTHING),
    "type_size": _NUMBER,
    "matrices": (bool,),
    "companion": (bool, _NOTHING),
    "by_cycle": (bool,),
    "dpi": (int,),
    "transparent": (bool,),
    "fragment": (bool,),
}
_FIELDS = _SIMPLE_FIELDS | {"panels": (str,), "hidden": (list,), "dragged": (list,)}
_FARTHEST = 1000  # In widths of the panel.


def block_of(settings: Settings) -> dict[str, Any]:
    return {
        "version": VERSION,
        "panels": ",".join(map(str, settings.panels)),
        **{name: getattr(settings, name) for name in _SIMPLE_FIELDS},
        "hidden": sorted(settings.hidden),
        "dragged": [list(share) for share in settings.dragged],
    }


def settings_from(block: Mapping[str, Any]) -> Settings:
    check_version(block.get("version"), VERSION, "figure")
    for name, types in _FIELDS.items():
        if name in block and type(block[name]) not in types:
            raise _damaged(name)
    hidden, dragged = block.get("hidden", []), block.get("dragged", [])
    if not all(isinstance(part, str) for part in hidden):
        raise _damaged("hidden")
    if not all(map(_is_share, dragged)):
        raise _damaged("dragged")
    return Settings(
        panels=parse_panels(block.get("panels", "cycles")),
        hidden=frozenset(hidden),
        dragged=tuple((x, y) for x, y in dragged),
        **{name: block[name] for name in _SIMPLE_FIELDS if name in block},
    )


def _is_share(pair: object) -> bool:
    return (
        isinstance(pair, list)
        and len(pair) == 2
        and all(type(value) in _NUMBER and abs(value) <= _FARTHEST for value in pair)
    )


def _damaged(field: str) -> InputError:
    return InputError(f"The settings in this figure are damaged: “{field}” cannot be read.")
