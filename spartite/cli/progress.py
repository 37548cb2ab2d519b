"""How far a long command is, on standard error.

Long runs are mostly read in a cluster's log, where tqdm piles its redrawn bars onto one endless
line and rich prints nothing until the end. Hence these few lines of our own.
"""

import shutil
import sys
import time

FIRST_LOG_SECONDS = 2.0
_LONGEST_PAUSE_SECONDS = 60.0


class ProgressLine:
    """A terminal gets one line that is overwritten, and a log new lines at growing intervals."""

    def __init__(self) -> None:
        self._start = time.monotonic()
        self._next_log = FIRST_LOG_SECONDS
        self._width = 0

    def show(self, line: str) -> None:
        if sys.stderr.isatty():
            # A line that wrapped could not be overwritten.
            line = line[: shutil.get_terminal_size().columns - 1]
            print(f"\r{line.ljust(self._width)}", end="", file=sys.stderr, flush=True)
            self._width = len(line)
        elif (seconds := time.monotonic() - self._start) >= self._next_log:
            notice(line)
            pause = min(_LONGEST_PAUSE_SECONDS, max(FIRST_LOG_SECONDS, seconds / 4))
            self._next_log = seconds + pause

    def close(self) -> None:
        """Wipe the line, and the "^C" that may follow it."""
        if self._width:
            print(f"\r{' ' * (self._width + 2)}\r", end="", file=sys.stderr, flush=True)


def notice(text: str) -> None:
    print(text, file=sys.stderr, flush=True)
