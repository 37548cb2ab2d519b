"""`spartite slides`: the steps as one HTML file, a PDF, Beamer source or a GIF."""

import argparse
import sys
import time
from pathlib import Path

from spartite.api import exact_run
from spartite.cli.source import add_source_arguments, load_instance
from spartite.errors import InputError
from spartite.instance import MAX_APP_CLASSES, check_class_count, quoted
from spartite.plurals import counted
from spartite.render.files import write_atomically
from spartite.render.slides import FORMATS, slides_file
from spartite.render.slides.deck import Options

_SECONDS_BETWEEN_REPORTS = 2.0


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_source_arguments(parser)
    parser.add_argument(
        "-o", "--output", required=True, metavar="OUT", help=f"ends in {', '.join(FORMATS)}"
    )
    parser.add_argument("--last-steps", action="store_true", help="only each stage's last step")
    parser.add_argument("--motion", action="store_true", help="in a GIF, move from step to step")
    parser.add_argument("--seed", type=int, metavar="N", help="pick among equally good matchings")
    parser.add_argument(
        "--time-limit", type=float, metavar="SECONDS", help="give up solving after this long"
    )


def run(arguments: argparse.Namespace) -> int:
    out = Path(arguments.output)
    extension = out.suffix.lower()
    if extension not in FORMATS:
        raise InputError(f"{quoted(out.name)} must end in one of {', '.join(FORMATS)}.")
    if arguments.motion and extension != ".gif":
        raise InputError("--motion is for a .gif file.")
    if not out.parent.is_dir():
        raise InputError(f"Cannot write {out}: there is no folder {out.parent}.")
    instance = load_instance(arguments)
    check_class_count(instance.class_count, MAX_APP_CLASSES)
    options = Options(arguments.last_steps, arguments.motion)
    file = slides_file(exact_run(instance, arguments.time_limit), extension, options, _Reporter())
    write_atomically(out, file.content)
    print(
        *file.notices,
        f"Wrote {counted(file.slide_count, 'slide')} to {out}.",
        sep="\n",
        file=sys.stderr,
    )
    return 0


class _Reporter:
    """Prints how far the export is, now and then. A quick one prints nothing."""

    def __init__(self) -> None:
        self._last = time.monotonic()

    def __call__(self, share: float) -> None:
        if share < 1 and time.monotonic() - self._last >= _SECONDS_BETWEEN_REPORTS:
            self._last = time.monotonic()
            print(f"Making slides: {share:.0%}", file=sys.stderr, flush=True)
