"""`spartite solve`: the answer with its reason, as text or as JSON."""

import argparse
import json
import sys
from collections.abc import Iterator, Sequence
from itertools import islice

from spartite.api import exact_run
from spartite.cli.console import aligned
from spartite.cli.source import add_goal_argument, add_source_arguments, load_instance
from spartite.errors import InputError
from spartite.scene.text import plain, say
from spartite.solver import Circuit, Run, lift

# A reader of JSON holds the whole document, at some 150 bytes a vertex. Plain text streams.
MAX_JSON_VERTICES = 5_000_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_source_arguments(parser)
    add_goal_argument(parser)
    parser.add_argument("--seed", type=int, metavar="N", help="pick among equally good matchings")
    parser.add_argument("--cycles", action="store_true", help="list the vertices of each cycle")
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument(
        "--time-limit",
        type=float,
        metavar="SECONDS",
        help="give up after this long, with the bounds known (small classes and goals can need it)",
    )


def run(arguments: argparse.Namespace) -> None:
    solved = exact_run(load_instance(arguments), arguments.time_limit)
    if not arguments.json:
        print(*_report(solved), sep="\n")
        if arguments.cycles:
            _print_cycles(solved)
    elif arguments.cycles:
        _print_json_with_cycles(solved)
    else:
        print(json.dumps(_summary(solved)))


def _summary(run: Run) -> dict[str, object]:
    instance, names = run.instance, run.instance.names
    return {
        "n_classes": instance.class_count,
        "n_edges": len(instance.edges),
        "n_loops": instance.loop_count,
        "n": instance.vertex_count,
        "order": run.order,
        "lp_value": run.lp_value,
        "y": list(zip(names, run.used, strict=True)),
        "c": [[names[i], names[j], count] for (i, j), count in sorted(run.counts.items())],
        "bottleneck": [names[i] for i in run.bottleneck],
        "cycle_lengths": [circuit.length for circuit in run.circuits],
    }


def _print_json_with_cycles(run: Run) -> None:
    if run.order > MAX_JSON_VERTICES:
        raise InputError(
            f"The cycles hold {run.order:,} vertices, and --cycles --json lists at most "
            f"{MAX_JSON_VERTICES:,}. Without --json, --cycles streams any number."
        )
    names = [json.dumps(name) for name in run.instance.names]
    print(json.dumps(_summary(run)).removesuffix("}"), end=', "cycles": [')
    for number, circuit in enumerate(run.circuits):
        print(", [" if number else "[", end="")
        _stream(circuit, [f"[{name}, " for name in names], ", ")
        print("]", end="")
    print("]}")


def _print_cycles(run: Run) -> None:
    openings = [f"{name}[" for name in run.instance.names]
    for number, circuit in enumerate(run.circuits, start=1):
        print(f"\nCycle {number}:", end=" ")
        _stream(circuit, openings, " ")
        print()


def _stream(circuit: Circuit, openings: Sequence[str], separator: str) -> None:
    """Write each vertex as its class's opening, its index and a closing bracket."""
    words = (f"{openings[i]}{index}]" for i, index in lift(circuit))
    sys.stdout.write(next(words))
    while batch := list(islice(words, 4096)):
        sys.stdout.write(separator + separator.join(batch))


def _report(run: Run) -> Iterator[str]:
    # The story brings numpy with it, which --json need not wait for.
    from spartite.story.result import reason_sentence, result_sentence

    yield f"{plain(result_sentence(run))}."
    if run.instance.vertex_count:
        yield plain(reason_sentence(run, naming=lambda name: say("{}", name)))
    if run.instance.class_count:
        yield ""
        yield from _size_table(run)


def _size_table(run: Run) -> Iterator[str]:
    classes = zip(run.instance.names, run.instance.sizes, run.used, strict=True)
    rows = [("class", "size", "used", "left out")]
    rows += [(name, f"{size:,}", f"{used:,}", f"{size - used:,}") for name, size, used in classes]
    return aligned(rows, "<>>>")
