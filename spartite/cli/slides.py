"""`spartite slides`: the steps as one HTML file, a PDF, PowerPoint, Beamer source or a GIF."""

import argparse
import sys
from contextlib import closing
from pathlib import Path

from spartite.api import exact_run
from spartite.cli.progress import ProgressLine
from spartite.cli.source import add_goal_argument, add_source_arguments, load_instance
from spartite.instance import MAX_APP_CLASSES, check_class_count
from spartite.plurals import counted
from spartite.render.files import write_atomically
from spartite.render.slides import FORMATS, slides_ending, slides_file
from spartite.render.slides.deck import DeckOptions


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_source_arguments(parser)
    parser.add_argument(
        "-o", "--output", required=True, metavar="OUT", help=f"ends in {', '.join(FORMATS)}"
    )
    parser.add_argument("--last-steps", action="store_true", help="only each stage's last step")
    parser.add_argument("--motion", action="store_true", help="in a GIF, move from step to step")
    parser.add_argument("--seed", type=int, metavar="N", help="pick among equally good matchings")
    add_goal_argument(parser)
    parser.add_argument(
        "--time-limit", type=float, metavar="SECONDS", help="give up solving after this long"
    )


def run(arguments: argparse.Namespace) -> None:
    out, options = Path(arguments.output), DeckOptions(arguments.last_steps, arguments.motion)
    extension = slides_ending(out, options)
    instance = load_instance(arguments)
    check_class_count(instance.class_count, MAX_APP_CLASSES)
    solved = exact_run(instance, arguments.time_limit)
    with closing(ProgressLine()) as line:
        file = slides_file(
            solved, extension, options, lambda s: line.show(f"Making slides: {s:.0%}")
        )
    write_atomically(out, file.content)
    print(
        *file.notices,
        f"Wrote {counted(file.slide_count, 'slide')} to {out}.",
        sep="\n",
        file=sys.stderr,
    )
