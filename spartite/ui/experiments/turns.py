"""All visitors' studies take turns, so that thirty load the server no more than one."""

import threading
from collections import deque


class Turns:
    """A queue whose first member may work."""

    def __init__(self) -> None:
        self._queue: deque[object] = deque()
        self._changed = threading.Condition()

    def __len__(self) -> int:
        return len(self._queue)

    def wait(self, member: object, seconds: float) -> bool:
        """Join the queue, or keep one's place in it. False if the turn has not come in time."""
        with self._changed:
            if member not in self._queue:
                self._queue.append(member)
            return self._changed.wait_for(lambda: self._queue[0] is member, seconds)

    def leave(self, member: object) -> None:
        with self._changed:
            if member in self._queue:
                self._queue.remove(member)
                self._changed.notify_all()
