"""Phrases that several stages use."""

from collections.abc import Sequence

from spartite.plurals import counted
from spartite.scene.text import LARGE_SIZE, Span, Text, indexed, joined, of_cycle, percentage, say
from spartite.solver import Walk


def tau(visit: int, cycle: int) -> Text:
    """τ(3) on the first cycle, τ′(3) on the second."""
    return of_cycle(say("$τ$"), cycle) + say("$({})$", visit)


def edge_name(number: int, cycle: int) -> Text:
    """e₃ on the first circuit, e′₃ on the second."""
    return of_cycle(indexed("e", number), cycle)


def share_used(used: int, size: int) -> Text:
    """Such as "14 of 24", or "58% used" where the numbers are too long."""
    if size >= LARGE_SIZE:
        return say("{} used", percentage(used, size))
    return say("${}$ of ${}$", used, size) if size else say("empty")


def listed(items: Sequence[Text], most: int = 5) -> Text:
    """Such as "a, b and c", or "a, b and 7 more"."""
    if len(items) > most:
        items = [*items[: most - 1], say("{} more", len(items) - most + 1)]
    if len(items) < 2:
        return items[0] if items else ()
    return say("{} and {}", joined(items[:-1], say(", ")), items[-1])


def listed_numbers(numbers: Sequence[int]) -> Text:
    """As a sum where the numbers' own commas would blur the list's."""
    items = [say("{}", number) for number in numbers]
    return joined(items, say(" + ")) if len(items) > 2 and max(numbers) >= 1000 else listed(items)


def is_symbol(name: Text) -> bool:
    return name[0].kind == "variable"


def chained(names: Sequence[Text], most: int = 9) -> Text:
    """Names in a row, as in u₁u₂u₃. Names that are words get dashes between them."""
    separator = () if all(map(is_symbol, names)) else say("–")
    if len(names) > most:
        names = [*names[: most - 3], say("$…$"), *names[-2:]]
    return joined(names, separator)


def walk_parts(walk: Walk, names: Sequence[Text], spelled_out: bool) -> list[Text]:
    """A walk as a list of names, in which a repeated stretch is one part: (u₁u₂u₃)⁴⁰."""
    parts: list[Text] = []
    for stretch in walk:
        lap = [names[i] for i in stretch.classes]
        if spelled_out or stretch.repeats == 1:
            parts += lap * stretch.repeats
        else:
            power = Span(")", "symbol", sup=f"{stretch.repeats:,}")
            parts.append((Span("(", "symbol"), *chained(lap), power))
    return parts


def leg_phrase(stretches: Walk, names: Sequence[Text], goes_on: bool) -> Text:
    """Such as "the lap u₁u₂u₃, 40 times"."""
    if len(stretches) > 1:
        return say("through {}", counted(len({i for s in stretches for i in s.classes}), "class"))
    lap, repeats = chained([names[i] for i in stretches[0].classes]), stretches[0].repeats
    if goes_on:
        more = counted(repeats, "more time") if repeats > 1 else "once more"
        return say("the lap {}, {}", lap, more)
    return say("the lap {}, {} times", lap, repeats) if repeats > 1 else lap
