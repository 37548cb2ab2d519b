"""Most lines of a long edge list only put known names into the frame of the lines before them.

Such lines are taken out, and what is left is read as any text is. If each other line of that frame
turned out to be one edge, the lines that were taken out are edges too.
"""

import re
from collections.abc import Callable

import numpy as np

from spartite.errors import attempt
from spartite.formats.draft import Draft, likeliest

_LONG = 50_000  # Characters.
_HEAD = 30  # Lines that may be titles or headings.
_NAME = r"\w[\w.']*+(?>(?: \w[\w.']*+)*)"
_FRAME = re.compile(rf"([^\w\n]*+)(?:{_NAME}([^\w\n]+){_NAME}|\w++( )\w++)")


def read_briefly(text: str, read: Callable[[str], list[Draft]], max_classes: int) -> list[Draft]:
    """The likeliest of what `read` would give, or nothing if all of the text has to be read."""
    frame = _FRAME.match(text, text.find("\n", len(text) // 2) + 1) if len(text) > _LONG else None
    if frame is None:
        return []
    name, opener = _NAME if frame[2] else r"\w++", re.escape(frame[1])
    joiner = re.escape(frame[2] or " ")
    comma = rf"|[,;] (?={opener}{name}{joiner})" if re.search("[-–→]", joiner) else ""
    edge_or_line = rf"{opener}({name}){joiner}({name})(.{{0,80}}?)(?:\n{comma})|.*\n?"
    known, tails, kept = dict[str, int](), set[str](), list[str]()
    seen, taken = list[int](), list[int]()  # The ends on the lines that are kept, and the others.
    for line in re.finditer(edge_or_line, text):
        a, b, tail = line.groups()
        if a in known and b in known and tail in tails:
            taken += known[a], known[b]
            continue
        kept.append(text[line.start() : line.end(3)] + "\n" if a else line[0])
        if not a:  # It may change what the lines below it mean.
            tails.clear()
        elif len(kept) > _HEAD:
            seen.extend(known.setdefault(end, len(known)) for end in (a, b))
            tails.add(tail)
        if len(known) > max_classes or len(kept) > 20 * max_classes:
            return []
    drafts = attempt(read, "".join(kept)) if taken else None
    if not isinstance(drafts, list) or known.keys() - (draft := likeliest(drafts)).names:
        return []
    places = np.array([*map(draft.names.index, known)], np.intc)
    # A first row whose names never recur may count the edges. Later lines have lost their numbers.
    has_counts = not (draft.is_certain or np.isin(draft.ends[:2], places).all())
    is_misplaced = any((notice.line or 0) > _HEAD for notice in draft.notices)
    if has_counts or is_misplaced or places[seen].tobytes() not in draft.ends.tobytes():
        return []
    draft.ends.frombytes(places[taken].tobytes())
    return [draft]
