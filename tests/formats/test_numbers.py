"""Python and JavaScript read whole numbers alike; tests/browser/test_files.py holds the twin."""

import json
from pathlib import Path

import pytest

from spartite import InputError
from spartite.formats.numbers import count_from, size_from, whole_number

WHOLE_NUMBERS = json.loads((Path(__file__).parent / "cases" / "whole_numbers.json").read_bytes())


def test_whole_numbers_are_read_as_people_type_them():
    assert {typed: whole_number(typed) for typed in WHOLE_NUMBERS} == WHOLE_NUMBERS


@pytest.mark.parametrize("typed", ["", "1.000", "-3", "9" * 5000], ids=len)
def test_a_refused_count_is_named(typed):
    with pytest.raises(InputError, match="--samples must be a whole number"):
        count_from(typed, "--samples")


@pytest.mark.parametrize(
    ("cell", "mark", "size"),
    [("1.200", ",", 1200), ("1,200", ".", 1200), ("3.000", ".", 3), ("3,00", None, 3)],
)
def test_a_size_follows_its_file_s_decimal_mark(cell, mark, size):
    assert size_from(cell, "a", mark) == size
