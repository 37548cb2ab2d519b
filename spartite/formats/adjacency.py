"""From a square array to edges: any entry other than 0 is one."""

import numpy as np
from numpy.typing import NDArray

from spartite.formats.draft import Draft
from spartite.instance import quoted


def set_edges(draft: Draft, entries: NDArray[np.generic]) -> None:
    joined = entries != 0
    if (entries != joined).any():
        draft.note("Every entry other than 0 was read as an edge; the values were not kept.")
    if not np.array_equal(joined, joined.T):
        if is_triangular(joined):
            draft.note("Only one triangle was filled in, so the matrix was made symmetric.")
        else:
            i, j = divmod(int(np.argmax(joined & ~joined.T)), len(joined))
            a, b = quoted(draft.names[i]), quoted(draft.names[j])
            draft.note(
                f"The matrix is not symmetric (row {a} has {b}, but not the reverse), so it was "
                "made symmetric: an entry on either side is an edge."
            )
        joined = joined | joined.T
    rows, columns = np.nonzero(np.triu(joined))
    classes = np.arange(len(joined)).astype(object)  # A million edges then share their integers.
    draft.sorted_edges = tuple(zip(classes[rows].tolist(), classes[columns].tolist(), strict=True))


def is_triangular(joined: NDArray[np.bool_]) -> bool:
    return not (np.triu(joined, 1).any() and np.tril(joined, -1).any())


def is_undirected(entries: NDArray[np.float64]) -> bool:
    return np.array_equal(entries, entries.T) or is_triangular(entries != 0)
