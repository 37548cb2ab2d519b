"""What the reader is asked for, and what it hands back."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from spartite.errors import InputError
from spartite.instance import MAX_CLASSES, Edge, Instance
from spartite.plurals import counted

if TYPE_CHECKING:
    import networkx as nx

MAX_FILE_BYTES = 200_000_000
MAX_UPLOAD_BYTES = 20_000_000
MAX_NETWORK_VERTICES = 20_000
MAX_DEPTH = 60  # Of brackets or elements inside one another.


@dataclass(frozen=True)
class Options:
    other_reading: bool = False
    group_by: str | None = None
    encoding: str | None = None
    max_classes: int = MAX_CLASSES
    max_bytes: int = MAX_FILE_BYTES


@dataclass(frozen=True)
class Network:
    """The simple graph whose groups became the classes. It is a subgraph of K_x."""

    vertex_count: int
    edges: tuple[Edge, ...]

    def to_networkx(self) -> "nx.Graph":
        import networkx as nx

        graph = nx.empty_graph(self.vertex_count)
        graph.add_edges_from(self.edges)
        return graph


@dataclass(frozen=True)
class Reading:
    """An instance, how it was read, and the choices that the file leaves open."""

    instance: Instance
    form: str
    notices: tuple[str, ...] = ()
    other: str | None = None  # The summary of a second, different reading.
    groups: tuple[str, ...] = ()  # Node attributes that `Options.group_by` may usefully name.
    network: Network | None = None
    guessed_encoding: str | None = None
    figure_block: dict[str, Any] | None = None

    @property
    def summary(self) -> str:
        """For example "6 classes, 9 edges including 1 loop, as a matrix"."""
        instance = self.instance
        edges = counted(len(instance.edges), "edge")
        if loops := instance.loop_count:
            edges += f" including {counted(loops, 'loop')}"
        return f"{counted(instance.class_count, 'class')}, {edges}, as {self.form}"


class NeedsGrouping(InputError):
    """A network has too many nodes to be a skeleton itself, but its groups would make one."""

    def __init__(self, message: str, groups: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.groups = groups
