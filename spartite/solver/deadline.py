"""The moment at which a time limit runs out."""

import math
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass


@dataclass
class Deadline:
    moment: float

    @classmethod
    def after(cls, seconds: float | None) -> "Deadline":
        """None means no limit."""
        return cls(math.inf if seconds is None else time.monotonic() + seconds)

    @contextmanager
    def paused(self) -> Iterator[None]:
        start = time.monotonic()
        yield
        self.moment += time.monotonic() - start

    @property
    def seconds_left(self) -> float:
        return max(0.0, self.moment - time.monotonic())

    @property
    def has_passed(self) -> bool:
        return time.monotonic() >= self.moment
