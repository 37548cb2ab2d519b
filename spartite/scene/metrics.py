"""How much room text takes in Computer Modern, the widest face that any target sets it in."""

import unicodedata
from functools import lru_cache

from spartite.scene.text import Span, Text

# Type sizes, in the units of a Scene.
LARGE = 22.0
MEDIUM = 18.0
SMALL = 15.0

SCRIPT_SCALE = 0.72
PRIME_WIDTH = 0.22
LINE_HEIGHT = 1.1
# A label's centre lies this share of its size above its baseline.
BASELINE_DROP = 0.27
# In ems: print sets a script in a wider cut of the face, with a little space after it.
_SCRIPT_SLACK = 0.12

_UPRIGHT = {
    0.28: " !',.:;[]il|·",
    0.36: "Ifj-",
    0.4: "()rst",
    0.45: "cez",
    0.5: '"$*/0123456789?J\\^_`ago{}~',
    0.56: "Sbdhknpquvxy",
    0.68: "BEFLPZ",
    0.83: "%#m½",
    1.03: "MW→…",
}
_ITALIC = {0.36: "il", 0.46: "Icejrstqbzτ", 0.58: "adfghknopuvxy", 0.9: "KNXm", 1.05: "MW"}
_WIDTHS = {
    italic: {character: width for width, characters in table.items() for character in characters}
    for italic, table in ((False, _UPRIGHT), (True, _ITALIC))
}


def text_width(text: Text, size: float) -> float:
    return size * sum(_span_width(span) for span in text)


def _span_width(span: Span) -> float:
    above = _run_width(span.sup, False) * SCRIPT_SCALE + span.primes * PRIME_WIDTH
    below = _run_width(span.sub, False) * SCRIPT_SCALE
    slack = _SCRIPT_SLACK if span.sub or span.sup else 0.0
    return _run_width(span.text, span.kind == "variable") + max(above, below) + slack


@lru_cache(maxsize=4096)
def _run_width(run: str, italic: bool) -> float:
    width = 0.0
    for character in unicodedata.normalize("NFD", run):
        if not unicodedata.combining(character):
            is_wide = unicodedata.east_asian_width(character) in "WF"
            width += _WIDTHS[italic].get(character, 1.0 if is_wide else 0.78)
    return width
