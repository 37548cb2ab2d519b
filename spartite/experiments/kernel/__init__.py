"""The compiled part: sample a graph and find n(G) exactly. Importing a module here loads numba.

`solve.py` is the outline. It takes the 2-core (`graph.py`), bounds n(G) from above (`bound.py`)
and looks for cycles that meet the bound (`walk.py`). If they do not, it turns the graph into a
matching problem (`gadget.py`) and solves that (`weighted.py`, `cardinality.py`, `unfold.py`).
"""
