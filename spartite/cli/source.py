"""Where a command's instance comes from: a file or an example, with other sizes, seed or goal."""

import argparse
import sys
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from spartite.errors import InputError
from spartite.examples import load_example, without_borrowed_title
from spartite.formats.numbers import size_from
from spartite.formats.reading import FORMAT_NAMES, Options, Reading
from spartite.instance import DEFAULT_SIZE, Instance, checked_goal, checked_seed, listing, quoted
from spartite.plurals import counted


def add_source_arguments(parser: argparse.ArgumentParser, metavar: str = "FILE") -> None:
    file = parser.add_argument("file", metavar=metavar, help="a graph in any supported format")
    file.required = False  # With nargs="?", an option could not stand between two paths.
    parser.add_argument("--example", metavar="NAME", help=f"an example, in place of {metavar}")
    parser.add_argument("--sizes", help="class sizes, as 3,4,5 or a=3,b=4")
    reading = parser.add_argument_group(f"reading {metavar}")
    reading.add_argument("--format", metavar="NAME", help=f"one of {', '.join(FORMAT_NAMES)}")
    reading.add_argument("--group-by", metavar="ATTRIBUTE", help="make a network's groups classes")
    reading.add_argument("--other-reading", action="store_true", help="take the second of two")
    reading.add_argument("--encoding", metavar="NAME", help="a code page, such as cp1250")


def add_goal_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--goal",
        help="most: the most vertices (the default, unless the file names a goal); fewest: the "
        "most vertices in the fewest cycles; longest: one cycle, as long as possible",
    )


def load_instance(arguments: argparse.Namespace) -> Instance:
    return load_source(arguments)[0]


def load_source(arguments: argparse.Namespace) -> tuple[Instance, dict[str, Any] | None]:
    """The instance, and its settings if the file is a figure. Notices go to standard error."""
    if (arguments.file is None) == (arguments.example is None):
        raise InputError("Give either a FILE or --example NAME.")
    options = Options(
        arguments.other_reading, arguments.group_by, arguments.encoding, arguments.format
    )
    if arguments.example is None:
        reading = _read(arguments.file, options, arguments.sizes)
        instance, figure_block = reading.instance, reading.figure_block
    elif options != Options():
        raise InputError("--format, --group-by, --other-reading and --encoding need a FILE.")
    else:
        instance, figure_block = load_example(arguments.example), None
    if arguments.sizes is not None:
        instance = replace(instance, sizes=_sizes(arguments.sizes, instance))
        instance = without_borrowed_title(instance)
    if getattr(arguments, "seed", None) is not None:
        instance = replace(instance, seed=checked_seed(arguments.seed))
    if getattr(arguments, "goal", None) is not None:
        instance = replace(instance, goal=checked_goal(arguments.goal))
    return instance, figure_block


def _read(path: str, options: Options, sizes: str | None) -> Reading:
    from spartite.formats.reader import read_file

    reading = read_file(path, options)
    print(f"Read {reading.summary}.", file=sys.stderr)
    for notice in _notices(reading, options, sizes):
        print(f"  {notice}", file=sys.stderr)
    return reading


def _notices(reading: Reading, options: Options, sizes: str | None) -> Iterator[str]:
    all_given = sizes is not None and sizes.count("=") in (0, reading.instance.class_count)
    for notice in reading.notices:
        if notice.kind != "no size" or sizes is None:
            yield str(notice)
        elif not all_given:
            yield f"A class with no size in the file or in --sizes has size {DEFAULT_SIZE}."
    if reading.guessed_encoding:
        yield "If those names look wrong, give the code page with --encoding."
    if reading.other and not options.other_reading:
        yield f"--other-reading gives {reading.other}."
    if reading.network is None and reading.groups:
        yield f"--group-by can make classes of the nodes' {listing(reading.groups)}."
    if reading.network is not None and sizes is None:
        from spartite.experiments import largest_2_regular_subgraph

        own = len(largest_2_regular_subgraph(reading.network))
        yield (
            "The answer for K_x is only an upper bound for the network, whose own exact answer "
            f"is {own:,} of {counted(len(reading.network), 'vertex')}."
        )


def _sizes(text: str, instance: Instance) -> tuple[int, ...]:
    try:
        return _named_sizes(text, instance) if "=" in text else _listed_sizes(text, instance)
    except InputError as error:
        raise InputError(f"--sizes: {error}") from None


def _listed_sizes(text: str, instance: Instance) -> tuple[int, ...]:
    words = text.strip("[]() ").removesuffix(",")
    cells = words.split(",") if "," in words else words.split()
    if len(cells) != instance.class_count:
        given, needed = counted(len(cells), "size"), counted(instance.class_count, "class")
        raise InputError(f"This gives {given} for {needed}.")
    return tuple(map(size_from, cells, instance.names))


def _named_sizes(text: str, instance: Instance) -> tuple[int, ...]:
    """Classes that are not named keep their sizes. A name may hold commas, or equals signs."""
    sizes = dict(zip(instance.names, instance.sizes, strict=True))
    given, pending = set(), ""
    for part in text.removesuffix(",").split(","):
        written, equals, size = (pending + part).rpartition("=")
        pending = "" if equals else f"{pending}{part},"
        if equals:
            name = written if written in sizes else written.strip()
            if name not in sizes:
                raise InputError(f"{quoted(name)} is not among the classes {listing([*sizes])}.")
            if name in given:
                raise InputError(f"{quoted(name)} is given two sizes.")
            given.add(name)
            sizes[name] = size_from(size, name)
    if pending:
        raise InputError(f"{quoted(pending[:-1])} must be written as name=size.")
    return tuple(sizes.values())
