"""What pictures take from the caller's graph: a title, and a name and a place for each node."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from spartite.instance import (
    MAX_NAME_LENGTH,
    Instance,
    Position,
    checked_position,
    is_control,
    quoted,
)

if TYPE_CHECKING:
    import networkx as nx

_ROOM_FOR_NUMBER = len(" (2000)")


@dataclass(frozen=True)
class DrawnGraph:
    """A copy, taken when solving. Nothing in it is refused, since the answer does not need it."""

    title: str
    positions: tuple[Position | None, ...]
    notices: tuple[str, ...]

    @staticmethod
    def of(S: nx.Graph) -> DrawnGraph:
        given = dict(S.nodes(data="pos"))
        places = {node: _position(pos) for node, pos in given.items()}
        unusable = [node for node in S if places[node] is None and given[node] is not None]
        notices = tuple(
            f"A `pos` that is not two finite numbers is not used, such as that of {quoted(node)}."
            for node in unusable[:1]
        )
        title = S.graph.get("name")
        return DrawnGraph(title if isinstance(title, str) else "", (*places.values(),), notices)

    def applied_to(self, instance: Instance, nodes: Sequence[Hashable]) -> Instance:
        from spartite.examples import without_borrowed_title

        title = _printable(self.title)[:MAX_NAME_LENGTH]
        named = replace(instance, names=class_names(nodes), positions=self.positions, title=title)
        return without_borrowed_title(named)


def class_names(nodes: Sequence[Hashable]) -> tuple[str, ...]:
    """A different name for each node, that a file can hold.

    >>> class_names(["a", 1, "1", (0, 1), ""])
    ('a', '1', "'1'", '(0, 1)', "''")
    """
    names = [_printable(str(node)) for node in nodes]
    counts = Counter(names)
    names = [
        name if counts[name] == 1 and name.strip() else _printable(repr(node))
        for node, name in zip(nodes, names, strict=True)
    ]
    if len(set(names)) == len(names) and all(
        n.strip() and len(n) <= MAX_NAME_LENGTH for n in names
    ):
        return tuple(names)
    longest = MAX_NAME_LENGTH - _ROOM_FOR_NUMBER
    return tuple(f"{name[:longest]} ({number})" for number, name in enumerate(names, start=1))


def _printable(text: str) -> str:
    return "".join(" " if is_control(character) else character for character in text)


def _position(pos: Any) -> Position | None:
    try:
        x, y = pos  # networkx's layouts give arrays.
        return checked_position((x, y), "")
    except (TypeError, ValueError):
        return None
