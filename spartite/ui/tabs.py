"""Tabs that the address bar keeps, as `tab`."""

from collections.abc import Callable, Mapping

import streamlit as st

from spartite.ui.state import current_visit, write_query


def show_tabs(contents: Mapping[str, Callable[[], None]]) -> None:
    """Only the open tab is built.

    Streamlit's own `bind` would stop the shell from writing a changed instance to the address.
    """
    visit, titles = current_visit(), list(contents)
    # It stays the same while on the page: a new default makes new tabs, which lose the focus.
    linked = visit.arrival.get("tab")
    default = linked if linked in contents else None
    tabs = st.tabs(titles, default=default, key=f"{visit.page.lower()}-tab", on_change="rerun")
    for tab, title in zip(tabs, titles, strict=True):
        if tab.open:
            write_query({} if title == titles[0] else {"tab": title}, ("tab",))
            with tab:
                contents[title]()
