"""An export in a process of its own, so that a server stays quick and gets its memory back.

The child reads one JSON request. It writes a line of JSON for each report of progress, then one
that describes the file, then the file. If its parent is gone, the next report ends it.
"""

import json
import queue
import subprocess
import sys
import threading
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import IO, Any

from spartite.formats.instance_file import from_document, to_document
from spartite.instance import Instance
from spartite.render.slides import SlidesFile, slides_file
from spartite.render.slides.deck import Options, Progress
from spartite.solver import construct

_HEARTBEAT = 0.25  # Seconds.
# From here the child finds this package even where it is not installed.
_ROOT = Path(__file__).parents[3]


def slides_file_apart(
    instance: Instance,
    time_limit: float | None,
    extension: str,
    options: Options,
    progress: Progress,
) -> SlidesFile:
    """`progress` is called several times a second. If it raises, the child is ended at once."""
    request = {
        "instance": to_document(instance),
        "time_limit": time_limit,
        "extension": extension,
        "options": asdict(options) | {"dragged": list(options.dragged.items())},
    }
    messages: queue.SimpleQueue[float | SlidesFile | None] = queue.SimpleQueue()
    command = [sys.executable, "-m", __name__]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=_ROOT
    ) as child:
        pipes = child.stdin, child.stdout
        talker = threading.Thread(target=_talk, args=(request, *pipes, messages), daemon=True)
        talker.start()
        try:
            return _awaited(messages, progress)
        finally:
            child.kill()
            talker.join()


def _awaited(
    messages: queue.SimpleQueue[float | SlidesFile | None], progress: Progress
) -> SlidesFile:
    share = 0.0
    while True:
        progress(share)
        try:
            message = messages.get(timeout=_HEARTBEAT)
        except queue.Empty:
            continue
        if message is None:
            raise ChildProcessError("The export ended early. The server's log may say why.")
        if isinstance(message, SlidesFile):
            return message
        share = message


def _talk(
    request: dict[str, Any],
    to_child: IO[bytes],
    from_child: IO[bytes],
    messages: queue.SimpleQueue[float | SlidesFile | None],
) -> None:
    """Passes on what the child says. The last message is None."""
    with suppress(OSError, json.JSONDecodeError):  # A child that was ended leaves off anywhere.
        with to_child:
            to_child.write(json.dumps(request).encode())
        while isinstance(message := json.loads(from_child.readline()), float):
            messages.put(message)
        content = from_child.read()
        if len(content) == message["length"]:
            messages.put(SlidesFile(content, message["slide_count"], tuple(message["notices"])))
    messages.put(None)


def _serve() -> None:
    request = json.load(sys.stdin.buffer)
    dragged = {view: tuple(map(tuple, shares)) for view, shares in request["options"]["dragged"]}
    options = Options(**request["options"] | {"dragged": dragged})
    run = construct(from_document(request["instance"]), request["time_limit"])
    file = slides_file(run, request["extension"], options, _say)
    _say({"length": len(file.content), "slide_count": file.slide_count, "notices": file.notices})
    sys.stdout.buffer.write(file.content)


def _say(message: object) -> None:
    sys.stdout.buffer.write(f"{json.dumps(message)}\n".encode())
    sys.stdout.buffer.flush()


if __name__ == "__main__":
    _serve()
