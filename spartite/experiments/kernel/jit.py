"""How the kernel is compiled and cached, and the array types that it passes round."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import numba
import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int32]
Bytes = NDArray[np.int8]
Words = NDArray[np.uint64]
# One byte that another thread sets, to make the kernel return STOPPED.
StopFlag = NDArray[np.int8]

NONE = -1
STOPPED = -1

_njit: Any = numba.njit
Function = TypeVar("Function", bound=Callable[..., Any])

_SOURCES = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))
_EDITION = hashlib.sha256(_SOURCES).hexdigest()[:12]


def compiled(function: Function) -> Function:
    """Compile at the first call, release the GIL, and keep the machine code for later processes.

    numba stores it beside the source or, where that is read-only, in the user's cache folder.
    """
    # numba notices a change in a function's own file but not in those of the functions it calls.
    # It names cache files after the function, so the name carries a digest of the whole kernel.
    function.__qualname__ += f"_{_EDITION}"
    jitted = _njit(function, nogil=True, error_model="numpy", no_cfunc_wrapper=True)
    try:
        jitted.enable_caching()
    except RuntimeError:
        return jitted  # No folder is writable, so each process compiles afresh.
    return jitted


def internal(function: Function) -> Function:
    """For a function that only compiled code calls. With no way in from Python it builds sooner."""
    return _njit(function, error_model="numpy", no_cpython_wrapper=True, no_cfunc_wrapper=True)


def inlined(function: Function) -> Function:
    """Paste into each compiled caller, which spares numba optimising all below it once more."""
    return _njit(function, inline="always")
