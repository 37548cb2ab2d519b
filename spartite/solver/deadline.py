"""The moment at which a time limit runs out."""

import math
import time
from dataclasses import dataclass


@dataclass(frozen=True)
class Deadline:
    moment: float

    @classmethod
    def after(cls, seconds: float | None) -> "Deadline":
        """None means no limit."""
        return cls(math.inf if seconds is None else time.monotonic() + seconds)

    @property
    def seconds_left(self) -> float:
        return max(0.0, self.moment - time.monotonic())

    @property
    def has_passed(self) -> bool:
        return time.monotonic() >= self.moment
