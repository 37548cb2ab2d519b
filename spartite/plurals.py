"""A number with its noun, for every message and sentence."""

_IRREGULAR = {"class": "classes", "entry": "entries", "half": "halves", "vertex": "vertices"}


def counted(count: int, noun: str) -> str:
    """Such as "1 vertex" and "1,200 fresh vertices". `say` takes it as an argument."""
    *adjectives, last = noun.split()
    word = last if count == 1 else _IRREGULAR.get(last, f"{last}s")
    return " ".join([f"{count:,}", *adjectives, word])
