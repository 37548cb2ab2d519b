"""Redraw the pictures in docs/figures.md by its own commands: `python -m scripts.draw_figures`."""

import contextlib
import re
import shlex
import sys
from pathlib import Path

from spartite.cli import main

MANUAL = Path(__file__).resolve().parents[1] / "docs" / "figures.md"


def documented_commands() -> list[list[str]]:
    """The arguments of each `spartite figure` command, in order."""
    text = MANUAL.read_text(encoding="utf-8").replace("\\\n", "")
    return [shlex.split(line) for line in re.findall(r"(?m)^spartite (figure .*)", text)]


if __name__ == "__main__":
    with contextlib.chdir(MANUAL.parent):
        drawing = [words for words in documented_commands() if words[-1].startswith("figures/")]
        sys.exit(max(map(main, drawing)))
