"""A matrix with `name: size` lines above or below it, as when one is pasted into the text form."""

import re
from itertools import islice

from spartite.formats.decoding import line_at
from spartite.formats.draft import Draft
from spartite.formats.numbers import number
from spartite.formats.text.rows import content_lines, text_rows
from spartite.formats.text.table import read_table
from spartite.formats.text.vectors import Vectors

_SIZE_LINE = re.compile(r"(?m)^([^:=,;#%\t\n]{1,200}+)[:=][ \t]*+([-\d.]++)[ \t]*+$")


def read_sized_matrix(text: str, max_classes: int) -> Draft | None:
    """None unless the other lines make a matrix with a row for each size."""
    if ":" not in text and "=" not in text:
        return None
    sizes = list(islice(_SIZE_LINE.finditer(text), max_classes + 1))
    count = len(sizes)
    if not 3 <= count <= max_classes:
        return None
    rest = _SIZE_LINE.sub("", text)
    lines = [line for _, line in islice(content_lines(rest), count + 2)]
    if len(lines) not in (count, count + 1):
        return None
    if sum(number(cell) is not None for cell in re.split(r"[\s,;]+", lines[-1])) < count:
        return None
    draft = read_table(text_rows(rest), max_classes)
    if draft.sorted_edges is None or draft.sizes:
        return None
    draft.other = None
    entries = [(size[1], size[2]) for size in sizes]
    vectors = Vectors(sizes_by_name=(line_at(text, sizes[0].start()), entries))
    return vectors.applied(draft, max_classes)
