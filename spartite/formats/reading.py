"""What the reader is asked for, and what it hands back."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from spartite.errors import InputError
from spartite.instance import MAX_CLASSES, Instance, quoted
from spartite.plurals import counted

if TYPE_CHECKING:
    import networkx as nx

MAX_FILE_BYTES = 200_000_000
MAX_UPLOAD_BYTES = 20_000_000
MAX_NETWORK_VERTICES = 20_000
MAX_DEPTH = 60  # Of brackets or elements inside one another.

TABLE_FORMATS = ("matrix", "edges", "neighbours")
GRAPH_FORMATS = ("json", "graphml", "gexf", "gml", "dot", "pajek", "dimacs", "mtx", "graph6")
FORMAT_NAMES = ("text", *TABLE_FORMATS, *GRAPH_FORMATS)


@dataclass(frozen=True)
class Options:
    other_reading: bool = False
    group_by: str | None = None
    encoding: str | None = None
    format: str | None = None
    max_classes: int = MAX_CLASSES
    max_bytes: int = MAX_FILE_BYTES

    def __post_init__(self) -> None:
        if self.format is not None and self.format not in FORMAT_NAMES:
            names = ", ".join(FORMAT_NAMES)
            raise InputError(f"There is no format {quoted(self.format)}. The formats are: {names}.")


@dataclass(frozen=True)
class Notice:
    """A liberty that was taken. With a `line`, the text goes on from "Line 3"."""

    text: str
    kind: Literal["liberty", "no size"] = "liberty"
    line: int | None = None
    unit: Literal["Line", "Row"] = "Line"

    def __str__(self) -> str:
        return self.text if self.line is None else f"{self.unit} {self.line} {self.text}"


@dataclass(frozen=True)
class Reading:
    """An instance, how it was read, and the choices that the file leaves open."""

    instance: Instance
    form: str
    notices: tuple[Notice, ...] = ()
    figure_block: dict[str, Any] | None = None
    other: str | None = None  # The summary of a second, different reading.
    groups: tuple[str, ...] = ()  # Node attributes that `Options.group_by` may usefully name.
    network: "nx.Graph | None" = None  # Whose groups became the classes; a subgraph of K_x.
    guessed_encoding: str | None = None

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
