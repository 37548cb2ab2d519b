"""One module for each target that a Scene is drawn to. Internal."""
