"""The `spartite` command. Each subcommand is a module with `add_arguments` and `run`."""

import argparse
import importlib
import os
import sys
from collections.abc import Sequence

from spartite.cli.console import allow_any_text
from spartite.errors import InputError, SolveTimeout

COMMANDS = {
    "app": "start the app",
    "examples": "list the gallery",
    "solve": "find a largest 2-regular subgraph",
    "figure": "draw steps as SVG, PDF, PNG or TikZ",
    "slides": "make slides as HTML, PDF, Beamer or GIF",
    "convert": "convert between graph formats",
    "study": "sample random subgraphs and solve each exactly",
}


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    allow_any_text()
    arguments = _parser(words[0] if words else None).parse_args(words)
    try:
        return arguments.run(arguments) or 0
    except (InputError, SolveTimeout) as error:
        print(f"spartite: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 3
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader has left, as `head` does; keep the final flush from failing too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def _parser(chosen: str | None) -> argparse.ArgumentParser:
    """Only the chosen command is imported, so that each starts quickly."""
    parser = argparse.ArgumentParser(
        prog="spartite", description="Largest 2-regular subgraphs of complete S-partite graphs."
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(
            name, help=summary, description=f"{summary[0].upper()}{summary[1:]}."
        )
        if name == chosen:
            module = importlib.import_module(f"{__name__}.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser
