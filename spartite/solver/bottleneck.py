"""Why no more: the minimum cut, read as a set of classes with too few neighbours."""

from spartite.solver.cover import Cover
from spartite.solver.residual import Residual
from spartite.solver.run import Matching


def bottleneck(cover: Cover, matching: Matching) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """I and N(I): the classes whose u′, and those whose u″, the source can still reach.

    I is the smallest set with the largest surplus x(I) − x(N(I)), which is n − n*. It holds no
    edge or loop, since dropping the classes that lie in N(I) would keep the surplus.
    """
    levels = list(Residual(cover, matching.flow).levels(range(len(cover.sizes))))
    crowded = sorted(i for lefts, _ in levels for i in lefts)
    neighbours = sorted(j for _, rights in levels for j in rights)
    return tuple(crowded), tuple(neighbours)
