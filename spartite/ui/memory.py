"""Keep the server's memory from growing with the number of visitors who edit at once."""

import contextlib
import ctypes
import functools
import gc
import itertools
import os
import sys
from collections.abc import Iterator

_M_ARENA_MAX = -8  # From glibc's malloc.h.
_RUNS_PER_COLLECTION = 30

_runs = itertools.count(1)


@functools.cache
def share_one_heap() -> None:
    """glibc gives concurrent threads heaps of their own, and each stays as large as its busiest
    moment. Streamlit starts a thread for every run; under the GIL they gain nothing by that."""
    if sys.platform == "linux" and "CS_GNU_LIBC_VERSION" in os.confstr_names:
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)


@contextlib.contextmanager
def permanently() -> Iterator[None]:
    """For imports. No collection need look at what they make, then or later: one that does
    stops all visitors for a tenth of a second."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def collect_now_and_then() -> None:
    """Streamlit's collection after every run is switched off, and Python's own is too rare for
    the cycles that overlapping runs leave behind."""
    if next(_runs) % _RUNS_PER_COLLECTION == 0:
        gc.collect()
