"""Pasted code, console output and LaTeX. Nothing in them is ever run."""
