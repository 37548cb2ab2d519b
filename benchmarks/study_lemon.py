"""Builds and calls `study_lemon.cpp`. Needs g++ and LEMON (Debian's liblemon-dev)."""

import ctypes
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np

from spartite.experiments.integer_program import Ends, two_core

# From a graph to n(G) and the CPU seconds that finding it took.
Rival = Callable[[int, Ends, Ends], tuple[int, float]]


def build_lemon() -> Rival:
    """LEMON is given the 2-core and its gadget for nothing: only the matching is timed."""
    with tempfile.TemporaryDirectory() as folder:
        library = Path(folder, "rival.so")
        command = ["g++", "-O3", "-march=native", "-DNDEBUG", "-shared", "-fPIC", "-w"]
        source = Path(__file__).with_suffix(".cpp")
        try:
            subprocess.run([*command, source, "-o", library, "-llemon"], check=True)
        except (OSError, subprocess.CalledProcessError):
            raise SystemExit("This benchmark needs g++ and liblemon-dev.") from None
        largest_order = ctypes.CDLL(str(library)).largest_order

    def solve(count: int, tails: Ends, heads: Ends) -> tuple[int, float]:
        core, ends = np.unique(np.concatenate(two_core(count, tails, heads)), return_inverse=True)
        first, second = ends.astype(np.intc).reshape(2, -1)
        seconds = ctypes.c_double()
        order = largest_order(
            len(core), len(first), first.ctypes, second.ctypes, ctypes.byref(seconds)
        )
        return order, seconds.value

    return solve
