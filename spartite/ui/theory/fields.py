"""Number fields, for a class's size and for c on an edge."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from spartite.instance import MAX_SIZE, Instance
from spartite.scene.text import Text, name_text, say
from spartite.theory.what_if import resized
from spartite.ui.state import current_instance, set_instance
from spartite.ui.typeset import markdown


def number_field(
    label: Text, value: int, most: int, key: str, on_change: Callable[[int], None], width: int = 0
) -> None:
    """Shows `value`, even if that was changed by other means.

    It then becomes a new widget: a value written to the old one is lost if the script reruns
    before the browser has drawn it.
    """
    editions = st.session_state.setdefault("field-editions", {})
    if st.session_state.get(f"{key}-{editions.setdefault(key, 0)}", value) != value:
        editions[key] += 1
    widget = f"{key}-{editions[key]}"

    def changed() -> None:
        if st.session_state[widget] is not None:
            on_change(st.session_state[widget])

    title = markdown(label)
    st.number_input(title, 0, most, value, key=widget, on_change=changed, width=width or "stretch")


def size_field(instance: Instance, i: int) -> None:
    label = say("Size of {}", name_text(instance.names[i]))
    number_field(label, instance.sizes[i], MAX_SIZE, f"size-{i}", partial(set_size, i))


def set_size(i: int, size: int) -> None:
    instance = current_instance()
    if i < instance.class_count:
        set_instance(resized(instance, i, size))
