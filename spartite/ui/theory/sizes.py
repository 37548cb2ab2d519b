"""Changing a class's size without leaving the page."""

import streamlit as st

from spartite.instance import MAX_SIZE, Instance
from spartite.scene.text import name_text, say
from spartite.theory.what_if import resized
from spartite.ui.state import current_instance, set_instance
from spartite.ui.typeset import markdown


def size_input(instance: Instance, i: int, key: str) -> None:
    def changed() -> None:
        if st.session_state[key] is not None:
            set_size(i, st.session_state[key])

    # Writing the state only when it differs spares the clicks that are still on their way here.
    if st.session_state.get(key) != instance.sizes[i]:
        st.session_state[key] = instance.sizes[i]
    label = markdown(say("Size of {}", name_text(instance.names[i])))
    st.number_input(label, 0, MAX_SIZE, key=key, on_change=changed)


def set_size(i: int, size: int) -> None:
    instance = current_instance()
    if i < instance.class_count:
        set_instance(resized(instance, i, size))
