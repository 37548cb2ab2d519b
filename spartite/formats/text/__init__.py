"""Edge lists and matrices that people type, paste or keep in a spreadsheet."""
