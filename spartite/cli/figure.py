"""`spartite figure`: steps of the construction as SVG, PDF, PNG or TikZ."""

import argparse
import sys
from pathlib import Path

from spartite.cli.source import add_goal_argument, add_source_arguments, load_source
from spartite.errors import InputError
from spartite.render.figure.block import settings_from
from spartite.render.figure.export import ENDINGS, save_figure
from spartite.render.figure.options import OPTIONS, SWITCHES, with_options
from spartite.render.figure.settings import PARTS, Settings
from spartite.render.figure.step_source import StepSource
from spartite.render.files import checked_ending
from spartite.render.looks import LOOKS
from spartite.solver import construct
from spartite.story import STAGES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_source_arguments(parser)
    parser.epilog = "If FILE is an exported figure, its settings are the defaults."
    stages = ", ".join(stage.id for stage in STAGES)
    add = parser.add_argument
    add("--stage", metavar="ID[:K][,…]", help=f"{stages}; K is a step (default: cycles)")
    add("-o", "--output", required=True, metavar="OUT", help=f"{', '.join(ENDINGS)} (every stage)")
    add("--seed", type=int, metavar="N", help="pick among equally good matchings")
    add_goal_argument(parser)
    add("--caption", action="store_true", help="print a LaTeX figure environment")
    add = parser.add_argument_group("appearance").add_argument
    add("--look", help=f"{', '.join(LOOKS)} (default: colour)")
    add("--width", metavar="LENGTH", help="of the column, as 8.5cm, 3.4in or 246pt (default: 15cm)")
    add("--height", metavar="LENGTH", help="of each panel, at most")
    add("--columns", type=int, metavar="N", help="panels in a row")
    add(
        "--type-size",
        type=float,
        metavar="PT",
        help="of titles and, at most, of class names (default: 10)",
    )
    add("--hide", metavar="PART[,…]", help=f"{', '.join(PARTS)}, or none")
    add("--dpi", type=int, metavar="N", help="of a PNG (default: 300)")
    for name, meaning in SWITCHES.items():
        add(f"--{name.replace('_', '-')}", action=argparse.BooleanOptionalAction, help=meaning)


def run(arguments: argparse.Namespace) -> None:
    path = Path(arguments.output)
    is_zip = checked_ending(path, ENDINGS) == ".zip"
    if is_zip and (arguments.stage or arguments.caption):
        raise InputError("A zip holds every stage and its caption: drop --stage and --caption.")
    instance, block = load_source(arguments)
    defaults = Settings() if block is None else settings_from(block)
    settings = with_options(defaults, {name: getattr(arguments, name) for name in OPTIONS})
    for notice in save_figure(StepSource(construct(instance)), settings, path, arguments.caption):
        print(notice, file=sys.stderr)
