"""Each example shows what the gallery says that it shows."""

from collections import Counter

import pytest

from spartite.errors import InputError
from spartite.examples import EXAMPLES, load_example
from spartite.scene.shapes import Curve, Label
from spartite.scene.text import plain
from spartite.solver import construct, doubled_degrees, lift, visits
from spartite.story import STAGES, Story
from tests.solver.reference import goals_by_brute_force


def run_of(name):
    return construct(load_example(name))


def lengths(run):
    return [circuit.length for circuit in run.circuits]


def reroutes(run):
    return any(phase.lowered for phase in run.matching.phases)


def sentences(name, stage):
    return " ".join(plain(step.sentence) for step in Story(run_of(name)).steps(stage))


def test_tour_has_a_bit_of_everything():
    run = run_of("tour")
    assert any(i == j for i, j in run.counts)
    assert reroutes(run) and "runs backwards" in sentences("tour", "matching")
    assert len(run.rounding_paths) == 1
    assert len(run.circuits) == 2
    assert run.order < run.instance.vertex_count <= 20


def test_paper_bipartite_doubles_each_edge_but_the_loop():
    last = Story(run_of("paper-bipartite")).steps("bipartite")[-1].scene
    copies = Counter(s.origin for s in last.shapes if isinstance(s, Curve) and s.origin)
    assert copies == {"u0-0": 1, "u0-1": 2, "u0-2": 2, "u1-2": 2}


def test_paper_euler_gives_the_papers_circuit_and_tau():
    run = run_of("paper-euler")
    (circuit,) = run.circuits
    assert list(visits(circuit.walk)) == [0, 1, 2, 0, 1, 2, 0, 1]
    tau = [(0, 0), (1, 0), (2, 0), (0, 1), (1, 1), (2, 1), (0, 2), (1, 2)]
    assert list(lift(circuit)) == tau
    last = Story(run).steps("cycles")[-1].scene
    shown = {s.follows: plain(s.text) for s in last.shapes if s.role == "visit"}
    assert shown == {f"v{i}.{k}": f"τ({j})" for j, (i, k) in enumerate(tau)}


def test_paper_two_cycles_is_figure_3():
    run = run_of("paper-two-cycles")
    assert run.counts == {(0, 0): 3, (1, 2): 6}
    shapes = Story(run).steps("euler")[-1].scene.shapes
    arcs = [s for s in shapes if s.role == "cycle"]
    assert len({s.points for s in arcs}) == 9
    numbers = sorted(plain(s.text) for s in shapes if isinstance(s, Label) and s.role == "number")
    assert numbers == [*(f"e′{k}" for k in "₁₂₃₄₅₆"), "e₁", "e₂", "e₃"]


def test_the_study_has_the_published_optimum():
    assert run_of("paper-study-56").order == 42
    assert run_of("paper-study-280").order == 210
    reason = "u₁ and u₄ hold 35 vertices but have only 21 neighbours, so 14 stay out."
    assert reason in sentences("paper-study-56", "matching")


def test_five_times_the_vertices_take_as_many_steps():
    small, large = (Story(run_of(f"paper-study-{n}")) for n in (56, 280))
    assert all(len(small.steps(s.id)) == len(large.steps(s.id)) for s in STAGES)


def test_reroute_runs_backwards():
    assert reroutes(run_of("reroute"))


def test_half_point_rounds_as_stated():
    run = run_of("half-point")
    assert doubled_degrees(3, run.folded) == [3, 6, 3]
    assert run.used == (2, 3, 1)


@pytest.mark.parametrize(("name", "edges"), [("long-rounding", [4]), ("two-roundings", [2, 2])])
def test_rounding_paths(name, edges):
    paths = run_of(name).rounding_paths
    assert [len(path) - 1 for path in paths] == edges
    assert len({i for path in paths for i in path}) == sum(map(len, paths))


def test_splice_gets_stuck_early():
    assert len(run_of("splice").circuits[0].splices) == 1
    (splice,) = [s for s in Story(run_of("splice")).steps("euler") if "Splice" in plain(s.sentence)]
    assert "[u₃u₄]" in plain(splice.scene.shapes[-1].text)


def test_dominant_class_outnumbers_its_neighbours():
    run = run_of("dominant-class")
    (i,), sizes = run.bottleneck, run.instance.sizes
    around = {a + b - i for a, b in run.instance.edges if i in (a, b)}
    assert run.used[i] == sum(sizes[j] for j in around) < sizes[i]


def test_false_cycle_counts_a_cycle_of_two():
    run = run_of("false-cycle")
    assert run.short_components and min(lengths(run)) >= 3
    assert "has only 2 vertices" in sentences("false-cycle", "rounding")
    assert run.instance.vertex_count - run.order == 9
    assert "so at least 8 stay out" in sentences("false-cycle", "matching")


def test_shared_hub_falls_below_the_bound():
    run = run_of("shared-hub")
    assert (run.lp_value, run.order) == (5, 3)
    assert "The true maximum is 3, below the paper's bound of 5" in sentences(
        "shared-hub", "rounding"
    )


def test_one_cycle_is_reached_by_both_exchanges():
    run = run_of("one-cycle")
    assert (lengths(run.largest), lengths(run)) == ([6, 6, 6], [18])
    assert [move.kind for move in run.moves] == ["2-opt", "substitution"]


def test_two_cycles_needed_has_an_edge_that_no_largest_subgraph_uses():
    run = run_of("two-cycles-needed")
    assert goals_by_brute_force(run.instance) == (run.order, len(run.circuits), 11) == (12, 2, 11)
    assert "Two cycles are needed. No largest subgraph can use u₂u₃" in sentences(
        "two-cycles-needed", "rounding"
    )


def test_each_example_names_a_stage_and_an_unknown_one_lists_them():
    assert {example.stage for example in EXAMPLES} <= {stage.id for stage in STAGES}
    with pytest.raises(InputError, match="tour, paper-bipartite"):
        load_example("../instance")
