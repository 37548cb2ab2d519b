"""Matrix Market files, sparse or dense."""

import io
import re

import scipy.io
import scipy.sparse

from spartite.errors import InputError
from spartite.formats.decoding import line_at, numbered_lines
from spartite.formats.draft import Draft, LineError, at_line, library_errors
from spartite.formats.numbers import count_from
from spartite.instance import check_class_count, quoted

_ODD_LINE = re.compile(
    r"^(?![ \t]*+(?>(?:[-+]?(?:\d++\.?\d*+|\.\d++)(?:[eE][-+]?\d++)?(?:[ \t]++|$))*)$).+",
    re.MULTILINE | re.ASCII,
)


def read(text: str, max_classes: int) -> Draft:
    banner = text.lstrip().partition("\n")[0].lower().split()[1:]
    lines = (pair for pair in numbered_lines(text) if not pair[1].lstrip().startswith("%"))
    line, header = next(lines, (1, ""))
    body = "".join(text.split("\n", line)[line:])
    with at_line(line):
        shape = _checked_shape(header, body, max_classes)
    body = re.sub(r"(?m)^[ \t]*+%.*", "", body).replace(",", ".")
    # scipy reads a number as far as it makes sense, and drops the rest of it in silence.
    if odd := _ODD_LINE.search(body):
        raise LineError(line + line_at(body, odd.start()), f"{quoted(odd[0])} is no entry.")
    padding = "%\n" * (line - 2)  # Keeps the line numbers in scipy's errors.
    regular = f"%%MatrixMarket {' '.join(banner)}\n{padding}{' '.join(map(str, shape))}\n{body}\n"
    with library_errors("Matrix Market file"):
        matrix = scipy.io.mmread(io.BytesIO(regular.encode(errors="replace")), spmatrix=False)
    draft = Draft("a Matrix Market matrix", [str(i) for i in range(1, shape[0] + 1)])
    if scipy.sparse.issparse(matrix):
        matrix = abs(matrix.astype(complex if "complex" in banner else float)).toarray()
    draft.set_matrix(matrix)
    return draft


def _checked_shape(header: str, body: str, max_classes: int) -> list[int]:
    """scipy sets aside room for whatever the header claims."""
    words = header.split(maxsplit=3)
    if len(words) not in (2, 3):
        raise InputError("The numbers of rows, columns and entries must stand here.")
    rows, columns, *entries = (count_from(word, "A count") for word in words)
    check_class_count(max(rows, columns), max_classes)
    if rows != columns or not rows:
        raise InputError(f"A matrix must be square and not empty, but this is {rows} × {columns}.")
    if entries and entries[0] > body.count("\n") + 1:
        raise InputError(f"The header promises {entries[0]:,} entries, but the file ends sooner.")
    return [rows, columns, *entries]
