"""Rows of cells: matrices and lists of edges, as text or in a workbook."""
