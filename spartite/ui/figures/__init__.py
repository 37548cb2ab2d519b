"""The Figures page, with its Slides tab."""
