import pytest

from spartite import InputError
from spartite.formats.typed import typed_count


@pytest.mark.parametrize(
    "typed", ["1000000", "1,000,000", " 1 000 000", "1_000_000", "1e6", "0.1E+7", "10^6", "100**3"]
)
def test_a_million_is_read_as_people_type_it(typed):
    assert typed_count(typed, "It") == 1_000_000


@pytest.mark.parametrize("typed", ["", "1.000", "1,00", "1.55e1", "-3", "10^", "9^999", "9" * 5000])
def test_anything_else_is_refused(typed):
    with pytest.raises(InputError, match="--samples must be a whole number"):
        typed_count(typed, "--samples")
