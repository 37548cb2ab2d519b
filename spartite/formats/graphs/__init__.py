"""Graph formats of other programs, one to a file."""
