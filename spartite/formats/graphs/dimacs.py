"""DIMACS graphs: `p edge N M` with `e` lines, `p sp` or `p max` with `a` lines, and PACE's form."""

from spartite.errors import InputError, each_line
from spartite.formats.draft import WEIGHTS_IGNORED, Draft
from spartite.formats.lines import numbered_lines
from spartite.formats.numbers import count_from
from spartite.instance import check_class_count, quoted
from spartite.plurals import counted


def read(text: str, max_classes: int) -> list[Draft]:
    draft, header = Draft("DIMACS"), list[int]()  # The numbers of vertices and of edges.

    def take(_: int, content: str) -> None:
        words = content.lower().split(maxsplit=5)
        if words[0] == "p" and words[2:] and not header:
            header.extend(count_from(word, "A count") for word in words[2:4])
            check_class_count(header[0], max_classes)
        elif words[0] in ("n", "v", "d", "x"):
            draft.note("Lines that describe vertices were ignored.")
        elif words[0][0] not in "c#%":
            _add_edge(draft, words, header[0] if header else 0)

    each_line(numbered_lines(text), take)
    if not header:
        raise InputError("DIMACS needs a line such as “p edge 5 6”.")
    (count, *promised), ends = header, set(draft.ends)
    if 0 in ends and count in ends:
        raise InputError(f"The edges use both 0 and {count}, but there are {count} vertices.")
    first = 0 if 0 in ends else 1
    draft.names = [str(vertex) for vertex in range(first, first + count)]
    draft.renumber(range(-first, count + 1))
    if promised and promised[0] not in (draft.listed, 2 * draft.listed, len(draft.edges()[0])):
        draft.note(f"The header promises {counted(promised[0], 'edge')}, not {draft.listed:,}.")
    return [draft]


def _add_edge(draft: Draft, words: list[str], count: int) -> None:
    values = words[1:] if words[0] in ("e", "a") else words
    if len(values) < 2 or not values[0].isdigit():
        raise InputError(f"{quoted(' '.join(words))} is not an edge (“e 1 2”).")
    source, target = (count_from(word, "A vertex number") for word in values[:2])
    if max(source, target) > count:
        raise InputError(f"There is no vertex {max(source, target):,}: there are only {count:,}.")
    draft.ends.extend((source, target))
    draft.directed |= words[0] == "a"
    if values[2:3] not in ([], ["1"]):
        draft.note(WEIGHTS_IGNORED)
