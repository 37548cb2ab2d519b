import random
from dataclasses import replace

import networkx as nx

from spartite.solver import construct, lift, run_with_counts
from spartite.theory.hamilton import choose
from spartite.ui.theory.choice_scene import STAGES, choice_scene
from tests.solver.reference import host_graph, random_instances


def test_the_conditions_hold_just_when_m_is_eulerian_and_then_the_lift_covers_all():
    chance, verdicts = random.Random(0), []
    for problem in random_instances(200, range(1, 5), [3]):
        counts = {edge: chance.randint(0, 4) for edge in problem.edges}
        m = nx.MultiGraph([edge for edge, count in counts.items() for _ in range(count)])
        choice = choose(problem.class_count, counts)
        assert choice.halves == sorted(i for i, degree in m.degree if degree % 2)
        assert choice.gives_hamilton_cycle == (m.size() >= 3 and nx.is_eulerian(m))
        verdicts.append(choice.gives_hamilton_cycle)
        if choice.gives_hamilton_cycle:
            lifted = run_with_counts(problem, counts)
            [cycle] = [list(lift(circuit)) for circuit in lifted.circuits]
            graph = host_graph(lifted.instance)
            assert sorted(cycle) == sorted(graph)
            assert nx.is_path(graph, [*cycle, cycle[0]])
    assert 20 < sum(verdicts) < 180


def test_every_choice_has_a_picture_that_rings_the_classes_of_odd_degree():
    chance = random.Random(1)
    for problem in random_instances(25, range(1, 5), [3]):
        counts = {edge: chance.choice([0, 1, 2, 2, 10**12]) for edge in problem.edges}
        choice = choose(problem.class_count, counts)
        lifted = None if choice.halves else run_with_counts(problem, counts)
        chosen = replace(construct(problem), counts=choice.counts)
        scene, _ = choice_scene(chosen, lifted, chance.choice(STAGES))
        assert scene.shapes
        assert sum(shape.id.endswith(":odd") for shape in scene.shapes) == len(choice.halves)
