"""Text as LaTeX source in plain ASCII, safe in any font encoding and with babel's shorthands on."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import groupby

from spartite.render.notices import unsettable_notices
from spartite.scene.text import Span, Text


def _table(characters: str, commands: str, form: str) -> dict[str, str]:
    return {c: form % name for c, name in zip(characters, commands.split(), strict=True)}


_MATHS = _table(
    "αβγδεζηθικλμνξπρστυφχψωςΓΔΘΛΞΠΣΥΦΨΩ×·≈≤≥≠±→←↔∞∈⊆∅∪∩…ℓ",
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon varphi chi psi omega varsigma Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi "
    "Omega times cdot approx le ge ne pm to leftarrow leftrightarrow infty in subseteq emptyset "
    "cup cap ldots ell",
    "\\%s ",
) | {"−": "-", "½": r"\frac{1}{2}", "′": "{}'", "″": "{}''", "Ẑ": r"\hat{Z}", "ο": "o"}
_MATHS |= _table("₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₓ", "0 1 2 3 4 5 6 7 8 9 i j k x", "{}_%s")
_MATHS |= _table("⁰¹²³⁴⁵⁶⁷⁸⁹", "0 1 2 3 4 5 6 7 8 9", "{}^%s")

_PROSE = (
    {character: f"${command.strip()}$" for character, command in _MATHS.items()}
    | {character: f"\\{character}" for character in "#$%&_{}"}
    # French puts a space before these, unless they are made inactive.
    | {character: f"\\string{character}" for character in ":;!?"}
    | _table(
        "\\~^<>|`'–—‘’“”…°£€§©¡¿ßæÆœŒøØłŁı",
        "textbackslash textasciitilde textasciicircum textless textgreater textbar textasciigrave "
        "textquotesingle textendash textemdash textquoteleft textquoteright textquotedblleft "
        "textquotedblright dots textdegree pounds texteuro S copyright textexclamdown "
        "textquestiondown ss ae AE oe OE o O l L i",
        "\\%s{}",
    )
    | _table(
        "ðÐþÞđĐ«»„",
        "dh DH th TH dj DJ guillemotleft guillemotright quotedblbase",
        r"{\fontencoding{T1}\selectfont\%s}",
    )
    | dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True))
    | {'"': r"\texttt{\char34}", "\u00a0": "~", "µ": r"$\mu$"}
)
_ABOVE = _table(
    "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c",
    "` ' ^ ~ = u . \" r H v",
    "\\%s{%%s}",
)
_BELOW = _table("\u0323\u0327\u0331", "d c b", "\\%s{%%s}") | {
    "\u0326": r"\textcommabelow{%s}",
    "\u0328": r"{\fontencoding{T1}\selectfont\k{%s}}",
}


def escape(text: str) -> str:
    """Source that prints `text` as typed; "?" stands for what pdfLaTeX cannot set.

    >>> print(escape("R&D, 50% in Städte"))
    R\\&D, 50\\% in St\\"{a}dte
    """
    source = "".join(_character(c) or r"\string?" for c in unicodedata.normalize("NFC", text))
    source = re.sub(r"(?<=[a-z])\\textquotesingle\{\}(?=[a-z])", "'", source)
    # TeX would join these pairs into a dash, a quotation mark or one space.
    return re.sub(r"([-, ])(?=\1)", r"\1{}", source)


def latex_text(text: Text, colour: Callable[[str], str] | None = None) -> str:
    """For use outside maths mode. `colour` names the LaTeX colour of an ink; else inks are lost."""
    parts = []
    for (ink, is_prose), run in groupby(text, lambda span: (span.ink, span.kind == "prose")):
        spans = list(run)
        source = "".join(map(_prose, spans)) if is_prose else _formula(spans)
        parts.append(f"\\textcolor{{{colour(ink)}}}{{{source}}}" if ink and colour else source)
    return "".join(parts).replace("$$", "${}$")


def running_text(text: Text) -> str:
    """As an author would type it: outside a picture, punctuation needs no guard against babel."""
    source = latex_text(text).replace(r"\string", "")
    return re.sub(r"(?<=[\w$])\\textendash\{\}(?=[\w$])", "--", source)


def latex_notices(names: Iterable[str]) -> list[str]:
    return unsettable_notices(names, _missing, "pdfLaTeX", "Rename the classes, or use SVG")


def _missing(text: str) -> list[str]:
    return [c for c in unicodedata.normalize("NFC", text) if _character(c) is None]


def _character(character: str) -> str | None:
    if character in _PROSE or character.isascii():
        return _PROSE.get(character, character)
    parts = unicodedata.normalize("NFD", character)
    base, marks = parts[0], parts[1:]
    above = [_ABOVE[mark] for mark in marks if mark in _ABOVE]
    below = [_BELOW[mark] for mark in marks if mark in _BELOW]
    if not (base.isascii() and base.isalpha()) or len(above) > 1 or len(above + below) < len(marks):
        return None
    source = f"\\{base}" if above and base in "ij" else base
    for accent in above + below:
        source = accent % source
    return source


def _prose(span: Span) -> str:
    scripts = _scripts(span)
    return escape(span.text) + (f"${scripts}$" if scripts else "")


def _formula(spans: list[Span]) -> str:
    """Maths mode drops spaces, so those at either end go outside it."""
    source = "".join(_maths(replace(span, text=span.text.replace(" ", "\0"))) for span in spans)
    inner = source.strip("\0")
    if not inner:
        return " " if source else ""
    # Between operands a space has to be asked for; around operators TeX sets its own.
    inner = re.sub(r"(?<=[\d)])\0+(?=[\w(])", r"\\ ", inner)
    inner = re.sub(r" (?=[^A-Za-z])| $", "", inner.replace("\\ ", "\1")).replace("\1", "\\ ")
    inner = inner.replace("\0", " ")
    # An operator at an end has its other operand in the prose beside it.
    before, after = (" " if end == "\0" else "" for end in (source[0], source[-1]))
    return f"{before}${inner}${after}"


def _maths(span: Span) -> str:
    return _symbols(re.sub(r"(?<=\d),(?=\d)", "{,}", _braces(span.text))) + _scripts(span)


def _braces(text: str) -> str:
    return re.sub(r"[{}%#&]", r"\\\g<0>", text)


def _symbols(text: str) -> str:
    return "".join(_MATHS.get(character, character) for character in text)


def _scripts(span: Span) -> str:
    return _script("_", span.sub) + "'" * span.primes + _script("^", span.sup)


def _script(mark: str, text: str) -> str:
    if not text:
        return ""
    return mark + (text if len(text) == 1 and text.isascii() else f"{{{_symbols(text)}}}")
