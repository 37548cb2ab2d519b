"""Has numba compile the Experiments solver before anyone asks: `python -m spartite.ui.precompile`.

That takes ten seconds or more, once a machine. The server leaves it to a process of the lowest
priority, and a mark in the user's cache folder spares later launches even that.
"""

import contextlib
import hashlib
import os
import subprocess
import sys
import threading
from importlib.metadata import version
from pathlib import Path

from spartite.ui.worker import child_environment

_KERNEL = Path(__file__).parents[1] / "experiments" / "kernel"
_LOWEST_PRIORITY = 19

_is_over = threading.Event()
_children: list["subprocess.Popen[bytes]"] = []


def start() -> None:
    if not _is_over.is_set() and not _mark().exists():
        command = [sys.executable, "-P", "-m", __name__, "--with-server"]
        child = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            env=child_environment(),
            creationflags=getattr(subprocess, "IDLE_PRIORITY_CLASS", 0),
        )
        _children.append(child)
        threading.Thread(target=child.wait, daemon=True).start()


def stop() -> None:
    """For when the server ends, or needs the solver now and compiles what is left itself."""
    _is_over.set()
    while _children:
        _children.pop().kill()


def _mark() -> Path:
    """Its name changes with whatever makes numba compile again."""
    sources = [(str(path), path.stat().st_mtime_ns) for path in sorted(_KERNEL.glob("*.py"))]
    causes = sources, sys.version, version("numba"), os.environ.get("NUMBA_CACHE_DIR")
    caches = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or "~/.cache"
    name = hashlib.sha256(repr(causes).encode()).hexdigest()[:16]
    return Path(os.path.expanduser(caches), "spartite", f"compiled-{name}")  # noqa: PTH111


def _end_with_server() -> None:
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)


def compile_once() -> None:
    if _mark().exists():
        return
    from spartite.experiments import warm_up

    warm_up()
    with contextlib.suppress(OSError):
        _mark().parent.mkdir(parents=True, exist_ok=True)
        _mark().touch()


if __name__ == "__main__":
    if "--with-server" in sys.argv:
        if hasattr(os, "nice"):
            os.nice(_LOWEST_PRIORITY)
        threading.Thread(target=_end_with_server, daemon=True).start()
    with contextlib.suppress(KeyboardInterrupt):
        compile_once()
