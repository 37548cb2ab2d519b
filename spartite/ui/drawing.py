"""An instance as the editor holds it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from spartite.errors import InputError
from spartite.examples import EXAMPLES, load_example, without_borrowed_title
from spartite.instance import MAX_APP_CLASSES, Edge, Instance, check_class_count, make_instance
from spartite.scene.layout import positions_of

# All that the text form states, and that a study reads: names, sizes and edges.
Content = tuple[tuple[str, ...], tuple[int, ...], tuple[Edge, ...]]


def content_of(instance: Instance) -> Content:
    return instance.names, instance.sizes, instance.edges


def drawing_of(instance: Instance) -> dict[str, object]:
    return {
        "names": instance.names,
        "sizes": instance.sizes,
        "positions": positions_of(instance),
        "edges": instance.edges,
        "seed": instance.seed,
        "title": instance.title,
        "goal": instance.goal,
    }


def instance_of(drawing: Mapping[str, Any]) -> Instance:
    try:
        check_class_count(len(drawing["names"]), MAX_APP_CLASSES)
        instance = make_instance(**drawing)
    except InputError:
        raise
    except (KeyError, TypeError, ValueError):
        raise InputError("The editor sent a drawing that cannot be read.") from None
    return without_borrowed_title(instance)


def example_name(instance: Instance) -> str | None:
    """The name of the gallery's example that `instance` is, if any."""
    for example in EXAMPLES:
        if example.title == instance.title:
            original = load_example(example.name)
            if instance in (original, replace(original, positions=positions_of(original))):
                return example.name
    return None
