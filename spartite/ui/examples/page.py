"""The Examples page's component."""

import functools

import streamlit as st

from spartite.examples import EXAMPLES, Example, load_example
from spartite.render.wire import Data, scene_data
from spartite.solver import construct
from spartite.story.summary import thumbnail_scene
from spartite.ui.component import mount
from spartite.ui.state import current_query, open_example


def show_gallery() -> None:
    """Show the cards, and follow the link that was clicked, if any."""
    cards = [_card(example) for example in EXAMPLES]
    state = mount(
        "examples/main.js",
        key="gallery",
        data={"current": current_query().get("example"), "cards": cards},
        css=("picture/picture.css", "examples/page.css"),
        on_change={"chosen": lambda: None},
    )
    if chosen := state.get("chosen"):
        open_example(chosen["name"])
        if chosen["page"] == "draw":
            st.switch_page("pages/draw.py", query_params=current_query())
        stage = next(example.stage for example in EXAMPLES if example.name == chosen["name"])
        st.switch_page("pages/steps.py", query_params=current_query() | {"stage": stage})


@functools.cache
def _card(example: Example) -> Data:
    run = construct(load_example(example.name))
    return {
        "name": example.name,
        "title": example.title,
        "lesson": example.lesson,
        "stage": example.stage,
        "answer": f"{run.order:,} of {run.instance.vertex_count:,} vertices",
        "scene": scene_data(thumbnail_scene(run)),
    }
