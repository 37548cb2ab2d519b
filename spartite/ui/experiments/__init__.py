"""The Experiments page: its form, the study that runs behind it, and the results."""
