"""The text form, as people type it: `name: size` lines and `a - b` lines."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from spartite.errors import InputError
from spartite.formats.text.rows import QUOTED, masked, unquoted
from spartite.formats.values import tidy_name
from spartite.instance import quoted

# A hyphen or a dash joins two classes only between spaces, as names may hold them.
_JOIN = re.compile(r"<[-=]{1,2}>|[-=]{1,2}>|<--?|--+|[→←↔⟶⟷]|(?<!\S)[-–—~](?!\S)")
_TIGHT_JOIN = re.compile(r"(?<=[^-–—])[-–—](?=[^-–—])")
_ARROWS = frozenset({"->", "-->", "=>", "<-", "<--", "→", "←", "⟶"})
_SIZE_MARK = re.compile(r":|=(?![>=])")
_BULLET = re.compile(r"\s*(?:[•◦▪·]\s*|[-*–]\s+|\d{1,4}[.)]\s+(?=[^\s:–—-]))")
_HEADING = re.compile(r"(?i)(?:class )?(?:edges|sizes|classes|nodes|vertices|loops)\s*:\s*")


class Size(NamedTuple):
    name: str
    text: str


class Chain(NamedTuple):
    """`a - b - c`: each name is joined to the next."""

    names: list[str]
    directed: bool = False
    weight: str | None = None


def parse_statements(line: str) -> list[Size | Chain] | None:
    """What a line states, or None if it is not written in this form."""
    mask = masked(line)
    skip = bullet.end() if (bullet := _BULLET.match(mask)) else len(mask) - len(mask.lstrip())
    if heading := _HEADING.match(mask, skip):
        skip = heading.end()
        if skip == len(mask):
            return []
    end = len(mask.rstrip().rstrip(",;"))
    line, mask = line[skip:end], mask[skip:end]
    if not _is_statement(mask):
        return None
    parts = list(_split(line, mask, re.compile("[,;]")))
    if not all(_is_statement(part_mask) for _, part_mask in parts):
        if not _SIZE_MARK.search(mask):
            if not _JOIN.search(mask):
                return None
            raise InputError("Write each edge as “a - b”, and quote a name that holds a comma.")
        parts = [(line, mask)]  # The comma belongs to a number or to a name.
    return [_statement(*part) for part in parts]


def _is_statement(mask: str) -> bool:
    if _SIZE_MARK.search(mask) or _JOIN.search(mask):
        return True
    words = re.split("[,;]", mask, maxsplit=1)
    is_tight = len(words[0].split()) == 1 or "–" in mask or "—" in mask
    return is_tight and bool(_TIGHT_JOIN.search(words[0].strip()))


def _statement(text: str, mask: str) -> Size | Chain:
    value = None
    if marks := list(_SIZE_MARK.finditer(mask)):
        cut = marks[-1].start()
        if not _JOIN.search(mask, 0, cut):
            return Size(_name(text[:cut]), text[cut + 1 :].strip())
        value, text, mask = text[cut + 1 :].strip(), text[:cut], mask[:cut]
    joins = _JOIN.findall(mask)
    ends = [end for end, _ in _split(text, mask, _JOIN if joins else _TIGHT_JOIN)]
    if not all(end.strip() for end in ends):
        raise InputError(f"The edge {quoted(text.strip())} needs a class at each end.")
    return Chain([_name(end) for end in ends], not _ARROWS.isdisjoint(joins), value)


def _split(text: str, mask: str, mark: re.Pattern[str]) -> Iterator[tuple[str, str]]:
    start = 0
    for found in mark.finditer(mask):
        yield text[start : found.start()], mask[start : found.start()]
        start = found.end()
    yield text[start:], mask[start:]


def _name(text: str) -> str:
    text = text.strip()
    if QUOTED.fullmatch(text):
        return unquoted(text)
    if text.startswith('"') or text.endswith('"'):
        raise InputError(f"The quotation marks in {quoted(text)} do not match.")
    return tidy_name(text)
