"""Show a Scene on any page."""

import streamlit as st

from spartite.render.assets import maths_fonts, vis_script
from spartite.render.network import panel_data
from spartite.render.wire import Data, scene_data
from spartite.scene.shapes import Scene
from spartite.ui.component import mount, served_url


def show_picture(scene: Scene, *, key: str, description: str, with_pyvis: bool = False) -> None:
    """As wide as its container. When the scene changes, the shapes move to their new places.

    `with_pyvis`, the graph in the scene's `network` panel is drawn by pyvis.
    """
    data: Data = {"scene": scene_data(scene), "description": description}
    if with_pyvis:
        data |= {"scene": data["scene"] | panel_data(scene), "vis": served_url(vis_script())}
    mount("picture/main.js", key=key, data=data, css=("picture/picture.css",))


def load_maths_fonts() -> None:
    """Fonts must be declared on the page itself: a component's own style sheet cannot."""
    rules = [
        f"@font-face{{font-family:{family};src:url(static/media/{path.name});font-display:swap}}"
        for family, path in maths_fonts().items()
    ]
    st.html(f"<style>{''.join(rules)}</style>")
