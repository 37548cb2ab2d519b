"""All geometry, as plain frozen data. Internal."""
