"""Streamlit glue. Internal."""
