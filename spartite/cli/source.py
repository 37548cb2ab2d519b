"""Where a command's instance comes from: a file or an example, with other sizes or another seed."""

import argparse
from dataclasses import replace
from pathlib import Path

from spartite.errors import InputError
from spartite.formats import instance_file
from spartite.instance import Instance, checked_seed, make_instance


def add_source_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", metavar="FILE", help="a graph file")
    parser.add_argument("--example", metavar="NAME", help="an example, in place of FILE")
    parser.add_argument("--sizes", help="class sizes, as 3,4,5 or a=3,b=4")


def load_instance(arguments: argparse.Namespace) -> Instance:
    if (arguments.file is None) == (arguments.example is None):
        raise InputError("Give either a FILE or --example NAME.")
    if arguments.example is not None:
        from spartite.examples import load_example

        instance = load_example(arguments.example)
    else:
        instance = instance_file.loads(Path(arguments.file).read_text(encoding="utf-8"))
    if arguments.sizes is not None:
        sizes = [int(size) for size in arguments.sizes.split(",")]
        instance = replace(instance, sizes=make_instance(instance.names, sizes, ()).sizes)
    if getattr(arguments, "seed", None) is not None:
        instance = replace(instance, seed=checked_seed(arguments.seed))
    return instance
