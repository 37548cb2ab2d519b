"""`spartite convert`: S in another format, or its cycles."""

import argparse
from collections.abc import Mapping
from pathlib import Path
from typing import TypeVar

from spartite.cli.source import add_goal_argument, add_source_arguments, load_instance
from spartite.errors import InputError
from spartite.formats.writer import FORMATS
from spartite.instance import quoted

Chosen = TypeVar("Chosen")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_source_arguments(parser, "IN")
    out = parser.add_argument("out", metavar="OUT", help=f"a file ending in {', '.join(FORMATS)}")
    out.required = False  # After --example, the only path is taken for IN.
    parser.add_argument("--seed", type=int, metavar="N", help="pick among equally good matchings")
    add_goal_argument(parser)
    parser.add_argument(
        "--cycles",
        action="store_true",
        help="write the answer instead of S: K_y with its cycles (.graphml), or the cycles (.csv)",
    )


def run(arguments: argparse.Namespace) -> None:
    if arguments.out is None and arguments.example is not None:
        arguments.file, arguments.out = None, arguments.file
    if arguments.out is None:
        raise InputError("Give IN and OUT, or --example NAME and OUT.")
    out = Path(arguments.out)
    if arguments.cycles:
        from spartite.api import exact_run
        from spartite.formats.answer import ANSWER_FORMATS

        text = _format_for(out, ANSWER_FORMATS).write(exact_run(load_instance(arguments), None))
    else:
        text = _format_for(out, FORMATS | {".gv": FORMATS[".dot"]}).write(load_instance(arguments))
    try:
        out.write_bytes(text.encode())
    except OSError as error:
        raise InputError(f"Cannot write {out}: {error.strerror}.") from None


def _format_for(out: Path, formats: Mapping[str, Chosen]) -> Chosen:
    if out.suffix.lower() not in formats:
        raise InputError(f"{quoted(out.name)} must end in one of {', '.join(formats)}.")
    return formats[out.suffix.lower()]
