"""Charts. `cone`, `what_if` and `study` each build a `Chart`, which is plain data.

`plotly_figure`, `svg` and `pgfplots` draw it, so a downloaded chart is the one on screen.
"""
