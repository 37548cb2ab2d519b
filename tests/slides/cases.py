"""Runs that the tests of slides share."""

from functools import cache

from spartite.examples import load_example
from spartite.instance import make_instance
from spartite.solver import construct

AWKWARD_NAMES = ("</script><b>x", "R&D 50% #1", "$a_1$ \\end{frame}", '<!-- "é" ${title}')
AWKWARD_TITLE = "</title><script>alert(1)</script> & $frames %"


@cache
def example(name):
    return construct(load_example(name))


@cache
def awkward():
    edges = [(0, 1), (1, 2), (2, 3), (3, 3)]
    return construct(make_instance(AWKWARD_NAMES, [3, 3, 3, 3], edges, title=AWKWARD_TITLE))


@cache
def long_story():
    """Ten separate paths of three classes: each has halves to round, and a walk of its own."""
    edges = [(first + k, first + k + 1) for first in range(0, 30, 3) for k in (0, 1)]
    return construct(make_instance([f"u{k + 1}" for k in range(30)], [3] * 30, edges))


@cache
def empty():
    return construct(make_instance([], [], []))
