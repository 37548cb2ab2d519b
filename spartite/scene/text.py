"""Text with maths in it, as data, so that every target sets it in its own way.

Only templates are parsed. What a user typed goes in as an argument and stays prose.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

LONGEST_SHOWN_NAME = 28
LARGE_SIZE = 10**5  # From here on, pictures give the share of a class that is used.


@dataclass(frozen=True, slots=True)
class Span:
    """A run of upright prose, an italic maths `variable`, or upright maths `symbol`s.

    Digits in `sub` and `sup` are upright and letters italic. `ink` overrides the text's own.
    """

    text: str
    kind: Literal["prose", "variable", "symbol"] = "prose"
    sub: str = ""
    sup: str = ""
    primes: int = 0
    ink: str | None = None


Text = tuple[Span, ...]

_MATHS_TOKEN = re.compile(
    r"(?P<slot>\{\})|(?P<base>[^\W\d_]|[^\w{'^]|\d+)(?P<primes>'*)"
    r"(?:_(?P<sub>\w))?(?:\^(?P<sup>.))?"
)
_INDEXED_NAME = re.compile(r"([A-Za-z])([0-9]{0,4})")
_SUBSCRIPTS = str.maketrans("0123456789ijkx", "₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₓ")
_NOT_IN_UNICODE = ("c", "y", "L")  # As subscripts.
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def say(template: str, *arguments: Text | int | str) -> Text:
    """Fill each `{}`. Between dollars letters are variables, with `'`, `_i` and `^*` as in TeX.

    >>> plain(say("{} holds $y_1 = {}$", "R&D", 1200))
    'R&D holds y₁ = 1,200'
    """
    remaining = iter(arguments)
    spans: list[Span] = []
    for piece in _parsed(template):
        if isinstance(piece, Span):
            spans.append(piece)
            continue
        argument = next(remaining)
        if isinstance(argument, int):
            spans.append(Span(f"{argument:,}", "symbol" if piece == "maths" else "prose"))
        elif isinstance(argument, str):
            spans.append(Span(argument))
        else:
            spans.extend(argument)
    return tuple(spans)


@lru_cache(maxsize=1024)
def _parsed(template: str) -> tuple[Span | str, ...]:
    """Spans, with "prose" or "maths" standing for each slot."""
    pieces: list[Span | str] = []
    for number, part in enumerate(template.split("$")):
        if number % 2 == 0:
            pieces += ["prose" if s == "{}" else Span(s) for s in re.split(r"(\{\})", part) if s]
            continue
        for token in _MATHS_TOKEN.finditer(part):
            if token["slot"]:
                pieces.append("maths")
                continue
            base = token["base"]
            is_variable = base.isalpha() and base != "Σ"
            scripts = token["sub"] or "", token["sup"] or "", len(token["primes"])
            pieces.append(Span(base, "variable" if is_variable else "symbol", *scripts))
    return tuple(pieces)


def name_text(name: str, primes: int = 0) -> Text:
    """A class's name: "u1" becomes u₁ and "a" a variable; any other stays as typed."""
    if indexed := _INDEXED_NAME.fullmatch(name):
        return (Span(indexed[1], "variable", sub=indexed[2], primes=primes),)
    return (Span(shortened(name, LONGEST_SHOWN_NAME), primes=primes),)


def shortened(name: str, length: int) -> str:
    """Cut in the middle, since names that are alike tend to differ at their ends."""
    if len(name) <= length:
        return name
    tail = length // 3
    return name[: length - tail - 1] + "…" + name[len(name) - tail :]


def indexed(letter: str, index: int) -> Text:
    """A variable with a number as its subscript, such as e₁₂."""
    return (Span(letter, "variable", sub=str(index)),)


def brief_number(value: int) -> Text:
    """A number short enough for a picture; where digits are lost it says so with ≈."""
    if value < 10**6:
        return (Span(f"{value:,}", "symbol"),)
    mantissa, exponent = f"{value:.2e}".split("e+")
    is_exact = int(mantissa.replace(".", "")) * 10 ** (int(exponent) - 2) == value
    mantissa = mantissa.rstrip("0").rstrip(".")
    lead = ("" if is_exact else "≈") + ("" if mantissa == "1" else f"{mantissa}×")
    return (Span(f"{lead}10", "symbol", sup=str(int(exponent))),)


def brief_equation(letter: str, value: int) -> Text:
    """Such as x = 24, or x ≈ 7×10⁹."""
    (number,) = brief_number(value)
    sign = "≈" if number.text.startswith("≈") else "="
    return say(f"${letter} {sign} {{}}$", (replace(number, text=number.text.lstrip("≈")),))


def percentage(part: int, whole: int) -> Text:
    """Only all of it reads 100%, and only none of it 0%."""
    percent = 100 * part // whole
    return say("$<1%$") if part and not percent else say("${}%$", percent)


def half_number(doubled: int) -> Text:
    """Half of `doubled`, exactly: 5 gives 2½."""
    whole, half = divmod(doubled, 2)
    digits = f"{whole:,}" if whole or not half else ""
    return (Span(f"{digits}½" if half else digits, "symbol"),)


def joined(parts: Iterable[Text], separator: Text) -> Text:
    spans: list[Span] = []
    for number, part in enumerate(parts):
        spans += (*separator, *part) if number else part
    return tuple(spans)


def inked(text: Text, ink: str) -> Text:
    return tuple(replace(span, ink=ink) for span in text)


def plain(text: Text) -> str:
    """The text in Unicode alone, for tooltips, screen readers and the terminal."""
    return "".join(
        span.text
        + ("", "′", "″")[span.primes]
        + (f"_{span.sub}" if span.sub in _NOT_IN_UNICODE else span.sub.translate(_SUBSCRIPTS))
        + span.sup.translate(_SUPERSCRIPTS)
        for span in text
    )


def prose_in(*texts: Text) -> list[str]:
    """The upright words, which hold whatever a user typed."""
    return [span.text for text in texts for span in text if span.kind == "prose"]


def of_cycle(symbol: Text, number: int) -> Text:
    """Marked as belonging to the cycle of that number, from 0: by primes, then by a superscript."""
    *rest, last = symbol
    marked = replace(last, primes=number) if number < 3 else replace(last, sup=f"({number + 1})")
    return *rest, marked
