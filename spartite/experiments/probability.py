"""Probabilities as people write them: 0.6, 0,6, 60%, n^-0.4, 4 log n / n, \\frac{\\log n}{n}.

The text is parsed by the grammar below and never reaches Python's own evaluator. Where readers
would disagree, as over 1/2n, it is refused with a request for brackets.

    sum     = product {("+" | "-") product}
    product = signed {("*" | "/") signed | power}       side by side means times
    signed  = ("+" | "-") signed | power
    power   = atom ["^" signed] ["%"]
    atom    = number | "n" | "e" | "pi" | "(" sum ")" | "frac" atom atom
            | function ["^" number] ("(" sum ")" | power)
"""

import math
import operator
import re
from collections.abc import Callable
from dataclasses import dataclass, field

from spartite.errors import InputError
from spartite.instance import quoted

MAX_LENGTH = 120

Formula = Callable[[float], float]

_FUNCTIONS: dict[str, Formula] = {
    "log10": math.log10,
    "log2": math.log2,
    "log": math.log,
    "ln": math.log,
    "sqrt": math.sqrt,
    "exp": math.exp,
}
_CONSTANTS = {"pi": math.pi, "e": math.e}
_NAMES = (*_FUNCTIONS, *_CONSTANTS, "frac", "n")
_CLOSING = {"(": ")", "{": "}", "[": "]"}
_OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}

_NUMBER = re.compile(r"(?:[0-9]+(?:[.,][0-9]+|\.)?|\.[0-9]+)(?:e[-+]?[0-9]+)?")
_TOKEN = re.compile("|".join([_NUMBER.pattern, *_NAMES, r"\S"]))
_WORD = re.compile(r"[^\W\d_]+")
_KNOWN_WORD = re.compile(f"(?:{'|'.join(_NAMES)})+")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_SPELLINGS = (
    (r"\\(?:left|right|[,;! ])|\$", " "),
    (r"^\s*p\s*=", ""),
    (r"\*\*", "^"),
    (r"[×·⋅]|\\(?:cdot|times)", "*"),
    (r"[−–]", "-"),
    (r"[÷⁄]", "/"),
    (r"√", " sqrt "),
    (r"π", " pi "),
    (r"\\[td]frac", " frac"),
    (r"\\", " "),
    (r"log(?:_2|_\{2\}|₂)", "log2 "),
    (r"log(?:_10|_\{10\}|₁₀)", "log10 "),
)


@dataclass(frozen=True)
class Probability:
    """An edge probability p that may depend on the number n of vertices."""

    text: str
    formula: Formula = field(compare=False, repr=False)

    def at(self, n: int) -> float:
        """The value for `n` vertices, or InputError unless that lies in [0, 1]."""
        place = f"The probability {quoted(self.text)}"
        try:
            value = self.formula(float(n))
        except (ArithmeticError, ValueError):
            value = math.nan
        if not math.isfinite(value):
            raise InputError(f"{place} has no value at n = {n:,}.")
        if not 0 <= value <= 1:
            shown = f"{value:.4g}" if abs(value - 1) > 1e-3 else repr(value)
            raise InputError(f"{place} is {shown} at n = {n:,}, but must lie between 0 and 1.")
        return abs(value)  # Never −0.


def parse_probability(text: str) -> Probability:
    """Read an expression in n, or raise InputError. `log` is the natural logarithm."""
    text = " ".join(text.split())
    if not text:
        raise InputError("The probability is empty: write one such as 0.6 or 4 log n / n.")
    if len(text) > MAX_LENGTH:
        raise InputError(f"The probability {quoted(text)} is longer than {MAX_LENGTH} characters.")
    return Probability(text, _Parser(text).whole())


