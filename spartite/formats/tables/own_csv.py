"""The matrix as spartite writes it, which needs no guessing to read unless it has been edited."""

import csv
import re
from contextlib import suppress
from itertools import chain

import numpy as np

from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import Draft
from spartite.formats.instance_file import check_version
from spartite.formats.spreadsheet import csv_text, guarded, unguarded
from spartite.instance import Instance

VERSION = 1
_VERSION = re.compile(r'"?spartite matrix (\d{1,6})\b')


def to_csv(instance: Instance) -> str:
    """The adjacency matrix with names and a size column; the corner cell holds the version."""
    names = [guarded(name) for name in instance.names]
    rows = [bytearray(b"0" * len(names)) for _ in names]
    for i, j in instance.edges:
        rows[i][j] = rows[j][i] = ord("1")
    lines = zip(names, rows, instance.sizes, strict=True)
    body = ([name, *row.decode(), size] for name, row, size in lines)
    return csv_text(chain([[f"spartite matrix {VERSION}", *names, "size"]], body))


def read_own_csv(text: str, max_classes: int) -> Draft | None:
    if (version := _VERSION.match(text)) is None:
        return None
    check_version(int(version[1]), VERSION, "table")
    rows, bits = csv.reader(line for _, line in numbered_lines(text)), bytearray()
    with suppress(csv.Error, ValueError):
        _, *headings, last = next(rows)
        if (count := len(headings)) > max_classes:
            return None
        draft = Draft("a matrix", [unguarded(name) for name in headings])
        for i, (heading, (name, *entries, size)) in enumerate(zip(headings, rows, strict=True)):
            if (name, last, len(entries)) != (heading, "size", count) or set(entries) - {"0", "1"}:
                return None
            draft.sizes[i] = int(size)
            bits += "".join(entries).encode()
        draft.set_matrix(np.frombuffer(bits, np.uint8).reshape(count, count) == ord("1"))
        return draft
    return None
