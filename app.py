"""The app's entry point: `streamlit run app.py`."""

from spartite.ui.shell import run_app

# Worker processes import this file again, under another name.
if __name__ == "__main__":
    run_app()
