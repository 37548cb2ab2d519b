"""The drawing of B: two columns, alone or between a source and a sink."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import product

from spartite.instance import Edge, Instance, edge_between
from spartite.scene.geometry import Cubic, Point, Rect, arc
from spartite.scene.labels import Placer, Spot
from spartite.scene.metrics import LARGE, LINE_HEIGHT, MEDIUM, SMALL, text_width
from spartite.scene.shapes import Box, Curve, Dot, Label, Shape
from spartite.scene.skeleton import edge_id, node_id
from spartite.scene.tags import name_within
from spartite.scene.text import LARGE_SIZE, Text, name_text, percentage, plain, say
from spartite.scene.theme import class_ink
from spartite.solver import Arc

LEFT, RIGHT = 0, 1

_WIDEST_ROW = 96.0
_TERMINAL_ROOM = 34.0


def copy_id(side: int, i: int) -> str:
    return f"{'lr'[side]}{i}"


def arcs_of(edges: Iterable[Edge]) -> list[Arc]:
    """The edges of B that these edges of S become."""
    return [link for i, j in edges for link in (((i, j), (j, i)) if i != j else ((i, i),))]


@dataclass(frozen=True)
class BipartiteDrawing:
    """`wing` is the room beside each column for names or gauges, and `size` 0 for no text."""

    instance: Instance
    frame: Rect
    columns: tuple[float, float]
    row_height: float
    wing: float
    size: float
    stroke: float

    @property
    def radius(self) -> float:
        return min(7.5, max(0.6, self.row_height / 3.4))

    def place(self, side: int, i: int) -> Point:
        row = i - (self.instance.class_count - 1) / 2
        return complex(self.columns[side], self.frame.centre.imag + row * self.row_height)

    def curve(self, link: Arc) -> Cubic:
        return arc(self.place(LEFT, link[0]), self.place(RIGHT, link[1]))

    def edge(self, link: Arc, ink: str = "muted", weight: float = 1.0) -> Curve:
        return Curve(
            id=f"b{link[0]}-{link[1]}",
            role="host" if ink == "faint" else "edge",
            points=self.curve(link),
            ink=ink,
            width=self.stroke * weight,
            opacity=0.4 if self.stroke < 0.8 and weight <= 1 else 1.0,
            ends=(copy_id(LEFT, link[0]), copy_id(RIGHT, link[1])),
            origin=edge_id(edge_between(*link)),
        )

    def nodes(self) -> list[Dot]:
        return [
            Dot(
                id=copy_id(side, i),
                role="node",
                centre=self.place(side, i),
                radius=self.radius,
                ink=class_ink(i),
                origin=node_id(i),
                tooltip=plain(name_text(name, side + 1)),
            )
            for side in (LEFT, RIGHT)
            for i, name in enumerate(self.instance.names)
        ]

    def names(self) -> list[Label]:
        """Just outside the columns."""
        labels, rows = [], range(self.instance.class_count if self.size else 0)
        for side, i in product((LEFT, RIGHT), rows):
            text, width = self._name(side, i, self.wing)
            centre = self.place(side, i) + (2 * side - 1) * (self.radius + 7 + width / 2)
            labels.append(Spot(centre, self.size).label(f"{copy_id(side, i)}:name", "name", text))
        return labels

    def placer(self, links: Iterable[Arc]) -> Placer:
        """One for the space between the columns."""
        inner = Rect(self.columns[0] + 12, self.frame.top, self.columns[1] - 12, self.frame.bottom)
        placer = Placer(inner)
        placer.keep_clear([self.curve(link) for link in links])
        return placer

    def gauge_bounds(self, side: int, i: int) -> Rect:
        centre = self.place(side, i) + (2 * side - 1) * (self.radius + 5 + self.wing / 2)
        return Rect.around(centre, self.wing, min(32.0, self.row_height * 0.86))

    def gauge(self, side: int, i: int, used: int) -> list[Shape]:
        """A bar that fills as the node's capacity is used, with its name and "used/xᵢ" on it."""
        key, size, ink = copy_id(side, i), self.instance.sizes[i], class_ink(i)
        bar = self.gauge_bounds(side, i)
        corner, line = min(6.0, bar.height / 2), min(1.2, bar.height / 8)
        inner = bar.grown(-line / 2)
        filled = replace(inner, right=inner.left + inner.width * (used / size if size else 0))
        empty = Box(
            id=f"{key}:bar", role="gauge", bounds=bar, corner=corner, tint=0, ink=ink, width=line
        )
        level = replace(
            empty, id=f"{key}:level", bounds=filled, corner=corner - line / 2, tint=0.36, width=0
        )
        shapes: list[Shape] = [empty, level]
        if self.size:
            reading = gauge_text(used, size)
            width = text_width(reading, self.size)
            spot = Spot(complex(bar.right - 8 - width / 2, bar.centre.imag), self.size)
            name, width = self._name(side, i, self.wing - _reading_room(size, self.size) - 22)
            centre = complex(bar.left + 8 + width / 2, bar.centre.imag)
            shapes += [
                Spot(centre, self.size).label(f"{key}:name", "name", name),
                spot.label(f"{key}:used", "number", reading),
            ]
        return shapes

    def terminal(self, side: int) -> Point:
        x = self.frame.right - _TERMINAL_ROOM if side else self.frame.left + _TERMINAL_ROOM
        return complex(x, self.frame.centre.imag)

    def terminals(self) -> list[Shape]:
        shapes: list[Shape] = []
        for side, letter in enumerate("st"):
            place = self.terminal(side)
            spot = Spot(place + (2 * side - 1) * 20, LARGE)
            shapes += [
                Dot(
                    id=letter,
                    role="node",
                    centre=place,
                    radius=7.5,
                    tooltip=("source", "sink")[side],
                ),
                spot.label(f"{letter}:name", "name", say(f"${letter}$")),
            ]
        return shapes

    def feed(self, side: int, i: int, ink: str, weight: float = 1.0) -> Curve:
        """The edge from the source to a gauge, or from a gauge to the sink."""
        bar = self.gauge_bounds(side, i)
        mouth = complex(bar.right if side else bar.left, bar.centre.imag)
        start, end = (mouth, self.terminal(side)) if side else (self.terminal(side), mouth)
        ease = (end - start).real / 2
        return Curve(
            id=f"{copy_id(side, i)}:feed",
            role="host" if ink == "faint" else "edge",
            points=(start, start + ease, end - ease, end),
            ink=ink,
            width=self.stroke * weight,
            ends=("st"[side],),
        )

    def _name(self, side: int, i: int, room: float) -> tuple[Text, float]:
        text = name_within(self.instance.names[i], room, self.size, side + 1)
        return text, text_width(text, self.size)


