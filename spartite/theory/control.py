"""How much of a linear system on K_x can be made stable.

Each vertex is a state, coupled both ways along the edges, and exactly the states in looped classes
have feedback of their own. A part can be made stable just when each of its components holds such a
state, and disjoint cycles cover it. Here an edge counts as a cycle, and so does one state with
feedback. The linear program counts the same cycles, so its value is exact even for small classes.
"""

from spartite.solver import Run
from spartite.solver.support import support_components


def stabilisable_states(run: Run) -> int:
    """n* of the components of S that hold a loop. An empty class links nothing."""
    sizes = run.instance.sizes
    edges = {(i, j) for i, j in run.instance.edges if sizes[i] and sizes[j]}
    looped = (part for part in support_components(edges) if any((i, i) in edges for i in part))
    linked = {i for part in looped for i in part}
    return sum(count for (i, _), count in run.folded.items() if i in linked)
