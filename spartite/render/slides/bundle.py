"""The frontend's files, rewritten to stand inside one HTML file."""

import json
import posixpath
import re
from collections.abc import Iterable

from spartite.render.assets import FRONTEND, data_url, maths_fonts, vis_script

_IMPORT = re.compile(r'^((?:import|export)\s[^;"]*)"(\.[^"]+)";', re.MULTILINE)


def import_map(entry: str) -> str:
    """JSON that holds the module `entry` and all that it imports, each under its own path.

    A module at a data URL has no folder, so its relative imports become those paths.
    """
    urls: dict[str, str] = {}
    waiting = [entry]
    while waiting:
        if (path := waiting.pop()) not in urls:
            source, imported = _module(path)
            urls[path] = data_url("text/javascript;charset=utf-8", source.encode())
            waiting += imported
    return json.dumps({"imports": urls}, indent=0, sort_keys=True)


def style_sheet(paths: Iterable[str]) -> str:
    faces = [
        f"@font-face {{ font-family: {family}; src: url({url}); }}"
        for family, path in maths_fonts().items()
        for url in [data_url("font/woff2", path.read_bytes())]
    ]
    return "\n".join([*faces, *map(frontend_text, paths)])


def vis_source() -> str:
    """With its licence header, and without the pointer to a source map that is not there."""
    return vis_script().read_text(encoding="utf-8").partition("//# sourceMappingURL")[0]


def frontend_text(path: str) -> str:
    return (FRONTEND / path).read_text(encoding="utf-8")


def _module(path: str) -> tuple[str, list[str]]:
    """Its source, and the paths that it imports."""
    imported = []

    def resolved(match: re.Match[str]) -> str:
        imported.append(posixpath.normpath(posixpath.join(posixpath.dirname(path), match[2])))
        return f'{match[1]}"{imported[-1]}";'

    return _IMPORT.sub(resolved, frontend_text(path)), imported
