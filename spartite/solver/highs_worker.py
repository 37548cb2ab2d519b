"""The process that `highs.py` starts: it reads programs and writes what HiGHS makes of them."""

import math
import warnings

from spartite.child import Message, Reply, serve

_OPTIMAL, _OUT_OF_TIME = 0, 1
_TOLERANCE = 1e-3  # Far above HiGHS's own, so that a bound is never rounded down wrongly.


def _answer(program: Message, reply: Reply) -> None:
    """An empty request only waits for scipy to load."""
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import coo_array

    if not program:
        return reply({})
    matrix = coo_array(
        (program["term_weights"], (program["term_rows"], program["term_variables"])),
        shape=(len(program["row_highs"]), len(program["gains"])),
    )
    result = milp(
        [-gain for gain in program["gains"]],
        integrality=1,
        bounds=Bounds(program["lows"], program["highs"]),
        constraints=LinearConstraint(matrix, program["row_lows"], program["row_highs"]),
        options={
            "mip_rel_gap": 0,
            "time_limit": program["seconds"],
            "presolve": program["presolve"],
            # It hunts for a first solution, and takes longer than all the rest of a small proof.
            "mip_heuristic_run_feasibility_jump": program["presolve"],
        },
    )
    if result.status not in (_OPTIMAL, _OUT_OF_TIME):
        # What presolve calls infeasible is believed no more than what it calls optimal.
        return reply({} if program["presolve"] else {"error": result.message})
    bound = result.fun if result.status == _OPTIMAL else result.mip_dual_bound
    is_known = bound is not None and math.isfinite(bound)
    return reply(
        {
            "values": None if result.x is None else [round(value) for value in result.x.tolist()],
            "bound": math.floor(_TOLERANCE - bound) if is_known else None,
            "is_optimal": result.status == _OPTIMAL,
        }
    )


if __name__ == "__main__":
    warnings.filterwarnings("ignore", "Unrecognized options")  # scipy hands them on to HiGHS.
    serve(_answer)
