"""Whole numbers as people type them into a field or an option."""

import re
from decimal import Decimal

from spartite.errors import InputError
from spartite.instance import quoted

_WHOLE = re.compile(
    r"[0-9]{1,18}|[0-9]{1,3}([,_ ][0-9]{3}){1,6}|[0-9]{1,18}(\.[0-9]{1,18})?e\+?[0-9]{1,2}"
)
_POWER = re.compile(r"([0-9]{1,3})(?:\^|\*\*)([0-9]{1,2})")


def typed_count(text: str, what: str) -> int:
    """Reads 1200, 1,200, 1 200, 1.2e3 and 10^6. Raises InputError, naming `what`, for 1.200,
    which is a decimal to some and thousands to others, and for anything else."""
    spelt = " ".join(text.lower().split())
    if power := _POWER.fullmatch(spelt):
        return int(int(power[1]) ** int(power[2]))
    if _WHOLE.fullmatch(spelt) and (value := Decimal(re.sub("[,_ ]", "", spelt))) == int(value):
        return int(value)
    raise InputError(f"{what} must be a whole number such as 1000, not {quoted(text)}.")
