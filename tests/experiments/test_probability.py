"""Probabilities as people write them."""

import math
import random
from contextlib import suppress

import pytest

from spartite import InputError
from spartite.experiments import parse_probability

N = 280
LOG = math.log(N)

READINGS = [
    (0.6, ["0.6", "0,6", ".6", " 0.60 ", "60%", "60 %", "3/5", "6e-1", "p = 0.6", "1 - 0.4"]),
    (N**-0.4, ["n^-0.4", "n^(-0.4)", "n**-0.4", "n^{−0,4}", "1/n^0.4", "N^-.4", "$n^{-2/5}$"]),
    (N**-0.5, ["1/sqrt(n)", "1/√n", "1 / sqrt n", r"\frac{1}{\sqrt{n}}", "exp(-log(n)/2)"]),
    (
        4 * LOG / N,
        [
            "4 log n / n",
            "4logn/n",
            "4*ln(n)/n",
            "4 × Log(n) ÷ n",
            "4·log n·n⁻¹",
            r"\tfrac{4\log n}{n}",
            r"4\,\log\left(n\right)/n",
        ],
    ),
    (LOG**2 / N, ["log^2 n / n", "log(n)^2/n", "(log n)²/n", "log² n / n", "log n log n / n"]),
    ((LOG + math.log(LOG)) / N, ["(log n + log log n) / n"]),
    (math.log2(N) / N, ["log2(n)/n", "log_2 n / n", "log₂ n/n"]),
    (2**-9, ["2^-3^2"]),
    (0.25, ["1/2/2", "1 - 0.5 - 0.25", "-0.5^2 + 0.5"]),
    (0, ["0", "-0"]),
    (1, ["1", "100%"]),
]


@pytest.mark.parametrize(("value", "spellings"), READINGS)
def test_every_spelling_of_a_probability_has_its_value(value, spellings):
    for text in spellings:
        assert parse_probability(text).at(N) == pytest.approx(value), text


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("  ", "empty"),
        ("c/n", "the name “c” is unknown"),
        ("nan", "the name “nan” is unknown"),
        ("print(n)", "the name “print” is unknown"),
        ("n.real", "the name “real” is unknown"),
        ("1/2n", "how much stands below"),
        ("n^-1/2", "where the exponent ends"),
        ("log 2n / n", "what “log” applies to"),
        ("1,000/n", "write 1000 or 1.000"),
        ("0.1, 0.2", "one probability at a time"),
        ("0.1 0.2", "one probability at a time"),
        ("(log n / n", "a closing “)” is missing"),
        ("(0.5]", "“]” is out of place"),
        ("log n /", "the end is missing"),
        ("(" * 500, "longer than 120"),
        ("60", "is 60 at n = 280, but must lie between 0 and 1"),
        ("-0.1", "is -0.1 at n = 280"),
        ("1.00001", "is 1.00001 at"),
        ("1/(n-280)", "no value at n = 280"),
        ("log(0)", "no value"),
        ("(-1)^0.5", "no value"),
        ("9^9^9^9", "no value"),
    ],
    ids=lambda text: text[:20],
)
def test_a_refusal_names_its_cause(text, cause):
    with pytest.raises(InputError) as refusal:
        parse_probability(text).at(N)
    assert cause in str(refusal.value)


def test_any_jumble_is_either_a_probability_or_an_input_error():
    pieces = [*"n1.,^-+*/(){}%e √²", "0.5", "log", "exp", "frac", "\\", "٣", "1e999"]
    chance = random.Random(0)
    jumbles = ["".join(chance.choices(pieces, k=chance.randint(1, 7))) for _ in range(5000)]
    values = []
    for text in [*jumbles, "(" * 120, "√" * 119 + "1", "-" * 119 + "0"]:
        with suppress(InputError):
            values.append(parse_probability(text).at(N))
    assert len(values) > 50
    assert all(0 <= value <= 1 for value in values)
