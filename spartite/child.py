"""Work in a process of its own, which can be stopped at any moment and gives its memory back.

`Child("some.module")` runs that module, which calls `serve`. A message is a dict that JSON can
hold, and may have bytes under "content". It travels as one line of JSON, followed by those bytes.
"""

import json
import os
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, Self

Message = dict[str, Any]
Reply = Callable[[Message], None]

_ENDED: Message = {"error": "its process ended early"}


class Child:
    """The parent's end. As a context manager it stops the child on the way out."""

    def __init__(self, module: str) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", module],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            # It must find each package where this process does, and has no use for BLAS threads.
            env=os.environ | {"PYTHONPATH": _search_path(), "OPENBLAS_NUM_THREADS": "1"},
        )
        self._replies: queue.SimpleQueue[Message] = queue.SimpleQueue()
        threading.Thread(target=self._listen, daemon=True).start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    @property
    def is_alive(self) -> bool:
        # A forked copy of this process sees a child that is not its own as ended.
        return self._process.poll() is None

    def send(self, request: Mapping[str, Any]) -> None:
        assert self._process.stdin
        with suppress(OSError):  # If it has died, `receive` says so.
            _write(self._process.stdin, request)

    def receive(self, seconds: float) -> Message | None:
        """The next reply, or None after `seconds`. `ChildProcessError` if the child has failed."""
        try:
            reply = self._replies.get(timeout=seconds)
        except queue.Empty:
            return None
        if "error" in reply:
            self.stop()
            raise ChildProcessError(reply["error"])
        return reply

    def stop(self) -> None:
        assert self._process.stdin
        self._process.kill()
        self._process.wait()
        with suppress(OSError):
            self._process.stdin.close()

    def _listen(self) -> None:
        assert self._process.stdout
        with self._process.stdout as pipe:
            for reply in _read(pipe):
                self._replies.put(reply)
        self._replies.put(_ENDED)


def serve(answer: Callable[[Message, Reply], None]) -> None:
    """The child's end: `answer` each request, with any number of replies, until the parent goes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent to act on.
    pipe = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # What libraries print is no message.
    requests: queue.SimpleQueue[Message] = queue.SimpleQueue()

    def listen() -> None:
        for request in _read(sys.stdin.buffer):
            requests.put(request)
        os._exit(0)  # The parent has gone, perhaps in the middle of the work.

    threading.Thread(target=listen, daemon=True).start()
    while True:
        try:
            answer(requests.get(), lambda reply: _write(pipe, reply))
        except Exception as error:
            _write(pipe, {"error": f"{type(error).__name__}: {error}"})


def _write(pipe: IO[bytes], message: Mapping[str, Any]) -> None:
    content = message.get("content", b"")
    head = {**message, "content": len(content)} if "content" in message else message
    pipe.write(json.dumps(head).encode() + b"\n")
    pipe.write(content)
    pipe.flush()


def _read(pipe: IO[bytes]) -> Iterator[Message]:
    """Whole messages only: a process that is ended leaves off anywhere."""
    while (line := pipe.readline()).endswith(b"\n"):
        message = json.loads(line)
        if "content" in message:
            length = message["content"]
            message["content"] = pipe.read(length)
            if len(message["content"]) < length:
                return
        yield message


def _search_path() -> str:
    folders = [str(folder) for folder in sys.path if folder]
    home = str(Path(__file__).parents[1])
    return os.pathsep.join(folders if home in folders else [home, *folders])
