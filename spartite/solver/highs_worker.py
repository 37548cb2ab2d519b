"""The process that `highs.py` starts: it reads programs and writes what HiGHS makes of them."""

import json
import math
import os
import queue
import signal
import sys
import threading
import time
from typing import Any

_OPTIMAL, _OUT_OF_TIME = 0, 1
_TOLERANCE = 1e-3  # Far above HiGHS's own, so that a bound is never rounded down wrongly.


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the caller to act on.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "w")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    try:
        import scipy.optimize  # noqa: F401

        requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        threading.Thread(target=_listen, args=(requests,), daemon=True).start()
        print("{}", file=answers, flush=True)
        while True:
            print(json.dumps(_solve(requests.get())), file=answers, flush=True)
    except Exception as error:
        print(json.dumps({"error": repr(error)}), file=answers, flush=True)


def _listen(requests: "queue.SimpleQueue[bytes]") -> None:
    for line in sys.stdin.buffer:
        requests.put(line)
    os._exit(0)  # The caller has gone, perhaps in the middle of a solve.


def _solve(request: bytes) -> dict[str, Any]:
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import coo_array

    received = time.monotonic()
    program = json.loads(request)
    matrix = coo_array(
        (program["term_weights"], (program["term_rows"], program["term_variables"])),
        shape=(len(program["row_highs"]), len(program["gains"])),
    )
    seconds = max(0.0, program["seconds"] - (time.monotonic() - received))
    result = milp(
        [-gain for gain in program["gains"]],
        integrality=1,
        bounds=Bounds(program["lows"], program["highs"]),
        constraints=LinearConstraint(matrix, program["row_lows"], program["row_highs"]),
        options={"mip_rel_gap": 0, "time_limit": seconds, "presolve": program["presolve"]},
    )
    if result.status not in (_OPTIMAL, _OUT_OF_TIME):
        return {"error": result.message}
    bound = result.fun if result.status == _OPTIMAL else result.mip_dual_bound
    is_known = bound is not None and math.isfinite(bound)
    return {
        "values": None if result.x is None else [round(value) for value in result.x.tolist()],
        "bound": math.floor(_TOLERANCE - bound) if is_known else None,
        "is_optimal": result.status == _OPTIMAL,
    }


if __name__ == "__main__":
    main()
