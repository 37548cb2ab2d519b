"""The tag of a class: its name, and below that a value that changes from step to step."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from spartite.scene.geometry import Point, Rect
from spartite.scene.labels import Placer, Spot, extent_of
from spartite.scene.metrics import LARGE, LINE_HEIGHT, MEDIUM, SMALL, text_width
from spartite.scene.placement import MOST_NAMED_CLASSES
from spartite.scene.shapes import Label
from spartite.scene.text import LONGEST_SHOWN_NAME, Text, name_text, shortened

_FEW_CLASSES = 8
_MOST_IN_LARGE = 12
_REACH = 30.0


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


@dataclass(frozen=True)
class TagForm:
    """One way to set a tag. Without a `value_size` it is the name alone."""

    name: Text
    name_size: float
    extent: Point  # As width + i·height.
    value_size: float = 0.0

    @property
    def sides(self) -> tuple[float, float]:
        return self.extent.real, self.extent.imag

    def at(self, centre: Point, is_backed: bool) -> Tag:
        if not self.value_size:
            return Tag(self.name, Spot(centre, self.name_size, is_backed), None)
        above = centre - 0.5j * (self.value_size * LINE_HEIGHT + 1)
        below = centre + 0.5j * (self.name_size * LINE_HEIGHT + 1)
        spots = Spot(above, self.name_size, is_backed), Spot(below, self.value_size, is_backed)
        return Tag(self.name, *spots)


def tag_forms(
    names: Sequence[str], values: Sequence[Sequence[Text]], frame: Rect, may_be_large: bool = True
) -> list[list[TagForm]]:
    """For each class, from best to worst, with room for any of its values."""
    if len(names) > MOST_NAMED_CLASSES:
        return [[] for _ in names]
    share = 0.3 if len(names) <= _FEW_CLASSES else 0.2
    texts = [name_within(name, max(5 * MEDIUM, share * frame.width), MEDIUM) for name in names]
    are_short = 0 < len(names) <= _MOST_IN_LARGE and extent_of(texts, LARGE).real < 3 * LARGE
    sizes = [(LARGE, MEDIUM), (MEDIUM, SMALL)] if are_short and may_be_large else [(MEDIUM, SMALL)]
    forms = []
    for name, text, own_values in zip(names, texts, values, strict=True):
        own = []
        for name_size, value_size in sizes if any(own_values) else ():
            top, bottom = extent_of([text], name_size), extent_of(own_values, value_size)
            both = complex(max(top.real, bottom.real) + 8, top.imag + bottom.imag + 1)
            own.append(TagForm(text, name_size, both, value_size))
        alone = (text, sizes[0][0]), (text, SMALL), (name_within(name, 3 * SMALL, SMALL), SMALL)
        forms.append(own + [TagForm(t, size, extent_of([t], size)) for t, size in alone])
    return forms


def place_tags(
    placer: Placer, names: Sequence[str], anchors: Sequence[Rect], values: Sequence[Sequence[Text]]
) -> list[Tag]:
    """A tag beside each anchor, with room for any of that class's values."""
    forms = tag_forms(names, values, placer.frame)
    return [_tag(placer, own, anchor, anchors) for own, anchor in zip(forms, anchors, strict=True)]


def class_tags(
    placer: Placer, names: Sequence[str], anchors: Sequence[Rect], values: Sequence[Text]
) -> list[Label]:
    """Names and values beside the classes' upright boxes or discs."""
    tags = place_tags(placer, names, anchors, [[value] for value in values])
    return [label for i, tag in enumerate(tags) for label in tag.labels(f"box{i}", values[i])]


def name_within(name: str, room: float, size: float, primes: int = 0) -> Text:
    """The name, shortened if it must be."""
    text = name_text(name, primes)
    for length in range(min(len(name), LONGEST_SHOWN_NAME) - 1, 1, -1):
        if text_width(text, size) <= room + 0.01:
            break
        text = name_text(shortened(name, length), primes)
    return text


def _tag(placer: Placer, forms: Sequence[TagForm], anchor: Rect, anchors: Sequence[Rect]) -> Tag:
    outward = anchor.centre - sum(other.centre for other in anchors) / len(anchors)
    for form in forms:
        centre = placer.beside(anchor, form.extent, outward, _REACH, anchors, form.value_size > 0)
        if centre is not None:
            return form.at(centre, placer.is_crossed(Rect.around(centre, *form.sides)))
    return Tag((), None, None)
