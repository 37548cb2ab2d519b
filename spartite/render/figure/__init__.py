"""Figures for papers: steps of the story, laid out for a column and written to a file."""
