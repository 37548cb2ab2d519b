"""Figures made in a line, and readers of the files that owe nothing to the writers."""

import shutil
import subprocess
from functools import cache
from xml.etree import ElementTree

import pytest

from spartite.examples import load_example
from spartite.instance import Instance
from spartite.render.figure.compose import compose
from spartite.render.figure.settings import Settings, parse_panels
from spartite.render.figure.step_source import StepSource
from spartite.solver import construct
from spartite.story import STAGES

SVG = "{http://www.w3.org/2000/svg}"
STAGE_IDS = [stage.id for stage in STAGES]
AWKWARD_NAMES = ("a_1", "R&D", "50%", "$x^{2", "<b>", "Städte")


def needs(*programs):
    missing = [program for program in programs if shutil.which(program) is None]
    return pytest.mark.skipif(bool(missing), reason=f"{' and '.join(missing)} not installed")


@cache
def source_of(instance):
    return StepSource(construct(load_example(instance) if isinstance(instance, str) else instance))


def figure_of(instance, stages="cycles", hidden=(), **choices):
    settings = Settings(parse_panels(stages), hidden=frozenset(hidden), **choices)
    return compose(source_of(instance), settings)


def path_of(names):
    """Classes of size 3 along a path."""
    edges = tuple((i, i + 1) for i in range(len(names) - 1))
    return Instance(tuple(names), (3,) * len(names), edges, (None,) * len(names))


def with_role(scene, *roles):
    return [shape for shape in scene.shapes if shape.role in roles]


def svg_texts(content):
    return ["".join(text.itertext()) for text in ElementTree.fromstring(content).iter(f"{SVG}text")]


def output_of(*command):
    return subprocess.run(command, capture_output=True, check=True).stdout


def through_libreoffice(path):
    """The file as LibreOffice prints it, with a profile of its own."""
    profile = f"-env:UserInstallation={(path.parent / 'profile').as_uri()}"
    output_of(
        "soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", path.parent, path
    )
    return path.with_suffix(".pdf")


def compile_latex(path):
    """Returns the log. Any error fails the test."""
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"]
    result = subprocess.run([*command, path.name], cwd=path.parent, capture_output=True)
    log = result.stdout.decode(errors="replace")
    assert result.returncode == 0, log[-2000:]
    return log
