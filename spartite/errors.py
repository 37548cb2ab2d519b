"""The exceptions that callers can act on."""

_BOUNDS = {
    "most": "the maximum is {} vertices",
    "fewest": "{} cycles are needed",
    "longest": "the longest cycle has {} vertices",
}


class InputError(ValueError):
    """Bad input. The message names the cause and the place."""


class SolveTimeout(TimeoutError):
    """The time limit passed; what was sought lies between `lower` and `upper`, both included.

    `goal` says what that was: the order for "most", the number of cycles for "fewest", and the
    length for "longest".
    """

    def __init__(self, lower: int, upper: int, goal: str = "most") -> None:
        bounds = _BOUNDS[goal].format(f"between {lower:,} and {upper:,}")
        super().__init__(f"The time limit was reached: {bounds}.")
        self.goal = goal
        self.lower = lower
        self.upper = upper

    def __reduce__(self) -> tuple[type["SolveTimeout"], tuple[int, int, str]]:
        return type(self), (self.lower, self.upper, self.goal)
