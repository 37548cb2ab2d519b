"""The invariants beside each step, worked out again from nothing but what its picture shows."""

import re
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from functools import cache

import networkx as nx
import pytest

from benchmarks.legibility import random_instance
from spartite.examples import load_example
from spartite.scene.text import plain
from spartite.solver import construct
from spartite.story import Story

INSTANCES = [load_example(name) for name in ("tour", "half-point", "splice", "long-rounding")]
INSTANCES += [replace(random_instance(seed), seed=seed) for seed in range(2000, 2008)]
story_of = cache(lambda instance: Story(construct(instance)))


def numbers_in(text):
    return [int(number) for number in re.findall(r"\d+", text)]


def stated_count(step):
    return numbers_in(plain(step.invariants[0].statement))[0]


def labels(step, pattern):
    """The texts of the labels whose ids match, by the numbers in those ids."""
    shapes = (shape for shape in step.scene.shapes if re.fullmatch(pattern, shape.id))
    return {tuple(numbers_in(shape.id)): plain(shape.text) for shape in shapes}


def most_flow(instance):
    network = nx.DiGraph()
    for i, size in enumerate(instance.sizes):
        network.add_edges_from([("s", (0, i)), ((1, i), "t")], capacity=size)
    for i, j in instance.edges:
        network.add_edges_from([((0, i), (1, j)), ((0, j), (1, i))])
    return nx.maximum_flow_value(network, "s", "t")


@pytest.mark.parametrize("instance", INSTANCES)
def test_the_matching_on_screen_is_feasible_and_ends_largest(instance):
    for step in story_of(instance).steps("matching"):
        gauges = [labels(step, rf"{side}\d+:used") for side in "lr"]
        flow = {link: int(text) for link, text in labels(step, r"b\d+-\d+:d").items()}
        assert all(tuple(sorted(link)) in instance.edges for link in flow)
        for side, readings in enumerate(gauges):
            for (i,), reading in readings.items():
                used, capacity = numbers_in(reading)
                shown = sum(d for link, d in flow.items() if link[side] == i)
                assert shown <= used <= capacity == instance.sizes[i]
                assert shown == used or step.notes
            assert sum(numbers_in(text)[0] for text in readings.values()) == stated_count(step)
    assert stated_count(step) == most_flow(instance)


@pytest.mark.parametrize("instance", INSTANCES[:4])
def test_rounding_keeps_the_total_and_ends_whole(instance):
    for step in story_of(instance).steps("rounding"):
        used = Counter()
        for edge, text in labels(step, r"u\d+-\d+:c").items():
            for i in edge:
                used[i] += Fraction(numbers_in(text)[0], 2)
        assert used.total() == most_flow(instance)
        assert all(y <= instance.sizes[i] for i, y in used.items())
    assert all(y.denominator == 1 for y in used.values())


@pytest.mark.parametrize("instance", INSTANCES[:4])
def test_the_numbers_on_m_spell_closed_trails(instance):
    last = story_of(instance).steps("euler")[-1]
    numbers = {arc: numbers_in(text.translate(SUBSCRIPTS))[0] for arc, text in arcs_of(last)}
    assert len(numbers) == most_flow(instance) == stated_count(last)
    for classes in nx.connected_components(nx.Graph(arc[:2] for arc in numbers)):
        trail = sorted((arc for arc in numbers if arc[0] in classes), key=numbers.get)
        assert [numbers[arc] for arc in trail] == list(range(1, len(trail) + 1))
        assert any(is_closed(trail, start) for start in trail[0][:2])


SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def arcs_of(step):
    return labels(step, r"u\d+-\d+:\d+:e").items()


def is_closed(trail, start):
    at = start
    for i, j, _ in trail:
        if at not in (i, j):
            return False
        at = i + j - at
    return at == start


@pytest.mark.parametrize("instance", INSTANCES)
def test_the_lift_never_takes_a_vertex_twice(instance):
    for step in story_of(instance).steps("cycles"):
        edges = [s.ends for s in step.scene.shapes if s.role == "cycle" and s.ends[0][0] == "v"]
        assert len(edges) == stated_count(step)
        assert all(len(set(ends)) == len(ends) for ends in zip(*edges, strict=True))
        assert all(k < instance.sizes[i] for ends in edges for i, k in map(numbers_in, ends))
