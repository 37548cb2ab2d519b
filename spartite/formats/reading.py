"""What a reader is asked for, and what it hands back."""

from dataclasses import dataclass
from typing import Any

from spartite.instance import MAX_CLASSES, Instance

MAX_FILE_BYTES = 200_000_000
MAX_UPLOAD_BYTES = 20_000_000


@dataclass(frozen=True)
class Options:
    other_reading: bool = False
    group_by: str | None = None
    max_classes: int = MAX_CLASSES


@dataclass(frozen=True)
class Reading:
    instance: Instance
    form: str
    notices: tuple[str, ...] = ()
    figure_block: dict[str, Any] | None = None
