"""Stage 3: the bipartite graph B, which has two nodes u′ᵢ and u″ᵢ for each class of S."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from spartite.instance import Edge, Instance


@dataclass(frozen=True)
class Cover:
    """B, the double cover of S: u′ᵢ is joined to u″ⱼ for each j in `neighbours[i]`.

    Both u′ᵢ and u″ᵢ can hold `sizes[i]` units.
    """

    sizes: Sequence[int]
    neighbours: Sequence[Sequence[int]]


def double_cover(instance: Instance) -> Cover:
    """An edge of S gives two edges of B, and a loop gives one."""
    return Cover(instance.sizes, neighbour_lists(instance.class_count, instance.edges))


def neighbour_lists(class_count: int, edges: Iterable[Edge]) -> list[list[int]]:
    """A looped class is its own neighbour. Sorted edges give sorted lists."""
    neighbours: list[list[int]] = [[] for _ in range(class_count)]
    for i, j in edges:
        neighbours[i].append(j)
        if i != j:
            neighbours[j].append(i)
    return neighbours
