"""Integer programs whose gains are too large for floating point, solved a digit at a time."""

import copy
from dataclasses import replace

from spartite.solver.deadline import Deadline
from spartite.solver.highs import Outcome, Program, maximise

_BASE = 1000


def maximise_by_digits(program: Program, deadline: Deadline) -> Outcome:
    """As `maximise`, exact for gains of any size. A variable with a gain must not be negative.

    Counted in whole units of a power of 1,000, the gains are small. What that rounds away is worth
    a few units at most, so an optimum lies within those few of the best rounded total. One small
    variable carries how far, and the next round counts in units a thousand times smaller.
    """
    count = len(program.gains)
    program = copy.deepcopy(program) if max(program.gains) > _BASE else program
    fixed = [k for k in range(count) if program.lows[k] == program.highs[k]]
    banked = sum(program.gains[k] * program.lows[k] for k in fixed)
    gains = [0 if program.lows[k] == program.highs[k] else g for k, g in enumerate(program.gains)]
    known = Outcome()
    while True:
        unit = 1
        while max(gains) > _BASE * unit:
            unit *= _BASE
        digits, rests = [gain // unit for gain in gains], [gain % unit for gain in gains]
        slack = sum(rest * high for rest, high in zip(rests, program.highs, strict=True))
        outcome = maximise(replace(program, gains=digits), deadline)
        known = Outcome(
            known.values if outcome.values is None else outcome.values[:count],
            known.bound if outcome.bound is None else banked + unit * outcome.bound + slack,
            outcome.is_optimal and unit == 1,
        )
        if unit == 1 or outcome.bound is None or not outcome.is_optimal:
            return known
        lowest = outcome.bound - slack // unit
        carry = program.add_variable(0, slack // unit)
        terms = {k: digit for k, digit in enumerate(digits) if digit}
        program.add_row(lowest, lowest, terms | {carry: -1})
        banked += unit * lowest
        gains = [*rests, unit]
