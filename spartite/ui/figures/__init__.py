"""The Figures page with its Slides tab, and the file behind the player's export button."""
