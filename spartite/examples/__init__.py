"""The gallery: each example is an instance file in this folder."""

from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from spartite.formats.instance_file import loads
from spartite.instance import Instance, check_choice


@dataclass(frozen=True)
class Example:
    name: str
    stage: str  # Where its lesson shows.
    lesson: str

    @property
    def title(self) -> str:
        return load_example(self.name).title


EXAMPLES = (
    Example(
        "tour",
        "skeleton",
        "A loop, rerouted flow, a rounding path, two cycles and vertices left over.",
    ),
    Example(
        "paper-bipartite",
        "bipartite",
        "The paper's Figure 1: an edge of S becomes two edges of B, and a loop one.",
    ),
    Example(
        "paper-euler",
        "euler",
        "The paper's Example 1: a circuit of 8 edges lifts to a Hamilton cycle.",
    ),
    Example(
        "paper-two-cycles",
        "multigraph",
        "The paper's Figure 3: the support falls in two, and each part gives a cycle.",
    ),
    Example(
        "paper-study-56",
        "matching",
        "The paper's numerical study: two crowded classes keep 14 of 56 vertices out.",
    ),
    Example(
        "paper-study-280",
        "cycles",
        "Five times the vertices take no more work: the method only sees S.",
    ),
    Example(
        "reroute",
        "matching",
        "The greedy first choices block the way, and a path must run backwards.",
    ),
    Example(
        "half-point",
        "rounding",
        "The smallest case of rounding: y = (1½, 3, 1½) becomes (2, 3, 1).",
    ),
    Example(
        "long-rounding",
        "rounding",
        "Two halves lie four edges apart, and +1, −1, +1, −1 rounds both.",
    ),
    Example("two-roundings", "rounding", "Four halves pair up along two separate paths."),
    Example("splice", "euler", "The first walk gets stuck early, and a second one is spliced in."),
    Example(
        "dominant-class",
        "matching",
        "A class larger than all its neighbours together cannot be covered.",
    ),
    Example(
        "false-cycle", "rounding", "A class of one vertex lets the bound count a “cycle” of two."
    ),
    Example(
        "shared-hub",
        "rounding",
        "Two triangles need the same vertex: the bound is 5 and the truth 3.",
    ),
    Example(
        "one-cycle",
        "rounding",
        "Beyond the paper: two exchanges join its three cycles into one.",
    ),
    Example(
        "two-cycles-needed",
        "rounding",
        "Beyond the paper: no largest subgraph can use the edge between two cycles.",
    ),
)


@cache
def load_example(name: str) -> Instance:
    check_choice(name, [example.name for example in EXAMPLES], "example")
    return loads((Path(__file__).parent / f"{name}.json").read_text(encoding="utf-8"))


def without_borrowed_title(instance: Instance) -> Instance:
    """An example's title would mislabel the figures of an instance that has been edited."""
    for example in EXAMPLES:
        if example.title == instance.title:
            original = load_example(example.name)
            if (original.sizes, original.edges) != (instance.sizes, instance.edges):
                return replace(instance, title="")
    return instance
