"""nauty's graph6 and sparse6: one graph to a line."""

import re
from itertools import chain, islice

from spartite.errors import LineError, at_line, library_errors
from spartite.formats.draft import Draft
from spartite.formats.lines import numbered_lines
from spartite.instance import check_class_count

_LINE = re.compile(r"\s*+(>>(?:graph|sparse)6<<)?(:?)(~~[?-~]{6}|~[?-~]{3}|[?-}])([?-~]*+)\s*+")


def looks_like(text: str) -> bool:
    """Without a header, a word is graph6 only if it has the length that its first letters say."""
    lines = [_LINE.fullmatch(line) for _, line in islice(numbered_lines(text), 5)]
    return bool(lines) and all(
        line and (line[1] or line[2] or line[3][0] == "~" or _has_right_length(line))
        for line in lines
    )


def read(text: str, max_classes: int) -> list[Draft]:
    import networkx as nx

    lines = numbered_lines(text)
    number, content = next(lines)
    if (line := _LINE.fullmatch(content)) is None:
        raise LineError(number, "this is not graph6 or sparse6.")
    form = "sparse6" if line[2] else "graph6"
    with at_line(number):
        check_class_count(_vertex_count(line[3]), max_classes)
        with library_errors(form):
            parse = nx.from_sparse6_bytes if line[2] else nx.from_graph6_bytes
            graph = parse("".join(line.group(2, 3, 4)).encode())
    draft = Draft(form, [str(vertex) for vertex in range(len(graph))])
    draft.ends.extend(chain.from_iterable(graph.edges()))
    if more := sum(1 for _ in lines):
        draft.note(f"Only the first of {more + 1:,} graphs was read.")
    return [draft]


def _vertex_count(letters: str) -> int:
    digits = reversed(letters[{1: 0, 4: 1, 8: 2}[len(letters)] :])
    return sum((ord(digit) - 63) * 64**place for place, digit in enumerate(digits))


def _has_right_length(line: re.Match[str]) -> bool:
    count = _vertex_count(line[3])
    letters, spare = divmod(count * (count - 1) // 2 + 5, 6)
    padding = (ord(line[4][-1]) - 63) % (1 << (5 - spare)) if line[4] else 0
    return len(line[4]) == letters and padding == 0 and count > 1
