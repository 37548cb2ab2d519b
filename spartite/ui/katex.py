"""Text with maths in it, for Streamlit's Markdown and its KaTeX."""

import unicodedata
from collections.abc import Iterable, Sequence
from itertools import groupby

from spartite.scene.text import Span, Text
from spartite.ui.markdown import escaped

_COMMANDS = {
    "½": r"\tfrac12",
    "−": "-",
    "≤": r"\le ",
    "≥": r"\ge ",
    "×": r"{\times}",
    "≈": r"{\approx}",
    "…": r"\ldots ",
    "Σ": r"\textstyle\sum ",
    "τ": r"\tau ",
    "%": r"\%",
    "p̂": r"\hat p",
}


def markdown(text: Text) -> str:
    """Prose stays text whatever it holds, and maths goes between dollars."""
    parts = []
    for is_prose, spans in groupby(text, key=lambda span: span.kind == "prose"):
        if is_prose:
            words = "".join(span.text + "′" * span.primes for span in spans)
            # `escaped` trims, and the spaces at either end part the words from the maths.
            parts.append(escaped(f"a{words}a")[1:-1])
        else:
            parts.append(f"${{{katex(tuple(spans))}}}$")  # The braces keep it on one line.
    return "".join(parts)


def katex(text: Text) -> str:
    return "".join(map(_span, text))


def table(header: Sequence[str], rows: Iterable[Sequence[str]], sides: str) -> str:
    """A table of Markdown cells. `sides` has "<" or ">" for each column."""
    rule = [":--" if side == "<" else "--:" for side in sides]
    return "\n".join(f"| {' | '.join(line)} |" for line in [header, rule, *rows])


def _span(span: Span) -> str:
    base = rf"\text{{{_literal(span.text)}}}" if span.kind == "prose" else _maths(span.text)
    above = r"\prime " * span.primes + _maths(span.sup)
    scripts = (("^", above), ("_", _maths(span.sub)))
    return base + "".join(f"{sign}{{{script}}}" for sign, script in scripts if script)


def _maths(symbols: str) -> str:
    if len(symbols) > 1:
        symbols = symbols.replace(",", "{,}")  # Within a number a comma takes no space.
    for symbol, command in _COMMANDS.items():
        symbols = symbols.replace(symbol, command)
    return symbols


def _literal(words: str) -> str:
    """By code point, so that nothing is a command, a ligature or the end of the formula."""
    return "".join(
        c if c.isascii() and (c.isalnum() or c == " ") else rf'{{\char"{ord(c):X}}}'
        for c in unicodedata.normalize("NFC", words)
    )
