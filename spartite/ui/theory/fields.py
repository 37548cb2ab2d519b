"""Fields for a class, for its size and for c on an edge."""

from collections.abc import Callable, Mapping
from functools import partial

import streamlit as st

from spartite.instance import MAX_SIZE, Instance, resized
from spartite.render.wire import text_data
from spartite.scene.text import Text, brief_number, name_text, plain, say
from spartite.ui.component import mount
from spartite.ui.state import current_instance, set_instance


def number_field(
    label: Text, value: int, most: int, key: str, on_change: Callable[[int], None], width: int = 0
) -> None:
    """A whole number from 0 to `most`. It shows `value`, even if other means changed that."""

    def changed() -> None:
        asked = _request(key).get("value")
        if type(asked) is int and 0 <= asked <= most:
            on_change(asked)

    data = {
        "label": text_data(label),
        "name": plain(label),
        "value": value,
        "most": most,
        "range": plain(say("from 0 to {}", brief_number(most))),
        "answered": _request(key).get("ticket"),
    }
    css = ("picture/picture.css", "theory/number-field.css")
    with st.container(width=width or "stretch"):
        mount("theory/number-field.js", key=key, data=data, css=css, on_change={"asked": changed})


def size_field(instance: Instance, i: int) -> None:
    label = say("Size of {}", name_text(instance.names[i]))
    number_field(label, instance.sizes[i], MAX_SIZE, f"size-{i}", partial(set_size, i))


def set_size(i: int, size: int) -> None:
    instance = current_instance()
    if i < instance.class_count:
        set_instance(resized(instance, i, size))


def option_text(name: str) -> str:
    """A class in a select, which cannot set maths. Long names stay whole, to be told apart."""
    return plain(name_text(name)) if len(name) < 6 else name


def _request(key: str) -> Mapping[str, object]:
    """The last value that the field asked for, and that request's ticket."""
    return st.session_state.get(key, {}).get("asked") or {}
