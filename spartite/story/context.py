"""What all stages share: the run, the panels, and the drawings that must not shift between them."""

from collections.abc import Iterable
from functools import cached_property

from spartite.instance import Edge, edge_between
from spartite.scene.bipartite import BipartiteDrawing, draw_bipartite
from spartite.scene.geometry import Rect
from spartite.scene.metrics import LARGE
from spartite.scene.multigraph import MultigraphDrawing, draw_multigraph
from spartite.scene.placement import MOST_NAMED_CLASSES, Placement, place_boxes, place_nodes
from spartite.scene.shapes import Label, Scene, Shape, in_layers
from spartite.scene.skeleton import MOST_EDGES, SkeletonDrawing, draw_skeleton
from spartite.scene.text import Text, name_text
from spartite.solver import Run, lift
from spartite.story.steps import Notes, View, notes
from spartite.story.wording import chained

FOOTER = 32.0
_TAG_WIDTH = 64.0


class Context:
    def __init__(self, run: Run, view: View, footer: float = FOOTER) -> None:
        self.run, self.view, self.instance = run, view, run.instance
        self.names = [name_text(name) for name in run.instance.names]
        self.frame = Rect(0, 0, view.width, view.height - footer)

    def scene(self, shapes: Iterable[Shape], network: Rect | None = None) -> Scene:
        return Scene(self.view.width, self.view.height, in_layers(shapes), network)

    def panels(self, share: float) -> tuple[Rect, Rect]:
        """Two frames, the first with this share: side by side, or stacked in a tall view."""
        width, height = self.frame.width, self.frame.height
        if width >= height:
            return Rect(0, 0, share * width - 6, height), Rect(share * width + 6, 0, width, height)
        middle = share * (height - FOOTER)
        return Rect(0, 0, width, middle), Rect(0, middle + FOOTER, width, height)

    def title(self, key: str, text: Text, panel: Rect | None = None) -> Label:
        panel = panel or self.frame
        centre = complex(panel.centre.real, panel.bottom + FOOTER / 2)
        return Label(id=f"title:{key}", role="title", centre=centre, text=text, size=LARGE)

    def chain(self, classes: Iterable[int]) -> Text:
        return chained([self.names[i] for i in classes])

    def skeleton_in(self, placement: Placement) -> SkeletonDrawing:
        return draw_skeleton(self.instance, placement, self._edges_in_use)

    def bipartite_in(self, frame: Rect, with_terminals: bool = False) -> BipartiteDrawing:
        return draw_bipartite(self.instance, frame, list(self.skeleton.curves), with_terminals)

    @cached_property
    def placement(self) -> Placement:
        has_room = self.instance.vertex_count <= 40 and self.frame.width > 12 * _TAG_WIDTH
        return place_boxes(self.instance, self.frame, _TAG_WIDTH if has_room else 0.0)

    @cached_property
    def skeleton(self) -> SkeletonDrawing:
        return self.skeleton_in(self.placement)

    @cached_property
    def side_skeleton(self) -> SkeletonDrawing:
        """S in the left panel, beside B."""
        return self.skeleton_in(place_nodes(self.instance, self.panels(0.52)[0]))

    @cached_property
    def multigraph(self) -> MultigraphDrawing:
        return draw_multigraph(self.skeleton, self.run.counts)

    @cached_property
    def cycles(self) -> list[list[tuple[int, int]]]:
        """Every vertex of every cycle; only for instances that are drawn vertex by vertex."""
        return [list(lift(circuit)) for circuit in self.run.circuits]

    @cached_property
    def crowding_note(self) -> Notes:
        edges = len(self.instance.edges)
        drawn = len(self.skeleton.curves) if edges > MOST_EDGES else edges
        thinned = f"Only {drawn:,} of the {edges:,} edges of S are drawn, with all that are used."
        return notes(thinned if drawn < edges else None, self.names_note)

    @property
    def names_note(self) -> Notes:
        is_named = self.instance.class_count <= MOST_NAMED_CLASSES
        return () if is_named else notes("Names are left out.")

    @cached_property
    def _edges_in_use(self) -> set[Edge]:
        matching = self.run.matching
        links = [link for phase in matching.phases for link in phase.raised]
        links += [(exchange.taker, exchange.via) for exchange in matching.exchanges]
        links += [*self.run.largest.counts, *(edge for m in self.run.moves for edge in m.change)]
        return {edge_between(*link) for link in links}


def beat(number: int, count: int) -> tuple[float, float]:
    """The share of a step's time for one of `count` things that happen in turn."""
    return number / count, (number + 1) / count
