"""The exceptions that callers can act on."""


class InputError(ValueError):
    """Bad input. The message names the cause and the place."""


class SolveTimeout(TimeoutError):
    """The time limit passed; the maximum lies between `lower` and `upper`, both included."""

    def __init__(self, lower: int, upper: int) -> None:
        super().__init__(
            f"The time limit was reached: the maximum is between {lower:,} and {upper:,} vertices."
        )
        self.lower = lower
        self.upper = upper

    def __reduce__(self) -> tuple[type["SolveTimeout"], tuple[int, int]]:
        return type(self), (self.lower, self.upper)
