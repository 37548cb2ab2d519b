"""`spartite figure`: steps of the construction as SVG, PDF, PNG or TikZ."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

from spartite.cli.source import add_source_arguments, load_source
from spartite.errors import InputError
from spartite.instance import quoted
from spartite.render.figure.block import settings_from
from spartite.render.figure.caption import file_stem
from spartite.render.figure.compose import Figure, compose
from spartite.render.figure.export import (
    FORMATS,
    caption_notices,
    environment_of,
    figure_file,
    format_notices,
    stages_zip,
)
from spartite.render.figure.parts import StepSource
from spartite.render.figure.settings import PARTS, Settings, parse_length, parse_panels
from spartite.render.files import write_atomically
from spartite.render.looks import LOOKS
from spartite.solver import construct
from spartite.story import STAGES

_EXTENSIONS = ", ".join(f".{extension}" for extension in (*FORMATS, "zip"))
_SWITCHES = {
    "matrices": "Z and Ẑ below S and B",
    "companion": "M beside K_y (default: in a lone panel, if there is room)",
    "by_cycle": "each cycle as a ring",
    "transparent": "a PNG with no background",
    "fragment": "the tikzpicture alone, with no preamble",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_source_arguments(parser)
    parser.epilog = "If FILE is an exported figure, its settings are the defaults."
    stages = ", ".join(stage.id for stage in STAGES)
    add = parser.add_argument
    add("--stage", metavar="ID[:K][,…]", help=f"{stages}; K is a step (default: cycles)")
    add("-o", "--output", required=True, metavar="OUT", help=f"{_EXTENSIONS} (every stage)")
    add("--seed", type=int, metavar="N", help="pick among equally good matchings")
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
    for name, meaning in _SWITCHES.items():
        add(f"--{name.replace('_', '-')}", action=argparse.BooleanOptionalAction, help=meaning)


def run(arguments: argparse.Namespace) -> None:
    path = Path(arguments.output)
    extension = path.suffix.lower().removeprefix(".")
    if extension not in (*FORMATS, "zip"):
        raise InputError(f"The name {quoted(path.name)} must end in one of {_EXTENSIONS}.")
    if extension == "zip" and (arguments.stage or arguments.caption):
        raise InputError("A zip holds every stage and its caption: drop --stage and --caption.")
    choices = _choices(arguments)
    instance, block = load_source(arguments)
    settings = replace(Settings() if block is None else settings_from(block), **choices)
    source = StepSource(construct(instance))
    if extension == "zip":
        content, notices = stages_zip(source, settings)
        write_atomically(path, content)
    else:
        figure = compose(source, settings)
        write_atomically(path, figure_file(figure, extension))
        notices = format_notices(figure, extension)
        if arguments.caption:
            notices += _print_caption(figure, path.stem, extension == "tex")
    for notice in dict.fromkeys(notices):
        print(notice, file=sys.stderr)


def _choices(arguments: argparse.Namespace) -> dict[str, Any]:
    """The fields of `Settings` that the command line gives."""
    given = {name: value for name, value in vars(arguments).items() if value is not None}
    as_given = ("look", "columns", "type_size", "dpi", *_SWITCHES)
    choices = {name: given[name] for name in as_given if name in given}
    choices |= {name: parse_length(given[name]) for name in ("width", "height") if name in given}
    if "stage" in given:
        choices["panels"] = parse_panels(given["stage"])
    if "hide" in given:
        choices["hidden"] = frozenset(given["hide"].replace(",", " ").split()) - {"none"}
    return choices


def _print_caption(figure: Figure, stem: str, is_tikz: bool) -> list[str]:
    print(environment_of(figure, stem, is_tikz), end="")
    notices = caption_notices(figure)
    if file_stem(stem) != stem:
        notices.append(f"The environment expects the file under the name {file_stem(stem)}.")
    return notices
