"""The pages and the bar that leads between them."""

from pathlib import Path

import streamlit as st
from streamlit.navigation.page import StreamlitPage

PAGES = ("draw", "steps", "examples", "figures", "theory", "experiments")

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries app.py and pages/ inside the package; a checkout has them beside it.
APP_FOLDER = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent


def chosen_page() -> StreamlitPage:
    """Show the bar, and return the page that the visitor is on."""
    scripts = [APP_FOLDER / "pages" / f"{name}.py" for name in PAGES]
    pages = [
        st.Page(script, title=script.stem.capitalize(), default=script.stem == PAGES[0])
        for script in scripts
        if script.exists()
    ]
    return st.navigation(pages, position="top")
