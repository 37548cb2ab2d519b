"""The tag of a class: its name, and below that a value that changes from step to step."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from spartite.scene.geometry import Rect
from spartite.scene.labels import Placer, Spot, extent_of
from spartite.scene.metrics import LARGE, MEDIUM, SMALL, text_width
from spartite.scene.placement import MOST_NAMED_CLASSES
from spartite.scene.shapes import Label
from spartite.scene.text import LONGEST_SHOWN_NAME, Text, name_text, shortened


@dataclass(frozen=True)
class Tag:
    name: Text
    name_spot: Spot | None
    value_spot: Spot | None

    def labels(self, key: str, value: Text = (), ink: str = "muted") -> list[Label]:
        """`key` is the id of the class's dot or box."""
        labels = []
        if self.name_spot and self.name:
            labels.append(self.name_spot.label(f"{key}:name", "name", self.name, owner=key))
        if self.value_spot and value:
            number = self.value_spot.label(f"{key}:value", "number", value, ink, key)
            labels.append(replace(number, kind="value"))
        return labels


def place_tags(
    placer: Placer, names: Sequence[str], anchors: Sequence[Rect], values: Sequence[Sequence[Text]]
) -> list[Tag]:
    """A tag beside each anchor, with room for any of that class's values."""
    if not 0 < len(names) <= MOST_NAMED_CLASSES:
        return [Tag(name_text(name), None, None) for name in names]
    share = 0.3 if len(names) <= 8 else 0.2
    room = max(5 * MEDIUM, share * placer.frame.width)
    texts = [name_within(name, room, MEDIUM) for name in names]
    are_short = len(names) <= 12 and extent_of(texts, LARGE).real < 3 * LARGE
    sizes = [(LARGE, MEDIUM), (MEDIUM, SMALL)] if are_short else [(MEDIUM, SMALL)]
    tags = []
    for name, text, anchor, own_values in zip(names, texts, anchors, values, strict=True):
        tag = _tag(placer, text, anchor, anchors, own_values, sizes)
        if not tag.name_spot:
            tag = _tag(placer, name_within(name, 3 * SMALL, SMALL), anchor, anchors, (), sizes)
        tags.append(tag)
    return tags


def name_within(name: str, room: float, size: float, primes: int = 0) -> Text:
    """The name, shortened if it must be."""
    text = name_text(name, primes)
    for length in range(min(len(name), LONGEST_SHOWN_NAME) - 1, 1, -1):
        if text_width(text, size) <= room + 0.01:
            break
        text = name_text(shortened(name, length), primes)
    return text


def _tag(
    placer: Placer,
    name: Text,
    anchor: Rect,
    anchors: Sequence[Rect],
    values: Sequence[Text],
    sizes: Sequence[tuple[float, float]],
) -> Tag:
    outward = anchor.centre - sum(other.centre for other in anchors) / len(anchors)
    for name_size, value_size in sizes if values else ():
        top, bottom = extent_of([name], name_size), extent_of(values, value_size)
        both = complex(max(top.real, bottom.real) + 8, top.imag + bottom.imag + 1)
        if (
            centre := placer.beside(anchor, both, outward, 30, anchors, is_strict=True)
        ) is not None:
            backed = placer.is_crossed(Rect.around(centre, both.real - 8, both.imag))
            name_spot = Spot(centre - 0.5j * (bottom.imag + 1), name_size, backed)
            return Tag(name, name_spot, Spot(centre + 0.5j * (top.imag + 1), value_size, backed))
    for size in (sizes[0][0], SMALL):
        extent = extent_of([name], size)
        if (centre := placer.beside(anchor, extent, outward, 30, anchors)) is not None:
            backed = placer.is_crossed(Rect.around(centre, extent.real, extent.imag))
            return Tag(name, Spot(centre, size, backed), None)
    return Tag(name, None, None)
