"""The pages and the bar that leads between them."""

import streamlit as st

from spartite.ui.launch import APP_FOLDER

PAGES = ("draw", "steps", "examples", "figures", "theory", "experiments")


def chosen_page() -> st.Page:
    """Show the bar, and return the page that the visitor is on."""
    scripts = [APP_FOLDER / "pages" / f"{name}.py" for name in PAGES]
    pages = [
        st.Page(script, title=script.stem.capitalize(), default=script.stem == PAGES[0])
        for script in scripts
    ]
    return st.navigation(pages, position="top")
