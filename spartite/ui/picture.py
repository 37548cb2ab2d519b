"""Show a Scene on any page."""

import streamlit as st

from spartite.render.assets import maths_fonts, vis_script
from spartite.render.network import network_data
from spartite.render.wire import rect_data, scene_data
from spartite.scene.shapes import Scene
from spartite.ui.component import mount, served_url


def show_picture(scene: Scene, *, key: str, description: str) -> None:
    """As wide as its container. When the scene changes, the shapes move to their new places."""
    data = {"scene": scene_data(scene), "description": description}
    mount("picture/main.js", key=key, data=data, css=("picture/picture.css",))


def show_network(scene: Scene, *, key: str, description: str) -> None:
    """As `show_picture`, with the graph in the scene's `network` panel drawn by pyvis."""
    panel = scene.network and rect_data(scene.network)
    data = {
        "scene": scene_data(scene) | {"panel": panel, "network": network_data(scene)},
        "description": description,
        "vis": vis_url(),
    }
    mount("picture/main.js", key=key, data=data, css=("picture/picture.css",))


def vis_url() -> str:
    return served_url(vis_script().parent) + vis_script().name


def load_maths_fonts() -> None:
    """Fonts must be declared on the page itself: a component's own style sheet cannot."""
    rules = [
        f"@font-face{{font-family:{family};src:url(static/media/{path.name});font-display:swap}}"
        for family, path in maths_fonts().items()
    ]
    st.html(f"<style>{''.join(rules)}</style>")
