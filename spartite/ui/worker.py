"""Drawing in processes of their own, so that no visitor's picture holds up another's answer.

The server and its child are the same program, and pass pickles over a private pipe.
"""

import asyncio
import contextlib
import gzip
import hashlib
import importlib
import json
import os
import pickle
import signal
import subprocess
import sys
import traceback
from collections import OrderedDict
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

_REPLIES_KEPT = 32  # Enough for a class that opens the same example, and for Undo.


class Worker:
    """Takes calls in turn. The process starts when needed, and ends with the server."""

    def __init__(self, *modules: str) -> None:
        """It imports `modules` as soon as it starts."""
        self._command = [sys.executable, "-P", "-m", __name__, *modules]
        self._process: subprocess.Popen[bytes] | None = None
        self._turns = ThreadPoolExecutor(1)
        self._replies: OrderedDict[bytes, bytes] = OrderedDict()

    def start(self) -> None:
        self._turns.submit(self._running)

    def stop(self) -> None:
        self._turns.shutdown(wait=False, cancel_futures=True)
        self._end_process()

    def _end_process(self) -> None:
        if process := self._process:
            self._process = None
            process.kill()
            with contextlib.suppress(OSError, ValueError):
                process.communicate()

    async def call(self, function: Callable[..., object], *arguments: object) -> bytes:
        """The result as gzipped JSON. It must depend on the arguments alone."""
        return await asyncio.wrap_future(self._turns.submit(self._call, function, arguments))

    def _call(self, function: Callable[..., object], arguments: tuple[object, ...]) -> bytes:
        request = pickle.dumps((function, arguments))
        key = hashlib.sha256(request).digest()
        reply = self._replies[key] = self._replies.pop(key, b"") or self._ask(request)
        if len(self._replies) > _REPLIES_KEPT:
            self._replies.popitem(last=False)
        return reply

    def _ask(self, request: bytes) -> bytes:
        for _ in range(2):  # The system may have ended the process, through no fault of this call.
            process = self._running()
            assert process.stdin and process.stdout
            try:
                process.stdin.write(request)
                process.stdin.flush()
                reply, failure = pickle.load(process.stdout)
            except (OSError, EOFError, pickle.UnpicklingError):
                self._end_process()
                continue
            if failure:
                raise ChildProcessError(f"The drawing process failed:\n{failure}")
            return reply
        raise ChildProcessError("The drawing process ended early.")

    def _running(self) -> "subprocess.Popen[bytes]":
        if self._process is None or self._process.poll() is not None:
            pipe = subprocess.PIPE
            self._process = subprocess.Popen(
                self._command, stdin=pipe, stdout=pipe, env=child_environment()
            )
        return self._process


# Two, so that a long story never stands before the picture of an edit.
PICTURES = Worker("spartite.ui.draw.answer")
STORIES = Worker("spartite.ui.steps.story", "pyvis.network")


def child_environment() -> dict[str, str]:
    """A child must find this very copy of the package, and has no use for BLAS threads."""
    folders = [str(Path(__file__).parents[2]), *filter(None, [os.environ.get("PYTHONPATH")])]
    return os.environ | {"PYTHONPATH": os.pathsep.join(folders), "OPENBLAS_NUM_THREADS": "1"}


def _serve(modules: list[str]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server to act on.
    replies, sys.stdout = sys.stdout.buffer, sys.stderr
    for module in modules:
        importlib.import_module(module)
    with contextlib.suppress(EOFError, BrokenPipeError):  # The server has gone.
        while True:
            function, arguments = pickle.load(sys.stdin.buffer)
            pickle.dump(_outcome(function, arguments), replies)
            replies.flush()
    os._exit(0)


def _outcome(function: Callable[..., object], arguments: tuple[object, ...]) -> tuple[bytes, str]:
    try:
        text = json.dumps(function(*arguments), separators=(",", ":"), allow_nan=False)
        return gzip.compress(text.encode(), compresslevel=1), ""
    except Exception:
        return b"", traceback.format_exc()


if __name__ == "__main__":
    _serve(sys.argv[1:])