def gauge_text(used: int, size: int) -> Text:
    return say("${}/{}$", used, size) if size < LARGE_SIZE else percentage(used, size)


def draw_bipartite(
    instance: Instance, frame: Rect, edges: Sequence[Edge], with_terminals: bool
) -> BipartiteDrawing:
    row_height = min(_WIDEST_ROW, (frame.height - 16) / max(1, instance.class_count))
    sizes = (MEDIUM, SMALL) if with_terminals else (LARGE, MEDIUM, SMALL)
    size = next((s for s in sizes if s * LINE_HEIGHT + 2 <= row_height), 0.0)
    wing = 60.0 if with_terminals else 0.0
    if size and instance.names:
        widths = [text_width(name_text(name, 2), size) for name in instance.names]
        wing = min(max(widths), frame.width * (0.13 if with_terminals else 0.27))
        if with_terminals:
            wing = max(wing, 2 * size) + max(_reading_room(x, size) for x in instance.sizes) + 24
            wing = max(wing, 0.115 * frame.width)
    outside = wing + 18 + (_TERMINAL_ROOM + 0.11 * frame.width if with_terminals else 0)
    half_gap = max(40.0, min(frame.width / 2 - outside, 240.0))
    columns = frame.centre.real - half_gap, frame.centre.real + half_gap
    stroke = min(2.0, max(0.4, 8 / math.sqrt(len(edges) or 1)))
    return BipartiteDrawing(instance, frame, columns, row_height, wing, size, stroke)


def _reading_room(class_size: int, size: float) -> float:
    return text_width(gauge_text(class_size, class_size), size)
