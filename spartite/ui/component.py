"""Run the ES modules under frontend/ as Streamlit components."""

import functools
import gzip
import hashlib
import json
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import streamlit as st
from streamlit.components.v1 import declare_component

from spartite.render.assets import FRONTEND

_LOADER = (FRONTEND / "loader.js").read_text(encoding="utf-8")


def mount(
    module: str,
    *,
    key: str,
    data: object,
    css: Sequence[str] = (),
    on_change: Mapping[str, Callable[[], None]] | None = None,
) -> Mapping[str, Any]:
    """Show the component that `module` exports by default, and return its state.

    `module` and `css` are paths within frontend/. `on_change` maps the name of each state or
    trigger value to its callback. The export is called again, on the same shadow root, whenever
    `data` or the theme changes; a function that it returns is called when the component leaves.
    """
    # Serialised here because Streamlit would send what JSON cannot hold as a repr, silently.
    payload = json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False)
    callbacks: dict[str, Any] = {f"on_{name}_change": f for name, f in (on_change or {}).items()}
    return _loader()(key=key, data={"module": module, "css": css, "payload": payload}, **callbacks)


@functools.cache
def frontend_sources() -> bytes:
    """What loader.js fetches: every module and style sheet by its path, as gzipped JSON."""
    files = (path for path in FRONTEND.rglob("*") if path.suffix in (".js", ".css"))
    sources = {path.relative_to(FRONTEND).as_posix(): path.read_text("utf-8") for path in files}
    return gzip.compress(json.dumps(sources).encode(), compresslevel=1)


def served_url(file: Path) -> str:
    """Serve the file's folder as static files. The URL is relative to `document.baseURI`."""
    server = declare_component(_fingerprint(file.parent), path=file.parent)
    return f"component/{server.name}/{file.name}"


@functools.cache
def _loader() -> Callable[..., Any]:
    return st.components.v2.component("spartite", js=_LOADER)


@functools.cache
def _fingerprint(folder: Path) -> str:
    """A name that changes with the files, so that no browser keeps an old copy."""
    files = [(str(path), path.stat()) for path in sorted(folder.rglob("*"))]
    listing = [(name, stat.st_size, stat.st_mtime_ns) for name, stat in files]
    return hashlib.sha256(repr(listing).encode()).hexdigest()[:12]
