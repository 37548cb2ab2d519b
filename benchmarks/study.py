"""The study's solver against the paper's integer program and LEMON, on one core."""

import time
from collections.abc import Iterator
from functools import partial

from benchmarks.measure import Row, duration, interleaved, print_rows
from benchmarks.study_lemon import Rival, build_lemon
from spartite.experiments import PRESETS, Setting, Study, draw_sample, integer_program, warm_up
from spartite.experiments.batches import solve_batch
from spartite.experiments.integer_program import Ends
from spartite.experiments.model import make_model

# For each n: the graphs that the integer program gets, and those that LEMON gets.
GRAPHS = {56: (40, 400), 280: (6, 50), 1400: (2, 10)}
LONG_RUN_VERTICES = 200_000


def main() -> None:
    warm_up()
    warm_up("ilp")
    lemon = build_lemon()
    print_rows(row for study, setting in _cases() for row in _rows(study, setting, lemon))
    print(
        "\nCPU time for one graph. Ours includes sampling, and is the slower of its mean on the"
        " rival's graphs and its mean on a long run that starts with them."
    )


def _cases() -> Iterator[tuple[Study, Setting]]:
    for preset, n in zip(PRESETS, GRAPHS, strict=True):
        study = preset.plan()
        yield from ((study, setting) for setting in study.settings if setting.n == n)


def _rows(study: Study, setting: Setting, lemon: Rival) -> Iterator[Row]:
    rivals = {"integer program": (_program, 100), "LEMON": (lemon, 3 if setting.n >= 280 else None)}
    for (name, (rival, target)), graphs in zip(rivals.items(), GRAPHS[setting.n], strict=True):
        theirs = _rival_seconds(study, setting, rival, graphs)
        ours = _our_seconds(study, setting, graphs)
        case = f"n = {setting.n:,}, p = {setting.expression}"
        detail = f"{name} {duration(theirs)}, ours {duration(ours)}, {graphs} graphs"
        yield Row(case, detail, theirs / ours, at_least=target)


def _our_seconds(study: Study, setting: Setting, graphs: int) -> float:
    """A few graphs may all be easy, and a processor learns their branches when they repeat."""
    model = make_model(study, setting)
    sizes = {"same": graphs, "long": LONG_RUN_VERTICES // setting.n}
    jobs = {name: partial(solve_batch, model, "matching", 0, k) for name, k in sizes.items()}
    seconds = interleaved(jobs, rounds=3, clock=time.process_time)
    return max(seconds[name] / size for name, size in sizes.items())


def _rival_seconds(study: Study, setting: Setting, rival: Rival, graphs: int) -> float:
    model = make_model(study, setting)
    total = 0.0
    for index in range(graphs):
        order, seconds = rival(setting.n, *model.edges(index))
        if order != draw_sample(study, setting, index).order:
            raise SystemExit(f"The answers differ on sample {index} of {setting}.")
        total += seconds
    return total / graphs


def _program(count: int, tails: Ends, heads: Ends) -> tuple[int, float]:
    started = time.process_time()
    return integer_program.largest_order(count, tails, heads), time.process_time() - started


if __name__ == "__main__":
    main()
