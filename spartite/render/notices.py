"""What to tell the user when a format cannot print a name."""

from collections.abc import Callable, Collection, Iterable

from spartite.instance import quoted

_MOST_LISTED = 3


def unsettable_notices(
    names: Iterable[str], missing: Callable[[str], Collection[str]], subject: str, remedy: str
) -> list[str]:
    """One notice, or none. `missing` gives the characters of a name that `subject` lacks."""
    spoilt = [name for name in dict.fromkeys(names) if missing(name)]
    if not spoilt:
        return []
    listed = ", ".join(map(quoted, spoilt[:_MOST_LISTED]))
    if len(spoilt) > _MOST_LISTED:
        listed += f" and {len(spoilt) - _MOST_LISTED} more"
    return [f"{subject} cannot set some characters of {listed}, which print as “?”. {remedy}."]
