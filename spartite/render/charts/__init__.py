"""Charts. `cone`, `what_if` and `study` each build a `Chart`, which is plain data.

`plotly_figure`, `drawing` and `pgfplots` draw it, so a downloaded chart is the one on screen.
"""
