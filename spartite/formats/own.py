"""The text form and the matrix as spartite writes them. They are read back without guessing."""

import csv
import re
from contextlib import suppress
from itertools import chain

import numpy as np

from spartite.formats.declared import Declared
from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import Draft
from spartite.formats.instance_file import check_version
from spartite.formats.spreadsheet import csv_text, guarded, unguarded
from spartite.formats.text.grammar import OWN_SIZE, TextReader
from spartite.instance import Instance

VERSION = 1
_VERSION = re.compile(r'#\s*spartite (text) (\d{1,6})\b|"?spartite (matrix) (\d{1,6})\b')


def to_text(instance: Instance, versioned: bool = False) -> str:
    names = [
        name if '"' not in name and OWN_SIZE.fullmatch(f"{name}: 3") else _in_quotes(name)
        for name in instance.names
    ]
    sizes = "".join(f"{name}: {size}\n" for name, size in zip(names, instance.sizes, strict=True))
    edges = "".join(f"{names[i]} - {names[j]}\n" for i, j in instance.edges)
    return (f"# spartite text {VERSION}\n" if versioned else "") + sizes + (edges and f"\n{edges}")


def _in_quotes(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def to_csv(instance: Instance) -> str:
    """The adjacency matrix with names and a size column; the corner cell holds the version."""
    names = [guarded(name) for name in instance.names]
    rows = [bytearray(b"0" * len(names)) for _ in names]
    for i, j in instance.edges:
        rows[i][j] = rows[j][i] = ord("1")
    lines = zip(names, rows, instance.sizes, strict=True)
    body = ([name, *row.decode(), size] for name, row, size in lines)
    return csv_text(chain([[f"spartite matrix {VERSION}", *names, "size"]], body))


def read_own(text: str, max_classes: int) -> Draft | None:
    """None for any other text, and for a matrix that has been edited out of its shape."""
    if (version := _VERSION.match(text)) is None:
        return None
    check_version(int(version[2] or version[4]), VERSION, version[1] or "table")
    if version[1]:
        return TextReader(text, Declared(max_classes)).draft(may_be_empty=True)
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
