"""The Theory page: one module a tab, and the formulas that they fill in."""
