"""The text form: what people type. `grammar` states it."""
