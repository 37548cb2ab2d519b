"""The app's entry point: `streamlit run app.py`.

Streamlit imports this file once to find the server, and then runs it for every page view.
"""

import streamlit as st

if __name__ == "__main__":
    from spartite.ui.shell import run_app

    run_app()
else:
    from spartite.ui.server import lifespan, routes, show_failure, start_early

    start_early()
    app = st.App(__file__, routes=routes(), lifespan=lifespan, on_script_error=show_failure)
