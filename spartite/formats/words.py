"""Names and headings, as people and spreadsheets write them."""

import re
import unicodedata
from collections import defaultdict
from functools import lru_cache

from spartite.errors import InputError
from spartite.formats.spreadsheet import unguarded
from spartite.instance import MAX_NAME_LENGTH, quoted

_PLAIN_NAME = r"\w++(?>(?:[ .]\w++)*)['′]*+"
OWN_SIZE = re.compile(rf'(?!(?i:loops?|sizes):)({_PLAIN_NAME}|"(?:[^"]|"")+"): ([0-9]{{1,13}})')
AGE_BAND = re.compile(r"\d?[05][-–]\d?[49]")  # 0-4 and 20-29 are seldom meant as edges.
_SHORT = re.compile(r"[^\W\d_]?_?[\d₀-₉]*['′]*")
_NUMBERED = re.compile(r"(\D*+)(\d{1,30})")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\xad"))
UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SPACES = dict.fromkeys(map(ord, "\xa0\u2002\u2003\u2007\u2009\u202f\u3000"), " ")
TYPOGRAPHY = _INVISIBLE | _SPACES | {ord("−"): "-"}

TOTAL_WORDS = frozenset({"total", "totals", "sum", "summe", "all", "degree", "deg"})
SIZE_WORDS = frozenset(
    {"size", "sizes", "classsize", "classsizes", "blocksize", "blocksizes", "groupsize"}
    | {"groupsizes", "x", "xi", "n", "ni", "count", "vertices", "größe", "grösse", "groesse"}
    | {"anzahl", "taille", "tamaño", "population"}
)
_ROLES = {
    "names": "(?:node|class)?names|labels|classes|nodes|vertices|v",
    "edges": "e|el|edges|edgelist|links|pairs|arcs",
    "ends": "s|t|sources?|targets?",
    "matrix": "[abmpqw]|adj|adjacency|.*matrix|mat|probs?|pm",
}


def keyword(text: str) -> str:
    """A heading without its case, spaces or punctuation: "Class size" is "classsize"."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFC", text[:300]).lower())


@lru_cache(100)
def list_role(name: str) -> str | None:
    """What a variable of this name holds."""
    key = keyword(name)
    if key in SIZE_WORDS - {"vertices"} or "size" in key:
        return "sizes"
    return next((role for role, words in _ROLES.items() if re.fullmatch(words, key)), None)


@lru_cache(10_000)
def is_short(word: str) -> bool:
    """Such as a, 12 and u1: seldom one word of a longer name."""
    return bool(word and _SHORT.fullmatch(word))


def checked_name(name: str) -> str:
    if not name.strip():
        raise InputError("A class has an empty name.")
    if len(name) > MAX_NAME_LENGTH or UNPRINTABLE.search(name):
        raise InputError(f"{quoted(ascii(name)[1:-1])} is too long or odd for a name.")
    return name


def folded(name: str) -> str:
    """The same for names that differ only in case, width, subscripts or a closing mark."""
    return unicodedata.normalize("NFKC", name).casefold().replace("_", "").rstrip(".!?")


def tidy_name(text: str) -> str:
    """A name from a cell or a typed line, without stray spaces and invisible characters."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
        text = unicodedata.normalize("NFKC", text) if text.strip().isdecimal() else text
    text = " ".join(text.split())
    if len(text) > 2 and text[0] + text[-1] in ("''", "“”", "‘’", "„“"):
        return text[1:-1].strip()
    return unguarded(text).strip()


def tidy_label(text: str) -> str:
    """A name from another program's label, which may have several lines or be very long."""
    label = " ".join(UNPRINTABLE.sub(" ", text).split())
    return label if len(label) <= MAX_NAME_LENGTH else label[: MAX_NAME_LENGTH - 1] + "…"


def by_number(names: list[str]) -> list[str]:
    """Names that differ only in a closing number are sorted among themselves; others stay put."""
    families = defaultdict(list)
    for place, name in enumerate(names):
        if numbered := _NUMBERED.fullmatch(name):
            families[numbered[1]].append((int(numbered[2]), place))
    ordered = list(names)
    for members in families.values():
        for (_, slot), (_, place) in zip(members, sorted(members), strict=True):
            ordered[slot] = names[place]
    return ordered
