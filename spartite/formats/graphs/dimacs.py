"""DIMACS graphs: `p edge N M` with `e` lines, `p sp` or `p max` with `a` lines, and PACE's form."""

from spartite.errors import InputError
from spartite.formats.decoding import numbered_lines
from spartite.formats.draft import WEIGHTS_IGNORED, Draft, placed
from spartite.formats.numbers import count_from
from spartite.instance import check_class_count, quoted
from spartite.plurals import counted


def read(text: str, max_classes: int) -> Draft:
    draft = Draft("DIMACS")
    count = promised = -1
    for line, content in numbered_lines(text):
        words = content.lower().split(maxsplit=5)
        try:
            if words[0][0] in "c#%":
                continue
            if words[0] == "p" and count < 0 and len(words) > 2:
                count = count_from(words[2], "The number of vertices")
                check_class_count(count, max_classes)
                promised = count_from(words[3], "The number of edges") if words[3:] else -1
            elif words[0] in ("n", "v", "d", "x"):
                draft.note("Lines that describe vertices were ignored.")
            else:
                _add_edge(draft, words, count)
        except InputError as error:
            raise placed(error, line) from None
    if count < 0:
        raise InputError("DIMACS needs a line such as “p edge 5 6”.")
    ends = set(draft.ends)
    if 0 in ends and count in ends:
        raise InputError(f"The edges use both 0 and {count}, but there are {count} vertices.")
    first = 0 if 0 in ends else 1
    draft.names = [str(vertex) for vertex in range(first, first + count)]
    draft.renumber(range(-first, count + 1))
    if promised not in (-1, draft.listed, 2 * draft.listed, len(draft.edges()[0])):
        draft.note(f"The header promises {counted(promised, 'edge')}, not {draft.listed:,}.")
    return draft


def _add_edge(draft: Draft, words: list[str], count: int) -> None:
    values = words[1:] if words[0] in ("e", "a") else words
    if len(values) < 2 or not values[0].isdigit():
        raise InputError(f"{quoted(' '.join(words))} is not an edge (“e 1 2”).")
    source, target = (count_from(word, "A vertex number") for word in values[:2])
    if max(source, target) > count:
        raise InputError(f"There is no vertex {max(source, target):,}: there are only {count:,}.")
    draft.add_edge(source, target)
    draft.directed |= words[0] == "a"
    if values[2:3] not in ([], ["1"]):
        draft.note(WEIGHTS_IGNORED)
