"""The text form and the matrix that spartite writes are read back without guessing."""

import csv
import re
from contextlib import suppress

import numpy as np

from spartite.formats.declared import Declared
from spartite.formats.draft import Draft
from spartite.formats.instance_file import check_version
from spartite.formats.lines import numbered_lines
from spartite.formats.spreadsheet import unguarded
from spartite.formats.text.typed import TextReader
from spartite.formats.writer import TEXT_VERSION

_VERSION = re.compile(r'#\s*spartite (text) (\d{1,6})\b|"?spartite (matrix) (\d{1,6})\b')


def read_own(text: str, max_classes: int) -> list[Draft]:
    """Nothing for any other text, and for a matrix that has been edited out of its shape."""
    if (version := _VERSION.match(text)) is None:
        return []
    check_version(int(version[2] or version[4]), TEXT_VERSION, version[1] or "table")
    if version[1]:
        return TextReader(text, Declared(max_classes)).drafts(is_own=True)
    rows, bits = csv.reader(line for _, line in numbered_lines(text)), bytearray()
    with suppress(csv.Error, ValueError):
        _, *headings, last = next(rows)
        draft, count = Draft("a matrix", [*map(unguarded, headings)]), len(headings)
        for i, (heading, (name, *entries, size)) in enumerate(zip(headings, rows, strict=True)):
            if (name, last, len(entries)) != (heading, "size", count) or set(entries) - {"0", "1"}:
                return []
            draft.sizes[i] = int(size)
            bits += "".join(entries).encode()
        draft.set_matrix(np.frombuffer(bits, np.uint8).reshape(count, count) == ord("1"))
        return [draft]
    return []
