"""Has numba compile the Experiments solver before anyone asks for it.

That takes ten seconds or more, once a machine. The server leaves it to a process of the lowest
priority, and a mark in the user's cache folder spares later launches even that.
"""

import contextlib
import ctypes
import hashlib
import os
import sys
import threading
from importlib.metadata import version
from pathlib import Path

from spartite.child import Child, Message, Reply, serve

_KERNEL = Path(__file__).parents[1] / "experiments" / "kernel"
_LOWEST_PRIORITY = 19
_IDLE_PRIORITY_CLASS = 0x40
_GLANCE_SECONDS = 0.2

_is_over = threading.Event()


def start() -> None:
    threading.Thread(target=_compile_apart, daemon=True).start()


def stop() -> None:
    """For when the server ends, or needs the solver now and compiles what is left itself."""
    _is_over.set()


def _compile_apart() -> None:
    if _is_over.is_set() or _mark().exists():
        return
    # Should it fail, the first study meets the same failure, and reports it.
    with contextlib.suppress(ChildProcessError), Child(__name__) as child:
        child.send({})
        while child.receive(_GLANCE_SECONDS) is None and not _is_over.is_set():
            pass


def _mark() -> Path:
    """Its name changes with whatever makes numba compile again."""
    sources = [(str(path), path.stat().st_mtime_ns) for path in sorted(_KERNEL.glob("*.py"))]
    causes = sources, sys.version, version("numba"), os.environ.get("NUMBA_CACHE_DIR")
    caches = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or "~/.cache"
    name = hashlib.sha256(repr(causes).encode()).hexdigest()[:16]
    return Path(os.path.expanduser(caches), "spartite", f"compiled-{name}")  # noqa: PTH111


def compile_once() -> None:
    if _mark().exists():
        return
    from spartite.experiments import warm_up

    warm_up()
    with contextlib.suppress(OSError):
        _mark().parent.mkdir(parents=True, exist_ok=True)
        _mark().touch()


def _compile_quietly(_: Message, reply: Reply) -> None:
    if sys.platform == "win32":
        ctypes.windll.kernel32.SetPriorityClass(ctypes.c_void_p(-1), _IDLE_PRIORITY_CLASS)
    else:
        os.nice(_LOWEST_PRIORITY)
    compile_once()
    reply({})


if __name__ == "__main__":
    serve(_compile_quietly)
