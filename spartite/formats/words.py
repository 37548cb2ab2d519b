"""Names and headings, as people and spreadsheets write them."""

import re
import unicodedata
from collections import defaultdict
from functools import lru_cache

from spartite.errors import InputError
from spartite.formats.spreadsheet import unguarded
from spartite.instance import MAX_NAME_LENGTH, quoted

_PLAIN_NAME = r"\w++(?>(?:[ .]\w++)*)['′]*+"
SIZE_LINE = re.compile(rf'(?!(?i:loops?|sizes):)({_PLAIN_NAME}|"(?:[^"]|"")+"): (\d.*)')
# The title of a figure or an exercise, or the name of a variable on a line of its own.
CAPTION = re.compile(
    r"(?i).*[:=]$|(?:tab|fig|abb|matrix|exa|exer|problem)\w*\.? \d[\d.]*(?:$|[:.] [^\W\d])"
    r"|(?:adjacency|edge) (?:list|matrix)$"
)
AGE_BAND = re.compile(r"\d?[05][-–]\d?[49]")  # 0-4 and 20-29 are seldom meant as edges.
_SHORT = re.compile(r"[^\W\d_]?_?[\d₀-₉]*['′]*")
_NUMBERED = re.compile(r"(\D*+)(\d{1,30})")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\xad"))
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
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


def folded(name: str) -> str:
    """The same for names that differ only in case, width, subscripts or a closing mark."""
    return unicodedata.normalize("NFKC", name).casefold().replace("_", "").rstrip(".!?")


def tidy_name(text: str) -> str:
    """A name from a cell or a typed line, without stray spaces and invisible characters."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
        text = unicodedata.normalize("NFKC", text) if text.strip().isdecimal() else text
    text = re.sub(r"^\*\*(.+)\*\*$", r"\1", " ".join(text.split()))  # Bold, in Markdown.
    if len(text) > 2 and text[0] + text[-1] in ("''", "“”", "‘’", "„“"):
        return text[1:-1].strip()
    return unguarded(text).strip()


def tidy_label(text: str) -> str:
    """A name from another program's label, which may have several lines or be very long."""
    label = " ".join(_UNPRINTABLE.sub(" ", text).split())
    return label if len(label) <= MAX_NAME_LENGTH else label[: MAX_NAME_LENGTH - 1] + "…"


def not_a_graph(text: str) -> InputError:
    return InputError(
        f"{quoted(text.strip())} is not an edge (“a - b”), a size (“a: 3”), a list of neighbours "
        "(“a: b, c”) or a row of a matrix."
    )


def too_many_classes(limit: int) -> str:
    return f"There are more than {limit:,} classes, which is the limit."


def numbered_names(count: int) -> list[str]:
    """Names for classes that the file only counts, as the paper writes them."""
    return [f"u{number}" for number in range(1, count + 1)]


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
