"""Matrix Market files, sparse or dense."""

import io
import re

import scipy.io
import scipy.sparse

from spartite.errors import InputError, LineError, at_line, library_errors
from spartite.formats.draft import Draft
from spartite.formats.lines import line_at, numbered_lines
from spartite.formats.numbers import count_from
from spartite.instance import check_class_count, quoted

_ODD_LINE = re.compile(
    r"^(?![ \t]*+(?>(?:[-+]?(?:\d++\.?\d*+|\.\d++)(?:[eE][-+]?\d++)?(?:[ \t]++|$))*)$).+",
    re.MULTILINE | re.ASCII,
)


def read(text: str, max_classes: int) -> list[Draft]:
    banner = text.lstrip().partition("\n")[0].lower().split()[1:]
    lines = (pair for pair in numbered_lines(text) if not pair[1].lstrip().startswith("%"))
    line, header = next(lines, (1, ""))
    body = "".join(text.split("\n", line)[line:])
    with at_line(line):  # scipy sets aside room for whatever the header claims.
        shape = [count_from(word, "A count") for word in header.split(maxsplit=3)]
        if len(shape) not in (2, 3) or shape[0] != shape[1] or not shape[0]:
            raise InputError(f"{quoted(header)} must give the rows and columns of a square matrix.")
        check_class_count(shape[0], max_classes)
        if sum(shape[2:]) > body.count("\n") + 1:
            raise InputError(f"The header promises {shape[2]:,} entries, but the file ends sooner.")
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
    return [draft]
