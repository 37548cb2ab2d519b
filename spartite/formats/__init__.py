"""Reading and writing skeletons. `reader` takes any format, and `writer` gives ours."""

from __future__ import annotations

import os
import warnings
from typing import TYPE_CHECKING

from spartite.errors import InputError

if TYPE_CHECKING:
    import networkx as nx


def read(
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    group_by: str | None = None,
    other_reading: bool = False,
    encoding: str | None = None,
) -> nx.Graph:
    """The skeleton in any supported file: nodes are names, with `class_size` and perhaps `pos`.

    Each liberty taken with the file is a `UserWarning`. `format` overrules detection.
    `group_by` names a node attribute whose values become the classes. `other_reading` takes the
    second reading of a file that has two. `encoding` names the code page of a text that is not
    Unicode.
    """
    from spartite.formats.reader import read_file
    from spartite.formats.reading import Options
    from spartite.formats.writer import to_networkx

    if not isinstance(path, str | os.PathLike):
        raise InputError(f"The path must be text or a Path, not {type(path).__name__}.")
    reading = read_file(path, Options(other_reading, group_by, encoding, format))
    notices = list(map(str, reading.notices))
    if reading.other and not other_reading:
        notices.append(f"Read {reading.summary}. other_reading=True gives {reading.other}.")
    for notice in notices:
        warnings.warn(f"{os.fspath(path)}: {notice}", stacklevel=2)
    return to_networkx(reading.instance)
