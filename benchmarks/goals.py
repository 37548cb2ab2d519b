"""What the goals "fewest" and "longest" cost beside the plain `solve`, on random skeletons."""

import random
import statistics
import time
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from unittest import mock

import networkx as nx

import spartite
from benchmarks.measure import Row, compared, duration, print_rows, table
from spartite.child import Message
from spartite.instance import GOALS, Goal
from spartite.solver import highs
from spartite.solver.deadline import Deadline

CLASS_COUNTS = (10, 30, 60)
INSTANCES = 100  # For each q. A quarter of them have each of the mean degrees.
MEAN_DEGREES = (2, 3, 4, 8)
LOOP_SHARE = 0.2
ROUNDS, BRIEF = 3, 0.03  # An answer that takes fewer seconds than this is timed so many times.
PATIENCE = 10  # Seconds for one answer.
SCALE = 10**9
SMALL, SCALED = "3–9", "3–9 × 10⁹"
SIZES = {
    SMALL: lambda chance: chance.randint(3, 9),
    SCALED: lambda chance: chance.randint(3, 9) * SCALE,
    "1–3": lambda chance: chance.randint(1, 3),
    "1–9 and up to 10¹²": lambda chance: chance.randint(1, chance.choice([9, 10**12])),
}


@dataclass(frozen=True)
class Trial:
    seconds: float  # Our CPU time, and the wait for HiGHS, which works in another process.
    needs_highs: bool
    is_finished: bool


Trials = dict[tuple[str, Goal], list[Trial]]


def main() -> None:
    spartite.solve(nx.petersen_graph(), [1] * 10, goal="fewest")  # This starts HiGHS's process.
    measured = {count: _trials(count) for count in CLASS_COUNTS}
    print_rows(row for count, trials in measured.items() for row in _ratios(count, trials))
    print()
    figures = ("median", "worst", "without HiGHS")
    header = ["q", "Sizes", *(f"`{goal}`: {name}" for goal in GOALS[1:] for name in figures)]
    print(table(header, (_details(q, kind, measured[q]) for q, kind in product(measured, SIZES))))


def _trials(class_count: int) -> Trials:
    """All kinds of sizes and all goals take turns on each skeleton; each keeps its best round."""
    trials: Trials = {key: [] for key in product(SIZES, GOALS)}
    for seed in range(INSTANCES):
        skeleton = connected_skeleton(class_count, seed)
        for kind, size in SIZES.items():
            chance = random.Random(seed)
            sizes = [size(chance) for _ in skeleton]
            for goal in GOALS:
                rounds = [_trial(skeleton, sizes, goal)]
                while len(rounds) < ROUNDS and rounds[0].seconds < BRIEF:
                    rounds.append(_trial(skeleton, sizes, goal))
                trials[kind, goal].append(min(rounds, key=lambda trial: trial.seconds))
    return trials


def connected_skeleton(class_count: int, seed: int) -> nx.Graph:
    """Connected, since separate parts make both goals easy."""
    chance = random.Random(f"{class_count} {seed}")
    skeleton = nx.empty_graph(class_count)
    classes = chance.sample(range(class_count), class_count)
    skeleton.add_edges_from((classes[k], chance.choice(classes[:k])) for k in range(1, class_count))
    while 2 * len(skeleton.edges) < MEAN_DEGREES[seed % len(MEAN_DEGREES)] * class_count:
        skeleton.add_edge(*chance.sample(classes, 2))
    skeleton.add_edges_from((i, i) for i in classes if chance.random() < LOOP_SHARE)
    return skeleton


def _trial(skeleton: nx.Graph, sizes: list[int], goal: Goal) -> Trial:
    ask, waits = highs._ask_worker, []

    def timed(request: Message, deadline: Deadline) -> highs.Outcome:
        start = time.perf_counter()
        outcome = ask(request, deadline)
        waits.append(time.perf_counter() - start)
        return outcome

    with mock.patch.object(highs, "_ask_worker", timed):
        start, is_finished = time.process_time(), True
        try:
            spartite.solve(skeleton, sizes, time_limit=PATIENCE, goal=goal)
        except spartite.SolveTimeout:
            is_finished = False
        return Trial(time.process_time() - start + sum(waits), bool(waits), is_finished)


def _median(trials: list[Trial]) -> float:
    return statistics.median(trial.seconds for trial in trials)


def _ratios(class_count: int, trials: Trials) -> Iterator[Row]:
    for kind in SIZES:
        fewest, plain = _median(trials[kind, "fewest"]), _median(trials[kind, "most"])
        yield compared(
            f"`fewest` / plain: q = {class_count}, sizes {kind}", fewest, plain, at_most=5
        )
    for goal in GOALS[1:]:
        scaled, small = _median(trials[SCALED, goal]), _median(trials[SMALL, goal])
        yield compared(f"Sizes × 10⁹: q = {class_count}, `{goal}`", scaled, small, at_most=2)


def _details(class_count: int, kind: str, trials: Trials) -> list[str]:
    cells = [str(class_count), kind]
    for goal in GOALS[1:]:
        own = trials[kind, goal]
        stopped = sum(not trial.is_finished for trial in own)
        worst = duration(max(trial.seconds for trial in own))
        cells += [
            duration(_median(own)),
            f"{stopped} unfinished at {PATIENCE} s" if stopped else worst,
            f"{statistics.mean(not trial.needs_highs for trial in own):.0%}",
        ]
    return cells


if __name__ == "__main__":
    main()