class _Parser:
    """Recursive descent: each method reads one rule of the grammar."""

    def __init__(self, text: str) -> None:
        self.text = text
        plain = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda m: f"^({m[0].translate(_SUPERSCRIPTS)})", text)
        plain = plain.lower()
        for spelling, meaning in _SPELLINGS:
            plain = re.sub(spelling, meaning, plain)
        for word in _WORD.findall(plain):
            if not _KNOWN_WORD.fullmatch(word):
                raise self.error(f"the name {quoted(word)} is unknown; use n, log, sqrt or exp")
        self.tokens = [*_TOKEN.findall(plain), "", ""]
        self.position = 0

    @property
    def next(self) -> str:
        return self.tokens[self.position]

    def take(self) -> str:
        self.position += 1
        return self.tokens[self.position - 1]

    def error(self, cause: str) -> InputError:
        return InputError(f"In the probability {quoted(self.text)}, {cause}.")

    def unexpected(self, token: str) -> InputError:
        if token in (",", ";") or _NUMBER.fullmatch(token):
            return self.error(f"{quoted(token)} is out of place; give one probability at a time")
        return self.error(f"{quoted(token)} is out of place" if token else "the end is missing")

    def whole(self) -> Formula:
        formula = self.sum()
        if self.next:
            raise self.unexpected(self.next)
        return formula

    def sum(self) -> Formula:
        formula = self.product()
        while self.next in ("+", "-"):
            formula = _combined(_OPERATIONS[self.take()], formula, self.product())
        return formula

    def product(self) -> Formula:
        formula, sign = self.signed(), "*"
        while True:
            if self.next in ("*", "/"):
                sign = self.take()
                formula = _combined(_OPERATIONS[sign], formula, self.signed())
            elif self.next not in _NAMES and self.next not in _CLOSING:
                return formula
            elif sign == "/":
                raise self.error("add brackets to show how much stands below the “/”")
            else:
                formula = _combined(operator.mul, formula, self.power())

    def signed(self) -> Formula:
        if self.next in ("+", "-"):
            return _combined(_OPERATIONS[self.take()], lambda n: 0.0, self.signed())
        return self.power()

    def power(self) -> Formula:
        formula = self.atom()
        if self.next == "^":
            self.take()
            formula = _combined(math.pow, formula, self.signed())
            last, following = self.tokens[self.position - 1], self.tokens[self.position + 1]
            if self.next == "/" and last.isdigit() and following.isdigit():
                raise self.error("add brackets to show where the exponent ends, as in n^(-1/2)")
        if self.next == "%":
            self.take()
            formula = _combined(operator.truediv, formula, lambda n: 100.0)
        return formula

    def atom(self) -> Formula:
        token = self.take()
        if token == "n":
            return lambda n: n
        if token in _CLOSING:
            formula = self.sum()
            if not self.next:
                raise self.error(f"a closing {quoted(_CLOSING[token])} is missing")
            if (closing := self.take()) != _CLOSING[token]:
                raise self.unexpected(closing)
            return formula
        if token == "frac":
            return _combined(operator.truediv, self.atom(), self.atom())
        if token in _FUNCTIONS:
            return self.call(token)
        value = _CONSTANTS[token] if token in _CONSTANTS else self.number(token)
        return lambda n: value

    def call(self, name: str) -> Formula:
        exponent = None
        if self.next == "^":
            self.take()
            exponent = self.atom()
        if self.next in _CLOSING:
            argument = self.atom()
        else:
            argument = self.power()
            if self.next in ("n", "("):
                raise self.error(f"add brackets to show what {quoted(name)} applies to")

        def formula(n: float) -> float:
            return _FUNCTIONS[name](argument(n))

        return formula if exponent is None else _combined(math.pow, formula, exponent)

    def number(self, token: str) -> float:
        if not _NUMBER.fullmatch(token):
            raise self.unexpected(token)
        if re.fullmatch("[1-9][0-9]{0,2},[0-9]{3}", token):
            readings = f"{token.replace(',', '')} or {token.replace(',', '.')}"
            raise self.error(f"{quoted(token)} can be read in two ways; write {readings}")
        return float(token.replace(",", "."))


def _combined(operation: Callable[[float, float], float], left: Formula, right: Formula) -> Formula:
    return lambda n: operation(left(n), right(n))
