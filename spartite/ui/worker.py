"""Drawing in processes of their own, so that no visitor's picture holds up another's answer."""

import asyncio
import functools
import gzip
import json
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from spartite.child import Child, Message, Reply, serve
from spartite.ui.run_json import pack, unpack

_REPLIES_KEPT = 32  # Enough for a class that opens the same example, and for Undo.
_LONGEST_CALL = 120.0  # Seconds. Every other visitor waits behind a call.

Function = Callable[..., object]


class Worker:
    """Takes calls in turn. The process starts when needed, and ends with the server."""

    def __init__(self, module: str) -> None:
        """Run as a program, `module` must call `serve_calls`."""
        self._module = module
        self._child: Child | None = None
        self._turns = ThreadPoolExecutor(1)
        self._reply_to = functools.lru_cache(_REPLIES_KEPT)(self._ask)

    def start(self) -> None:
        self._turns.submit(self._running)

    def stop(self) -> None:
        self._turns.shutdown(wait=False, cancel_futures=True)
        if self._child:
            self._child.stop()

    async def call(self, function: Function, *arguments: object) -> bytes:
        """The result as gzipped JSON. It must depend on the arguments alone."""
        request = function.__name__, arguments
        # Packing a large run takes a while, so it is left to the thread too.
        return await asyncio.wrap_future(self._turns.submit(lambda: self._reply_to(pack(request))))

    def _ask(self, request: bytes) -> bytes:
        try:
            reply = self._exchange(request)
        except ChildProcessError:  # The system may have ended it, through no fault of this call.
            reply = self._exchange(request)
        if reply is None:
            self._running().stop()
            raise ChildProcessError(f"Drawing took more than {_LONGEST_CALL:g} s.")
        if "traceback" in reply:
            raise ChildProcessError(f"Drawing failed:\n{reply['traceback']}")
        return reply["content"]

    def _exchange(self, request: bytes) -> Message | None:
        child = self._running()
        child.send({"content": request})
        return child.receive(_LONGEST_CALL)

    def _running(self) -> Child:
        if self._child is None or not self._child.is_alive:
            self._child = Child(self._module)
        return self._child


# Two, so that a long story never stands before the picture of an edit.
PICTURES = Worker("spartite.ui.draw.picture")
STORIES = Worker("spartite.ui.steps.story")


def serve_calls(*functions: Function) -> None:
    """The child's end. A call that fails leaves the process ready for the next."""
    named = {function.__name__: function for function in functions}

    def answer(request: Message, reply: Reply) -> None:
        name, arguments = unpack(request["content"])
        try:
            text = json.dumps(named[name](*arguments), separators=(",", ":"), allow_nan=False)
        except Exception:
            reply({"traceback": traceback.format_exc()})
        else:
            reply({"content": gzip.compress(text.encode(), compresslevel=1)})

    serve(answer)
