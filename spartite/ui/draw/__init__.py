"""The Draw page: the editor with its answer, and opening and saving files."""
